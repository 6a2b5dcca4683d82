#include "input/line_samples.h"

#include <cmath>

#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

template <class Visit>
void forEachSegment(const std::vector<std::vector<Point3>>& lines, const Visit& visit)
{
    for (const auto& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Point3& a = line[i - 1];
            const Point3& b = line[i];
            const double length = std::hypot(b.x - a.x, b.y - a.y);
            if (std::isfinite(length + a.z + b.z) && length > 0)
                visit(a, b, length);
        }
    }
}

} // namespace

std::vector<Point3> samplesBetweenVertices(const std::vector<std::vector<Point3>>& lines)
{
    Box bounds = emptyBox;
    double total = 0;
    double segments = 0;
    forEachSegment(lines, [&](const Point3& a, const Point3& b, double length) {
        bounds = including(bounds, a.xy());
        bounds = including(bounds, b.xy());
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

} // namespace tinsmith::plugin
