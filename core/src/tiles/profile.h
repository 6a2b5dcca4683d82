// Simplifying the heights along the border between two tiles.
#pragma once

#include <span>
#include <vector>

#include "geometry/planar.h"

namespace tinsmith {

struct Station {
    double distance = 0;
    double z = 0;
    /// Must be a vertex.
    bool forced = false;
    /// The share of the tolerance that applies here.
    double width = 1;
};

/// The fewest of the stations, which are in order, whose line passes all within the tolerance. The
/// ends stay, and only neighbours are left farther apart than `longest`.
[[nodiscard]] std::vector<Station> simplified(std::span<const Station> stations, double tolerance,
                                              double longest = infinity);

} // namespace tinsmith
