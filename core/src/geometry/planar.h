// Small floating-point helpers. Decisions about topology belong to predicates.h.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>

#include "tinsmith/box.h"

namespace tinsmith {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
/// The height of nodata, and of a vertex that is yet to be draped.
inline constexpr double noHeight = std::numeric_limits<double>::quiet_NaN();

constexpr Point2 operator+(Point2 a, Point2 b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point2 operator-(Point2 a, Point2 b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point2 operator*(double s, Point2 a) { return {s * a.x, s * a.y}; }
constexpr double dot(Point2 a, Point2 b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Point2 a, Point2 b) { return a.x * b.y - a.y * b.x; }
constexpr double square(double x) { return x * x; }
constexpr double squaredLength(Point2 a) { return dot(a, a); }
constexpr Point3 withHeight(Point2 p, double z) { return {p.x, p.y, z}; }
inline bool isFinite(Point2 p) { return std::isfinite(p.x) && std::isfinite(p.y); }

/// Equal positions have equal hashes, and every bit of one depends on both coordinates.
constexpr std::size_t hashOf(Point2 p)
{
    // Adding zero turns -0 into 0.
    std::uint64_t bits = std::bit_cast<std::uint64_t>(p.x + 0.0);
    bits = (bits ^ bits >> 32U) * 0x9e37'79b9'7f4a'7c15U + std::bit_cast<std::uint64_t>(p.y + 0.0);
    bits = (bits ^ bits >> 32U) * 0xbf58'476d'1ce4'e5b9U;
    return static_cast<std::size_t>(bits ^ bits >> 32U);
}

/// Row by row, then along the row.
struct Precedes {
    constexpr bool operator()(Point2 a, Point2 b) const
    {
        return a.y < b.y || (a.y == b.y && a.x < b.x);
    }
};

constexpr Point3 between(const Point3& a, const Point3& b, double t)
{
    return {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y), a.z + t * (b.z - a.z)};
}

/// Where `p` projects on the line, from 0 at `a` to 1 at `b`.
constexpr double along(Point2 a, Point2 b, Point2 p)
{
    return dot(p - a, b - a) / squaredLength(b - a);
}

/// Where the segment is nearest to `p`, from 0 at `a` to 1 at `b`. It may have no length.
constexpr double nearestAlong(Point2 a, Point2 b, Point2 p)
{
    return a == b ? 0 : std::clamp(along(a, b, p), 0.0, 1.0);
}

constexpr Point3 nearestBetween(const Point3& a, const Point3& b, Point2 p)
{
    return between(a, b, nearestAlong(a.xy(), b.xy(), p));
}

/// Whether `p` is within `distance` of the segment and projects strictly between its ends.
constexpr bool liesOn(Point2 a, Point2 b, Point2 p, double distance)
{
    return square(cross(b - a, p - a)) <= square(distance) * squaredLength(b - a) &&
           dot(p - a, b - a) > 0 && dot(p - b, a - b) > 0;
}

/// Counter-clockwise.
using Triangle = std::array<Point3, 3>;

constexpr double doubleArea(const Triangle& t)
{
    return cross(t[1].xy() - t[0].xy(), t[2].xy() - t[0].xy());
}

constexpr Triangle counterClockwise(const Triangle& t)
{
    return doubleArea(t) < 0 ? Triangle{t[0], t[2], t[1]} : t;
}

constexpr Point2 centroid(const Triangle& t)
{
    return 1.0 / 3 * (t[0].xy() + t[1].xy() + t[2].xy());
}

constexpr Box boundsOf(const Triangle& t)
{
    return including(including({t[0].x, t[0].y, t[0].x, t[0].y}, t[1].xy()), t[2].xy());
}

/// The plane through a triangle, relative to its first corner so that large coordinates cancel.
struct Plane {
    Point3 origin;
    Point2 slope;

    constexpr explicit Plane(const Triangle& t) : origin(t[0])
    {
        const Point2 u = t[1].xy() - t[0].xy();
        const Point2 v = t[2].xy() - t[0].xy();
        const double du = t[1].z - t[0].z;
        const double dv = t[2].z - t[0].z;
        slope = 1 / cross(u, v) * Point2{du * v.y - dv * u.y, dv * u.x - du * v.x};
    }

    [[nodiscard]] constexpr double at(Point2 p) const
    {
        return origin.z + dot(slope, p - origin.xy());
    }
    [[nodiscard]] double errorAt(const Point3& p) const { return std::abs(at(p.xy()) - p.z); }
};

} // namespace tinsmith
