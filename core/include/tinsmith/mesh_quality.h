// The shapes that set a flow solver's time step and accuracy.
#pragma once

#include <vector>

#include "tinsmith/tin.h"

namespace tinsmith {

/// One value of each for every triangle, measured in plan.
struct MeshQuality {
    /// In degrees.
    std::vector<double> smallestAngle;
    std::vector<double> shortestEdge;
    /// The larger area over the smaller, at its worst among the neighbours across the triangle's
    /// sides. 1 if it has none.
    std::vector<double> areaRatio;
};

/// The triangles must have an area. With Degrees, each is measured in metres on the ground, at the
/// scale of its centroid.
[[nodiscard]] MeshQuality meshQualityOf(const Tin& tin, Units units);

} // namespace tinsmith
