#pragma once

#include <span>

#include "contours/nearest.h"

namespace tinsmith {

/// A place on each contour whose height does not fit its neighbours, as that of a mistyped one does
/// not: it would be a wall or a trench. The one that is farthest off comes first. `levels` are
/// those of all the contours, in order.
[[nodiscard]] std::vector<Point3> strayContours(const Triangulation& mesh,
                                                std::span<const Nearest> nearest,
                                                std::span<const double> levels);

} // namespace tinsmith
