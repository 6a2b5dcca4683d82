#pragma once

#include "band/level_cells.h"

namespace tinsmith {

struct ShorelineRules {
    /// Whether it must keep out of the patches that slope up to the land.
    bool isEverywhere;
    /// Whether it may have corners that are not samples.
    bool placesFreely;
};

/// A polygon on the map with few corners. It holds each cell of the area that is √8 or more from
/// any other height, and none that has another.
[[nodiscard]] Polygon shorelineOf(const LevelCells& cells, const LevelCells::Area& area,
                                  const ShorelineRules& rules, Monitor& monitor);

} // namespace tinsmith
