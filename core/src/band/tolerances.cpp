#include "band/tolerances.h"

#include "methods/pipeline.h"

namespace tinsmith {
namespace {

std::vector<Regions::Region> regionsOf(const std::vector<Zone>& zones)
{
    std::vector<Regions::Region> regions;
    for (const Zone& zone : zones) {
        requireTolerance(zone.tolerance);
        regions.push_back({&zone.area, zone.tolerance});
    }
    return regions;
}

/// For a border that meets the triangle's box.
bool touches(const Regions::Border& border, const Triangle& t)
{
    HeightSpan across;
    for (std::size_t i = 0; i < 3; ++i) {
        const Point2 side = t[(i + 1) % 3].xy() - t[i].xy();
        if (cross(side, border.a - t[i].xy()) < 0 && cross(side, border.b - t[i].xy()) < 0)
            return false;
        across.include(cross(border.b - border.a, t[i].xy() - border.a));
    }
    return across.lowest <= 0 && across.highest >= 0;
}

} // namespace

Tolerances::Tolerances(const ErrorBand& band, double general, const Frame& frame)
    : zones_(regionsOf(band.zones), general, frame, frame.snap()), relative_(band.relative),
      lean_(band.side == SafeSide::NeverAbove ? -1.0
                                              : static_cast<double>(band.side != SafeSide::Either)),
      tightest_(general)
{
    if (!(relative_ >= 0 && relative_ <= 1))
        throw Error(message("The relative tolerance is a share of the height, so it must be from 0 "
                            "to 1, not %1.",
                            relative_));
    // They may all lack an area.
    if (zones_.isEmpty())
        return;
    for (const Zone& zone : band.zones)
        tightest_ = std::min(tightest_, zone.tolerance);
}

double Tolerances::halfWidthOver(const Box& box, const HeightSpan& heights) const
{
    double tolerance = zones_.lowestAt({(box.xMin + box.xMax) / 2, (box.yMin + box.yMax) / 2});
    zones_.forEachBorderIn(box, [&](const Regions::Border& border) {
        tolerance = std::min(tolerance, toleranceBeside(border));
    });
    return halfWidthFor(tolerance, heights);
}

double Tolerances::halfWidthOver(const Triangle& ground) const
{
    double tolerance = zones_.lowestAt(centroid(ground));
    zones_.forEachBorderIn(boundsOf(ground), [&](const Regions::Border& border) {
        if (touches(border, ground))
            tolerance = std::min(tolerance, toleranceBeside(border));
    });
    HeightSpan heights;
    for (const Point3& corner : ground)
        heights.include(corner.z);
    return halfWidthFor(tolerance, heights);
}

double Tolerances::excess(const Point3& ground, double error) const
{
    const auto beyond = [&](double half) {
        const double size = lean_ == 0 ? std::abs(error) : lean_ * error;
        const double tolerance = lean_ == 0 ? half : 2 * half;
        const double rounding = allowanceFor(tolerance < infinity ? tolerance : 0) -
                                (tolerance < infinity ? tolerance : 0);
        const double miss = std::max(size - tolerance, -size);
        return miss > rounding ? miss : 0;
    };
    // Most errors are within the narrowest band, which takes no search for their zone.
    return beyond(halfWidthFor(tightest_, ground.z)) == 0 ? 0 : beyond(halfWidthAt(ground));
}

} // namespace tinsmith
