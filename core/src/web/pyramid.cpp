#include "tinsmith/pyramid.h"

#include <set>

#include <tbb/parallel_for.h>

#include "support/threads.h"
#include "web/large_tile.h"
#include "web/point_grid.h"
#include "web/quantized_mesh.h"

namespace tinsmith {
namespace {

constexpr double cellsAlongTile = 256;

/// Appends the samples on the map that belong to a window with these heights.
using Sampler = std::function<void(const Window&, std::span<const double>, std::vector<Point3>&)>;

[[noreturn]] void failOffGlobe()
{
    throw Error(message("The input has no place on the globe. Check its CRS."));
}

/// Into degrees and metres. Returns how many had no place and were dropped.
std::size_t project(std::vector<Point3>& points, const Georeference& georeference,
                    const PyramidOptions& options)
{
    georeference.toDegrees(points);
    const std::size_t lost = std::erase_if(points, [](const Point3& p) {
        return !(std::abs(p.x) <= 540 && std::abs(p.y) <= 90 + 1e-9);
    });
    for (Point3& p : points)
        p = {std::abs(p.x) <= 180 ? p.x : std::remainder(p.x, 360), std::clamp(p.y, -90.0, 90.0),
             p.z * options.factor + options.offset};
    return lost;
}

/// The side of a square as large as the cell at a sample, in degrees of latitude.
double spacingAt(const Point3& sample, const GeoTransform& g, const Georeference& georeference)
{
    std::array<Point3, 3> t{sample};
    georeference.toMap(std::span(t).first(1));
    t[1] = withHeight(t[0].xy() + Point2{g.xPerColumn, g.yPerColumn}, 0);
    t[2] = withHeight(t[0].xy() + Point2{g.xPerRow, g.yPerRow}, 0);
    georeference.toDegrees(t);
    for (Point3& p : std::span(t).subspan(1))
        p.x = t[0].x + std::remainder(p.x - t[0].x, 360);
    const double spacing =
        std::sqrt(std::abs(doubleArea(t)) * sineOfDegrees(std::max(90 - std::abs(sample.y), 1.0)));
    if (!(spacing > 0))
        failOffGlobe();
    return spacing;
}

int chooseFinestZoom(double spacing, const PyramidOptions& options)
{
    int natural = 0;
    while (natural < finestTerrainZoom && tileSideAt(natural) > cellsAlongTile * spacing)
        ++natural;
    // Beyond that, tiles would begin to fall between the samples.
    const int deepest = std::min(natural + 5, finestTerrainZoom);
    if (options.finestZoom && (*options.finestZoom < 0 || *options.finestZoom > deepest))
        throw Error(message("The finest zoom for cells of this size must be from 0 to %1, not %2. "
                            "Leave it empty to take %3.",
                            deepest, *options.finestZoom, natural));
    return options.finestZoom.value_or(natural);
}

double chooseTolerance(const Summary& samples, double quantum, const PyramidOptions& options,
                       std::vector<Message>& notes)
{
    if (options.tolerance && !(*options.tolerance >= quantum && *options.tolerance < infinity))
        throw Error(message("Terrain tiles store heights from %1 to %2 in steps of %3, so they "
                            "cannot keep a tolerance of %4. Allow at least %3.",
                            std::min(samples.lowest, 0.0), std::max(samples.highest, 0.0), quantum,
                            *options.tolerance));
    if (options.tolerance)
        return *options.tolerance;
    const double tolerance = std::max((samples.highest - samples.lowest) / 100, quantum);
    notes.push_back(message("No tolerance was given, so it is %1: 1% of the height range, or the "
                            "least that the format allows.",
                            tolerance));
    return tolerance;
}

/// By zoom.
std::vector<std::set<TileAddress>> tilesOver(const SampleStore& store, int finest, Monitor& monitor)
{
    std::vector<std::set<TileAddress>> tiles(finest + 1);
    const double side = tileSideAt(finest);
    const auto numberOf = [&](double degrees, double span) {
        return static_cast<int>(std::min(degrees / side, span / side - 1));
    };
    TileAddress last{-1};
    std::vector<Point3> samples;
    for (std::size_t block = 0; block < store.blockCount(); ++block) {
        monitor.poll();
        samples.clear();
        store.appendTo(samples, block);
        for (const Point3& p : samples)
            if (const TileAddress tile{finest, numberOf(p.x + 180, 360), numberOf(p.y + 90, 180)};
                tile != last)
                tiles[finest].insert(last = tile);
    }
    for (int zoom = finest - 1; zoom >= 0; --zoom)
        for (const TileAddress& child : tiles[zoom + 1])
            tiles[zoom].insert({zoom, child.x / 2, child.y / 2});
    return tiles;
}

/// Those of the tiles that are not level at 0.
std::set<TileAddress> touchingData(std::set<TileAddress> tiles,
                                   const std::set<TileAddress>& withSamples, const Toe& toe,
                                   const GlobalSurface& surface)
{
    std::erase_if(tiles, [&](const TileAddress& tile) {
        const std::array middle{TileCoordinates(tile).toDegrees({lastStep / 2.0, lastStep / 2.0})};
        return !withSamples.contains(tile) && !toe.rimTouches(tile) &&
               surface.find(middle).front().kind == GlobalSurface::Kind::Outside;
    });
    return tiles;
}

/// Always all four: a viewer that lacks one stretches the parent over its place, with the parent's
/// error.
std::set<TileAddress> childrenOf(const std::set<TileAddress>& tiles)
{
    std::set<TileAddress> children;
    for (const TileAddress& tile : tiles)
        for (const int quarter : {0, 1, 2, 3})
            children.insert({tile.zoom + 1, 2 * tile.x + quarter % 2, 2 * tile.y + quarter / 2});
    return children;
}

/// Of the toe's squares, in degrees: about a pixel where the zoom is shown, but small beside the
/// data, which would otherwise look larger from afar. Nothing is gained below a cell or two.
double toeWidth(int zoom, double spacing, std::size_t sampleCount)
{
    const double sideOfData = std::sqrt(static_cast<double>(sampleCount)) * spacing;
    return std::max(2 * spacing, std::min(tileSideAt(zoom) / 128, sideOfData / 64));
}

std::vector<TileRange> rangesOf(const std::set<TileAddress>& tiles)
{
    std::vector<TileRange> columns;
    for (const TileAddress& tile : tiles)
        if (!columns.empty() && columns.back().lastX == tile.x &&
            columns.back().lastY + 1 == tile.y)
            columns.back().lastY = tile.y;
        else
            columns.push_back({tile.x, tile.y, tile.x, tile.y});
    std::vector<TileRange> ranges;
    for (const TileRange& column : columns)
        if (!ranges.empty() && ranges.back().lastX + 1 == column.firstX &&
            ranges.back().firstY == column.firstY && ranges.back().lastY == column.lastY)
            ranges.back().lastX = column.lastX;
        else
            ranges.push_back(column);
    return ranges;
}

/// Along the Z curve, on which a run of tiles is compact.
bool precedesOnCurve(const TileAddress& a, const TileAddress& b)
{
    const int x = a.x ^ b.x;
    const int y = a.y ^ b.y;
    return x < y && x < (x ^ y) ? a.y < b.y : a.x < b.x;
}

/// Makes the tiles of one zoom after another, with the samples that each batch needs.
class ZoomBuilder {
  public:
    ZoomBuilder(const SampleStore& store, const GlobalSurface& surface,
                const PyramidOptions& options, const TileSink& sink, Monitor& monitor)
        : store_(store), surface_(surface), sink_(sink), monitor_(monitor),
          most_(std::max<std::size_t>(options.samplesAtOnce, 8)), arena_(arenaFor(options.threads))
    {
    }

