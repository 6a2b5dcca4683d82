#pragma once

#include "methods/solver_mesh/plan_geometry.h"
#include "methods/solver_mesh/region_map.h"

namespace tinsmith {

/// What every face of a solver's mesh keeps to, on the ground at its centroid.
struct FaceBounds {
    /// The squared sine of the minimum angle.
    double quality;
    double minEdge;
    const RegionMap& regions;
    /// Of the inscribed circle. Only admit() asks for it.
    double minRadius = 0;

    [[nodiscard]] bool admit(const Triangle& t, const Shape& shape) const
    {
        const auto [a, b, c] = std::array{t[0].xy(), t[1].xy(), t[2].xy()};
        const Metric metric = shape.frame.metricAt(centroid(t));
        return metric.quality(a, b, c) >= quality &&
               std::min({metric.squaredLength(b - a), metric.squaredLength(c - b),
                         metric.squaredLength(a - c)}) >= square(minEdge) &&
               (minRadius == 0 || inscribedRadius(metric, t) >= minRadius) &&
               allowSize(t, metric, shape);
    }

    [[nodiscard]] bool hasSmallAngle(const Triangle& t, const Frame& frame) const
    {
        return frame.metricAt(centroid(t)).quality(t[0].xy(), t[1].xy(), t[2].xy()) < quality;
    }

    [[nodiscard]] bool allowSize(const Triangle& t, const Metric& metric, const Shape& shape) const
    {
        return regions.allows(t, groundArea(metric, t)) && shape.allowsEdge(t[0].xy(), t[1].xy()) &&
               shape.allowsEdge(t[1].xy(), t[2].xy()) && shape.allowsEdge(t[2].xy(), t[0].xy());
    }
};

} // namespace tinsmith
