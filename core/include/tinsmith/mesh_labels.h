// What a flow solver needs to know of a mesh, beyond its shape.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "tinsmith/tin.h"

namespace tinsmith {

/// A named line along edges of the mesh, such as an inflow or a weir.
struct NodeString {
    /// Any UTF-8 text. It may be empty, and several strings may share it.
    std::string name;
    /// Indices into the vertices, in order along the line. A closed one repeats its first.
    std::vector<std::uint32_t> nodes;

    friend bool operator==(const NodeString&, const NodeString&) = default;
};

/// The material of ground that no region claims.
inline constexpr int defaultMaterial = 1;

/// Belongs to one Tin, and is only valid with that numbering of its vertices and triangles.
struct MeshLabels {
    /// One for each triangle, or none if all have the default.
    std::vector<int> materials = {};
    std::vector<NodeString> strings = {};
    /// Of the materials that have one.
    std::map<int, std::string> materialNames = {};

    [[nodiscard]] int materialOf(std::size_t triangle) const
    {
        return materials.empty() ? defaultMaterial : materials[triangle];
    }
    [[nodiscard]] bool empty() const { return materials.empty() && strings.empty(); }

    friend bool operator==(const MeshLabels&, const MeshLabels&) = default;
};

/// Numbers the vertices so that the ends of every edge have close numbers, and the triangles in
/// the order of their vertices. The labels follow. Every vertex must be in use.
void numberForSolvers(Tin& tin, MeshLabels& labels);

/// Each edge once, the lower vertex first, in the order of their vertices.
[[nodiscard]] std::vector<std::array<std::uint32_t, 2>> edgesOf(const Tin& tin);

/// The largest difference between the numbers of two corners of a triangle.
[[nodiscard]] std::uint32_t bandwidthOf(const Tin& tin);

} // namespace tinsmith
