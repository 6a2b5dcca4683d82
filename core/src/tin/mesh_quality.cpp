#include "tinsmith/mesh_quality.h"

#include <numbers>

#include "geometry/frame.h"
#include "tin/connectivity.h"

namespace tinsmith {

MeshQuality meshQualityOf(const Tin& tin, Units units)
{
    const std::size_t count = tin.triangles.size();
    MeshQuality quality{std::vector<double>(count), std::vector<double>(count),
                        std::vector<double>(count, 1)};
    const Frame frame(Box(), units);
    std::vector<double> areas(count);
    for (std::size_t t = 0; t < count; ++t) {
        const Triangle corners = counterClockwise(triangleOf(tin, t));
        const Metric metric = frame.metricAt(centroid(corners));
        const Point2 a = corners[0].xy();
        const Point2 b = corners[1].xy();
        const Point2 c = corners[2].xy();
        quality.smallestAngle[t] =
            std::asin(std::sqrt(metric.quality(a, b, c))) * 180 / std::numbers::pi;
        quality.shortestEdge[t] =
            std::sqrt(std::min({metric.squaredLength(b - a), metric.squaredLength(c - b),
                                metric.squaredLength(a - c)}));
        areas[t] = doubleArea(corners) * std::sqrt(metric.determinant());
    }
    const std::vector<Side> twins = twinsOf(tin);
    for (Side s = 0; s < twins.size(); ++s) {
        if (twins[s] == noSide)
            continue;
        const auto [smaller, larger] = std::minmax(areas[s / 3], areas[twins[s] / 3]);
        quality.areaRatio[s / 3] = std::max(quality.areaRatio[s / 3], larger / smaller);
    }
    return quality;
}

} // namespace tinsmith
