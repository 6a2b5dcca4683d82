// A coarse tile can have more samples than fit in memory. It is meshed from a few of them and then
// compared with all, block by block. Those that it misses join the few, until it misses none.
#pragma once

#include <tbb/task_arena.h>

#include "web/tile_mesher.h"

namespace tinsmith {

/// The blocks that can matter to the tile or its edges.
[[nodiscard]] std::vector<std::size_t> blocksNear(const TileAddress& tile,
                                                  const SampleStore& store);

/// Takes the level's samples from the store, about `few` of them at first. For the thread that may
/// call the georeference; `arena` does the rest. Its edges match those of other tiles made this
/// way.
[[nodiscard]] WebTile meshLargeTile(const TileAddress& tile, const Level& level,
                                    const SampleStore& store, std::size_t few,
                                    const GlobalSurface& surface, tbb::task_arena& arena,
                                    Monitor& monitor);

} // namespace tinsmith
