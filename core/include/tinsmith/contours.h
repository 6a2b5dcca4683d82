// The ground that a contour map stands for.
#pragma once

#include <span>
#include <vector>

#include "tinsmith/build.h"

namespace tinsmith {

/// All coordinates must be finite.
struct ContourMap {
    /// Those that are level are contours. They may be open, broken, repeated and unevenly spaced.
    /// The others are breaklines.
    std::vector<Breakline> lines;
    std::vector<Point3> spotHeights;
    Units units = Units::Planar;
    /// For the spot heights.
    Duplicates duplicates = Duplicates::Mean;
};

struct ContourGround {
    /// For Samples::ofMesh().
    Tin tin;
    std::vector<Message> notes;
    std::vector<Message> warnings;
};

/// Whether the line has a length, and one height up to the rounding of floats.
[[nodiscard]] bool isLevel(std::span<const Point3> line);

/// A smooth surface through the lines and the spot heights, which stays between the levels on
/// either side unless a given height does not. Of the domain, the breaklines, the kept points and
/// the flats that have heights shape it, and it leaves out what is wider than the gap; so build on
/// it without that gap. Of the options, the threads count, and the tolerance for what is worth a
/// warning. Throws Error or Cancelled.
[[nodiscard]] ContourGround groundOf(const ContourMap& map, const Domain& domain = {},
                                     const Options& options = {}, const Feedback& feedback = {});

} // namespace tinsmith
