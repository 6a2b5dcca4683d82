#pragma once

#include "geometry/planar.h"

namespace tinsmith {

/// A sum with this has no room for digits below 1/16.
inline constexpr double subcellRounder = 0x1.8p48;

/// The nearest multiple of 1/16 of a cell. Triangles with such corners are the quickest to scan.
constexpr double onSubcell(double x) { return x + subcellRounder - subcellRounder; }

constexpr Point2 onSubcell(Point2 p) { return {onSubcell(p.x), onSubcell(p.y)}; }

} // namespace tinsmith
