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

    // These take a value for each vertex, which is linear on each face.

    /// Only where there is ground.
    [[nodiscard]] double interpolate(std::span<const float> values, Point2 p) const;
    /// Visits the edge's ends and each place where it crosses an edge of the ground, with the value
    /// there. Returns the error that the rounding of its ends is worth.
    double forEachBend(const Point3& a, const Point3& b, std::span<const float> values,
                       const std::function<void(const Peak&, double)>& visit) const;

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
    /// Calls visit(the place, its share of the way along the edge that is crossed).
    template <class Visit>
    void forEachCrossing(const Point3& a, const Point3& b, const Spot& start, const Spot& end,
                         Visit visit) const;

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
