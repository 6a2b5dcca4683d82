// Measuring and thinning closed lines.
#pragma once

#include <functional>
#include <map>
#include <span>

#include "geometry/planar.h"

namespace tinsmith {

/// Positive for a counter-clockwise ring.
[[nodiscard]] double signedArea(const Ring& ring);

/// With no heights, and its first point again at its end.
[[nodiscard]] std::vector<Point3> closedLineOf(const Ring& ring);

/// The points that occur more than once, and how often.
[[nodiscard]] std::map<Point2, int, Precedes> touchingPoints(std::span<const Ring> rings);

/// The positions from `first` to `last` that remain when a line is split at its worst point until
/// `excess(from, to, point)` is nowhere positive; `last` is left out. After Douglas and Peucker.
[[nodiscard]] std::vector<std::size_t>
splitAtWorst(std::size_t first, std::size_t last,
             const std::function<double(std::size_t, std::size_t, std::size_t)>& excess);

/// Drops the vertices of stretches that are straight up to `snap`, and of notches no deeper than
/// `slack`. For that, the area must be on the same side of all rings.
void straighten(std::vector<Ring>& rings, double snap, double slack);

} // namespace tinsmith
