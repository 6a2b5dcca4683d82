// What the tests of solverMesh share.
#pragma once

#include <map>
#include <set>

#include "geometry/planar.h"
#include "support/builders.h"
#include "support/referee.h"
#include "support/terrain.h"
#include "tinsmith/solver_mesh.h"

namespace tinsmith::test {

inline Polygon rectangleOf(const Box& box)
{
    const auto corners = cornersOf(box);
    return {{Ring(corners.begin(), corners.end())}};
}

inline Triangle triangleOf(const Tin& tin, std::size_t t)
{
    const auto [a, b, c] = tin.triangles[t];
    return {tin.vertices[a], tin.vertices[b], tin.vertices[c]};
}

inline std::size_t countUnder(const Tin& tin, double degrees)
{
    return static_cast<std::size_t>(std::ranges::count_if(
        smallestAnglesOf(tin), [&](double angle) { return angle < degrees - 1e-6; }));
}

/// How many triangles are on the edge between each two nodes of the string that follow each other.
inline std::set<int> facesAlong(const Tin& tin, const NodeString& string)
{
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> faces;
    for (const auto& corners : tin.triangles)
        for (std::size_t i = 0; i < 3; ++i)
            ++faces[std::minmax(corners[i], corners[(i + 1) % 3])];
    std::set<int> counts;
    for (std::size_t i = 1; i < string.nodes.size(); ++i)
        counts.insert(faces[std::minmax(string.nodes[i - 1], string.nodes[i])]);
    return counts;
}

inline std::map<int, double> areasByMaterial(const SolverMesh& made)
{
    std::map<int, double> areas;
    for (std::size_t t = 0; t < made.result.tin.triangles.size(); ++t)
        areas[made.labels.materials.at(t)] += doubleArea(triangleOf(made.result.tin, t)) / 2;
    return areas;
}

/// Hills whose samples run from 0 to 40 in x and y.
inline Grid solverHills(const Surface& surface = hills)
{
    return gridOf(41, 41, surface, {-0.5, 1, 0, 40.5, 0, -1});
}

inline double levelGround(double /*x*/, double /*y*/) { return 5; }

} // namespace tinsmith::test
