// Meshes as ground, and the exact distance from any ground.
#pragma once

#include "support/builders.h"
#include "support/terrain.h"
#include "tinsmith/assess.h"

namespace tinsmith::test {

inline Options everywhereWithin(double tolerance)
{
    Options options = within(tolerance);
    options.guarantee = Guarantee::Everywhere;
    return options;
}

inline double surfaceErrorOf(const Tin& tin, const Samples& samples, const Domain& domain = {})
{
    double worst = 0;
    for (const Residual& one : surfaceErrors(tin, samples, domain))
        worst = std::max(worst, std::abs(one.error));
    return worst;
}

/// The points' Delaunay triangulation once x is stretched, so that few of its edges are Delaunay.
inline Tin stretchedMeshOf(std::vector<Point3> points, double stretch)
{
    for (Point3& p : points)
        p.x *= stretch;
    Tin tin = locDel(Samples(points), {}, {}, Criterion::Delaunay).tin;
    for (Point3& p : tin.vertices)
        p.x /= stretch;
    return tin;
}

/// Strips along y between these x, each with two triangles in every unit of its length.
inline Tin extrusionOf(const std::vector<Point2>& section, std::uint32_t length)
{
    Tin tin;
    const auto width = static_cast<std::uint32_t>(section.size());
    for (std::uint32_t row = 0; row <= length; ++row)
        for (std::uint32_t i = 0; i < width; ++i) {
            const std::uint32_t here = row * width + i;
            tin.vertices.push_back({section[i].x, 1.0 * row, section[i].y});
            if (row > 0 && i > 0) {
                tin.triangles.push_back({here - width - 1, here - width, here});
                tin.triangles.push_back({here - width - 1, here, here - 1});
            }
        }
    return tin;
}

} // namespace tinsmith::test
