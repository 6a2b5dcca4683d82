#include <set>

#include "drainage/merged.h"
#include "methods/findings.h"
#include "tiles/seam_joiner.h"
#include "tiles/seam_thinning.h"
#include "tiles/vertex_finder.h"
#include "tiles/voids.h"

namespace tinsmith {
namespace {

/// Adds up the figures of the tiles, counting each sample on a seam once.
class Totals {
  public:
    explicit Totals(const Tiling& tiling)
        : limit_(tiling.domain.band.isPlain() ? allowanceFor(tiling.tolerance) : infinity)
    {
    }

    void add(const Tile& tile, const Window& cells)
    {
        all_.samples += tile.samples;
        all_.covered += tile.covered;
        all_.overTolerance += tile.overTolerance;
        all_.sumOfSquares += tile.sumOfSquares;
        all_.maxError = std::max(all_.maxError, tile.maxError);
        all_.heights.include(tile.heights);
        addSurface(tile.surfaceError.value_or(0));
        seen_.erase(seen_.begin(), seen_.lower_bound({cells.row, 0}));
        for (const SeamSample& sample : tile.onSeams)
            if (!seen_.emplace(sample.row, sample.column).second) {
                all_.covered -= all_.covered > 0 ? 1 : 0;
                all_.overTolerance -=
                    (sample.error > limit_ || sample.isOutsideBand) && all_.overTolerance > 0 ? 1
                                                                                              : 0;
                all_.sumOfSquares = std::max(all_.sumOfSquares - square(sample.error), 0.0);
            }
    }

    [[nodiscard]] Errors errors() const
    {
        return {all_.maxError, all_.sumOfSquares, surfaceError_};
    }
    void setErrors(const Errors& errors)
    {
        all_.maxError = errors.largest;
        all_.sumOfSquares = errors.sumOfSquares;
        surfaceError_ = errors.largestOnSurface;
    }

    void addSurface(double error) { surfaceError_ = std::max(surfaceError_, error); }

    void addSample(double error, bool isOutside)
    {
        ++all_.covered;
        all_.overTolerance += isOutside ? 1 : 0;
        all_.sumOfSquares += square(error);
        all_.maxError = std::max(all_.maxError, error);
    }

    void writeTo(MergedTiles& merged) const
    {
        const auto covered = static_cast<double>(std::max<std::size_t>(all_.covered, 1));
        merged.result.accuracy = {all_.maxError, std::sqrt(all_.sumOfSquares / covered),
                                  all_.overTolerance,
                                  all_.samples - std::min(all_.samples, all_.covered)};
        if (merged.result.guarantee == Guarantee::Everywhere)
            merged.result.accuracy.surfaceError = std::max(surfaceError_, all_.maxError);
        merged.covered = all_.covered;
        merged.heights = all_.heights;
    }

