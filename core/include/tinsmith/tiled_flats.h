// A flat may span several tiles of a grid, and they must agree on it.
#pragma once

#include "tinsmith/review.h"
#include "tinsmith/tiles.h"

namespace tinsmith {

/// Gives each flat of the tiling its level and parts those that meet, as a builder would. A tiling
/// with flats needs this before its tiles are built. It reads only the cells near flats that have
/// no level. Throws Error or Cancelled.
[[nodiscard]] Review settleFlats(Tiling& tiling, const CellReader& read,
                                 const Feedback& feedback = {});

} // namespace tinsmith
