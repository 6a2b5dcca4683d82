// Where water would stand on a mesh and not on the ground. Options::drainage mends that.
#pragma once

#include <vector>

#include "tinsmith/point_tiles.h"

namespace tinsmith {

struct FalsePit {
    /// The lowest vertex, on the map.
    Point3 bottom;
    /// From there to the level at which it spills.
    double depth = 0;
};

/// Fills the mesh with water, which leaves over its outline and into its holes. A pond is a false
/// pit if it is deeper than a quarter of the tolerance, or of the tightest zone's, and no sample
/// under it lies in a hollow of the ground. A cell drains to its eight neighbours, and scattered
/// samples along the edges of the ground that surfaceErrors() uses. A pond is not judged where the
/// ground ends under it, or on a flat. The deepest comes first. Throws Error or Cancelled.
[[nodiscard]] std::vector<FalsePit> falsePitsOf(const Tin& tin, const Samples& samples,
                                                const Domain& domain, double tolerance,
                                                const Feedback& feedback = {});

/// Carries out PointTiling::drainage on the result of mergePointTiles(), for which it reads the
/// points again. It reports no progress. Throws Error or Cancelled.
void drainPointTiles(MergedTiles& merged, const PointTiling& tiling, const PointStorage& storage,
                     const Feedback& feedback = {}, int threads = 0);

} // namespace tinsmith
