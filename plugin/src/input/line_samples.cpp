#include "input/line_samples.h"

#include <cmath>

#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

template <class Visit> void forEachSegment(const Scatter& lines, const Visit& visit)
{
    for (const auto& [first, count] : lines.lines) {
        for (std::size_t i = first + 1; i < first + count; ++i) {
            const Point3& a = lines.points[i - 1];
            const Point3& b = lines.points[i];
            const double length = std::hypot(b.x - a.x, b.y - a.y);
            if (std::isfinite(length) && length > 0)
                visit(a, b, length);
        }
    }
}

std::vector<Point3> samplesBetweenVertices(const Scatter& lines)
{
    Box bounds = emptyBox;
    double total = 0;
    double segments = 0;
    forEachSegment(lines, [&](const Point3& a, const Point3& b, double length) {
        bounds = including(including(bounds, a.xy()), b.xy());
        total += length;
        ++segments;
    });
    if (segments == 0)
        return {};

    // The first term suits lines with many vertices, the second lines drawn with a few.
    const double diagonal = std::hypot(bounds.xMax - bounds.xMin, bounds.yMax - bounds.yMin);
    const double spacing = std::min(2 * total / segments, diagonal / 256);
    std::vector<Point3> samples;
    forEachSegment(lines, [&](const Point3& a, const Point3& b, double length) {
        const auto pieces = static_cast<std::size_t>(std::ceil(length / spacing));
        for (std::size_t i = 1; i < pieces; ++i) {
            const double t = static_cast<double>(i) / static_cast<double>(pieces);
            samples.push_back(
                {std::lerp(a.x, b.x, t), std::lerp(a.y, b.y, t), std::lerp(a.z, b.z, t)});
        }
    });
    return samples;
}

} // namespace

void LineSampler::add(const std::vector<Point3>& path)
{
    std::size_t first = mScatter.points.size();
    const auto endLine = [&] {
        if (const std::size_t count = mScatter.points.size() - first; count > 1)
            mScatter.lines.emplace_back(first, count);
        first = mScatter.points.size();
    };
    for (const Point3& point : path) {
        if (std::isfinite(point.x + point.y + point.z)) {
            mScatter.points.push_back(point);
        } else {
            ++mScatter.skipped;
            endLine();
        }
    }
    endLine();
}

Scatter LineSampler::finish(const QString& name, const Reporter& reporter)
{
    std::vector<Point3>& points = mScatter.points;
    const std::vector<Point3> between =
        mContours ? std::vector<Point3>() : samplesBetweenVertices(mScatter);
    if (!between.empty()) {
        reporter.note(QObject::tr("%1: sampled at its %2 vertices, and at %3 more points "
                                  "along long segments.")
                          .arg(name, formatCount(points.size()), formatCount(between.size())));
        points.insert(points.end(), between.begin(), between.end());
    }
    return std::move(mScatter);
}

} // namespace tinsmith::plugin
