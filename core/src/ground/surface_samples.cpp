#include "ground/surface_samples.h"

namespace tinsmith {
namespace {

/// Two triangles share each edge, and an edit leaves most edges of its faces as they were. So each
/// thread remembers its latest walks, which spares most of them.
struct RememberedWalk {
    std::uint64_t serial = 0;
    Point3 a;
    Point3 b;
    Peaks peaks;
};
constexpr std::size_t rememberedWalks = 256;

} // namespace

SurfaceSamples::SurfaceSamples(const SampleSet& samples, const GroundSurface& ground,
                               const Leeway& leeway)
    : SampleSet(samples.frame(), samples.summary()), samples_(samples), ground_(ground),
      leeway_(leeway)
{
}

Peaks SurfaceSamples::peaksAlong(const Point3& a, const Point3& b, double limit) const
{
    const bool backwards = Precedes()(b.xy(), a.xy());
    const Point3& first = backwards ? b : a;
    const Point3& second = backwards ? a : b;
    thread_local constinit std::array<RememberedWalk, rememberedWalks> walks;
    const Point2 key{first.x + 0.37 * second.y + first.z, first.y + 0.61 * second.x + 3 * second.z};
    RememberedWalk& walk = walks[hashOf(key) % rememberedWalks];
    if (walk.serial != ground_.serial() || walk.a != first || walk.b != second)
        walk = {ground_.serial(), first, second, ground_.peaksAlong(first, second)};

    Peaks peaks = walk.peaks;
    const double scale = scaleFor(limit);
    for (Peak* peak : {&peaks.above, &peaks.below}) {
        peak->error *= scale;
        peak->share = backwards ? 1 - peak->share : peak->share;
    }
    return peaks;
}

double SurfaceSamples::errorAt(const Point3& p, double limit) const
{
    const double error = std::abs(p.z - ground_.heightAt(p.xy()));
    return std::isnan(error) ? 0 : error * scaleFor(limit);
}

Misfit SurfaceSamples::worstBetween(const Triangle& t, double limit) const
{
    Misfit worst{withHeight(t[0].xy(), noHeight)};
    for (std::size_t i = 0; i < 3; ++i) {
        const Point3& to = t[(i + 1) % 3];
        if (const Peak peak = peaksAlong(t[i], to, limit).worst();
            std::abs(peak.error) > worst.error)
            worst = {withHeight(between(t[i], to, peak.share).xy(), noHeight),
                     std::abs(peak.error)};
    }
    return worst;
}

Misfit SurfaceSamples::worst(const Triangle& t, double limit, double enough) const
{
    const Misfit atSamples = samples_.worst(t, limit, enough);
    if (atSamples.error > enough)
        return atSamples;
    const Misfit onEdges = worstBetween(t, limit);
    return onEdges.error > atSamples.error ? onEdges : atSamples;
}

Strain SurfaceSamples::strain(const Triangle& t, double limit) const
{
    Strain strain = samples_.strain(t, limit);
    double worst = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t j = (i + 1) % 3;
        const Peaks peaks = peaksAlong(t[i], t[j], limit);
        for (const Peak& peak : {peaks.above, peaks.below}) {
            const double error = peak.error / limit;
            worst = std::max(worst, std::abs(error));
            strain.addOnEdge(static_cast<float>(error), i, j, static_cast<float>(peak.share));
        }
    }
    if (worst > strain.worst)
        strain.settle(worst);
    return strain;
}

} // namespace tinsmith
