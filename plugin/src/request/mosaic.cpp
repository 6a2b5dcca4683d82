#include "request/mosaic.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

/// What meshing needs for each cell beyond its height.
constexpr double workingBytesPerCell = 2;

/// Abandons a reading in Float32 at the first height that does not fit.
struct NeedsFloat64 {};

Point2 cellAt(const GeoTransform& t, Point2 position)
{
    const double x = position.x - t.x0;
    const double y = position.y - t.y0;
    const double determinant = t.xPerColumn * t.yPerRow - t.xPerRow * t.yPerColumn;
    return {(x * t.yPerRow - y * t.xPerRow) / determinant,
            (y * t.xPerColumn - x * t.yPerColumn) / determinant};
}

Box toBox(const Window& w)
{
    return {1.0 * w.column, 1.0 * w.row, 1.0 * w.column + w.columns, 1.0 * w.row + w.rows};
}

Window toWindow(const Box& box)
{
    if (!(area(box) > 0))
        return {};
    return {static_cast<int>(box.xMin), static_cast<int>(box.yMin),
            static_cast<int>(box.xMax - box.xMin), static_cast<int>(box.yMax - box.yMin)};
}

template <class Cell> void store(std::span<const double> heights, Cell* cells)
{
    // Compared as bits, which vectorises and finds the NaN that a band gives equal to itself.
    std::uint64_t changed = 0;
    for (const double z : heights) {
        *cells = static_cast<Cell>(z);
        changed |= std::bit_cast<std::uint64_t>(double{*cells++}) ^ std::bit_cast<std::uint64_t>(z);
    }
    if (changed)
        throw NeedsFloat64();
}

/// Settles the cells that several tiles cover.
class Overlaps {
  public:
    Overlaps(Duplicates rule, std::size_t cells) : mRule(rule), mCells(cells) {}

    double merge(std::size_t index, double held, double z)
    {
        if (std::isnan(held) || std::isnan(z))
            return std::isnan(held) ? z : held;
        mDisagreements += held != z ? 1 : 0;
        mLargest = std::max(mLargest, std::abs(held - z));
        switch (mRule) {
        case Duplicates::Lowest:
            return std::min(held, z);
        case Duplicates::Highest:
            return std::max(held, z);
        case Duplicates::First:
            return held;
        case Duplicates::Mean:
            break;
        }
        mRepeats.resize(mCells);
        mRepeats[index] += mRepeats[index] < UINT8_MAX ? 1 : 0;
        return held + (z - held) / (mRepeats[index] + 1);
    }

    void report(const Reporter& reporter) const
    {
        if (mDisagreements == 0)
            return;
        reporter.warn(QObject::tr("Overlapping rasters disagree at %1 cells, by up to %2. "
                                  "DUPLICATES chose the height there.")
                          .arg(formatCount(mDisagreements), QString::number(mLargest)));
    }

  private:
    Duplicates mRule;
    std::size_t mCells;
    std::vector<std::uint8_t> mRepeats;
    std::size_t mDisagreements = 0;
    double mLargest = 0;
};

} // namespace

GeoTransform PlacedBand::transform() const
{
    GeoTransform moved = band->transform();
    moved.x0 += turn;
    return moved;
}

Box areaOf(const Window& window, const GeoTransform& transform)
{
    Box area = emptyBox;
    for (const Point2 corner : cornersOf(toBox(window)))
        area = including(area, transform(corner));
    return area;
}

Mosaic::Mosaic(const PlacedBand& first) : mBounds{0, 0, first.band->columns(), first.band->rows()}
{
    mTiles.push_back({first, mBounds});
}

bool Mosaic::tryAdd(const PlacedBand& raster)
{
    // In cells. Any more, and moving a sample onto our grid could matter to the tolerance.
    constexpr double misfit = 1e-6;
    constexpr double farthest = 1e9;
    const auto place = [&](Point2 cell) { return cellAt(transform(), raster.transform()(cell)); };
    const Point2 origin{std::round(place({}).x), std::round(place({}).y)};
    const Point2 size{1.0 * raster.band->columns(), 1.0 * raster.band->rows()};
    Box bounds = toBox(mBounds);
    for (const Point2 corner : {Point2{}, Point2{size.x, 0}, Point2{0, size.y}}) {
        const Point2 expected{origin.x + corner.x, origin.y + corner.y};
        const Point2 found = place(corner);
        if (!(std::hypot(found.x - expected.x, found.y - expected.y) <= misfit) ||
            std::hypot(expected.x, expected.y) > farthest)
            return false;
        bounds = including(bounds, expected);
    }
    mBounds = toWindow(bounds);
    mTiles.push_back(
        {raster, toWindow({origin.x, origin.y, origin.x + size.x, origin.y + size.y})});
    return true;
}

