// Thinning that looks at the samples alone would use the room between them. With the guarantee at
// the samples, it is held to about as much of that as greedy insertion uses.
#pragma once

#include "ground/surface_samples.h"
#include "methods/compact/rules.h"
#include "methods/job.h"

namespace tinsmith {

/// The bound between the samples, from greedy's mesh and the limit that it meets. Empty if the job
/// has one already, or too many points to triangulate them all.
[[nodiscard]] std::optional<SurfaceSamples::Leeway> leewayAfter(const Triangulation& greedy,
                                                                double limit, const Job& job,
                                                                const CompactOptions& options);

/// Repairs the few faces of a thinned mesh that stray too far.
void mendStraying(Triangulation& mesh, const Job& job, const Rules& rules,
                  const SurfaceSamples::Leeway& leeway);

} // namespace tinsmith
