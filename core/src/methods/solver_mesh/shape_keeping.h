#pragma once

#include <memory>

#include "methods/job.h"
#include "methods/shape_keeper.h"
#include "methods/solver_mesh/face_bounds.h"

namespace tinsmith {

/// For a finished mesh. Keeps the references to the mesh and the regions.
[[nodiscard]] std::unique_ptr<ShapeKeeper> keeperWithin(const FaceBounds& bounds,
                                                        Triangulation& mesh, const Job& job);

} // namespace tinsmith
