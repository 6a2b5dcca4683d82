// Draining a pond along the way that water takes on the ground. At worst every node of that way
// becomes a vertex and every step an edge, which is sure to drain; mostly one or two do.
#pragma once

#include "drainage/ponds.h"
#include "methods/job.h"
#include "methods/shape_keeper.h"
#include "triangulation/delaunay.h"

namespace tinsmith {

/// The faces that it changes are left unsettled, and may be past the limit.
class ChannelCutter {
  public:
    /// The ponds number the vertices as the mesh does. Without `fitsHeights`, a vertex on a
    /// sample has its height. With a keeper, every edit goes through that, and none leaves a face
    /// past the limit.
    ChannelCutter(Triangulation& mesh, const Job& job, const Runoff& runoff, const Ponds& ponds,
                  bool fitsHeights, ShapeKeeper* keeper);

    /// Returns whether it changed the mesh.
    bool drain(const Pond& pond);

  private:
    /// The mark of a vertex that was lowered on purpose, and must not come up again.
    static constexpr std::uint8_t isOnChannel = 1;

    /// The pit in which water from there comes to rest; None if it reaches a vertex outside the
    /// pond that was there before, or the outline.
    [[nodiscard]] Vertex pitBelow(Vertex start, const Pond& pond);
    /// Of the ground.
    [[nodiscard]] bool isInHollow(Vertex v) const;
    /// Each of these makes one edit, or returns false.
    bool flipOpen(Vertex pit);
    bool raiseToGround(Vertex pit);
    bool cutFrom(Vertex pit);
    /// Where a grid's outline cuts across a notch, it passes the last cells at the height of its
    /// ends, which may be far above them.
    bool notchOutline(Vertex pit);
    [[nodiscard]] std::optional<Point2> outlineNear(Vertex v, double reach);
    bool lower(const Location& where, Point2 p, double water);
    bool join(Vertex from, Point2 to, double water);
    bool makeEdge(Vertex from, Vertex to, std::vector<Edge> crossed);
    /// The same through the keeper, a step at a time: `first` is the first edge in the way.
    bool nearEdge(Vertex from, Vertex to, Edge first, double water);

    [[nodiscard]] bool mayFitAt(Point2 p) const
    {
        return fitsHeights_ || !job_.samples.sampleAt(p);
    }
    /// The ground's, or as near to the water as the limit allows if that is lower.
    [[nodiscard]] Point3 bedAt(Point2 p, double water) const;
    bool setHeight(Vertex v, double z);
    bool flip(Edge e);

    Triangulation& mesh_;
    const Job& job_;
    const Runoff& runoff_;
    const Ponds& ponds_;
    bool fitsHeights_;
    ShapeKeeper* keeper_;
    double snap_;
    DelaunayInserter inserter_;
    Star star_;
};

} // namespace tinsmith
