// The constrained Delaunay rule, judged on the ground. It yields to Shape::allowsEdge.
#pragma once

#include "geometry/predicates.h"
#include "support/monitor.h"
#include "triangulation/location.h"
#include "triangulation/shape.h"

namespace tinsmith {

/// The smallest cavity, for a plain split of the face or the edge. `where` is not at a vertex.
void splitCavity(const Triangulation& mesh, const Location& where, Cavity& cavity);

/// Inserts points and keeps the mesh Delaunay. Planning is apart from inserting so that the caller
/// can look at the cavity and decline.
class DelaunayInserter {
  public:
    DelaunayInserter(Triangulation& mesh, const Shape& shape) : mesh_(mesh), shape_(shape) {}

    /// The faces whose circles hold `p`. `where` is in the mesh and not at a vertex.
    const Cavity& plan(const Location& where, Point2 p);
    /// Carries out the plan.
    Vertex insert(const Point3& p) { return mesh_.insert(p, cavity_); }
    Vertex insert(const Location& where, const Point3& p)
    {
        plan(where, p.xy());
        return insert(p);
    }
    /// The faces that the last insertion made.
    [[nodiscard]] const std::vector<Face>& fan() const { return cavity_.faces; }

  private:
    /// An edge that the cavity may yet spread across, and its head as seen from the new point.
    struct Pending {
        Edge edge;
        Arm head;
    };

    Triangulation& mesh_;
    Shape shape_;
    Cavity cavity_;
    std::vector<Pending> pending_;
};

/// Whether the edge is constrained or its faces' circles are empty of each other's apex.
[[nodiscard]] bool isDelaunay(const Triangulation& mesh, const Shape& shape, Edge e);

/// Lawson's flips, spreading from the suspect edges.
void restoreDelaunay(Triangulation& mesh, const Shape& shape, std::vector<Edge> suspects);

/// The same, but only of edges between two of these faces, which must be sorted.
void restoreDelaunayWithin(Triangulation& mesh, const Shape& shape, std::span<const Face> faces);

/// Flips the free edges that cross the segment, given in their order along it, until it is an edge
/// itself. Returns that, or None if rounding leaves no flip to make. The faces beside those edges
/// keep their handles among themselves. After Sloan, "A fast algorithm for generating constrained
/// Delaunay triangulations".
Edge flipAway(Triangulation& mesh, Vertex from, Vertex to, std::vector<Edge> crossed,
              Monitor& monitor);

} // namespace tinsmith
