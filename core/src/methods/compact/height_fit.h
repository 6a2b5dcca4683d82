#pragma once

#include "methods/compact/strained_mesh.h"

namespace tinsmith {

/// Lowers the sum of the squared errors of a mesh, or a patch, by changing heights alone. Faces
/// that are within the limit stay so. It passes over the vertices that are marked as fitted, and
/// marks the others.
void fitHeightsIn(Triangulation& mesh, const Job& job, const Rules& rules);

} // namespace tinsmith
