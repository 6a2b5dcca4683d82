// Lengths, angles and areas on the ground, for points in working coordinates.
#pragma once

#include "geometry/frame.h"

namespace tinsmith {

inline double groundDistance(const Frame& frame, Point2 a, Point2 b)
{
    return std::sqrt(frame.squaredDistance(a, b));
}

inline double groundArea(const Metric& metric, const Triangle& t)
{
    return doubleArea(t) * std::sqrt(metric.determinant()) / 2;
}

inline double inscribedRadius(const Metric& metric, const Triangle& t)
{
    double perimeter = 0;
    for (std::size_t i = 0; i < 3; ++i)
        perimeter += std::sqrt(metric.squaredLength(t[(i + 1) % 3].xy() - t[i].xy()));
    return 2 * groundArea(metric, t) / perimeter;
}

inline double inscribedRadius(const Frame& frame, const Triangle& t)
{
    return inscribedRadius(frame.metricAt(centroid(t)), t);
}

/// Where `p` projects on the line, from 0 at `a` to 1 at `b`.
inline double shareAlong(const Metric& metric, Point2 a, Point2 b, Point2 p)
{
    return a == b ? 0 : metric.dot(p - a, b - a) / metric.squaredLength(b - a);
}

inline Point2 nearestOnSegment(const Metric& metric, Point2 a, Point2 b, Point2 p)
{
    const double share = shareAlong(metric, a, b, p);
    if (share <= 0 || share >= 1)
        return share <= 0 ? a : b;
    return a + share * (b - a);
}

inline double distanceToSegment(const Metric& metric, Point2 a, Point2 b, Point2 p)
{
    return std::sqrt(metric.squaredLength(nearestOnSegment(metric, a, b, p) - p));
}

/// The vector turned left by a right angle.
inline Point2 leftOf(const Metric& metric, Point2 u)
{
    return 1 / std::sqrt(metric.determinant()) *
           Point2{-(metric.xy * u.x + metric.yy * u.y), metric.xx * u.x + metric.xy * u.y};
}

/// Of the angle between two vectors if it is acute, and else 1.
inline double squaredSineBetween(const Metric& metric, Point2 u, Point2 v)
{
    return metric.dot(u, v) > 0 ? square(cross(u, v)) * metric.determinant() /
                                      (metric.squaredLength(u) * metric.squaredLength(v))
                                : 1;
}

/// No place within that distance on the ground is farther away in working coordinates.
inline double workingRadius(const Metric& metric, double distance)
{
    return distance * std::sqrt((metric.xx + metric.yy) / metric.determinant());
}

/// Whether an odd number of the ring's sides lie to the right of `p`.
inline bool ringEncloses(const Ring& ring, Point2 p)
{
    bool inside = false;
    for (std::size_t i = 0, before = ring.size() - 1; i < ring.size(); before = i++)
        if (const Point2 a = ring[before], b = ring[i]; (a.y > p.y) != (b.y > p.y))
            inside ^= (cross(b - a, p - a) > 0) == (b.y > a.y);
    return inside;
}

} // namespace tinsmith
