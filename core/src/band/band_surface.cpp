#include "band/band_surface.h"

#include "ground/bilinear_surface.h"
#include "ground/tin_surface.h"

namespace tinsmith {
namespace {

class EvenBand : public GroundSurface {
  public:
    EvenBand(const BandSamples& band, const GroundSurface& ground) : band_(band), ground_(ground) {}

    [[nodiscard]] double heightAt(Point2 p) const override
    {
        return band_.middleOver(withHeight(p, ground_.heightAt(p))).z;
    }
    [[nodiscard]] Peaks peaksAlong(const Point3& a, const Point3& b) const override
    {
        return peaksAlong(a, b, band_.widest());
    }
    [[nodiscard]] const Triangulation* tin() const override { return ground_.tin(); }

  protected:
    /// Where the band has this one half width.
    [[nodiscard]] Peaks peaksAlong(Point3 a, Point3 b, double halfWidth) const
    {
        a.z -= band_.tolerances().lean() * halfWidth;
        b.z -= band_.tolerances().lean() * halfWidth;
        return scaled(ground_.peaksAlong(a, b), band_.limit() / limitOf(halfWidth));
    }
    [[nodiscard]] static Peaks scaled(Peaks peaks, double factor)
    {
        peaks.above.error *= factor;
        peaks.below.error *= factor;
        return peaks;
    }
    [[nodiscard]] const BandSamples& band() const { return band_; }

  private:
    const BandSamples& band_;
    const GroundSurface& ground_;
};

class BandOverGrid final : public EvenBand {
  public:
    BandOverGrid(const BandSamples& band, const Widths& widths, const GroundSurface& ground)
        : EvenBand(band, ground), widths_(widths)
    {
    }

    [[nodiscard]] Peaks peaksAlong(const Point3& a, const Point3& b) const override
    {
        const HeightSpan near = widths_.within(grown(including({a.x, a.y, a.x, a.y}, b.xy()), 1));
        if (near.lowest == near.highest)
            return EvenBand::peaksAlong(a, b, near.lowest);
        return scaled(peaksInLimits(*band().grid(), widths_.ofCells(), a, b), band().limit());
    }

  private:
    const Widths& widths_;
};

class BandOverTin final : public EvenBand {
  public:
    BandOverTin(const BandSamples& band, Widths& widths, const TinSurface& ground)
        : EvenBand(band, ground), faces_(ground), widths_(widths.ofVertices(*ground.tin()))
    {
    }

    [[nodiscard]] Peaks peaksAlong(const Point3& a, const Point3& b) const override
    {
        // The ratio of two linear functions peaks at the ends of a stretch.
        Peaks peaks;
        double farthest = 0;
        const double noise = faces_.forEachBend(a, b, widths_, [&](Peak peak, double halfWidth) {
            peak.error -= band().tolerances().lean() * halfWidth;
            farthest = std::max(farthest, std::abs(peak.error));
            peak.error /= limitOf(halfWidth);
            peaks.add(peak);
        });
        return farthest > noise ? scaled(peaks, band().limit()) : Peaks();
    }

  private:
    const TinSurface& faces_;
    std::span<const float> widths_;
};

} // namespace

std::unique_ptr<GroundSurface> surfaceOfBand(const BandSamples& band, Widths* widths,
                                             const GroundSurface& ground)
{
    if (widths == nullptr)
        return std::make_unique<EvenBand>(band, ground);
    if (const auto* faces = dynamic_cast<const TinSurface*>(&ground))
        return std::make_unique<BandOverTin>(band, *widths, *faces);
    return std::make_unique<BandOverGrid>(band, *widths, ground);
}

} // namespace tinsmith
