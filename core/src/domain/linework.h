// The user's lines, points and polygons, checked and brought into working coordinates.
#pragma once

#include <map>

#include "samples/sample_set.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// Throws Error for a point of a constraint that is not a number or too far out.
void requireUsable(const Point3& p);

/// The part of the segment in the box. Ends that are inside keep their bits.
[[nodiscard]] std::optional<std::pair<Point3, Point3>> partWithin(const Point3& a, const Point3& b,
                                                                  const Box& box);

/// The kept points and the vertices of the breaklines and the footprint. Those that have heights
/// widen the area of scattered samples.
void forEachPointThatWidens(const Domain& domain, const std::function<void(const Point3&)>& visit);

/// The boundary within the extent, on the map, cut off beyond `reach` in working coordinates.
[[nodiscard]] std::vector<Ring> clipOnMap(const Domain& domain, const Frame& frame,
                                          const Box& reach);

struct Linework {
    /// Throws Error.
    Linework(const SampleSet& samples, const Domain& domain);

    /// Segments with heights at both ends, and those without.
    std::vector<Breakline> breaklines;
    std::vector<Breakline> draped;
    std::vector<Point3> keepPoints;
    /// Of the flats, without heights. They are no part of the ground.
    std::vector<Breakline> shores;
    /// The boundary within the extent, if either is given.
    std::optional<std::vector<Ring>> clip;
    /// Holds the data's area.
    Box bounds;
    /// The map coordinates that vertices came with, which going to a grid and back would round.
    std::map<Point2, Point2, Precedes> givenAs;
};

} // namespace tinsmith
