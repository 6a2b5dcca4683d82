#include "web/large_tile.h"

#include <map>

#include <tbb/parallel_for.h>

#include "support/random.h"

namespace tinsmith {
namespace {

/// An edge asks only for the lowest and the highest sample within a step of a position. So of the
/// samples near one, it takes those two from each square between positions, the same for any tile.
void takeNearEdges(const TileAddress& tile, std::span<const Point3> block,
                   std::vector<Point3>& taken)
{
    const double perDegree = lastStep / tileSideAt(tile.zoom);
    const double steps = 360 * perDegree;
    const Point2 origin{1.0 * tile.x * lastStep, 1.0 * tile.y * lastStep};
    const auto isNearEnd = [](double at) {
        return std::min(std::abs(at), std::abs(at - lastStep)) < 3;
    };
    std::map<Point2, std::pair<Point3, Point3>, Precedes> squares;
    for (const Point3& p : block) {
        const Point2 global = perDegree * (p.xy() + Point2{180, 90});
        const Point2 uv = global - origin;
        if (!isNearEnd(uv.y) && !isNearEnd(uv.x) && !isNearEnd(uv.x - steps) &&
            !isNearEnd(uv.x + steps))
            continue;
        auto& [low, high] =
            squares.try_emplace({std::floor(global.x), std::floor(global.y)}, p, p).first->second;
        low = p.z < low.z ? p : low;
        high = p.z > high.z ? p : high;
    }
    for (const auto& [square, ends] : squares)
        taken.insert(taken.end(), {ends.first, ends.second});
}

/// The misses that differ most from the mesh, but at least a few.
void keepWorst(std::vector<Misfit>& misses, std::size_t most)
{
    std::ranges::stable_sort(misses, std::greater(), &Misfit::error);
    misses.resize(std::min(misses.size(), std::max<std::size_t>(most, 8)));
    misses.shrink_to_fit();
}

} // namespace

std::vector<std::size_t> blocksNear(const TileAddress& tile, const SampleStore& store)
{
    const TileCoordinates coordinates(tile);
    const Point2 from = coordinates.toDegrees({-4, -4});
    const Point2 to = coordinates.toDegrees({lastStep + 4, lastStep + 4});
    return store.blocksIn({from.x, from.y, to.x, to.y});
}

WebTile meshLargeTile(const TileAddress& tile, const Level& level, const SampleStore& store,
                      std::size_t few, const GlobalSurface& surface, tbb::task_arena& arena,
                      Monitor& monitor)
{
    const std::vector<std::size_t> blocks = blocksNear(tile, store);
    const auto forEachBlock = [&](const auto& isWanted, const auto& visit) {
        arena.execute([&] {
            tbb::parallel_for(std::size_t{0}, blocks.size(), [&](std::size_t i) {
                monitor.poll();
                if (!isWanted(i))
                    return;
                std::vector<Point3> points;
                store.appendTo(points, blocks[i]);
                visit(i, points);
            });
        });
    };

    std::vector<std::vector<Point3>> nearEdges(blocks.size());
    std::vector<std::vector<Point3>> spread(blocks.size());
    const std::size_t stride = store.countIn(blocks) / few + 1;
    forEachBlock([](std::size_t) { return true; },
                 [&](std::size_t i, const std::vector<Point3>& points) {
                     takeNearEdges(tile, points, nearEdges[i]);
                     // At random, as an even stride would fall into step with the rows.
                     Random random;
                     for (std::size_t k = 0; k < points.size(); k += stride)
                         spread[i].push_back(points[k + random.below(static_cast<std::uint32_t>(
                                                            std::min(stride, points.size() - k)))]);
                 });
    std::vector<Point3> chosen;
    const auto choose = [&](const std::vector<std::vector<Point3>>& lists) {
        for (const std::vector<Point3>& list : lists)
            chosen.insert(chosen.end(), list.begin(), list.end());
    };
    choose(std::exchange(nearEdges, {}));
    SamplesAtHand samples(chosen, monitor);
    const Level own = level.with(samples);
    const std::vector<Point3> scaffold = scaffoldOf(tile, own, surface);
    choose(std::exchange(spread, {}));
    samples = SamplesAtHand(chosen, monitor);
    TileMesher mesher(tile, own, scaffold, monitor);

    std::vector<Comparison> comparisons(blocks.size());
    for (bool hasGrown = true, isFirst = true; hasGrown; isFirst = false) {
        forEachBlock([&](std::size_t i) { return isFirst || !mesher.stillHolds(comparisons[i]); },
                     [&](std::size_t i, const std::vector<Point3>& points) {
                         comparisons[i] = mesher.compare(points);
                         keepWorst(comparisons[i].misses, few / blocks.size());
                     });
        const std::size_t before = chosen.size();
        for (const Comparison& comparison : comparisons)
            for (const Misfit& miss : comparison.misses)
                chosen.push_back(miss.sample);
        if (chosen.size() == before)
            break;
        samples = SamplesAtHand(chosen, monitor);
        hasGrown = mesher.refineAgain(std::span(chosen).subspan(before));
    }

    WebTile made{mesher.tin()};
    for (const Comparison& comparison : comparisons) {
        made.maxError = std::max(made.maxError, comparison.maxError);
        made.overTolerance += comparison.overTolerance;
    }
    return made;
}

} // namespace tinsmith
