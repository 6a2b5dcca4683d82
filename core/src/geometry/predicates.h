// Exact signs: a floating-point filter, and exact arithmetic where the filter is unsure.
// After Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric
// Predicates".
#pragma once

#include "geometry/metric.h"

namespace tinsmith {

[[nodiscard]] int exactOrientation(Point2 a, Point2 b, Point2 c);
[[nodiscard]] int exactInCircle(Point2 a, Point2 b, Point2 c, Point2 d, const Metric& metric);

/// 1 if `c` is left of the line from `a` to `b`, -1 if right, 0 if on it.
[[nodiscard]] inline int orientation(Point2 a, Point2 b, Point2 c)
{
    const double left = (b.x - a.x) * (c.y - a.y);
    const double right = (b.y - a.y) * (c.x - a.x);
    if (std::abs(left - right) > 4e-16 * (std::abs(left) + std::abs(right)))
        return left > right ? 1 : -1;
    return exactOrientation(a, b, c);
}

/// A point as seen from the one that inCircle() asks about, for several tests that share both.
struct Arm {
    Point2 offset;
    /// Its squared length on the ground, and in working coordinates.
    double lift;
    double size;

    Arm(Point2 to, const Metric& metric)
        : offset(to), lift(metric.squaredLength(to)), size(squaredLength(to))
    {
    }
};

/// The filter of inCircle(): 0 where it is unsure.
[[nodiscard]] inline int quickInCircle(const Arm& u, const Arm& v, const Arm& w,
                                       const Metric& metric)
{
    const double determinant = u.lift * cross(v.offset, w.offset) +
                               v.lift * cross(w.offset, u.offset) +
                               w.lift * cross(u.offset, v.offset);
    // No term exceeds the largest coefficient times the fourth power of this size.
    const double size = u.size + v.size + w.size;
    if (std::abs(determinant) > 4e-15 * (metric.xx + metric.yy) * size * size)
        return determinant > 0 ? 1 : -1;
    return 0;
}

/// 1 if `d` is inside the ground's circle through the counter-clockwise `a`, `b` and `c`, -1 if
/// outside, 0 if on it.
[[nodiscard]] inline int inCircle(Point2 a, Point2 b, Point2 c, Point2 d, const Metric& metric = {})
{
    const int side = quickInCircle({a - d, metric}, {b - d, metric}, {c - d, metric}, metric);
    return side != 0 ? side : exactInCircle(a, b, c, d, metric);
}

} // namespace tinsmith
