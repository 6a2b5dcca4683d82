#pragma once

#include "ground/ground_surface.h"

namespace tinsmith {

/// Answers the question of SampleSet for every place of the ground, not only for the samples. A
/// Misfit between the samples has no height.
class SurfaceSamples final : public SampleSet {
  public:
    /// For a looser bound than the limit between the samples.
    struct Leeway {
        /// Errors between the samples are scaled, so that this one counts as the limit.
        double bound = 0;
        /// Whether vertices that are not samples may be added to keep it.
        bool allowsSteinerPoints = true;
    };

    /// Keeps both references.
    SurfaceSamples(const SampleSet& samples, const GroundSurface& ground, const Leeway& leeway);
    SurfaceSamples(const SampleSet& samples, const GroundSurface& ground)
        : SurfaceSamples(samples, ground, {})
    {
    }

    [[nodiscard]] const Grid* grid() const override { return samples_.grid(); }
    [[nodiscard]] std::span<const Point3> points() const override { return samples_.points(); }
    [[nodiscard]] const SourceMesh* source() const override { return samples_.source(); }
    [[nodiscard]] const SurfaceSamples* surface() const override { return this; }
    [[nodiscard]] const BandSamples* band() const override { return samples_.band(); }
    [[nodiscard]] double widthAt(const Point3& place) const override
    {
        return samples_.widthAt(place);
    }
    [[nodiscard]] bool isExempt(const Triangle& t) const override { return samples_.isExempt(t); }
    [[nodiscard]] Misfit worst(const Triangle& t, double limit, double enough) const override;
    [[nodiscard]] Strain strain(const Triangle& t, double limit) const override;
    void collect(const Triangle& t, std::vector<Point3>& found) const override
    {
        samples_.collect(t, found);
    }
    void collect(const Box& box, std::vector<Point3>& found) const override
    {
        samples_.collect(box, found);
    }
    [[nodiscard]] Tally measure(const Triangulation& mesh, double limit,
                                Monitor& monitor) const override
    {
        return samples_.measure(mesh, limit, monitor);
    }

    [[nodiscard]] const SampleSet& samples() const { return samples_; }
    [[nodiscard]] const GroundSurface& ground() const { return ground_; }
    /// Whether the limit holds between the samples as it does at them.
    [[nodiscard]] bool isStrict() const { return leeway_.bound == 0; }
    [[nodiscard]] bool allowsSteinerPoints() const { return leeway_.allowsSteinerPoints; }

    /// The worst place on the triangle's edges.
    [[nodiscard]] Misfit worstBetween(const Triangle& t, double limit) const;
    /// The same from either end, and scaled by the leeway.
    [[nodiscard]] Peaks peaksAlong(const Point3& a, const Point3& b, double limit) const;
    /// Scaled likewise; 0 where there is no ground.
    [[nodiscard]] double errorAt(const Point3& p, double limit) const;

  private:
    [[nodiscard]] double scaleFor(double limit) const
    {
        return leeway_.bound > limit ? limit / leeway_.bound : 1;
    }

    const SampleSet& samples_;
    const GroundSurface& ground_;
    Leeway leeway_;
};

} // namespace tinsmith
