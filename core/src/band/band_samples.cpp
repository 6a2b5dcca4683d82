#include "band/band_samples.h"

#include "band/band_surface.h"
#include "ground/bilinear_surface.h"
#include "samples/kernels.h"
#include "support/parallel.h"
#include "triangulation/location.h"

namespace tinsmith {
namespace {

constexpr double hardlyWider = 1.06;

} // namespace

Strain inWholeLimits(Strain strain, double width)
{
    const auto gain = static_cast<float>(1 / width);
    for (std::size_t i = 0; i < 3; ++i) {
        strain.slope[i] *= gain;
        strain.curvature[i] *= gain * gain;
    }
    return strain;
}

BandSamples::BandSamples(const SampleSet& samples, Tolerances tolerances, const Flats& flats,
                         const GroundSurface* everywhere, Monitor& monitor)
    : SampleSet(samples.frame(), samples.summary()), samples_(samples),
      tolerances_(std::move(tolerances)), flats_(flats),
      widest_(tolerances_.halfWidthFor(tolerances_.tightest(), 0)), middles_(&samples)
{
    if (!tolerances_.isEven())
        widest_ = widths_.emplace(samples, tolerances_, everywhere, monitor).widest();
    if (tolerances_.lean() != 0 && widest_ > 0)
        middles_ = &raised_.emplace(raised()).set();
}

Point3 BandSamples::middleOver(const Point3& ground) const
{
    if (tolerances_.lean() == 0)
        return ground;
    return withHeight(ground.xy(),
                      ground.z + tolerances_.lean() * (widths_ ? widths_->at(ground) : widest_));
}

Samples BandSamples::raised() const
{
    const Grid* ground = samples_.grid();
    if (ground == nullptr) {
        std::vector<Point3> points(samples_.points().size());
        std::ranges::transform(samples_.points(), points.begin(),
                               [&](const Point3& p) { return middleOver(p); });
        return Samples(std::move(points), frame().units());
    }
    // In single precision the edge of the band would miss the ground.
    Grid middles(ground->columns(), ground->rows(), ground->transform(), CellType::Float64);
    for (int row = 0; row < middles.rows(); ++row)
        for (int column = 0; column < middles.columns(); ++column)
            middles.doubles()[middles.index(column, row)] =
                ground->at(column, row) +
                tolerances_.lean() * (widths_ ? widths_->ofCells().at(column, row) : widest_);
    return Samples(std::move(middles), frame().units());
}

HeightSpan BandSamples::widthsUnder(const Triangle& t) const
{
    const HeightSpan widths =
        widths_ ? widths_->within(grown(boundsOf(t), 4 * frame().snap())) : HeightSpan();
    return widths.isEmpty() ? HeightSpan{1, 1}
                            : HeightSpan{shareOf(widths.lowest), shareOf(widths.highest)};
}

Misfit BandSamples::worst(const Triangle& t, double limit, double enough) const
{
    return isExempt(t) ? Misfit{t[0]} : worstSample(t, limit, enough);
}

Misfit BandSamples::worstSample(const Triangle& t, double limit, double enough) const
{
    // Where the band hardly varies, the farthest sample is nearly the worst, and often decides.
    const auto [narrowest, widest] = widthsUnder(t);
    if (widest <= hardlyWider * narrowest) {
        const Misfit farthest = middles_->worst(t, limit * narrowest, enough * widest);
        if (narrowest == widest || farthest.error <= limit * narrowest)
            return {farthest.sample, farthest.error / widest};
        if (const double error = errorAt(Plane(t), farthest.sample); error > limit)
            return {farthest.sample, error};
    }

    thread_local std::vector<Point3> under;
    under.clear();
    collect(t, under);
    const Plane plane(t);
    Misfit worst{t[0]};
    for (const Point3& sample : under)
        if (const double distance = plane.errorAt(sample); distance > worst.error * narrowest)
            if (const double error = distance / widthAt(sample); error > worst.error)
                worst = {sample, error};
    return worst;
}

Strain BandSamples::strain(const Triangle& t, double limit) const
{
    if (isExempt(t))
        return {};
    const auto [narrowest, widest] = widthsUnder(t);
    if (narrowest == widest)
        return inWholeLimits(middles_->strain(t, limit * widest), widest);
    if (widest > hardlyWider * narrowest)
        return strainByWidths(t, limit);

    // The cost may be a little out, but not whether the triangle fits.
    const double width = std::clamp(widthAt(withHeight(centroid(t), t[0].z)), narrowest, widest);
    Strain strain = inWholeLimits(middles_->strain(t, limit * width), width);
    if ((strain.worst + strain.doubt) * width >= narrowest &&
        (strain.worst - strain.doubt) * width <= widest)
        strain.settle(worstSample(t, limit, infinity).error / limit);
    return strain;
}

Strain BandSamples::strainByWidths(const Triangle& t, double limit) const
{
    thread_local std::vector<Point3> under;
    thread_local std::vector<double> widths;
    thread_local std::vector<Point3> alike;
    under.clear();
    widths.clear();
    collect(t, under);
    // Each sample moves to where it has its scaled error, which makes the cost exact.
    const Plane plane(t);
    double narrowest = infinity;
    for (Point3& sample : under) {
        const double width = widths.emplace_back(widthAt(sample));
        const double z = plane.at(sample.xy());
        sample.z = z - (z - sample.z) / width;
        narrowest = std::min(narrowest, width);
    }

    // The derivatives need scaling too, which is done for samples of about one width together.
    constexpr double about = 1.5;
    Strain total;
    while (narrowest < infinity) {
        const double from = std::exchange(narrowest, infinity);
        double sum = 0;
        alike.clear();
        for (std::size_t i = 0; i < under.size(); ++i)
            if (widths[i] > about * from) {
                narrowest = std::min(narrowest, widths[i]);
            } else if (widths[i] >= from) {
                alike.push_back(under[i]);
                sum += widths[i];
            }
        const Strain part = inWholeLimits(kernels::strainOfPoints(alike, t, limit),
                                          sum / static_cast<double>(alike.size()));
        total.cost += part.cost;
        total.worst = std::max(total.worst, part.worst);
        for (std::size_t i = 0; i < 3; ++i) {
            total.slope[i] += part.slope[i];
            total.curvature[i] += part.curvature[i];
        }
    }
    return total;
}

Tally BandSamples::measure(const Triangulation& mesh, double limit, Monitor& monitor) const
{
    Tally tally = samples_.measure(mesh, limit, monitor);
    if (limit < infinity && !tolerances_.isPlain())
        tally.overLimit = missesOf(mesh, monitor).size();
    return tally;
}

std::vector<BandSamples::Miss> BandSamples::missesOf(const Triangulation& mesh,
                                                     Monitor& monitor) const
{
    // A face that only snaps to a sample can have quite another height than the one that holds it.
    const auto errorOf = [&](Face near, const Point3& sample) {
        const Location where = locate(mesh, near, sample.xy(), frame().snap());
        if (where.vertex != Vertex::None)
            return mesh.point(where.vertex).z - sample.z;
        return Plane(mesh.triangle(where.face != Face::None ? where.face : near)).at(sample.xy()) -
               sample.z;
    };
    const Runs runs(mesh.faceSlots(), 1024);
    std::vector<std::vector<Miss>> found(runs.size());
    forEachRun(runs, [&](const Run& run) {
        std::vector<Point3> under;
        for (std::size_t slot = run.first; slot < run.end; ++slot) {
            if (slot % 64 == 0)
                monitor.poll();
            const auto f = static_cast<Face>(slot);
            if (!mesh.isLive(f) || worstSample(mesh.triangle(f), limit(), limit()).error <= limit())
                continue;
            const Plane plane(mesh.triangle(f));
            under.clear();
            samples_.collect(mesh.triangle(f), under);
            for (const Point3& sample : under)
                if (tolerances_.excess(sample, plane.at(sample.xy()) - sample.z) > 0)
                    if (const double error = errorOf(f, sample);
                        tolerances_.excess(sample, error) > 0)
                        found[run.number].push_back({sample.xy(), std::abs(error), f});
        }
    });
    std::vector<Miss> misses;
    for (const std::vector<Miss>& some : found)
        misses.insert(misses.end(), some.begin(), some.end());
    std::ranges::stable_sort(misses, Precedes(), &Miss::position);
    const auto repeats = std::ranges::unique(misses, {}, &Miss::position);
    misses.erase(repeats.begin(), repeats.end());
    return misses;
}

const GroundSurface& BandSamples::surfaceOver(const GroundSurface& ground)
{
    if (tolerances_.isPlain())
        return ground; // NOLINT(bugprone-return-const-ref-from-parameter): it must outlive this
    if (!surface_)
        surface_ = surfaceOfBand(*this, widths_ ? &*widths_ : nullptr, ground);
    return *surface_;
}

void BandSamples::requireRoomInCells() const
{
    const Grid& ground = *samples_.grid();
    if (widths_ && !isWideEnoughEverywhere(ground, widths_->ofCells()))
        requireToleranceEverywhere(tolerances_.tightest(), (1 + std::abs(tolerances_.lean())) *
                                                               smallestToleranceEverywhere(ground));
}

} // namespace tinsmith
