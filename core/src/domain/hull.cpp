#include <vector>

#include "geometry/predicates.h"
#include "tinsmith/domain.h"

namespace tinsmith {
namespace {

/// Andrew's monotone chain.
Ring chain(std::vector<Point2> points)
{
    std::ranges::sort(points, Precedes());
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 3)
        return points;
    Ring hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t floor = hull.size() + 2;
        for (const Point2 p : points) {
            while (hull.size() >= floor && orientation(hull[hull.size() - 2], hull.back(), p) <= 0)
                hull.pop_back();
            hull.push_back(p);
        }
        hull.pop_back();
        std::ranges::reverse(points);
    }
    return hull;
}

} // namespace

Ring hullOf(std::span<const Point3> points)
{
    // Whatever is inside the polygon of the extreme points in eight directions need not be sorted.
    constexpr std::array<Point2, 8> directions{
        {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    std::array<double, 8> farthest{};
    farthest.fill(-infinity);
    std::vector<Point2> candidates(directions.size());
    for (const Point3& p : points)
        for (std::size_t i = 0; i < directions.size(); ++i)
            if (const double reach = dot(directions[i], p.xy());
                reach > farthest[i] && reach < infinity) {
                farthest[i] = reach;
                candidates[i] = p.xy();
            }
    if (farthest[0] == -infinity)
        return {};
    const Ring core = chain(candidates);
    // The four that are extreme along the diagonals enclose a box, which is quicker to test.
    const Box inner{
        std::max(candidates[3].x, candidates[5].x), std::max(candidates[5].y, candidates[7].y),
        std::min(candidates[1].x, candidates[7].x), std::min(candidates[1].y, candidates[3].y)};
    const auto isInCore = [&](Point2 p) {
        if (contains(inner, p))
            return true;
        for (std::size_t i = 0, before = core.size() - 1; i < core.size(); before = i++)
            if (orientation(core[before], core[i], p) < 0)
                return false;
        return core.size() >= 3;
    };
    for (const Point3& p : points)
        if (isFinite(p.xy()) && !isInCore(p.xy()))
            candidates.push_back(p.xy());
    return chain(std::move(candidates));
}

} // namespace tinsmith