    /// For the level that is given to build().
    [[nodiscard]] const SamplesAtHand& samples() const { return samples_; }

    Zoom build(const std::set<TileAddress>& addresses, const Level& level)
    {
        Zoom zoom{rangesOf(addresses), addresses.size(), level.tolerance};
        std::vector<TileAddress> all(addresses.begin(), addresses.end());
        std::ranges::sort(all, precedesOnCurve);
        const bool isCoarse = std::ranges::any_of(all, [&](const TileAddress& tile) {
            return store_.countIn(blocksNear(tile, store_)) > most_;
        });
        for (std::size_t done = 0; done < all.size();) {
            monitor_.report(static_cast<double>(done) / static_cast<double>(all.size()));
            std::vector<WebTile> tiles;
            if (isCoarse)
                tiles.push_back(
                    meshLargeTile(all[done], level, store_, most_ / 8, surface_, arena_, monitor_));
            else
                tiles = meshBatch(loadBatch(std::span(all).subspan(done)), level);
            for (WebTile& tile : tiles) {
                zoom.maxError = std::max(zoom.maxError, tile.maxError);
                zoom.overTolerance += tile.overTolerance;
                sink_(all[done], encodeTerrain(all[done], std::move(tile.tin), level.quantum));
                ++done;
            }
        }
        return zoom;
    }

