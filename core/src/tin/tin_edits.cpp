#include "tinsmith/tin_edits.h"

#include "tin/connectivity.h"
#include "tinsmith/message.h"

namespace tinsmith {

Span spanOf(const Tin& tin)
{
    Span span{tin.vertices.front(), tin.vertices.front()};
    for (const Point3& p : tin.vertices)
        for (const auto axis : {&Point3::x, &Point3::y, &Point3::z}) {
            span.low.*axis = std::min(span.low.*axis, p.*axis);
            span.high.*axis = std::max(span.high.*axis, p.*axis);
        }
    return span;
}

std::size_t tidy(Tin& tin)
{
    MeshLabels none;
    return tidy(tin, none);
}

std::size_t tidy(Tin& tin, MeshLabels& labels)
{
    const std::size_t given = tin.triangles.size();
    for (std::size_t t = 0; t < given; ++t) {
        const double area = doubleArea(triangleOf(tin, t));
        if (area < 0)
            std::swap(tin.triangles[t][1], tin.triangles[t][2]);
        if (area == 0)
            tin.triangles[t] = {};
    }
    weld(tin, labels);
    return given - tin.triangles.size();
}

Point2 shiftToOrigin(Tin& tin)
{
    const Point3 low = spanOf(tin).low;
    const Point2 origin{std::floor(low.x), std::floor(low.y)};
    for (Point3& p : tin.vertices)
        p = withHeight(p.xy() - origin, p.z);
    return origin;
}

double roundToFloats(Tin& tin)
{
    double change = 0;
    for (Point3& p : tin.vertices)
        for (const auto axis : {&Point3::x, &Point3::y, &Point3::z}) {
            if (std::abs(p.*axis) > std::numeric_limits<float>::max())
                throw Error(message("The coordinate %1 is too large for this format. Check the "
                                    "mesh's heights and the factor applied to them.",
                                    p.*axis));
            const double rounded = static_cast<float>(p.*axis);
            change = std::max(change, std::abs(rounded - p.*axis));
            p.*axis = rounded;
        }
    // Heights only fall, so this ends; the weld then makes one vertex of each such edge.
    for (bool changed = true; changed;) {
        changed = false;
        for (Side s = 0; s < 3 * tin.triangles.size(); ++s) {
            Point3& from = tin.vertices[tailOf(tin, s)];
            Point3& to = tin.vertices[tailOf(tin, nextSide(s))];
            if (from.xy() == to.xy() && from.z != to.z) {
                change = std::max(change, std::abs(from.z - to.z));
                from.z = to.z = std::min(from.z, to.z);
                changed = true;
            }
        }
    }
    weld(tin);
    if (tin.triangles.empty())
        throw Error(message("The triangles are too small for the 32-bit numbers of this format. "
                            "Choose OBJ or PLY."));
    return change;
}

} // namespace tinsmith
