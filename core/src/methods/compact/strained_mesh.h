#pragma once

#include "methods/compact/rules.h"
#include "methods/job.h"
#include "samples/subcell.h"

namespace tinsmith {

/// What compact remembers about a vertex between passes. An edit nearby clears all.
namespace mark {
/// Neither moving it nor flipping its edges helped much.
inline constexpr std::uint8_t relaxed = 1;
/// It could not be removed.
inline constexpr std::uint8_t needed = 2;
/// Its height has been fitted by least squares.
inline constexpr std::uint8_t fitted = 4;
} // namespace mark

/// A mesh with the strain of each face, worked out when first asked for, and the rule on angles.
class StrainedMesh {
  public:
    StrainedMesh(Triangulation& mesh, const Job& job, const Rules& rules);

    [[nodiscard]] Triangulation& mesh() { return mesh_; }
    [[nodiscard]] const Job& job() const { return job_; }
    [[nodiscard]] bool fitsHeights() const { return fitHeights_; }
    /// How far a vertex may be from that place on the ground.
    [[nodiscard]] double leeway(const Point3& ground) const;
    /// Whether a vertex may lie between the samples, where the ground must then be known.
    [[nodiscard]] bool placesFreely() const { return placesFreely_; }
    /// Only if so, like the next two.
    [[nodiscard]] Point2 placeNear(Point2 p) const { return isOnGrid_ ? onSubcell(p) : p; }
    /// NaN where there is none.
    [[nodiscard]] double groundAt(Point2 p) const;
    /// The nearest that a vertex at `p` may be to that height. NaN where there is no ground.
    [[nodiscard]] double nearGround(Point2 p, double z) const;

    /// Judges shapes by the ground at `p` until the next call.
    void focusOn(Point2 p) { metric_ = job_.shape.frame.metricAt(p); }
    [[nodiscard]] double quality(const Triangle& t) const
    {
        return metric_.quality(t[0].xy(), t[1].xy(), t[2].xy());
    }

    [[nodiscard]] bool isSliver(Face f) const { return quality(mesh_.triangle(f)) < minQuality_; }

    /// The rule on angles for the faces that replace those of some edges: each must beat the
    /// minimum angle or, if that is lower, the worst of those.
    class AngleRule {
      public:
        AngleRule() = default;
        AngleRule(const StrainedMesh& strained, std::span<const Edge> edges,
                  std::span<const Edge> moreEdges = {})
            : strained_(&strained), edges_{edges, moreEdges}
        {
        }

        [[nodiscard]] bool allows(const Triangle& t, double quality)
        {
            return (quality > strained_->minQuality_ || (quality > 0 && quality > toBeat())) &&
                   (!strained_->rules_.admits || strained_->rules_.admits(t));
        }

      private:
        [[nodiscard]] double toBeat();

        const StrainedMesh* strained_ = nullptr;
        std::array<std::span<const Edge>, 2> edges_;
        /// Most faces beat the minimum angle, so this is only worked out when needed.
        std::optional<double> toBeat_;
    };

    /// Of a triangle that may not be in the mesh. A sliver costs extra, so that edits mend it.
    [[nodiscard]] Strain strainOf(const Triangle& t, double quality) const;
    /// The worst error and a cost made of that alone, in a quarter of the time. Beyond `reach`
    /// limits it may give any error that is.
    [[nodiscard]] Strain estimateOf(const Triangle& t, double quality, float reach) const;
    [[nodiscard]] const Strain& strain(Face f)
    {
        Strain& known = strains_[index(f)].strain;
        if (known.cost < 0) {
            const Triangle t = mesh_.triangle(f);
            known = strainOf(t, quality(t));
        }
        return known;
    }
    /// Every edit ends by calling one of these for each face that it changed or removed.
    void setStrain(Face f, const Strain& strain)
    {
        Record& record = strains_[index(f)];
        if (inTrial_ && std::exchange(record.trial, trial_) != trial_)
            changes_.emplace_back(f, record.strain);
        record.strain = strain;
    }
    void forgetStrain(Face f);
    void dropFace(Face f);

    /// The mesh's trials, covering the strains too.
    void beginTrial();
    void keep();
    void undo();
    /// The faces changed in this trial, with their strains before.
    [[nodiscard]] std::span<const std::pair<Face, Strain>> changes() const { return changes_; }

    /// Clears the marks of the face's corners.
    void wake(Face f);

  private:
    struct Record {
        Strain strain;
        /// The last one that changed the face.
        std::uint32_t trial = 0;
    };

    [[nodiscard]] float costOfShape(double quality) const;

    Triangulation& mesh_;
    const Job& job_;
    const Rules& rules_;
    bool fitHeights_;
    bool isOnGrid_;
    bool placesFreely_;
    double minQuality_;
    Metric metric_;
    std::vector<Record> strains_;
    std::uint32_t trial_ = 0;
    bool inTrial_ = false;
    std::vector<std::pair<Face, Strain>> changes_;
};

} // namespace tinsmith
