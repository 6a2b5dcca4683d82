// Polygons as lists of triangles, which the overlay can cut like any mesh.
#pragma once

#include <span>

#include "geometry/planar.h"
#include "support/monitor.h"
#include "tinsmith/tin.h"

namespace tinsmith {

class Arrangement;

/// Shells run counter-clockwise and holes clockwise.
[[nodiscard]] double areaWithin(std::span<const Ring> rings);

/// The faces that an odd number of its outlines enclose.
[[nodiscard]] std::vector<Triangle> trianglesWithin(Arrangement& arrangement);
/// The constrained Delaunay triangulation of what an odd number of the rings enclose, at a height
/// of 0. Each must end where it begins.
[[nodiscard]] std::vector<Triangle> trianglesWithin(std::span<const Ring> rings, Units units,
                                                    Monitor& monitor);

/// What lies over the mask of each face, with the face's heights.
[[nodiscard]] std::vector<Triangle> partsOver(std::span<const Triangle> faces,
                                              std::span<const Triangle> mask, Monitor& monitor);

/// No vertex is shared.
[[nodiscard]] Tin tinOf(std::span<const Triangle> triangles);

} // namespace tinsmith
