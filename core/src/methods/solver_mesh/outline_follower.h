#pragma once

#include <map>

#include "geometry/frame.h"
#include "methods/solver_mesh/line_graph.h"

namespace tinsmith {

/// Finds the stretch of a mesh's outline that a line was drawn along. An inflow is only a boundary
/// to a solver if it runs on the outline's own edges.
class OutlineFollower {
  public:
    /// A line may stray by `inwards` into the mesh and by `outwards` out of it, or by a share of
    /// its length if that is more.
    OutlineFollower(const Triangulation& mesh, const Frame& frame, double inwards, double outwards);

    struct Stretch {
        /// In the direction of the line.
        Polyline points;
        /// How far from the outline the line strays.
        double distance = 0;
    };
    [[nodiscard]] std::optional<Stretch> stretchAlong(const Polyline& line);

  private:
    /// The mesh is on its left.
    struct Side {
        Point2 from;
        Point2 to;
    };
    struct Foot {
        std::size_t side = 0;
        Point2 place;
        double distance = infinity;
        bool isFromInside = false;
    };

    [[nodiscard]] Foot footOf(Point2 p) const;
    /// Moves it to a corner or to the end of an earlier stretch, rather than leave a short edge.
    void settle(Foot& foot, double distance) const;
    /// With the mesh on the left. Empty unless it is about that long.
    [[nodiscard]] Polyline walk(const Foot& from, const Foot& to, double length) const;

    const Frame& frame_;
    double inwards_;
    double outwards_;
    std::vector<Side> sides_;
    /// By the vertex that they start at.
    std::multimap<Point2, std::size_t, Precedes> sidesFrom_;
    std::vector<Foot> ends_;
};

} // namespace tinsmith
