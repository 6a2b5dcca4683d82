// Each piece of an overlay works out its own corners, so neighbours differ in the last digits.
#pragma once

#include <span>
#include <vector>

#include "support/monitor.h"
#include "tinsmith/geometry.h"

namespace tinsmith {

/// Gives points that are within `reach` of each other in plan the same position. Returns for each
/// the number of one among them whose height is within `rise`.
[[nodiscard]] std::vector<std::uint32_t> weldNear(std::span<Point3> points, double reach,
                                                  double rise, Monitor& monitor);

} // namespace tinsmith
