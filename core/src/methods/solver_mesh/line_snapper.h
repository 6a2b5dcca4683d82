#pragma once

#include "geometry/frame.h"
#include "geometry/segment_index.h"
#include "methods/solver_mesh/line_graph.h"

namespace tinsmith {

/// Makes lines that nearly coincide share their vertices. Any gap between two lines has to be
/// filled with triangles as small as it is wide.
class LineSnapper {
  public:
    /// For lines of about `count` points in all. Those of the graph stay as they are.
    LineSnapper(const LineGraph& graph, const Frame& frame, double distance, std::size_t count);

    /// The line, led through whatever is within the distance of it.
    [[nodiscard]] Polyline snapped(const Polyline& line) const;
    /// Later lines snap to this one too.
    void add(const Polyline& line);

  private:
    void add(Point2 a, Point2 b);
    /// The nearest vertex, or else the nearest place on a line, or else `p`.
    [[nodiscard]] Point2 snapped(Point2 p) const;
    /// The vertices beside the segment, in their order along it.
    [[nodiscard]] Polyline passedBy(Point2 a, Point2 b) const;

    const Frame& frame_;
    double distance_;
    std::vector<std::array<Point2, 2>> segments_;
    SegmentIndex index_;
};

} // namespace tinsmith
