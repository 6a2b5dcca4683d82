#pragma once

#include <QFile>

#include "request/request.h"
#include "tiles/tiled_raster.h"
#include "tinsmith/point_tiles.h"

namespace tinsmith::plugin {

/// Points in a file of our own and how they are cut, which is all that their tiles take.
struct TiledPoints {
    /// Three little-endian doubles for each point.
    QString path;
    PointTiling tiling;
    /// Records that the readers could not use.
    std::size_t skipped = 0;

    [[nodiscard]] Tile build(std::size_t number, const TileMethod& method, int threads,
                             const Reporter& reporter) const;

    /// Fails as soon as the mesh outgrows the memory.
    [[nodiscard]] MergedTiles merge(const TiledRaster::TileSource& tileAt,
                                    const Reporter& reporter) const;
};

/// Reads every input once, into a file at `path` that is the caller's to remove. Throws
/// NeedsOnePiece, before reading if it can.
[[nodiscard]] TiledPoints planPointTiles(const Request& request, int tileSize, const QString& path,
                                         const Reporter& reporter);

} // namespace tinsmith::plugin
