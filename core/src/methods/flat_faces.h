// Splitting a line that all but touches another can leave a face thinner than the rounding of the
// map's coordinates.
#pragma once

#include <functional>

#include "triangulation/triangulation.h"

namespace tinsmith {

/// Whether a reader of the file finds the corners counter-clockwise, whichever it starts from.
[[nodiscard]] constexpr bool hasAreaAsWritten(Point2 a, Point2 b, Point2 c)
{
    return cross(b - a, c - b) > 0 && cross(c - b, a - c) > 0 && cross(a - c, b - a) > 0;
}

/// Bends the longest edge of each flat face through its third corner: by a flip, or on the outline
/// by dropping the face. The faces that change are left unsettled.
void removeFlatFaces(Triangulation& mesh, const std::function<bool(Face)>& isFlat);

} // namespace tinsmith
