// The loops over scattered points, in vector code chosen at run time. Every instruction set gives
// the same bits.
#pragma once

#include <span>
#include <vector>

#include "samples/sample_set.h"

namespace tinsmith::kernels {

/// So many more points can be read after any stretch, so that a vector may be loaded from any one.
inline constexpr std::size_t sparePoints = 8;

/// Stretches of one array of points, in rising order, among which are those under a triangle.
using Stretches = std::span<const std::span<const Point3>>;

/// Replaces `worst` by the first point under the triangle that is farthest from it, if that is
/// farther.
void findWorstPoint(Stretches stretches, const Triangle& t, double snap, Misfit& worst);

/// Appends the points under the triangle.
void collectPoints(Stretches stretches, const Triangle& t, double snap, std::vector<Point3>& found);

/// Gives each point under the triangle its distance from it, unless it has a smaller one: a steep
/// sliver exaggerates the error of a sample just outside it. errors[i] belongs to first[i] and is
/// NaN until then, and there are `sparePoints` more.
void lowerErrors(Stretches stretches, const Triangle& t, double snap, const Point3* first,
                 double* errors);

} // namespace tinsmith::kernels
