#pragma once

#include <optional>
#include <span>

#include "tinsmith/geometry.h"

namespace tinsmith {

/// The rings of the union of the polygons, each repaired first, cut to `window` if there is one.
/// Shells run counter-clockwise and holes clockwise. Throws Error.
[[nodiscard]] std::vector<Ring> unite(std::span<const Polygon> polygons,
                                      const std::optional<Box>& window);

/// Whether the polygons overlap or come that close. Throws Error.
[[nodiscard]] bool areWithin(const Polygon& one, const Polygon& other, double distance);

/// The rings, as unite() gives them, of the part of `one` that is at least `gap` from `other`.
[[nodiscard]] std::vector<Ring> keptClearOf(const Polygon& one, const Polygon& other, double gap);

} // namespace tinsmith
