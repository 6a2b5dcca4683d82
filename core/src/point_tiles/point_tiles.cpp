// Building the tiles of a plan, and joining them.
#include <map>
#include <set>

#include "methods/findings.h"
#include "point_tiles/blocks.h"
#include "tin/outline.h"

namespace tinsmith {
namespace {

using SeamVertices = std::map<Point2, std::uint32_t, Precedes>;
constexpr std::uint32_t notNumbered = std::numeric_limits<std::uint32_t>::max();

/// The vertex of the mesh at each point of the seams. Throws Error unless every piece of them is
/// a side of the mesh, at the planned heights: that is what rules out a crack.
SeamVertices verticesOnSeams(const PointTile& planned, const Tin& tin)
{
    SeamVertices found;
    for (const Breakline& seam : planned.seams)
        for (const Point3& p : seam)
            found.emplace(p.xy(), notNumbered);
    std::vector<bool> isOnSeam(tin.vertices.size());
    for (std::uint32_t v = 0; v < tin.vertices.size(); ++v)
        if (const auto place = found.find(tin.vertices[v].xy()); place != found.end()) {
            place->second = v;
            isOnSeam[v] = true;
        }
    std::set<Link> sides;
    for (const auto& corners : tin.triangles)
        for (const Link& link : linksOf(corners))
            if (isOnSeam[link.first] && isOnSeam[link.second])
                sides.insert(link);
    for (const Breakline& seam : planned.seams)
        for (std::size_t i = 1; i < seam.size(); ++i)
            if (const Link link{found[seam[i - 1].xy()], found[seam[i].xy()]};
                !sides.contains(link) || sides.contains(reversed(link)) ||
                tin.vertices[link.first] != seam[i - 1] || tin.vertices[link.second] != seam[i])
                throw Error(message("A tile does not meet its neighbour at (%1, %2), where lines "
                                    "or points all but touch the seam. Plan again with another "
                                    "TILE_SIZE.",
                                    seam[i].x, seam[i].y));
    return found;
}

/// Adds the tile to the whole, whose vertices on seams so far are `shared`.
void weld(const PointTile& planned, const Tin& tile, SeamVertices& shared, Tin& whole)
{
    if (whole.vertices.size() + tile.vertices.size() >= notNumbered)
        throw Error(message("The mesh has too many vertices to number. Raise the tolerance, or "
                            "mesh a smaller extent."));
    const auto append = [&](std::uint32_t v) {
        whole.vertices.push_back(tile.vertices[v]);
        return static_cast<std::uint32_t>(whole.vertices.size() - 1);
    };
    std::vector<std::uint32_t> numbers(tile.vertices.size(), notNumbered);
    for (const auto& [place, v] : verticesOnSeams(planned, tile)) {
        const auto [known, isNew] = shared.try_emplace(place);
        numbers[v] = known->second = isNew ? append(v) : known->second;
    }
    for (std::uint32_t v = 0; v < numbers.size(); ++v)
        if (numbers[v] == notNumbered)
            numbers[v] = append(v);
    for (const auto& [a, b, c] : tile.triangles)
        whole.triangles.push_back({numbers[a], numbers[b], numbers[c]});
}

} // namespace

Tile buildPointTile(const PointTiling& tiling, std::size_t number, const PointStorage& storage,
                    const TileMethod& method, int threads, const Feedback& feedback)
{
    const PointTile& planned = tiling.tiles.at(number);
    const Feedback quietly{{}, feedback.cancelled};
    std::vector<Point3> points =
        storedPointsIn(planned.box, tiling.blocks, storage, planned.neighbours.size(), quietly);
    points.insert(points.end(), planned.neighbours.begin(), planned.neighbours.end());
    const Samples samples(std::move(points), tiling.units, tiling.duplicates, quietly);

    Tile tile;
    for (const Point3& p : samples.set().points())
        if (owns(planned.box, p.xy())) {
            tile.heights.include(p.z);
            tile.samples += !tiling.extent || contains(*tiling.extent, p.xy()) ? 1 : 0;
        }
    if (planned.area.rings.empty())
        return tile;

    Domain domain;
    domain.footprint.polygons = {planned.area};
    domain.breaklines = planned.seams;
    std::ranges::copy(planned.breaklines, std::back_inserter(domain.breaklines));
    domain.keepPoints = planned.keepPoints;
    domain.maxEdge = tiling.maxEdge;
    domain.band = {thoseNear(tiling.band.zones, planned.box), tiling.band.relative,
                   tiling.band.side};
    domain.flats = thoseNear(tiling.flats, planned.box);
    Options options;
    options.tolerance = tiling.tolerance;
    options.threads = threads;
    options.reportOutside = false;
    Result result = method(samples, domain, options, feedback);
    verticesOnSeams(planned, result.tin);

    tile.tin = std::move(result.tin);
    tile.covered = samples.size() - result.accuracy.uncovered;
    tile.overTolerance = result.accuracy.overTolerance;
    tile.maxError = result.accuracy.maxError;
    tile.sumOfSquares = square(result.accuracy.rmse) * static_cast<double>(tile.covered);
    tile.warnings = std::move(result.warnings);
    return tile;
}

MergedTiles mergePointTiles(const PointTiling& tiling,
                            const std::function<Tile(std::size_t)>& tileAt)
{
    MergedTiles merged;
    Result& result = merged.result;
    Accuracy& accuracy = result.accuracy;
    result.tolerance = tiling.tolerance;
    result.notes = tiling.remarks.notes;
    result.warnings = tiling.remarks.warnings;
    constexpr std::size_t mostWarnings = 10;
    std::size_t warnings = 0;
    std::size_t samples = 0;
    double sumOfSquares = 0;
    SeamVertices shared;
    for (std::size_t number = 0; number < tiling.tiles.size(); ++number) {
        const Tile tile = tileAt(number);
        weld(tiling.tiles[number], tile.tin, shared, result.tin);
        samples += tile.samples;
        sumOfSquares += tile.sumOfSquares;
        merged.covered += tile.covered;
        merged.heights.include(tile.heights);
        accuracy.overTolerance += tile.overTolerance;
        accuracy.maxError = std::max(accuracy.maxError, tile.maxError);
        for (const Message& warning : tile.warnings)
            if (++warnings <= mostWarnings)
                result.warnings.push_back(warning);
    }
    accuracy.rmse = std::sqrt(sumOfSquares / std::max(static_cast<double>(merged.covered), 1.0));
    accuracy.uncovered = samples - std::min(samples, merged.covered);
    if (warnings > mostWarnings)
        result.warnings.push_back(message("Those warnings are for single tiles, and there are %1 "
                                          "more. In all, %2 samples are past the tolerance.",
                                          warnings - mostWarnings, accuracy.overTolerance));
    Domain clipped;
    clipped.extent = tiling.extent;
    clipped.boundary.resize(tiling.hasBoundary ? 1 : 0);
    reportUncovered(clipped, false, result);
    noteGuarantee(tiling.band, result);
    return merged;
}

} // namespace tinsmith
