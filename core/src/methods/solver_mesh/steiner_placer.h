// Where a new vertex goes. After Ruppert, "A Delaunay Refinement Algorithm for Quality
// 2-Dimensional Mesh Generation", and the off-centres of Üngör.
#pragma once

#include <map>

#include "methods/job.h"
#include "methods/solver_mesh/wedges.h"
#include "triangulation/delaunay.h"

namespace tinsmith {

/// Each edit inserts one vertex against one fault of a face: inside the face's circle, or on the
/// constrained edge that is in the way. It prefers a place that leaves no small angle to mend, and
/// returns false, with the mesh as it was, if it finds none that is allowed.
class SteinerPlacer {
  public:
    /// `quality` is the squared sine of the minimum angle.
    SteinerPlacer(Triangulation& seed, const Job& job, double quality);

    bool mendAngle(Face f);
    bool shrink(Face f);
    /// The place has no height if it is not a sample. This may move a vertex instead.
    bool approach(Face f, const Point3& place);
    /// Splits a constrained edge, near `place` if there is one.
    bool split(Edge e, const std::optional<Point3>& place = std::nullopt);

    /// From now on no edit makes an edge shorter than this.
    void setShortestEdge(double length) { leastClearance_ = square(length); }
    /// Call it when other edits have changed the mesh since it had that many vertex slots.
    void resumeAfter(std::size_t slots);
    /// The faces that the last edit made.
    [[nodiscard]] const std::vector<Face>& made() const { return made_; }
    [[nodiscard]] const Wedges& wedges() const { return wedges_; }

  private:
    /// What a vertex at a place would do.
    struct Prospect {
        Point2 place;
        /// No face: it cannot go there.
        Location where = {};
        /// A constrained edge that hides the place, or that it is too close to.
        Edge obstacle = Edge::None;
        int smallAngles = 0;
        /// The squared distances to the nearest vertex, and to that or the nearest constraint.
        double clearance = infinity;
        double room = infinity;

        [[nodiscard]] bool isPossible() const { return where.face != Face::None; }
        [[nodiscard]] bool isClean() const { return isPossible() && smallAngles == 0; }
    };

    /// The circle of a face, seen from its shortest edge.
    struct Circle {
        Edge base;
        Point2 middle;
        /// The base, and the base turned towards the apex.
        Point2 along;
        Point2 across;
        /// The centre is this many times `across` from the middle.
        double rise;

        [[nodiscard]] Point2 centre() const { return middle + rise * across; }
    };

    /// Also takes the metric for the edit from the face.
    Circle circleOf(Face f);
    /// On a grid, a place close by whose faces are quicker to scan.
    [[nodiscard]] Point2 rounded(Point2 p, const Circle& circle) const;
    /// Of a vertex that must do away with the face.
    Prospect appraise(Face f, Point2 p);
    void appraiseCavity(const Cavity& cavity, Prospect& prospect) const;
    /// Brings the nearest corner onto the sample, unless it is on one already.
    bool borrowCorner(Face f, const Point3& sample);
    bool splitAt(Edge e, const Point3& p, double scale);
    [[nodiscard]] Point3 pointToSplit(Edge e, const std::optional<Point3>& place) const;
    /// Whether the edge is on the outline of scattered samples, and only they have to be fitted.
    [[nodiscard]] bool isOnHull(Edge e) const;
    /// Past the slivers of the ground along such an edge.
    [[nodiscard]] Point2 stepInwards(Edge e) const;
    bool insert(const Prospect& prospect, double z, double scale);

    Triangulation& mesh_;
    const Job& job_;
    double quality_;
    /// How many times its length from an edge an apex has just the minimum angle.
    double offCentre_;
    double spacing_;
    double leastClearance_ = 0;
    Metric metric_;
    Wedges wedges_;
    DelaunayInserter inserter_;
    std::vector<Face> made_;
    Star star_;
    /// For vertices on the hull, the squared distance to the sample whose height they have. Only a
    /// nearer one may lend another.
    std::map<Vertex, double> loans_;
    /// By vertex: the squared size of the feature that called for it. One that is inserted for an
    /// angle inherits it and may not be much closer to others, so that refinement always ends.
    std::vector<double> scales_;
};

} // namespace tinsmith
