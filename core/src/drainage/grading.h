// Draining a pond by heights alone: its floor comes up and its rim goes down until they meet.
#pragma once

#include "drainage/ponds.h"
#include "methods/job.h"

namespace tinsmith {

/// The ponds number the vertices as the mesh does. Changes nothing, and returns false, unless every
/// face that it would change stays within the limit. Without `fitsHeights` it leaves the vertices
/// on samples alone.
bool gradeAway(Triangulation& mesh, const Job& job, const Ponds& ponds, const Pond& pond,
               bool fitsHeights);

} // namespace tinsmith
