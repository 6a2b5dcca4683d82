#pragma once

#include <functional>

#include "methods/job.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// A finished mesh does not say which of its edges and vertices are constraints. This finds them
/// again in an editableCopy(), and lets samples split its outline except between shared vertices.
void restoreRestraints(Triangulation& mesh, const SampleSet& samples, const Domain& domain,
                       const Job& job, const std::function<bool(Vertex)>& isShared);

} // namespace tinsmith
