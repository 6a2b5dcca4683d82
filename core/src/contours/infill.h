#pragma once

#include "support/monitor.h"
#include "triangulation/shape.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

/// Adds the vertices, without heights, on which the ground between the lines can bend. Their number
/// is in proportion to those given, whatever the area. The mesh must be Delaunay, and stays so.
void addInfill(Triangulation& mesh, const Frame& frame, Monitor& monitor);

} // namespace tinsmith