std::vector<PlacedBand> Mosaic::rasters() const
{
    std::vector<PlacedBand> all;
    std::ranges::transform(mTiles, std::back_inserter(all), &Tile::raster);
    return all;
}

double Mosaic::cellsIn(const Window& window) const
{
    double cells = 0;
    for (const Tile& tile : mTiles)
        cells += tinsmith::area(intersection(toBox(tile.place), toBox(window)));
    return cells;
}

std::vector<Mosaic> Mosaic::islands() const
{
    // Each tile is labelled with the first tile of its island.
    std::vector<std::size_t> labels(mTiles.size());
    std::iota(labels.begin(), labels.end(), 0);
    for (std::size_t a = 0; a < mTiles.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            const auto [first, last] = std::minmax({labels[a], labels[b]});
            if (first != last && overlap(toBox(mTiles[a].place), toBox(mTiles[b].place)))
                std::ranges::replace(labels, last, first);
        }
    }
    std::vector<Mosaic> islands;
    std::vector<std::size_t> islandOf(mTiles.size());
    for (std::size_t i = 0; i < mTiles.size(); ++i) {
        if (labels[i] == i || !islands[islandOf[labels[i]]].tryAdd(mTiles[i].raster)) {
            islandOf[i] = islands.size();
            islands.emplace_back(mTiles[i].raster);
        }
    }
    return islands;
}

Window Mosaic::windowFor(const std::optional<Box>& box) const
{
    if (!box)
        return mBounds;
    Box cells = emptyBox;
    for (const Point2 corner : cornersOf(*box))
        cells = including(cells, cellAt(transform(), corner));
    // The heights along the sides come from the cells just outside.
    cells = grown({std::floor(cells.xMin), std::floor(cells.yMin), std::ceil(cells.xMax),
                   std::ceil(cells.yMax)},
                  2);
    return toWindow(intersection(cells, toBox(mBounds)));
}

template <class Cell>
void Mosaic::fill(std::span<Cell> cells, const Window& window, Duplicates overlaps,
                  const Reporter& reporter) const
{
    const auto partOf = [&](const Tile& tile) {
        return toWindow(intersection(toBox(tile.place), toBox(window)));
    };
    if (partOf(mTiles.front()) != window)
        std::ranges::fill(cells, NAN);

    Overlaps merger(overlaps, cells.size());
    std::vector<double> converted;
    std::vector<double> merged;
    double done = 0;
    for (const Tile& tile : mTiles) {
        const Window part = partOf(tile);
        if (part.cells() == 0)
            continue;
        const Window own{part.column - tile.place.column, part.row - tile.place.row, part.columns,
                         part.rows};
        tile.raster.band->read(own, [&](int row, std::span<const double> heights) {
            if (const double factor = tile.raster.heightFactor; factor != 1) {
                converted.resize(heights.size());
                std::ranges::transform(heights, converted.begin(),
                                       [=](double z) { return z * factor; });
                heights = converted;
            }
            const std::size_t first =
                static_cast<std::size_t>(tile.place.row + row - window.row) * window.columns +
                (part.column - window.column);
            if (&tile != &mTiles.front()) {
                merged.resize(heights.size());
                for (std::size_t i = 0; i < heights.size(); ++i)
                    merged[i] = merger.merge(first + i, cells[first + i], heights[i]);
                heights = merged;
            }
            store(heights, &cells[first]);
            done += part.columns;
            reporter.progress(done / window.cells());
        });
        for (const QString& warning : tile.raster.band->takeWarnings())
            reporter.warn(warning);
    }
    merger.report(reporter);
}

Grid Mosaic::read(const Window& window, Duplicates overlaps, const Reporter& reporter) const
{
    const GeoTransform shifted = transformOf(window, transform());

    // A raster that needs Float64 nearly always shows it in its first valid row.
    try {
        requireMemory(window.cells(), sizeof(float) + workingBytesPerCell);
        Grid grid(window.columns, window.rows, shifted, CellType::Float32);
        fill(grid.floats(), window, overlaps, reporter);
        return grid;
    } catch (const NeedsFloat64&) {
        requireMemory(window.cells(), sizeof(double) + workingBytesPerCell);
        Grid grid(window.columns, window.rows, shifted, CellType::Float64);
        fill(grid.doubles(), window, overlaps, reporter);
        return grid;
    }
}

} // namespace tinsmith::plugin
