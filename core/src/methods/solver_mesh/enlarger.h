#pragma once

#include "methods/solver_mesh/face_bounds.h"

namespace tinsmith {

/// An explicit solver's time step goes with the inscribed circle of its smallest face. This makes
/// the smallest few larger, where the bounds and the limit allow. It adds no vertices.
void enlargeSmallestFaces(Triangulation& mesh, const Job& job, const FaceBounds& bounds,
                          double minAngle);

} // namespace tinsmith
