// Thinning that looks at the samples alone would use the room between them. With the guarantee at
// the samples, it is held to about as much of that as greedy insertion uses.
#pragma once

#include "ground/surface_samples.h"
#include "methods/job.h"
#include "tinsmith/compact.h"

namespace tinsmith {

/// The bound between the samples, from greedy's mesh and the limit that it meets. Empty if the job
/// has one already, or too many points to triangulate them all.
[[nodiscard]] std::optional<SurfaceSamples::Leeway> leewayAfter(const Triangulation& greedy,
                                                                double limit, const Job& job,
                                                                const CompactOptions& options);

/// Thins greedy's mesh, and repairs the few faces that then stray too far.
void thinWithoutStraying(Triangulation& mesh, const Job& job, const CompactOptions& options);

} // namespace tinsmith
