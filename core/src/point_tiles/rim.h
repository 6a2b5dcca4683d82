#pragma once

#include <span>
#include <vector>

#include "tinsmith/geometry.h"

namespace tinsmith {

/// The points of a tile that shape the ground along its sides: those seen first from each side,
/// however far a lake keeps them from it, and the corners of their hull. A position that is taken
/// keeps all its points, in their order.
[[nodiscard]] std::vector<Point3> rimOf(std::span<const Point3> points, double spacing);

} // namespace tinsmith
