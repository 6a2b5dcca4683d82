#pragma once

#include "methods/solver_mesh/face_bounds.h"

namespace tinsmith {

/// A face should be no more than this many times as large as its neighbour.
inline constexpr double steepestGrading = 4;

/// By how much the ratio of the areas on the two sides of the edge is above that. The needles in a
/// sharp corner do not count, since no neighbour of a good shape could match them.
[[nodiscard]] double excessOfGrading(const Triangulation& mesh, Edge e, const Metric& metric,
                                     const FaceBounds& bounds);

/// Moves vertices a little where that evens out the areas of neighbours, and leaves every face that
/// it changes within the bounds and the limit.
void evenOutAreas(Triangulation& mesh, const Job& job, const FaceBounds& bounds);

} // namespace tinsmith