  private:
    /// Returns as many of the first tiles as there is room for the samples of.
    std::span<const TileAddress> loadBatch(std::span<const TileAddress> tiles)
    {
        constexpr std::size_t mostTiles = 64;
        std::vector<std::size_t> blocks;
        std::size_t count = 0;
        for (; count < std::min(tiles.size(), mostTiles); ++count) {
            std::vector<std::size_t> more;
            std::ranges::set_union(blocks, blocksNear(tiles[count], store_),
                                   std::back_inserter(more));
            if (store_.countIn(more) > most_)
                break;
            blocks = std::move(more);
        }
        if (!std::ranges::includes(loaded_, blocks)) {
            samples_ = {};
            std::vector<Point3> points;
            points.reserve(store_.countIn(blocks));
            for (const std::size_t block : blocks)
                store_.appendTo(points, block);
            arena_.execute([&] { samples_ = SamplesAtHand(std::move(points), monitor_); });
            loaded_ = std::move(blocks);
        }
        return tiles.first(count);
    }

    std::vector<WebTile> meshBatch(std::span<const TileAddress> batch, const Level& level)
    {
        std::vector<std::vector<Point3>> scaffolds;
        for (const TileAddress& address : batch) {
            monitor_.poll();
            scaffolds.push_back(scaffoldOf(address, level, surface_));
        }
        std::vector<WebTile> tiles(batch.size());
        arena_.execute([&] {
            tbb::parallel_for(std::size_t{0}, batch.size(), [&](std::size_t i) {
                tiles[i] = TileMesher(batch[i], level, scaffolds[i], monitor_).measured();
            });
        });
        return tiles;
    }

