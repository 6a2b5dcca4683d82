// The outline of a list of triangles, as loops of their sides.
#pragma once

#include <functional>
#include <span>

#include "tinsmith/tin.h"

namespace tinsmith {

/// From one vertex to another, with the mesh on its left.
using Link = std::pair<std::uint32_t, std::uint32_t>;

constexpr Link reversed(const Link& link) { return {link.second, link.first}; }

constexpr std::array<Link, 3> linksOf(const std::array<std::uint32_t, 3>& t)
{
    return {{{t[0], t[1]}, {t[1], t[2]}, {t[2], t[0]}}};
}

/// The sides that no other runs against, sorted. It holds only those that are still unmatched, so
/// a mesh whose triangles come tile by tile takes little memory.
[[nodiscard]] std::vector<Link>
outlineLinks(std::span<const std::array<std::uint32_t, 3>> triangles);

/// Which way a loop goes on where the outline touches itself.
enum class AtPinch : std::uint8_t { AnyWay, AlongSameTriangles, AlongSameGap };

/// Each loop starts at the first of the links that no earlier loop has.
[[nodiscard]] std::vector<std::vector<Link>>
loopsOf(std::span<const Link> links, const std::function<Point2(std::uint32_t)>& positionOf,
        AtPinch way);

/// The positions along those loops.
[[nodiscard]] std::vector<Ring> ringsOf(std::span<const Link> links,
                                        const std::function<Point2(std::uint32_t)>& positionOf,
                                        AtPinch way);

} // namespace tinsmith
