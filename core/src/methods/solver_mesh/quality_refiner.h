#pragma once

#include <functional>
#include <queue>

#include "methods/solver_mesh/face_bounds.h"
#include "methods/solver_mesh/steiner_placer.h"

namespace tinsmith {

/// Refinement that has a mesh within the bounds on angle and size after each of its steps. A step
/// inserts a vertex for some other end and then as many as those bounds take, and is undone if that
/// breaks the budget or makes too short an edge.
class QualityRefiner {
  public:
    QualityRefiner(Triangulation& seed, const Job& job, const FaceBounds& bounds);

    /// Call it first. Throws Error if the bounds take absurdly many vertices.
    void meetBounds();
    /// Makes draped lines and the boundary follow the ground, as they do in a builder's seed.
    void drape(std::size_t budget);
    /// Works on the largest errors first. Returns the largest that the budget left, or else 0.
    /// Call it again to go on.
    double fit(std::size_t budget);
    /// Tries to leave each sharp corner just one thin face.
    void clearWedges(std::size_t budget, double shortestEdge);
    /// Call it when other edits have changed the mesh since it had that many vertex slots.
    void resumeAfter(std::size_t slots) { placer_.resumeAfter(slots); }
    /// Tries to split the faces that are far larger than a neighbour, into faces whose inscribed
    /// circles have at least that radius.
    void grade(std::size_t budget, double shortestEdge, double leastRadius);
    /// One step for another's edit, which returns the faces that it has changed; none if it failed.
    /// It is undone unless every face that it makes is within the bounds and the job.
    bool amend(const std::function<std::vector<Face>(SteinerPlacer&)>& edit);

    /// Whether fit() has left a place past the limit because it takes too small triangles.
    [[nodiscard]] bool hasYielded() const { return hasYielded_; }
    [[nodiscard]] const Wedges& wedges() const { return placer_.wedges(); }

  private:
    /// A face that is out of bounds. Small angles go first, at the shortest edge; then sizes.
    struct Fault {
        bool isAngle;
        double urgency;
        Face face;
        std::uint32_t revision;

        friend auto operator<=>(const Fault&, const Fault&) = default;
    };

    enum class Step : std::uint8_t {
        /// Goes on past the faults that it cannot mend, and is never undone.
        Final,
        Trial,
        /// A trial that must also leave its faces within the limit.
        Refitted,
        /// One that may not even make the thin faces that a wedge excuses.
        Strict,
    };

    /// Queues the face if it is out of bounds.
    void inspect(Face f);
    void record(std::span<const Face> made);
    bool mend(const Fault& fault);
    /// Mends the queued faces and those that this makes. Within a trial it gives up at the first
    /// that it cannot, or beyond that many vertices.
    bool settle(std::size_t mostVertices);
    /// The edit makes the first change and returns whether it did.
    template <class Edit> bool step(Step kind, std::size_t budget, Edit edit);
    /// Records what the placer has made, if it has.
    bool placed(bool hasPlaced);
    bool refit(std::size_t mostVertices);
    /// The worst place under the face that more vertices can bring within the limit.
    [[nodiscard]] std::optional<Misfit> misfitOf(Face f) const;
    /// Keeps the steps for that place from making absurdly small triangles.
    [[nodiscard]] double shortestEdgeFor(const Point3& place) const;
    [[nodiscard]] double areaOf(Face f) const;

    Triangulation& mesh_;
    const Job& job_;
    FaceBounds bounds_;
    double spacing_;
    SteinerPlacer placer_;
    std::priority_queue<Fault> faults_;
    /// The faces that the current step has made.
    std::vector<Face> made_;
    /// Where the current step allows no thin face but that at the corner.
    const Wedges::Wedge* clearing_ = nullptr;

    bool inTrial_ = false;
    bool ranOut_ = false;
    bool hasYielded_ = false;
    std::size_t edits_ = 0;
    int flipsLeft_ = 0;
};

} // namespace tinsmith
