#pragma once

#include "contours/leeway.h"

namespace tinsmith {

/// Gives each vertex that has none the height, within its leeway, at which the mesh bends least.
/// It may fold freely along breaklines, and a plane stays a plane.
void bendLeast(Triangulation& mesh, const Frame& frame, std::span<const HeightLeeway> leeways,
               Monitor& monitor);

} // namespace tinsmith
