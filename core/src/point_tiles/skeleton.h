#pragma once

#include "point_tiles/cuts.h"
#include "support/monitor.h"
#include "tinsmith/point_tiles.h"

namespace tinsmith {

/// Lays the outline, the constraints and the cuts in one triangulation, as a builder would begin,
/// and deals its faces out to the tiles. So every crossing is worked out once. `rims` are the
/// samples along the sides of all the tiles. Sets the tiles, and adds to the warnings.
void dealOutTiles(const Samples& rims, const Domain& domain, const Cuts& cuts, Monitor& monitor,
                  PointTiling& tiling);

} // namespace tinsmith
