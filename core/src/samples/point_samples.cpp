#include "samples/point_samples.h"

#include "samples/kernels.h"
#include "samples/silhouette.h"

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
    const double snap = frame().snap();
    // Wider than the test below, so that its own rounding loses nothing.
    const Silhouette shape(t, 4 * snap);
    const Box bounds = grown(boundsOf(t), snap);
    std::array<Point2, 3> side;
    std::array<double, 3> margin{};
    for (std::size_t i = 0; i < 3; ++i) {
        side[i] = t[(i + 1) % 3].xy() - t[i].xy();
        margin[i] = snap * std::sqrt(squaredLength(side[i]));
    }
    for (std::size_t s = range.first + range.stride / 2; s <= range.last; s += range.stride) {
        const Strips::Strip& strip = strips_[s];
        const auto lowestOf = [&](const Silhouette::Line& line) {
            return std::min(shape.at(line, strip.bounds.yMin), shape.at(line, strip.bounds.yMax));
        };
        const auto highestOf = [&](const Silhouette::Line& line) {
            return std::max(shape.at(line, strip.bounds.yMin), shape.at(line, strip.bounds.yMax));
        };
        const double from =
            std::max({bounds.xMin, lowestOf(shape.left[0]), lowestOf(shape.left[1])});
        const double to =
            std::min({bounds.xMax, highestOf(shape.right[0]), highestOf(shape.right[1])});
        for (const Point3& p : strips_.run(strip, from, to)) {
            const auto depth = [&](std::size_t i) {
                return cross(side[i], p.xy() - t[i].xy()) + margin[i];
            };
            // The box trims the long tip that the margins add to a sharp corner.
            const double inBox = std::min(std::min(p.x - bounds.xMin, bounds.xMax - p.x),
                                          std::min(p.y - bounds.yMin, bounds.yMax - p.y));
            visit(p, std::min(std::min(depth(0), depth(1)), std::min(depth(2), inBox)) >= 0);
        }
    }
}

Misfit PointSamples::worst(const Triangle& t, double /*limit*/, double enough) const
{
    const Plane plane(t);
    const auto search = [&](const StripRange& range) {
        const Point3* sample = t.data();
        double worst = 0;
        forEachNear(t, range, [&](const Point3& p, bool under) {
            const double error = plane.errorAt(p) * static_cast<double>(under);
            sample = error > worst ? &p : sample;
            worst = std::max(worst, error);
        });
        return Misfit{*sample, worst};
    };
    const StripRange range = stripsOf(t);
    constexpr std::size_t glanceStrips = 5;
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
    forEachNear(t, stripsOf(t), [&](const Point3& p, bool under) {
        if (under)
            found.push_back(p);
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
    constexpr std::size_t height = 16;
    const auto bandsOf = [&](double from, double to) {
        return std::pair(strips_.stripOf(from - frame().snap()) / height,
                         strips_.stripOf(to + frame().snap()) / height);
    };
    const auto measureBand = [&](std::size_t band, std::span<const Face> faces) {
        const std::size_t first = band * height;
        const std::size_t end = std::min(first + height, strips_.size());
        const auto points = strips_.points().subspan(
            strips_[first].firstPoint, strips_[end].firstPoint - strips_[first].firstPoint);
        std::vector<double> errors(points.size(), noHeight);
        forEachTriangle(mesh, faces, [&](const Triangle& t) {
            const Plane plane(t);
            const StripRange range = stripsOf(t);
            forEachNear(t, {std::max(range.first, first), std::min(range.last, end - 1)},
                        [&](const Point3& p, bool under) {
                            // A steep sliver exaggerates the error of a sample just outside it.
                            double& error = errors[&p - points.data()];
                            if (under && !(error <= plane.errorAt(p)))
                                error = plane.errorAt(p);
                        });
        });
        Tally tally;
        for (std::size_t i = 0; i < points.size(); ++i)
            tally.add(points[i].xy(), errors[i], limit);
        return tally;
    };
    return tallyInBands(mesh, (strips_.size() - 1) / height + 1, bandsOf, measureBand, monitor);
}

} // namespace tinsmith