    const SampleStore& store_;
    const GlobalSurface& surface_;
    const TileSink& sink_;
    Monitor& monitor_;
    std::size_t most_;
    tbb::task_arena arena_;
    SamplesAtHand samples_;
    /// The blocks that they are.
    std::vector<std::size_t> loaded_;
};

Pyramid pyramidOf(const GridSource& source, const Sampler& sample, const Georeference& georeference,
                  const PyramidOptions& options, const TileSink& sink, Monitor& monitor)
{
    // Room for so many samples and their cells.
    Scratch scratch(options.scratchFile,
                    32 * std::min<std::size_t>(options.samplesAtOnce, 1U << 30U));
    SampleStore store(scratch);
    const Summary& samples = store.summary();
    std::size_t lost = 0;
    std::vector<Point3> points;
    const auto keep = [&](const Window& window, std::span<const double> heights) {
        points.clear();
        sample(window, heights, points);
        lost += project(points, georeference, options);
        store.add(points);
        // Failing is slow, and with the wrong CRS every sample fails.
        if (samples.count == 0 && lost > 100'000)
            failOffGlobe();
    };
    const CellStore cells = [&] {
        const Monitor::Stage stage(monitor, 0, 0.2);
        return CellStore(source, scratch, keep, monitor);
    }();
    if (samples.count == 0 && lost > 0)
        failOffGlobe();
    if (samples.count == 0)
        throw Error(message("Every cell of the raster is nodata. Check the band, its nodata value "
                            "and the extent."));
    Pyramid pyramid;
    if (lost > 0)
        pyramid.warnings.push_back(
            message("%1 samples have no place on the globe and were left out.", lost));
    points.clear();
    store.appendTo(points, store.blockCount() / 2);
    const double spacing = spacingAt(points[points.size() / 2], source.transform, georeference);
    const int finest = chooseFinestZoom(spacing, options);
    const double quantum = quantumFor(samples.lowest, samples.highest);
    const double tolerance = chooseTolerance(samples, quantum, options, pyramid.notes);
    pyramid.bounds = samples.bounds;
    pyramid.lowest = samples.lowest;
    pyramid.highest = samples.highest;
    const GlobalSurface surface(cells, georeference, options, grown(pyramid.bounds, 8 * spacing));

    const std::vector<Box> rim = surface.rim(monitor);
    const auto withSamples = tilesOver(store, finest, monitor);
    std::set<TileAddress> tiles{{0, 0, 0}, {0, 1, 0}};
    ZoomBuilder builder(store, surface, options, sink, monitor);
    for (int number = 0; number <= finest; ++number) {
        // The time goes up by about half with each zoom.
        const auto done = [&](int zoom) { return 0.25 + 0.75 * std::pow(1.5, zoom - finest - 1); };
        const Monitor::Stage stage(monitor, done(number), done(number + 1));
        const Toe toe(number, toeWidth(number, spacing, samples.count), rim, surface, monitor);
        const auto withData = touchingData(tiles, withSamples[number], toe, surface);
        const Level level{
            builder.samples(), spacing, quantum, std::ldexp(tolerance, finest - number), toe,
            withData};
        const Zoom& zoom = pyramid.zooms.emplace_back(builder.build(tiles, level));
        if (zoom.overTolerance > 0)
            pyramid.warnings.push_back(message(
                "At zoom %1, %2 samples are past its tolerance of %3, by an error of up to %4, "
                "because the ground is too steep for the positions that a tile can store. Raise "
                "the tolerance or the finest zoom.",
                number, zoom.overTolerance, zoom.tolerance, zoom.maxError));
        tiles = childrenOf(withData);
    }
    monitor.report(1);
    return pyramid;
}

} // namespace

std::size_t Pyramid::tileCount() const
{
    std::size_t count = 0;
    for (const Zoom& zoom : zooms)
        count += zoom.tiles;
    return count;
}

Pyramid streamPyramid(const GridSource& source, const Georeference& georeference,
                      const PyramidOptions& options, const TileSink& sink, const Feedback& feedback)
{
    const auto centres = [&](const Window& window, std::span<const double> heights,
                             std::vector<Point3>& found) {
        auto z = heights.begin();
        for (int row = window.row; row < window.row + window.rows; ++row)
            for (int column = window.column; column < window.column + window.columns; ++column, ++z)
                if (std::isfinite(*z))
                    found.push_back(withHeight(source.transform({column + 0.5, row + 0.5}), *z));
    };
    Monitor monitor(feedback);
    return pyramidOf(source, centres, georeference, options, sink, monitor);
}

Pyramid buildPyramid(const Grid& grid, const Georeference& georeference,
                     const PyramidOptions& options, const TileSink& sink, const Feedback& feedback)
{
    const auto read = [&](const Window& window) {
        Grid part(window.columns, window.rows, transformOf(window, grid.transform()),
                  CellType::Float64);
        for (int row = 0; row < window.rows; ++row)
            for (int column = 0; column < window.columns; ++column)
                part.doubles()[part.index(column, row)] =
                    grid.at(window.column + column, window.row + row);
        return part;
    };
    return streamPyramid({grid.columns(), grid.rows(), grid.transform(), read}, georeference,
                         options, sink, feedback);
}

Pyramid pyramidOfPoints(const Samples& points, const std::optional<Box>& extent,
                        const Georeference& georeference, const PyramidOptions& options,
                        const TileSink& sink, const Feedback& feedback)
{
    if (const Grid* cells = points.set().grid())
        return buildPyramid(*cells, georeference, options, sink, feedback);
    Monitor monitor(feedback);
    PointGrid grid(points.set(), extent, monitor);
    const auto own = std::bind_front(&PointGrid::collect, &grid);
    return pyramidOf(grid.source(), own, georeference, options, sink, monitor);
}

} // namespace tinsmith
