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

/// Whether a reader of the file finds the corners counter-clockwise, whichever it starts from.
[[nodiscard]] constexpr bool hasAreaAsWritten(Point2 a, Point2 b, Point2 c)
{
    return cross(b - a, c - b) > 0 && cross(c - b, a - c) > 0 && cross(a - c, b - a) > 0;
}

/// Never Automatic.
[[nodiscard]] Guarantee guaranteeFor(const Samples& samples, Guarantee asked);

[[nodiscard]] Result runMethod(const Samples& samples, const Domain& domain, const Options& options,
                               const Feedback& feedback, const Method& method);

} // namespace tinsmith