  private:
    /// Infinite with a band.
    double limit_;
    Tile all_;
    double surfaceError_ = 0;
    /// Rows and columns, from the top of the current row of tiles on.
    std::set<std::pair<int, int>> seen_;
};

std::size_t countAbsent(const std::vector<Point3>& points, const Tin& tin, const Frame& frame)
{
    VertexFinder finder(frame);
    std::vector<bool> absent;
    for (const Point3& p : points)
        if (!finder.find(p)) {
            finder.add(p, absent.size());
            absent.push_back(true);
        }
    for (std::size_t i = 0; i < tin.vertices.size() && !absent.empty(); ++i)
        if (const auto found = finder.find(tin.vertices[i]))
            absent[*found] = false;
    return std::count(absent.begin(), absent.end(), true);
}

bool anyLineReaches(const Tiling& tiling, const Frame& frame)
{
    return std::ranges::any_of(tiling.domain.breaklines, [&](const Breakline& line) {
        Box box = emptyBox;
        for (const Point3& p : line)
            box = including(box, frame.fromMap(p.xy()));
        return box.xMax >= -0.5 && box.yMax >= -0.5 && box.xMin < tiling.columns &&
               box.yMin < tiling.rows;
    });
}

/// What no tile can tell by itself.
void warnOfOutsiders(const Tiling& tiling, const Frame& frame, Result& result)
{
    const Domain& domain = tiling.domain;
    if (const std::size_t outside = countAbsent(domain.keepPoints, result.tin, frame); outside > 0)
        result.warnings.push_back(
            message("%1 of the points to keep lie outside the area of the mesh and were left out.",
                    outside));
    if (!domain.breaklines.empty() && !anyLineReaches(tiling, frame))
        result.warnings.push_back(
            message("No breakline lies within the area of the mesh. Check their CRS."));
    warnOfAreasOutside(domain, frame, centresOf({0, 0, tiling.columns, tiling.rows}),
                       result.warnings);
    reportUncovered(domain, true, result);
}

MergedTiles mergeAll(const Tiling& planned, const std::function<Tile(std::size_t)>& tileAt,
                     const CellReader& read, const CompactOptions* thinning,
                     const Feedback& feedback, int threads)
{
    const Tiling tiling = snappedToSeams(planned);
    const Frame frame = frameOf(tiling);
    SeamJoiner joiner(frame);
    Totals totals(tiling);
    MergedTiles merged;
    Result& result = merged.result;
    result.tolerance = tiling.tolerance;
    if (tiling.guarantee == Guarantee::Everywhere)
        result.guarantee = Guarantee::Everywhere;
    constexpr std::size_t mostWarnings = 10;
    std::size_t warnings = 0;
    const auto relay = [&](const std::vector<Message>& more) {
        for (const Message& warning : more)
            if (++warnings <= mostWarnings)
                result.warnings.push_back(warning);
    };
    for (std::size_t number = 0; number < tiling.count(); ++number) {
        const Tile tile = tileAt(number);
        joiner.add(tile.tin, seamsOf(tiling, number));
        totals.add(tile, tiling.cellsOf(number));
        relay(tile.warnings);
        result.levelAreas += tile.levelAreas;
    }
    result.tin = joiner.finish();
    if (result.tin.triangles.empty())
        throw Error(message("No tile has anything to mesh. Check the band and its nodata value, "
                            "and that the boundary and the extent overlap the data."));
    // Each tile measured its own mesh, so no other figure would show this.
    if (const auto& [place, step] = joiner.largestStep(); isPast(step, tiling.tolerance / 1000))
        result.warnings.push_back(
            message("Two tiles differ in height by %1 at (%2, %3), so the mesh may be that much "
                    "past the tolerance there. Build the tiles again, or choose another tile size.",
                    step, place.x, place.y));
    if (thinning != nullptr && tiling.count() > 1) {
        Errors errors = totals.errors();
        thinSeams(result.tin, errors, tiling, read, *thinning, feedback, threads);
        totals.setErrors(errors);
    }
    if (tiling.domain.bridgeVoids) {
        const Bridges bridges = bridgeHoles(result.tin, tiling, read, feedback, threads);
        for (const auto& [error, isOutside] : bridges.errors)
            totals.addSample(error, isOutside);
        totals.addSurface(bridges.surfaceError);
        relay(bridges.warnings);
        if (const auto& open = bridges.leftOpen; !open.empty())
            result.warnings.push_back(
                message("%1 holes that cross the border of a tile were too large or too tangled to "
                        "bridge, the first at (%2, %3). Fill the nodata in the raster instead.",
                        open.size(), open.front().x, open.front().y));
    }
    totals.writeTo(merged);
    if (tiling.drainage)
        drainMerged(merged, windowsOf(tiling, read), feedback, threads);
    if (warnings > mostWarnings)
        result.warnings.push_back(message("Those warnings are for single tiles, and there are %1 "
                                          "more. In all, %2 samples are past the tolerance.",
                                          warnings - mostWarnings, result.accuracy.overTolerance));
    warnOfOutsiders(tiling, frame, result);
    if (result.levelAreas > 0)
        result.notes.push_back(message("In the tiles, %1 areas of the input are exactly level. The "
                                       "mesh keeps them level away from their shores.",
                                       result.levelAreas));
    noteGuarantee(tiling.domain.band, result);
    return merged;
}

} // namespace

MergedTiles mergeTiles(const Tiling& planned, const std::function<Tile(std::size_t)>& tileAt,
                       const CellReader& read, const Feedback& feedback, int threads)
{
    return mergeAll(planned, tileAt, read, nullptr, feedback, threads);
}

MergedTiles mergeCompactTiles(const Tiling& planned, const std::function<Tile(std::size_t)>& tileAt,
                              const CellReader& read, const CompactOptions& options,
                              const Feedback& feedback, int threads)
{
    return mergeAll(planned, tileAt, read, &options, feedback, threads);
}

} // namespace tinsmith
