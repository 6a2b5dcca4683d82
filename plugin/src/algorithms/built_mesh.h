// From a request to a finished mesh, whole or in tiles.
#pragma once

#include "request/request.h"
#include "tiles/tiled_points.h"

namespace tinsmith::plugin {

struct BuiltMesh {
    Result result;
    std::size_t covered = 0;
    /// Records that cannot be used.
    std::size_t skipped = 0;
    /// Of the uncovered samples, those that were only read for the heights along the extent.
    std::size_t inMargin = 0;
};

struct Method {
    TileMethod build;
    /// Whether it may be called for one tile after another, if the input is very large.
    bool canTile = false;
    /// As in TiledRaster.
    std::optional<CompactOptions> thinning = std::nullopt;
};

[[nodiscard]] BuiltMesh buildMesh(const Request& request, const Method& method,
                                  const Reporter& reporter);

/// Joins the tiles, and reviews their heights.
[[nodiscard]] BuiltMesh joinTiles(const TiledRaster& raster, const TiledRaster::TileSource& tileAt,
                                  int threads, const Reporter& reporter);
[[nodiscard]] BuiltMesh joinTiles(const TiledPoints& points, const TiledRaster::TileSource& tileAt,
                                  const Reporter& reporter);

} // namespace tinsmith::plugin
