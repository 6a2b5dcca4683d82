// What all builders share: the checks, the seed mesh, the measurement and the warnings.
#pragma once

#include <functional>

#include "methods/job.h"
#include "tinsmith/build.h"

namespace tinsmith {

/// Edits the seed mesh, which holds the outline and the constraints, until it meets the job. It
/// respects constrained edges, Hold and Shape, and reports progress from 0 to 1.
using Method = std::function<void(Triangulation&, const Job&)>;

/// Throws Error unless it is a finite distance.
void requireTolerance(double tolerance);

/// Never Automatic.
[[nodiscard]] Guarantee guaranteeFor(const Samples& samples, Guarantee asked);

[[nodiscard]] Result runMethod(const Samples& samples, const Domain& domain, const Options& options,
                               const Feedback& feedback, const Method& method);

} // namespace tinsmith
