#pragma once

#include "methods/solver_mesh/quality_refiner.h"

namespace tinsmith {

struct SolverOutcome {
    std::deque<Wedges::Wedge> wedges;
    /// In rising order: the faces that lie between the sides of a sharp corner.
    std::vector<Face> inCorners = {};
    /// Whether the tolerance gave way to the shortest edge somewhere, and nowhere to the budget.
    bool hasYielded = false;
};

/// Refines the seed until it meets the bounds and the job, and thins it within both. The minimum
/// angle is that of the bounds, in degrees. Throws Error if the bounds alone exceed the budget.
[[nodiscard]] SolverOutcome meshForSolver(Triangulation& mesh, const Job& job,
                                          const FaceBounds& bounds, double minAngle);

} // namespace tinsmith
