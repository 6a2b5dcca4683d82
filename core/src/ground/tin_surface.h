#pragma once

#include "ground/ground_surface.h"
#include "triangulation/location.h"

namespace tinsmith {

/// The faces of a triangulation whose corners all have heights.
class TinSurface final : public GroundSurface {
  public:
    /// Keeps a reference. The triangulation must fill a box that is wider than any query.
    TinSurface(const Triangulation& tin, const Box& bounds, double snap);

    [[nodiscard]] double heightAt(Point2 p) const override;
    [[nodiscard]] Peaks peaksAlong(const Point3& a, const Point3& b) const override;
    [[nodiscard]] const Triangulation* tin() const override { return &tin_; }

  private:
    /// A position on the ground.
    struct Spot {
        Location where;
        double z = 0;
        /// The height that the rounding of the position is worth, unless it is a vertex's.
        double noise = 0;
    };

    [[nodiscard]] std::size_t slotOf(Point2 p) const;
    [[nodiscard]] std::size_t bucketOf(Point2 p) const;
    [[nodiscard]] Spot find(Point2 p) const;
    /// For a position that is no vertex. The answer does not depend on the start.
    [[nodiscard]] Spot walkTo(Point2 p, Face start) const;
    /// The first edge that the line from `a`, which is there, towards `b` crosses.
    [[nodiscard]] Edge exitFrom(const Location& there, Point2 a, Point2 b) const;

    const Triangulation& tin_;
    Box bounds_;
    double snap_;
    /// A hash table of the vertices by position, as most queries start at one.
    std::vector<Vertex> byPosition_;
    /// Squares over the bounds, each with a vertex in or near it, for the other queries.
    std::size_t bucketsPerSide_;
    std::vector<Vertex> buckets_;
};

} // namespace tinsmith
