// Whole-mesh edits for meshes on their way in or out. All coordinates must be finite.
#pragma once

#include <cstddef>

#include "tinsmith/mesh_labels.h"
#include "tinsmith/tin.h"

namespace tinsmith {

/// The lowest and the highest of each coordinate.
struct Span {
    Point3 low;
    Point3 high;
};

/// The mesh must have a vertex.
[[nodiscard]] Span spanOf(const Tin& tin);

/// The ground that counter-clockwise triangles cover. Vertices at one position
/// count as one, whatever their heights. Throws Error.
[[nodiscard]] Polygon outlineOf(const Tin& tin);

/// Merges identical vertices, turns every triangle counter-clockwise, and drops flat triangles and
/// unused vertices. What is left keeps its order. Returns the number of triangles dropped.
std::size_t tidy(Tin& tin);
/// The labels follow. A string is cut where one of its vertices goes.
std::size_t tidy(Tin& tin, MeshLabels& labels);

struct Folds {
    /// Triangles that were flat or turned over.
    std::size_t found = 0;
    /// Those that no flip could mend.
    std::size_t left = 0;
};

/// Mends a counter-clockwise mesh whose vertices have been projected, which can mirror the whole
/// and turn thin triangles over. Those go by flipping their longest edge.
Folds unfold(Tin& tin);
/// The labels follow, as in tidy().
Folds unfold(Tin& tin, MeshLabels& labels);

/// Moves the mesh so that its south-west corner is within a unit of (0, 0), and returns the whole
/// numbers that were subtracted. Heights stay.
Point2 shiftToOrigin(Tin& tin);

/// Rounds to 32-bit floats and collapses the edges that this leaves without a length in plan.
/// Returns the largest change of a coordinate. Throws Error if nothing usable is left.
double roundToFloats(Tin& tin);

/// Closes a counter-clockwise surface with walls and a floor `base` below its lowest vertex. Every
/// edge of the result has two triangles, which face outwards, even once it is rounded to floats.
[[nodiscard]] Tin solidOf(Tin surface, double base);

} // namespace tinsmith
