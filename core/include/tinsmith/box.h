// Arithmetic on boxes.
#pragma once

#include <algorithm>
#include <array>
#include <limits>

#include "tinsmith/geometry.h"

namespace tinsmith {

/// Contains nothing; including() grows it.
inline constexpr Box emptyBox{
    std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity(),
    -std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

[[nodiscard]] constexpr Box including(const Box& box, Point2 p)
{
    return {std::min(box.xMin, p.x), std::min(box.yMin, p.y), std::max(box.xMax, p.x),
            std::max(box.yMax, p.y)};
}

[[nodiscard]] constexpr Box grown(const Box& box, double margin)
{
    return {box.xMin - margin, box.yMin - margin, box.xMax + margin, box.yMax + margin};
}

/// Its sides are the wrong way round if the boxes do not overlap.
[[nodiscard]] constexpr Box intersection(const Box& a, const Box& b)
{
    return {std::max(a.xMin, b.xMin), std::max(a.yMin, b.yMin), std::min(a.xMax, b.xMax),
            std::min(a.yMax, b.yMax)};
}

[[nodiscard]] constexpr bool contains(const Box& box, Point2 p)
{
    return p.x >= box.xMin && p.x <= box.xMax && p.y >= box.yMin && p.y <= box.yMax;
}

/// Touching counts.
[[nodiscard]] constexpr bool overlap(const Box& a, const Box& b)
{
    return a.xMin <= b.xMax && b.xMin <= a.xMax && a.yMin <= b.yMax && b.yMin <= a.yMax;
}

[[nodiscard]] constexpr double area(const Box& box)
{
    return std::max(box.xMax - box.xMin, 0.0) * std::max(box.yMax - box.yMin, 0.0);
}

[[nodiscard]] constexpr double longerSide(const Box& box)
{
    return std::max(box.xMax - box.xMin, box.yMax - box.yMin);
}

/// Counter-clockwise.
[[nodiscard]] constexpr std::array<Point2, 4> cornersOf(const Box& box)
{
    return {
        {{box.xMin, box.yMin}, {box.xMax, box.yMin}, {box.xMax, box.yMax}, {box.xMin, box.yMax}}};
}

} // namespace tinsmith
