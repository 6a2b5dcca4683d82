#include "contours/leeway.h"

#include "contours/contour_mesh.h"
#include "contours/uphill.h"

namespace tinsmith {
namespace {

/// A plate that is merely kept from crossing a level lies flat on it at the foot of every steep
/// slope. So it must keep this share of the guess's distance from either level.
constexpr double keptClear = 0.5;

/// The next level on that side. Beyond the last it is as far as the one before.
double levelBeyond(double level, int side, std::span<const double> levels)
{
    const auto at = std::ranges::lower_bound(levels, level) - levels.begin();
    const auto has = [&](std::ptrdiff_t i) { return i >= 0 && i < std::ssize(levels); };
    if (has(at) && levels[at] != level)
        return side > 0 ? levels[at] : has(at - 1) ? levels[at - 1] : 2 * level - levels[at];
    if (has(at + side))
        return levels[at + side];
    return has(at - side) ? 2 * level - levels[at - side] : side * infinity;
}

HeightLeeway leewayBetween(double level, double other, double share)
{
    const double guess = level + share * (other - level);
    const auto [low, high] = std::minmax(level, other);
    return {low + keptClear * (guess - low), guess, high - keptClear * (high - guess), 1};
}

HeightLeeway leewayAmongContours(const Triangulation& mesh, const Nearest& seen, Uphill& uphill,
                                 std::span<const double> levels)
{
    const double level = mesh.point(mesh.tail(seen.contour.edge)).z;
    const double distance = seen.contour.distance;
    const int side = uphill.sideOf(seen);
    const double other = seen.otherLevel ? mesh.point(mesh.tail(seen.otherLevel.edge)).z : level;
    const double share = distance / (distance + seen.otherLevel.distance);
    if (side * (other - level) > 0)
        return leewayBetween(level, other, share);
    if (side == 0 || levels.size() < 2)
        return {std::min(other, levelBeyond(level, -1, levels)), level + share * (other - level),
                std::max(other, levelBeyond(level, 1, levels))};

    // A summit or a hollow starts at the slope round it, and never reaches the next level.
    const double beyond = levelBeyond(level, side, levels);
    const double slope = uphill.slopeAt(seen.contour.edge);
    constexpr double gentleSlope = 0.01;
    // The slope outside is a mean over the interval, and the curve below loses some of it.
    constexpr double steepening = 1.25;
    const auto shareAt = [&](double way) {
        const double climb = steepening * way * (slope > 0 ? slope : gentleSlope);
        return climb / std::sqrt(square(climb) + square(beyond - level));
    };
    // A wide one goes on sloping to its middle.
    const double reach = uphill.reachFrom(seen.contour.edge);
    const double even = reach > 0 ? shareAt(reach) * distance / reach : shareAt(distance);
    HeightLeeway leeway = leewayBetween(level, beyond, (shareAt(distance) + even) / 2);
    // Nothing holds the plate back from the far level, so it gets less room on that side.
    (side > 0 ? leeway.highest : leeway.lowest) = leeway.guess + (beyond - leeway.guess) / 4;
    return leeway;
}

} // namespace

std::vector<HeightLeeway> leewayBetweenLevels(const Triangulation& mesh, const Frame& frame,
                                              const std::vector<Nearest>& nearest,
                                              std::span<const double> levels, Monitor& monitor)
{
    Uphill uphill(mesh, frame, nearest, monitor);
    const std::vector<bool> isOnContour = verticesOnContours(mesh);
    std::vector<HeightLeeway> leeways(mesh.vertexSlots());
    for (const Vertex v : mesh.vertices()) {
        if (index(v) % 4096 == 0)
            monitor.poll();
        HeightLeeway& leeway = leeways[index(v)];
        if (const double z = mesh.point(v).z; isGiven(mesh, v)) {
            leeway = {z, z, z};
            continue;
        }
        const Nearest& seen = nearest[index(v)];
        if (seen.contour)
            leeway = leewayAmongContours(mesh, seen, uphill, levels);
        if (!seen.spot)
            continue;
        // Near a height that is given, there must be room to reach it.
        const double z = mesh.point(mesh.tail(seen.spot.edge)).z;
        const double nearness =
            seen.contour ? seen.contour.distance / (seen.contour.distance + seen.spot.distance) : 1;
        const double room = std::min(2 * nearness, 1.0);
        // The guess knows of a line's loose end already, but not of a spot height.
        if (!isOnContour[index(mesh.tail(seen.spot.edge))]) {
            leeway.trust *= 1 - room;
            leeway.guess += (2 * nearness - room) * (z - leeway.guess);
        }
        if (z < leeway.lowest)
            leeway.lowest += room * (z - leeway.lowest);
        if (z > leeway.highest)
            leeway.highest += room * (z - leeway.highest);
    }
    return leeways;
}

} // namespace tinsmith
