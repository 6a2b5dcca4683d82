// Neighbours in a plain list of triangles, which need not be a valid triangulation.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "geometry/planar.h"
#include "tinsmith/mesh_labels.h"

namespace tinsmith {

/// Side `3 * t + i` runs from corner `i` of triangle `t` to the next corner.
using Side = std::size_t;
inline constexpr Side noSide = std::numeric_limits<Side>::max();

constexpr Side nextSide(Side s) { return s % 3 == 2 ? s - 2 : s + 1; }
constexpr Side previousSide(Side s) { return s % 3 == 0 ? s + 2 : s - 1; }

inline std::uint32_t& tailOf(Tin& tin, Side s) { return tin.triangles[s / 3][s % 3]; }
inline std::uint32_t tailOf(const Tin& tin, Side s) { return tin.triangles[s / 3][s % 3]; }

inline Triangle triangleOf(const Tin& tin, std::size_t t)
{
    const auto& corners = tin.triangles[t];
    return {tin.vertices[corners[0]], tin.vertices[corners[1]], tin.vertices[corners[2]]};
}

/// For each side the one that runs against it, or noSide on the outline. The pairing is mutual.
[[nodiscard]] std::vector<Side> twinsOf(const Tin& tin);

enum class Heights : bool { Ignored, Compared };

/// For each vertex, the first that is at its place.
[[nodiscard]] std::vector<std::uint32_t> firstAtSamePlace(std::span<const Point3> vertices,
                                                          Heights heights);

/// Puts the vertices in the order in which the triangles first use them, and drops the rest.
void renumberByUse(Tin& tin);

/// Merges identical vertices, then drops triangles that have a corner twice, and unused vertices.
void weld(Tin& tin);
void weld(Tin& tin, MeshLabels& labels);

} // namespace tinsmith
