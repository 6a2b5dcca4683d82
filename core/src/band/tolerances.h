// The band that the user asked for, at any place.
#pragma once

#include "band/regions.h"
#include "tinsmith/band.h"
#include "tinsmith/tolerance.h"

namespace tinsmith {

/// In working coordinates, and for many threads at once.
class Tolerances {
  public:
    /// `general` holds outside the zones, and may be infinite. Throws Error for an unusable band.
    Tolerances(const ErrorBand& band, double general, const Frame& frame);

    [[nodiscard]] const Regions& zones() const { return zones_; }
    [[nodiscard]] bool isEven() const { return zones_.isEmpty() && relative_ == 0; }
    [[nodiscard]] bool isPlain() const { return isEven() && lean_ == 0; }
    /// Of any zone or outside them, before it is widened.
    [[nodiscard]] double tightest() const { return tightest_; }
    /// The middle of the band is the ground plus this many of its half widths: -1, 0 or 1.
    [[nodiscard]] double lean() const { return lean_; }

    /// Half the width of the band, for a zone's tolerance or the general one and a ground's height.
    [[nodiscard]] double halfWidthFor(double tolerance, double z) const
    {
        const double widened =
            relative_ == 0 ? tolerance : std::sqrt(square(tolerance) + square(relative_ * z));
        return lean_ == 0 ? widened : widened / 2;
    }
    /// The narrowest for any of these heights.
    [[nodiscard]] double halfWidthFor(double tolerance, const HeightSpan& heights) const
    {
        return halfWidthFor(tolerance, std::max({heights.lowest, -heights.highest, 0.0}));
    }
    [[nodiscard]] double halfWidthAt(const Point3& ground) const
    {
        return halfWidthFor(zones_.lowestNear(ground.xy()), ground.z);
    }
    /// No place of that part of the ground has a narrower band.
    [[nodiscard]] double halfWidthOver(const Box& box, const HeightSpan& heights) const;
    [[nodiscard]] double halfWidthOver(const Triangle& ground) const;
    /// The same bound for the ground along a zone's border, before it is widened.
    [[nodiscard]] double toleranceBeside(const Regions::Border& border) const
    {
        return std::min(border.value, zones_.outside());
    }

    /// By how much a mesh that is `error` above this ground misses the band; 0 if it does not, or
    /// only by rounding.
    [[nodiscard]] double excess(const Point3& ground, double error) const;

  private:
    Regions zones_;
    double relative_;
    double lean_;
    double tightest_;
};

} // namespace tinsmith
