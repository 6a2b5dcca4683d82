#include "tinsmith/pyramid.h"

#include <set>

#include <tbb/parallel_for.h>

#include "support/threads.h"
#include "web/quantized_mesh.h"
#include "web/tile_mesher.h"

namespace tinsmith {
namespace {

constexpr double cellsAlongTile = 256;

struct Projected {
    std::vector<Point3> points;
    std::size_t lost = 0;
};

Projected project(const Grid& grid, const Georeference& georeference, const PyramidOptions& options,
                  Monitor& monitor)
{
    Projected all;
    all.points.reserve(grid.size());
    std::vector<Point3> points;
    for (int row = 0; row < grid.rows(); ++row) {
        monitor.report(1.0 * row / grid.rows());
        points.clear();
        for (int column = 0; column < grid.columns(); ++column)
            if (const double z = grid.at(column, row); std::isfinite(z))
                points.push_back(withHeight(grid.transform()({column + 0.5, row + 0.5}),
                                            z * options.factor + options.offset));
        georeference.toDegrees(points);
        for (const Point3& p : points)
            if (std::abs(p.x) <= 540 && std::abs(p.y) <= 90 + 1e-9)
                all.points.push_back({std::remainder(p.x, 360), std::clamp(p.y, -90.0, 90.0), p.z});
            else
                ++all.lost;
        // Failing is slow, and with the wrong CRS every cell fails.
        if (all.points.empty() && all.lost > 100'000)
            break;
    }
    if (all.points.empty() && all.lost > 0)
        throw Error(message("The raster's cells have no place on the globe. Check its CRS."));
    if (all.points.empty())
        throw Error(message("Every cell of the raster is nodata. Check the band, its nodata value "
                            "and the extent."));
    return all;
}

/// The side of a square as large as the cell at a sample, in degrees of latitude.
double spacingAt(const Point3& sample, const Grid& grid, const Georeference& georeference)
{
    std::array<Point3, 3> t{sample};
    georeference.toMap(std::span(t).first(1));
    const GeoTransform& g = grid.transform();
    t[1] = withHeight(t[0].xy() + Point2{g.xPerColumn, g.yPerColumn}, 0);
    t[2] = withHeight(t[0].xy() + Point2{g.xPerRow, g.yPerRow}, 0);
    georeference.toDegrees(t);
    for (Point3& p : std::span(t).subspan(1))
        p.x = t[0].x + std::remainder(p.x - t[0].x, 360);
    const double spacing =
        std::sqrt(std::abs(doubleArea(t)) * sineOfDegrees(std::max(90 - std::abs(sample.y), 1.0)));
    if (!(spacing > 0))
        throw Error(message("The raster's cells have no place on the globe. Check its CRS."));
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

double chooseTolerance(const Samples& samples, double quantum, const PyramidOptions& options,
                       std::vector<Message>& notes)
{
    if (options.tolerance && !(*options.tolerance >= quantum && *options.tolerance < infinity))
        throw Error(message("Terrain tiles store heights from %1 to %2 in steps of %3, so they "
                            "cannot keep a tolerance of %4. Allow at least %3.",
                            std::min(samples.lowest(), 0.0), std::max(samples.highest(), 0.0),
                            quantum, *options.tolerance));
    if (options.tolerance)
        return *options.tolerance;
    const double tolerance = std::max((samples.highest() - samples.lowest()) / 100, quantum);
    notes.push_back(message("No tolerance was given, so it is %1: 1% of the height range, or the "
                            "least that the format allows.",
                            tolerance));
    return tolerance;
}

/// By zoom.
std::vector<std::set<TileAddress>> tilesOver(std::span<const Point3> samples, int finest)
{
    std::vector<std::set<TileAddress>> tiles(finest + 1);
    const double side = tileSideAt(finest);
    const auto numberOf = [&](double degrees, double span) {
        return static_cast<int>(std::min(degrees / side, span / side - 1));
    };
    TileAddress last{-1};
    for (const Point3& p : samples)
        if (const TileAddress tile{finest, numberOf(p.x + 180, 360), numberOf(p.y + 90, 180)};
            tile != last)
            tiles[finest].insert(last = tile);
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

Zoom buildZoom(const std::set<TileAddress>& addresses, const Level& level,
               const GlobalSurface& surface, const TileSink& sink, tbb::task_arena& arena,
               Monitor& monitor)
{
    Zoom zoom{rangesOf(addresses), addresses.size(), level.tolerance};
    const std::vector<TileAddress> all(addresses.begin(), addresses.end());
    constexpr std::size_t batchSize = 64;
    for (std::size_t first = 0; first < all.size(); first += batchSize) {
        const auto batch = std::span(all).subspan(first, std::min(batchSize, all.size() - first));
        std::vector<std::vector<Point3>> scaffolds;
        for (const TileAddress& address : batch) {
            monitor.report(static_cast<double>(first) / static_cast<double>(all.size()));
            scaffolds.push_back(scaffoldOf(address, level, surface));
        }
        std::vector<WebTile> tiles(batch.size());
        arena.execute([&] {
            tbb::parallel_for(std::size_t{0}, batch.size(), [&](std::size_t i) {
                tiles[i] = meshTile(batch[i], level, scaffolds[i], monitor);
            });
        });
        for (std::size_t i = 0; i < batch.size(); ++i) {
            zoom.maxError = std::max(zoom.maxError, tiles[i].maxError);
            zoom.overTolerance += tiles[i].overTolerance;
            sink(batch[i], encodeTerrain(batch[i], std::move(tiles[i].tin), level.quantum));
        }
    }
    return zoom;
}

} // namespace

std::size_t Pyramid::tileCount() const
{
    std::size_t count = 0;
    for (const Zoom& zoom : zooms)
        count += zoom.tiles;
    return count;
}

Pyramid buildPyramid(const Grid& grid, const Georeference& georeference,
                     const PyramidOptions& options, const TileSink& sink, const Feedback& feedback)
{
    Monitor monitor(feedback);
    Pyramid pyramid;
    Projected projected;
    {
        const Monitor::Stage stage(monitor, 0, 0.2);
        projected = project(grid, georeference, options, monitor);
    }
    if (projected.lost > 0)
        pyramid.warnings.push_back(
            message("%1 cells have no place on the globe and were left out.", projected.lost));
    const Point3 middle = projected.points[projected.points.size() / 2];
    const double spacing = spacingAt(middle, grid, georeference);
    const int finest = chooseFinestZoom(spacing, options);
    const Samples samples(std::move(projected.points), Units::Degrees, Duplicates::Mean,
                          {{}, feedback.cancelled});
    const double quantum = quantumFor(samples.lowest(), samples.highest());
    const double tolerance = chooseTolerance(samples, quantum, options, pyramid.notes);
    pyramid.bounds = samples.set().summary().bounds;
    pyramid.lowest = samples.lowest();
    pyramid.highest = samples.highest();
    const GlobalSurface surface(grid, georeference, options, grown(pyramid.bounds, 8 * spacing),
                                monitor);

    const std::vector<Box> rim = surface.rim(monitor);
    const auto withSamples = tilesOver(samples.set().points(), finest);
    std::set<TileAddress> tiles{{0, 0, 0}, {0, 1, 0}};
    tbb::task_arena arena = arenaFor(options.threads);
    for (int number = 0; number <= finest; ++number) {
        // The time goes up by about half with each zoom.
        const auto done = [&](int zoom) { return 0.25 + 0.75 * std::pow(1.5, zoom - finest - 1); };
        const Monitor::Stage stage(monitor, done(number), done(number + 1));
        const Toe toe(number, toeWidth(number, spacing, samples.set().summary().count), rim,
                      surface, monitor);
        const auto withData = touchingData(tiles, withSamples[number], toe, surface);
        const Level level{samples.set(), spacing, quantum, std::ldexp(tolerance, finest - number),
                          toe,           withData};
        const Zoom& zoom =
            pyramid.zooms.emplace_back(buildZoom(tiles, level, surface, sink, arena, monitor));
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

} // namespace tinsmith
