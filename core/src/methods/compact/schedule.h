#pragma once

#include "methods/job.h"
#include "tinsmith/compact.h"

namespace tinsmith {

/// Takes out of the mesh as many vertices as the effort finds, on every core. Faces that are within
/// the limit stay so.
void thin(Triangulation& mesh, const Job& job, const CompactOptions& options);

/// The same for the vertices near those whose marks are clear, after a repair.
void thinAgain(Triangulation& mesh, const Job& job, const CompactOptions& options);

/// What to expect on terrain, for planning only.
struct Forecast {
    /// The share of the time that goes to the greedy mesh.
    double refining;
    /// Greedy's vertices for each that is left. It errs on the high side.
    double shrinkage;
};
[[nodiscard]] Forecast forecastOf(const CompactOptions& options);

} // namespace tinsmith
