#pragma once

#include "methods/job.h"
#include "tinsmith/compact.h"

namespace tinsmith {

/// What compact remembers about a vertex between passes. An edit nearby clears both.
namespace mark {
/// Neither moving it nor flipping its edges helped much.
inline constexpr std::uint8_t relaxed = 1;
/// It could not be removed.
inline constexpr std::uint8_t needed = 2;
} // namespace mark

/// A mesh with the strain of each face, worked out when first asked for, and the rule on angles.
class StrainedMesh {
  public:
    StrainedMesh(Triangulation& mesh, const Job& job, const CompactOptions& options);

    [[nodiscard]] Triangulation& mesh() { return mesh_; }
    [[nodiscard]] const Job& job() const { return job_; }
    [[nodiscard]] bool fitsHeights() const { return fitHeights_; }
    /// How far a vertex may be from the ground under it.
    [[nodiscard]] double leeway() const;
    /// Whether a vertex may lie between the samples, where the ground must then be known.
    [[nodiscard]] bool placesFreely() const;
    /// Only if so. NaN where there is none.
    [[nodiscard]] double groundAt(Point2 p) const;

    /// Judges shapes by the ground at `p` until the next call.
    void focusOn(Point2 p) { metric_ = job_.shape.frame.metricAt(p); }
    [[nodiscard]] double quality(const Triangle& t) const
    {
        return metric_.quality(t[0].xy(), t[1].xy(), t[2].xy());
    }
    /// The quality that faces must exceed to replace those of these edges: the minimum angle's, or
    /// that of the worst of them if it is lower.
    [[nodiscard]] double qualityToBeat(std::span<const Edge> edges) const;

    /// Of a triangle that may not be in the mesh. A sliver costs extra, so that edits mend it.
    [[nodiscard]] Strain strainOf(const Triangle& t, double quality) const;
    /// The worst error and a cost made of that alone, in a quarter of the time. Beyond `reach`
    /// limits it may give any error that is.
    [[nodiscard]] Strain estimateOf(const Triangle& t, double quality, float reach) const;
    [[nodiscard]] const Strain& strain(Face f)
    {
        if (strains_[index(f)].cost < 0)
            strains_[index(f)] = strainOf(mesh_.triangle(f), quality(mesh_.triangle(f)));
        return strains_[index(f)];
    }
    /// Every edit ends by calling one of these for each face that it changed.
    void setStrain(Face f, const Strain& strain);
    void forgetStrain(Face f);

    /// The mesh's trials, covering the strains too.
    void beginTrial();
    void keep();
    void undo();
    /// The faces changed in this trial, some more than once, with their strains before.
    [[nodiscard]] std::span<const std::pair<Face, Strain>> changes() const { return changes_; }

    /// Clears the marks of the face's corners.
    void wake(Face f);

  private:
    [[nodiscard]] float costOfShape(double quality) const;

    Triangulation& mesh_;
    const Job& job_;
    bool fitHeights_;
    double minQuality_;
    Metric metric_;
    std::vector<Strain> strains_;
    bool inTrial_ = false;
    std::vector<std::pair<Face, Strain>> changes_;
};

} // namespace tinsmith
