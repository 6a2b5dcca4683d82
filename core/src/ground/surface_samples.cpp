#include "ground/surface_samples.h"

#include "band/band_samples.h"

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

/// From whichever end comes first, so that both of an edge's triangles get the same bits.
const Peaks& walkOnce(const GroundSurface& ground, const Point3& first, const Point3& second)
{
    thread_local constinit std::array<RememberedWalk, rememberedWalks> walks;
    const Point2 key{first.x + 0.37 * second.y + first.z, first.y + 0.61 * second.x + 3 * second.z};
    RememberedWalk& walk = walks[hashOf(key) % rememberedWalks];
    if (walk.serial != ground.serial() || walk.a != first || walk.b != second)
        walk = {ground.serial(), first, second, ground.peaksAlong(first, second)};
    return walk.peaks;
}

/// Calls visit(peaks, the corner that they start from, the other) for each edge.
template <class Visit> void forEachWalk(const GroundSurface& ground, const Triangle& t, Visit visit)
{
    for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t j = (i + 1) % 3;
        const std::size_t from = Precedes()(t[j].xy(), t[i].xy()) ? j : i;
        visit(walkOnce(ground, t[from], t[i + j - from]), from, i + j - from);
    }
}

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
    Peaks peaks = backwards ? walkOnce(ground_, b, a) : walkOnce(ground_, a, b);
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
    return std::isnan(error) ? 0 : error * scaleFor(limit) / widthAt(p);
}

Misfit SurfaceSamples::worstBetween(const Triangle& t, double limit) const
{
    Misfit worst{withHeight(t[0].xy(), noHeight)};
    if (isExempt(t))
        return worst;
    forEachWalk(ground_, t, [&](const Peaks& peaks, std::size_t from, std::size_t to) {
        if (const Peak& peak = peaks.worst(); std::abs(peak.error) > worst.error)
            worst = {withHeight(between(t[from], t[to], peak.share).xy(), noHeight),
                     std::abs(peak.error)};
    });
    worst.error *= scaleFor(limit);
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
    if (isExempt(t))
        return strain;
    const double scale = scaleFor(limit);
    const double perLimit = scale / limit;
    const bool isEven = band() == nullptr || band()->tolerances().isEven();
    double worst = 0;
    forEachWalk(ground_, t, [&](const Peaks& peaks, std::size_t from, std::size_t to) {
        worst = std::max(worst, std::max(peaks.above.error, -peaks.below.error));
        // The edge's derivatives are in the limits of the band at its worst place.
        const double width = isEven ? 1 : widthAt(between(t[from], t[to], peaks.worst().share));
        if (width != 1)
            strain = inWholeLimits(strain, 1 / width);
        for (const Peak* peak : {&peaks.above, &peaks.below})
            strain.addOnEdge(static_cast<float>(peak->error * perLimit), from, to,
                             static_cast<float>(peak->share));
        if (width != 1)
            strain = inWholeLimits(strain, width);
    });
    worst = worst * scale / limit;
    if (worst > strain.worst)
        strain.settle(worst);
    return strain;
}

} // namespace tinsmith
