#include "samples/point_samples.h"

#include "samples/kernels.h"
#include "samples/measuring.h"
#include "samples/point_kernels.h"
#include "samples/silhouette.h"
#include "support/prefetch.h"

namespace tinsmith {

PointSamples::PointSamples(Strips strips, const Summary& summary, Units units,
                           std::optional<SourceMesh> source)
    : SampleSet(Frame(summary.bounds, units), summary), strips_(std::move(strips)),
      source_(std::move(source))
{
}

PointSamples::StripRange PointSamples::stripsOf(const Triangle& t) const
{
    const Box bounds = grown(boundsOf(t), frame().snap());
    return {strips_.stripOf(bounds.yMin), strips_.stripOf(bounds.yMax)};
}

template <class Visit>
void PointSamples::forEachNear(const Triangle& t, const StripRange& range, Visit visit) const
{
    // Wider than the kernels' test, so that its own rounding loses nothing.
    const Silhouette shape(t, 4 * frame().snap());
    // The stretches are looked up before any is read, so that their cache misses overlap.
    std::array<std::span<const Point3>, 8> stretches;
    for (std::size_t s = range.first + range.stride / 2; s <= range.last;) {
        std::size_t count = 0;
        for (; s <= range.last && count < stretches.size(); s += range.stride) {
            const Strips::Strip& strip = strips_[s];
            const auto [from, to] = shape.xRange(strip.bounds.yMin, strip.bounds.yMax);
            stretches[count] = strips_.run(strip, from, to);
            count += static_cast<std::size_t>(!stretches[count].empty());
        }
        for (const std::span<const Point3> stretch : std::span(stretches).first(count))
            prefetch(stretch.data(), (kernels::sparePoints + 1) * sizeof(Point3));
        if (count > 0)
            visit(kernels::Stretches(stretches.data(), count));
    }
}

Misfit PointSamples::worst(const Triangle& t, double /*limit*/, double enough) const
{
    const auto search = [&](const StripRange& range) {
        Misfit worst{t[0]};
        forEachNear(t, range, [&](kernels::Stretches stretches) {
            kernels::findWorstPoint(stretches, t, frame().snap(), worst);
        });
        return worst;
    };
    const StripRange range = stripsOf(t);
    constexpr std::size_t glanceStrips = 3;
    if (const std::size_t stride = (range.last - range.first) / glanceStrips;
        enough < infinity && stride > 1)
        if (const Misfit glance = search({range.first, range.last, stride}); glance.error > enough)
            return glance;
    return search(range);
}

Strain PointSamples::strain(const Triangle& t, double limit) const
{
    thread_local std::vector<Point3> under;
    under.clear();
    collect(t, under);
    return kernels::strainOfPoints(under, t, limit);
}

void PointSamples::collect(const Triangle& t, std::vector<Point3>& found) const
{
    forEachNear(t, stripsOf(t), [&](kernels::Stretches stretches) {
        kernels::collectPoints(stretches, t, frame().snap(), found);
    });
}

void PointSamples::collect(const Box& box, std::vector<Point3>& found) const
{
    for (std::size_t s = strips_.stripOf(box.yMin), last = strips_.stripOf(box.yMax); s <= last;
         ++s)
        for (const Point3& p : strips_.run(strips_[s], box.xMin, box.xMax))
            if (contains(box, p.xy()))
                found.push_back(p);
}

Tally PointSamples::measure(const Triangulation& mesh, double limit, Monitor& monitor) const
{
    constexpr std::size_t height = 8;
    const auto deal = [&](Face f, auto put) {
        const StripRange range = stripsOf(mesh.triangle(f));
        for (std::size_t band = range.first / height; band <= range.last / height; ++band)
            put(band);
    };
    const auto measureBand = [&](std::size_t band, std::span<const Face> faces) {
        const std::size_t first = band * height;
        const std::size_t end = std::min(first + height, strips_.size());
        const auto points = strips_.points().subspan(
            strips_[first].firstPoint, strips_[end].firstPoint - strips_[first].firstPoint);
        std::vector<double> errors(points.size() + kernels::sparePoints, noHeight);
        forEachBatch(mesh, faces, [&](std::span<const Triangle> triangles) {
            for (const Triangle& t : triangles) {
                const StripRange range = stripsOf(t);
                forEachNear(t, {std::max(range.first, first), std::min(range.last, end - 1)},
                            [&](kernels::Stretches stretches) {
                                kernels::lowerErrors(stretches, t, frame().snap(), points.data(),
                                                     errors.data());
                            });
            }
        });
        Tally tally;
        for (std::size_t i = 0; i < points.size(); ++i)
            tally.add(points[i].xy(), errors[i], limit);
        return tally;
    };
    return tallyInParts(FacePiles(mesh, (strips_.size() - 1) / height + 1, deal), measureBand,
                        monitor);
}

} // namespace tinsmith
