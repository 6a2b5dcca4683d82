// What a map reader sees from a place between the lines: the nearest heights, along the ground and
// never across a line.
#pragma once

#include "geometry/frame.h"
#include "support/monitor.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

struct Sighting {
    /// A contour's edge, with the place on its left; or an edge from a spot height. None: nothing
    /// is in sight.
    Edge edge = Edge::None;
    /// In a straight line, on the ground.
    float distance = 0;

    explicit operator bool() const { return exists(edge); }
};

/// From a vertex that has no height.
struct Nearest {
    Sighting contour;
    /// The nearest contour that has another level.
    Sighting otherLevel;
    /// A spot height, a vertex of a breakline, or the loose end of a contour.
    Sighting spot;
};

/// By vertex.
[[nodiscard]] std::vector<Nearest> nearestHeights(const Triangulation& mesh, const Frame& frame,
                                                  Monitor& monitor);

} // namespace tinsmith
