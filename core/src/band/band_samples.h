#pragma once

#include <memory>

#include "band/flats.h"
#include "band/widths.h"
#include "ground/ground_surface.h"
#include "methods/job.h"

namespace tinsmith {

/// For a strain in the limits of a part of the band that is `width` of the whole limit wide.
[[nodiscard]] Strain inWholeLimits(Strain strain, double width);

/// Answers the question of SampleSet for a band and for flats. Each sample stands at the middle of
/// its band, and its error is scaled so that the band's edges are at limit().
class BandSamples final : public SampleSet {
  public:
    /// Keeps the references. `everywhere` is the samples' own ground if the guarantee is, and else
    /// null.
    BandSamples(const SampleSet& samples, Tolerances tolerances, const Flats& flats,
                const GroundSurface* everywhere, Monitor& monitor);
    BandSamples(const BandSamples&) = delete;
    BandSamples& operator=(const BandSamples&) = delete;

    [[nodiscard]] const Grid* grid() const override { return middles_->grid(); }
    [[nodiscard]] std::span<const Point3> points() const override { return middles_->points(); }
    [[nodiscard]] const SourceMesh* source() const override { return samples_.source(); }
    [[nodiscard]] const BandSamples* band() const override { return this; }
    [[nodiscard]] double widthAt(const Point3& place) const override
    {
        return widths_ ? shareOf(widths_->at(place)) : 1;
    }
    [[nodiscard]] bool isExempt(const Triangle& t) const override
    {
        return t[0].z == t[1].z && t[1].z == t[2].z && flats_.holds(centroid(t));
    }
    [[nodiscard]] Misfit worst(const Triangle& t, double limit, double enough) const override;
    [[nodiscard]] Strain strain(const Triangle& t, double limit) const override;
    void collect(const Triangle& t, std::vector<Point3>& found) const override
    {
        middles_->collect(t, found);
    }
    void collect(const Box& box, std::vector<Point3>& found) const override
    {
        middles_->collect(box, found);
    }
    /// The errors are those from the ground itself. With a finite limit, it counts the samples
    /// that are outside the band.
    [[nodiscard]] Tally measure(const Triangulation& mesh, double limit,
                                Monitor& monitor) const override;

    /// Half the width of the band where it is widest.
    [[nodiscard]] double widest() const { return widest_; }
    /// For the Job.
    [[nodiscard]] double limit() const { return limitOf(widest_); }
    /// As they were given.
    [[nodiscard]] const SampleSet& samples() const { return samples_; }
    [[nodiscard]] const Tolerances& tolerances() const { return tolerances_; }
    [[nodiscard]] const Flats& flats() const { return flats_; }
    /// The middle of the band over a point of the ground.
    [[nodiscard]] Point3 middleOver(const Point3& ground) const;

    /// The band between the samples, measured as it is at them. For one thread, and always with
    /// the samples' own ground, which must outlive it.
    [[nodiscard]] const GroundSurface& surfaceOver(const GroundSurface& ground);
    /// For a grid: throws Error if the band is too narrow to be kept everywhere.
    void requireRoomInCells() const;

    /// A sample that is outside the band.
    struct Miss {
        Point2 position;
        /// The distance from the ground.
        double error;
        Face face;
    };
    /// Each once.
    [[nodiscard]] std::vector<Miss> missesOf(const Triangulation& mesh, Monitor& monitor) const;

  private:
    [[nodiscard]] double shareOf(double halfWidth) const { return limitOf(halfWidth) / limit(); }
    /// As shares of the limit.
    [[nodiscard]] HeightSpan widthsUnder(const Triangle& t) const;
    /// With no regard to flats.
    [[nodiscard]] Misfit worstSample(const Triangle& t, double limit, double enough) const;
    /// Where the width differs much from sample to sample.
    [[nodiscard]] Strain strainByWidths(const Triangle& t, double limit) const;
    [[nodiscard]] Samples raised() const;

    const SampleSet& samples_;
    Tolerances tolerances_;
    const Flats& flats_;
    /// Empty if the band is even.
    std::optional<Widths> widths_;
    double widest_;
    /// Empty if the middle of the band is the ground.
    std::optional<Samples> raised_;
    const SampleSet* middles_;
    std::unique_ptr<GroundSurface> surface_;
};

} // namespace tinsmith
