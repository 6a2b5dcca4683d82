#pragma once

#include "methods/job.h"

namespace tinsmith {

/// The height for a new vertex. Beside a grid's nodata, where the outline cuts across cells that
/// have no ground, the slope goes on: a level ledge there would take tiny faces to join to the
/// samples beside it.
[[nodiscard]] double heightForVertex(const Job& job, Point2 p);

/// The same on the outline of scattered samples. Their ground ends in slivers, which join samples
/// far apart, so the slope from farther in goes on where the two disagree.
[[nodiscard]] double heightOnHull(const Job& job, Point2 p, Point2 inwards);

} // namespace tinsmith
