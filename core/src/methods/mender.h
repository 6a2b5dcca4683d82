// Refinement where a face fits its samples and still strays from the ground between them.
#pragma once

#include "ground/surface_samples.h"
#include "methods/job.h"
#include "triangulation/delaunay.h"

namespace tinsmith {

/// On a grid it inserts a cell centre beside the worst place, or else that place. Against a TIN it
/// inserts the ends of the edge that is crossed there, and then makes that edge a crease of the
/// mesh. That adds no vertex of its own unless a constraint is in the way, and at worst it ends
/// with the TIN itself, where inserting by the Delaunay rule alone need not end at all.
class Mender {
  public:
    /// The job's samples must have a surface().
    Mender(Triangulation& mesh, const Job& job);

    enum class Outcome : std::uint8_t { Changed, WaitsForSeam, Stuck };

    /// Takes one step, which adds at most one vertex, against the face's worst edge that it can.
    Outcome mend(Face f);
    /// The faces that the last step made.
    [[nodiscard]] const std::vector<Face>& changed() const { return changed_; }

  private:
    /// How far an edge of the ground can be followed through the mesh.
    struct Reach {
        /// At a vertex, or where one has to go. No face: at a seam.
        Location where;
        Point3 point;
        bool isSteinerPoint = false;
    };

    Outcome mendOnGrid(Edge e, Point2 place);
    Outcome mendOnTin(Edge e, const Point3& near, const Point3& far);
    Outcome split(Edge e, Point2 place);
    /// For a vertex that is no sample, on or near the edge. NaN if none may go there.
    [[nodiscard]] double heightFor(Edge e, Point2 p) const;
    /// From `e` on towards `to`, adding the edges after it that it crosses to `crossed_`.
    Reach follow(Edge e, const Point3& from, const Point3& to);
    Outcome makeCrease(Vertex from, Vertex to);
    /// With `doomed`, only if that edge then goes.
    Outcome insert(const Location& where, Point3 p, bool isSteinerPoint, Edge doomed = Edge::None);

    Triangulation& mesh_;
    const Job& job_;
    const SurfaceSamples& surface_;
    double snap_;
    DelaunayInserter inserter_;
    std::vector<Edge> crossed_;
    std::vector<Face> changed_;
};

/// The worst place of the edge, if it is past the limit and no breakline or kept point is to blame.
[[nodiscard]] std::optional<Peak> mendablePeak(const Triangulation& mesh, Edge e, const Job& job);

/// The edges of breaklines that share an end with `e` and are past the limit. Some come twice.
[[nodiscard]] std::vector<Edge> contradictingLinesAt(const Triangulation& mesh, Edge e,
                                                     const Job& job);

/// Frees the creases, for a method that keeps the limit by itself from here on.
void releaseCreases(Triangulation& mesh);

} // namespace tinsmith
