// How far above and below each place of the ground a mesh may be, where one tolerance will not do.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tinsmith/geometry.h"

namespace tinsmith {

/// On one side, the mesh may be from zero to the whole tolerance away from the ground.
enum class SafeSide : std::uint8_t { Either, NeverBelow, NeverAbove };

/// An area with a tolerance of its own, which may be tighter or looser than the general one.
struct Zone {
    Polygon area;
    /// Finite and not negative, or it is an Error.
    double tolerance = 0;
};

struct ErrorBand {
    /// The tightest counts where they overlap, and on a border the tighter of its two sides.
    std::vector<Zone> zones = {};
    /// Widens a tolerance a to √(a² + (relative × z)²) where the ground's height is z, as in IHO
    /// S-44. From 0 to 1, or it is an Error.
    double relative = 0;
    SafeSide side = SafeSide::Either;

    /// Whether the tolerance is the same at every place.
    [[nodiscard]] bool isEven() const { return zones.empty() && relative == 0; }
    /// Whether it leaves the tolerance as it is.
    [[nodiscard]] bool isPlain() const { return isEven() && side == SafeSide::Either; }
};

/// An area that comes out exactly level, with edges along its shore.
struct Flat {
    Polygon area;
    /// Empty: the median of the samples inside or, if there are none, of those nearest its corners.
    std::optional<double> level = std::nullopt;
};

} // namespace tinsmith
