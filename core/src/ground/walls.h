// A TIN has one height at each place, so it cannot hold a vertical step. It can hold a steep one.
#pragma once

#include "tinsmith/tin.h"

namespace tinsmith {

struct Walls {
    /// Positions that had vertices at several heights.
    std::size_t count = 0;
    /// The farthest that a vertex moved.
    double width = 0;
    /// Of the tallest.
    double height = 0;
    Point2 place;
};

/// Where vertices share a position, moves all but one a little way into their own faces, or along
/// the outline. The triangles must be counter-clockwise, and identical vertices merged.
Walls leanWalls(Tin& tin, double snap);

} // namespace tinsmith
