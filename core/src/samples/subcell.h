#pragma once

#include "geometry/planar.h"

namespace tinsmith {

/// The nearest multiple of 1/16 of a cell. Triangles with such corners are the quickest to scan.
constexpr double onSubcell(double x)
{
    // The sum has no room for smaller digits.
    constexpr double large = 0x1.8p48;
    return x + large - large;
}

constexpr Point2 onSubcell(Point2 p) { return {onSubcell(p.x), onSubcell(p.y)}; }

} // namespace tinsmith
