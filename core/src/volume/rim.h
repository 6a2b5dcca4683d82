#pragma once

#include "volume/facets.h"

namespace tinsmith {

/// The profile of the ground along a ring.
struct Rim {
    /// Closed. Its points are the corners and at least 256 in all, at places that depend on the
    /// ring alone. Empty if none of the ring is on the ground.
    std::vector<Point3> line;
    /// In map units.
    double length = 0;
    double lengthOnGround = 0;
};

/// The ring is closed and counter-clockwise. Along a vertical step it gets the heights outside it.
/// Where it just misses the ground it gets those nearest inside, and where it leaves the ground,
/// those of a plane through the rest, bent to meet both ends of the gap.
[[nodiscard]] Rim rimOf(const Ring& ring, const Facets& ground, Monitor& monitor);

} // namespace tinsmith
