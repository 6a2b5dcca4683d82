// What all builders share: the checks, the seed mesh, the measurement and the warnings.
#pragma once

#include <functional>
#include <memory>

#include "methods/job.h"
#include "methods/shape_keeper.h"
#include "tinsmith/build.h"

namespace tinsmith {

/// Edits the seed mesh, which holds the outline and the constraints, until it meets the job. It
/// respects constrained edges, Hold and Shape, and reports progress from 0 to 1.
using Method = std::function<void(Triangulation&, const Job&)>;

/// For a method that promises more than the tolerance.
struct MethodTraits {
    /// It bounds the shapes of the faces. So its seed has no vertices for draping, and nothing
    /// afterwards moves a vertex in plan or changes an edge, except through its keeper.
    bool keepsShapes = false;
    /// It leaves samples outside the mesh, as the user has asked.
    bool trimsOutline = false;
    /// Sees the mesh once it is measured; the Tin has its live vertices and faces in their order.
    /// Returns whether it has added a warning that explains what is past the tolerance.
    std::function<bool(const Triangulation&, const Job&, Result&)> conclude = {};
    /// For the finished mesh, and the job that it meets.
    std::function<std::unique_ptr<ShapeKeeper>(Triangulation&, const Job&)> keeperFor = {};
};

/// Throws Error unless it is a finite distance.
void requireTolerance(double tolerance);

/// Never Automatic.
[[nodiscard]] Guarantee guaranteeFor(const Samples& samples, Guarantee asked);

[[nodiscard]] Result runMethod(const Samples& samples, const Domain& domain, const Options& options,
                               const Feedback& feedback, const Method& method,
                               const MethodTraits& traits = {});

} // namespace tinsmith
