#include "ground/walls.h"

#include <map>
#include <optional>
#include <set>

#include "tin/connectivity.h"
#include "tin/outline.h"

namespace tinsmith {
namespace {

/// The triangles round a vertex from one side that has no neighbour to the next.
struct OpenFan {
    /// Those that start at the vertex, counter-clockwise.
    std::vector<Side> sides;
    /// From the vertex along the outline in plan, if the fan has a side on it.
    std::optional<Point2> outline;
};

Point2 unitAlong(Point2 v) { return 1 / std::sqrt(squaredLength(v)) * v; }

/// By the first vertex at their position.
std::map<std::uint32_t, std::vector<OpenFan>> openFansOf(const Tin& tin)
{
    const std::vector<Side> twins = twinsOf(tin);
    const std::vector<std::uint32_t> first = firstAtSamePlace(tin.vertices, Heights::Ignored);
    const auto linkOf = [&](Side s) {
        return Link(first[tailOf(tin, s)], first[tailOf(tin, nextSide(s))]);
    };
    std::set<Link> open;
    for (Side s = 0; s < twins.size(); ++s)
        if (twins[s] == noSide)
            open.insert(linkOf(s));

    std::map<std::uint32_t, std::vector<OpenFan>> fans;
    for (Side start = 0; start < twins.size(); ++start) {
        if (twins[start] != noSide)
            continue;
        const auto [here, ahead] = linkOf(start);
        OpenFan& fan = fans[here].emplace_back();
        for (Side s = start; s != noSide; s = twins[previousSide(s)])
            fan.sides.push_back(s);
        const std::uint32_t behind = linkOf(previousSide(fan.sides.back())).first;
        if (!open.contains({ahead, here}))
            fan.outline = tin.vertices[ahead].xy() - tin.vertices[here].xy();
        else if (!open.contains({here, behind}))
            fan.outline = tin.vertices[behind].xy() - tin.vertices[here].xy();
    }
    return fans;
}

/// Far enough that rounding hardly blurs the heights on the wall, and never far across a face.
Point2 stepInto(const Tin& tin, const OpenFan& fan, double snap)
{
    const Point2 corner = tin.vertices[tailOf(tin, fan.sides.front())].xy();
    const auto arm = [&](Side s) { return tin.vertices[tailOf(tin, s)].xy() - corner; };
    double room = infinity;
    Point2 inwards;
    for (const Side s : fan.sides) {
        const Point2 u = arm(nextSide(s));
        const Point2 v = arm(previousSide(s));
        room = std::min(room, cross(u, v) / std::sqrt(squaredLength(v - u)));
        // Over a whole fan, these chords add up to a right angle from its bisector.
        inwards = inwards + (unitAlong(v) - unitAlong(u));
    }
    if (!(squaredLength(inwards) > 1e-12))
        inwards = {arm(nextSide(fan.sides.front())).y, -arm(nextSide(fan.sides.front())).x};
    const double length = std::min(std::max(4096 * snap, 1e-5 * room), room / 4);
    return length * unitAlong(fan.outline.value_or(Point2{inwards.y, -inwards.x}));
}

} // namespace

Walls leanWalls(Tin& tin, double snap)
{
    const Tin upright = tin;
    const auto topOf = [&](const OpenFan& fan) {
        return upright.vertices[tailOf(upright, fan.sides.front())];
    };
    Walls walls;
    for (const auto& entry : openFansOf(upright)) {
        const std::vector<OpenFan>& fans = entry.second;
        const auto [lowest, highest] =
            std::ranges::minmax_element(fans, {}, [&](const OpenFan& fan) { return topOf(fan).z; });
        const double height = topOf(*highest).z - topOf(*lowest).z;
        if (height == 0)
            continue;
        ++walls.count;
        if (height > walls.height) {
            walls.height = height;
            walls.place = topOf(*lowest).xy();
        }
        // A corner of the outline must keep a vertex.
        const auto staying = std::ranges::min_element(
            fans, {}, [&](const OpenFan& fan) { return std::pair(!fan.outline, topOf(fan).z); });
        for (const OpenFan& fan : fans) {
            if (topOf(fan) == topOf(*staying))
                continue;
            const Point2 step = stepInto(upright, fan, snap);
            walls.width = std::max(walls.width, std::sqrt(squaredLength(step)));
            for (const Side s : fan.sides)
                tailOf(tin, s) = static_cast<std::uint32_t>(tin.vertices.size());
            tin.vertices.push_back(withHeight(topOf(fan).xy() + step, topOf(fan).z));
        }
    }
    return walls;
}

} // namespace tinsmith
