#include "band/widths.h"

#include "ground/tin_surface.h"
#include "samples/bilinear.h"
#include "support/parallel.h"

namespace tinsmith {
namespace {

constexpr std::uint32_t noPoint = std::numeric_limits<std::uint32_t>::max();

/// Single precision cannot hold every tolerance, and one beyond any height needs no more.
float asStored(double width) { return static_cast<float>(std::min(width, 2 * largestCoordinate)); }

HeightSpan heightsRound(const Grid& grid, int column, int row)
{
    HeightSpan heights;
    for (int y = std::max(row - 1, 0); y <= std::min(row + 1, grid.rows() - 1); ++y)
        for (int x = std::max(column - 1, 0); x <= std::min(column + 1, grid.columns() - 1); ++x)
            heights.include(grid.at(x, y));
    return heights;
}

} // namespace

Widths::Widths(const SampleSet& samples, const Tolerances& tolerances,
               const GroundSurface* everywhere, Monitor& monitor)
    : samples_(samples), tolerances_(tolerances), points_(samples.points())
{
    if (const Grid* grid = samples.grid()) {
        measureCells(*grid, everywhere != nullptr, monitor);
    } else {
        measurePoints(monitor);
        tin_ = dynamic_cast<const TinSurface*>(everywhere);
        if (tin_ != nullptr)
            narrowToFaces(*tin_->tin(), monitor);
    }
    gatherBlocks();
}

void Widths::measureCells(const Grid& grid, bool isEverywhere, Monitor& monitor)
{
    const std::span<float> widths =
        cells_.emplace(grid.columns(), grid.rows(), grid.transform(), CellType::Float32).floats();
    const Regions& zones = tolerances_.zones();
    forEachRun(Runs(grid.rows(), 16), [&](const Run& run) {
        std::vector<double> tolerances(grid.columns());
        for (auto row = static_cast<int>(run.first); row < static_cast<int>(run.end); ++row) {
            monitor.poll();
            zones.lowestAlong(row, tolerances);
            if (isEverywhere)
                zones.forEachBeside(row, tolerances.size(), 1,
                                    [&](const Regions::Border& border, std::size_t column) {
                                        tolerances[column] =
                                            std::min(tolerances[column],
                                                     tolerances_.toleranceBeside(border));
                                    });
            for (int column = 0; column < grid.columns(); ++column) {
                const double z = grid.at(column, row);
                const HeightSpan heights =
                    isEverywhere ? heightsRound(grid, column, row) : HeightSpan{z, z};
                widths[grid.index(column, row)] = asStored(
                    std::isnan(z) ? z : tolerances_.halfWidthFor(tolerances[column], heights));
            }
        }
    });
}

void Widths::measurePoints(Monitor& monitor)
{
    byPoint_.resize(points_.size());
    forEachRun(Runs(points_.size(), 4096), [&](const Run& run) {
        for (std::size_t i = run.first; i < run.end; ++i) {
            if (i % 4096 == 0)
                monitor.poll();
            byPoint_[i] = asStored(tolerances_.halfWidthAt(points_[i]));
        }
    });
    numbers_.assign(std::bit_ceil(points_.size() * 3 / 2 + 1), noPoint);
    for (std::uint32_t i = 0; i < points_.size(); ++i) {
        if (i % 65536 == 0)
            monitor.poll();
        numbers_[slotOf(points_[i].xy())] = i;
    }
}

std::span<const float> Widths::ofVertices(const Triangulation& ground)
{
    if (byVertex_.empty()) {
        byVertex_.resize(ground.vertexSlots());
        for (const Vertex v : ground.vertices())
            byVertex_[index(v)] = asStored(at(ground.point(v)));
    }
    return byVertex_;
}

void Widths::narrowToFaces(const Triangulation& ground, Monitor& monitor)
{
    byVertex_.resize(ground.vertexSlots());
    for (const Vertex v : ground.vertices())
        byVertex_[index(v)] = asStored(tolerances_.halfWidthAt(ground.point(v)));
    for (const Face f : ground.faces()) {
        if (index(f) % 4096 == 0)
            monitor.poll();
        const Triangle t = ground.triangle(f);
        if (std::isnan(t[0].z + t[1].z + t[2].z))
            continue;
        const float width = asStored(tolerances_.halfWidthOver(t));
        for (const Vertex v : ground.corners(f))
            byVertex_[index(v)] = std::min(byVertex_[index(v)], width);
    }
    for (const Vertex v : ground.vertices()) {
        if (std::isnan(ground.point(v).z))
            continue;
        float& width = byVertex_[index(v)];
        if (const std::uint32_t i = numbers_[slotOf(ground.xy(v))]; i != noPoint)
            byPoint_[i] = width = std::min(byPoint_[i], width);
        widest_ = std::max<double>(widest_, width);
    }
}

void Widths::gatherBlocks()
{
    constexpr double samplesInBlock = 64;
    const Box& bounds = samples_.summary().bounds;
    const auto count = static_cast<double>(cells_ ? cells_->size() : points_.size());
    blocksPerUnit_ = 1 / std::max({std::sqrt(area(bounds) * samplesInBlock / count),
                                   longerSide(bounds) / count, samples_.frame().snap()});
    const auto [lastColumn, lastRow] = blockOf({bounds.xMax, bounds.yMax});
    blocksPerRow_ = lastColumn + 1;
    blocks_.resize(blocksPerRow_ * (lastRow + 1));
    const auto add = [&](Point2 p, double width) {
        const auto [column, row] = blockOf(p);
        blocks_[row * blocksPerRow_ + column].include(width);
    };
    for (int row = 0; cells_ && row < cells_->rows(); ++row)
        for (int column = 0; column < cells_->columns(); ++column)
            add({1.0 * column, 1.0 * row}, cells_->at(column, row));
    for (std::size_t i = 0; i < points_.size(); ++i)
        add(points_[i].xy(), byPoint_[i]);
    widest_ = std::max(widest_, within(bounds).highest);
}

std::size_t Widths::slotOf(Point2 p) const
{
    const std::size_t mask = numbers_.size() - 1;
    std::size_t slot = hashOf(p) & mask;
    while (numbers_[slot] != noPoint && points_[numbers_[slot]].xy() != p)
        slot = (slot + 1) & mask;
    return slot;
}

std::pair<std::size_t, std::size_t> Widths::blockOf(Point2 p) const
{
    const Box& bounds = samples_.summary().bounds;
    const auto step = [&](double position, double from, double to) {
        return static_cast<std::size_t>((std::clamp(position, from, to) - from) * blocksPerUnit_);
    };
    return {step(p.x, bounds.xMin, bounds.xMax), step(p.y, bounds.yMin, bounds.yMax)};
}

double Widths::at(const Point3& place) const
{
    double width = noHeight;
    if (cells_) {
        const int column = static_cast<int>(std::clamp(place.x, 0.0, cells_->columns() - 1.0));
        const int row = static_cast<int>(std::clamp(place.y, 0.0, cells_->rows() - 1.0));
        width = column == place.x && row == place.y
                    ? cells_->at(column, row)
                    : bilinear(*cells_, place.xy(), samples_.frame().snap());
    } else if (const std::uint32_t i = numbers_[slotOf(place.xy())]; i != noPoint) {
        width = byPoint_[i];
    } else if (tin_ != nullptr) {
        width = tin_->interpolate(byVertex_, place.xy());
    }
    if (std::isnan(width))
        width = tolerances_.halfWidthAt(withHeight(place.xy(), std::isnan(place.z) ? 0 : place.z));
    return std::clamp(width, 0.0, widest_);
}

HeightSpan Widths::within(const Box& box) const
{
    const auto [left, top] = blockOf({box.xMin, box.yMin});
    const auto [right, bottom] = blockOf({box.xMax, box.yMax});
    HeightSpan widths;
    for (std::size_t row = top; row <= bottom; ++row)
        for (std::size_t column = left; column <= right; ++column)
            widths.include(blocks_[row * blocksPerRow_ + column]);
    return widths;
}

} // namespace tinsmith
