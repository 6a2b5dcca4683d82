#include "band/flat_settler.h"
#include "domain/linework.h"
#include "methods/findings.h"
#include "methods/pipeline.h"
#include "point_tiles/blocks.h"
#include "point_tiles/rim.h"
#include "point_tiles/skeleton.h"
#include "support/random.h"

namespace tinsmith {
namespace {

/// Enough to cut tiles that are equal within a few percent.
constexpr std::size_t censusPerTile = 512;
constexpr std::size_t largestBlock = 8192;
constexpr std::size_t mostPointTiles = 100'000;

/// Adds to the few points that come first by height, which is as many as review() compares.
template <class Order>
void keepExtremes(std::vector<Point3>& kept, std::span<const Point3> points, Order order)
{
    constexpr std::size_t count = 6;
    for (const Point3& p : points)
        if (kept.size() < count || order(p.z, kept.back().z)) {
            kept.insert(std::ranges::upper_bound(kept, p.z, order, &Point3::z), p);
            kept.resize(std::min(kept.size(), count));
        }
}

/// Holds all that can widen the mesh, with its sides clear of it.
Box boxAround(Box bounds, const Domain& domain, double snap)
{
    forEachPointThatWidens(domain, [&](const Point3& p) {
        if (isFinite(p.xy()) && !std::isnan(p.z))
            bounds = including(bounds, p.xy());
    });
    return grown(bounds, longerSide(bounds) / 16 + snap);
}

/// One point for each position. The tiles tell of the duplicates, so these must not.
Samples distinctSamples(std::vector<Point3> points, Units units, Duplicates duplicates)
{
    const Samples merged(std::move(points), units, duplicates);
    const auto distinct = merged.set().points();
    return Samples(std::vector(distinct.begin(), distinct.end()), units);
}

} // namespace

struct PointTilePlanner::State {
    std::size_t pointsPerTile = 0;
    PointStorage storage;
    std::vector<PointBlock> blocks;
    Summary summary;
    std::vector<Point3> census;
    std::vector<Point3> lowest;
    std::vector<Point3> highest;
    Random random;
    /// The number of the next point for the census.
    std::size_t nextCounted = 0;
};

PointTilePlanner::PointTilePlanner(int tileSize, PointStorage storage)
    : state_(std::make_unique<State>())
{
    const auto side = static_cast<std::size_t>(std::clamp(tileSize, 2, 32768));
    state_->pointsPerTile = side * side;
    state_->storage = std::move(storage);
}

PointTilePlanner::~PointTilePlanner() = default;

void PointTilePlanner::add(std::vector<Point3> points)
{
    State& state = *state_;
    Summary& summary = state.summary;
    summary.skipped += std::erase_if(
        points, [](const Point3& p) { return !isFinite(p.xy()) || !std::isfinite(p.z); });
    if (points.empty())
        return;
    Box bounds = emptyBox;
    for (const Point3& p : points) {
        requireInRange(p);
        bounds = including(bounds, p.xy());
    }
    for (const Point2 corner : cornersOf(bounds))
        summary.bounds = including(summary.bounds, corner);
    keepExtremes(state.lowest, points, std::less());
    keepExtremes(state.highest, points, std::greater());

    // Random steps, as equal ones could follow one column of a lattice.
    const auto longestStep = static_cast<std::uint32_t>(2 * state.pointsPerTile / censusPerTile);
    for (; state.nextCounted < summary.count + points.size();
         state.nextCounted += 1 + state.random.below(longestStep))
        state.census.push_back(points[state.nextCounted - summary.count]);
    summary.count += points.size();
    storeInBlocks(points, bounds,
                  std::clamp<std::size_t>(state.pointsPerTile / 4, 64, largestBlock), state.storage,
                  state.blocks);
}

PointTiling PointTilePlanner::plan(const Domain& domain, const Options& options, Units units,
                                   Duplicates duplicates, const Feedback& feedback) const
{
    if (options.maxVertices || domain.maxGap || options.guarantee == Guarantee::Everywhere)
        throw Error(message("Points cannot be meshed in tiles with MAX_VERTICES, MAX_GAP or a "
                            "GUARANTEE everywhere. Leave that out, or mesh a part in one piece."));
    if (options.tolerance)
        requireTolerance(*options.tolerance);
    const State& state = *state_;
    const std::size_t wanted =
        (state.summary.count + state.pointsPerTile - 1) / state.pointsPerTile;
    if (wanted > mostPointTiles)
        throw Error(message("That makes %1 tiles, and the limit is %2. Raise TILE_SIZE.", wanted,
                            mostPointTiles));

    std::vector<Point3> telling = state.census;
    for (const auto* extremes : {&state.lowest, &state.highest})
        telling.insert(telling.end(), extremes->begin(), extremes->end());
    PointTiling tiling{units,
                       duplicates,
                       0,
                       domain.extent,
                       domain.maxEdge,
                       !domain.boundary.empty(),
                       state.summary.skipped,
                       {},
                       review(Samples(std::move(telling), units, duplicates), domain),
                       state.blocks,
                       {}};
    tiling.heights = {state.lowest.front().z, state.highest.front().z};

    const double snap = Frame(state.summary.bounds, units).snap();
    const Cuts cuts(boxAround(state.summary.bounds, domain, snap), state.census, wanted, snap);
    Monitor monitor(feedback);
    std::vector<Point3> rims;
    HeightSpan withinExtent;
    FlatSettler settler(domain.flats);
    double done = 0;
    for (const Box& tile : cuts.tiles()) {
        monitor.report(0.8 * done++ / static_cast<double>(cuts.tiles().size()));
        const std::vector<Point3> points =
            storedPointsIn(tile, state.blocks, state.storage, 0, {{}, feedback.cancelled});
        std::ranges::copy(rimOf(points, spacingIn(tile, state.blocks)), std::back_inserter(rims));
        if (!points.empty() && settler.needs(tile))
            settler.add(Samples(points, units, duplicates).set(), tile, monitor);
        if (domain.extent && !options.tolerance)
            for (const Point3& p : points)
                withinExtent.include(contains(*domain.extent, p.xy()) ? p.z : noHeight);
    }
    const HeightSpan& span = withinExtent.isEmpty() ? tiling.heights : withinExtent;
    tiling.tolerance = options.tolerance
                           ? *options.tolerance
                           : defaultTolerance(span.lowest, span.highest, tiling.remarks.notes);
    const Frame frame(state.summary.bounds, units);
    warnOfAreasOutside(domain, frame, state.summary.bounds, tiling.remarks.warnings);
    tiling.band = domain.band;
    tiling.flats = settler.finish(frame, tiling.remarks.notes, tiling.remarks.warnings);
    tiling.drainage = options.drainage;
    dealOutTiles(distinctSamples(std::move(rims), units, duplicates), domain, cuts, monitor,
                 tiling);
    monitor.report(1);
    return tiling;
}

} // namespace tinsmith
