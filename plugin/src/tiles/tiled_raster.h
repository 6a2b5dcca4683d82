#pragma once

#include "request/mosaic.h"
#include "tinsmith/tiles.h"

namespace tinsmith::plugin {

/// A raster and how it is cut, which is all that building or merging its tiles takes.
struct TiledRaster {
    using TileSource = std::function<Tile(std::size_t, const Reporter&)>;

    Mosaic mosaic;
    /// The cells of the mosaic that the tiling's columns and rows count from.
    Window window;
    Duplicates overlaps;
    Tiling tiling;
    /// If the tiles are compact's, the options with which the merge thins their seams.
    std::optional<CompactOptions> thinning = std::nullopt;

    /// Reads a window of the tiling's cells.
    [[nodiscard]] Grid read(Window cells, const Reporter& reporter) const;

    [[nodiscard]] Tile build(const TileBuilder& builder, std::size_t number,
                             const Reporter& reporter) const;

    /// Fails as soon as the mesh outgrows the memory.
    [[nodiscard]] MergedTiles merge(const TileSource& tileAt, int threads,
                                    const Reporter& reporter) const;
};

/// The same tiles for a merge, with progress. Fails as soon as they outgrow the memory.
[[nodiscard]] std::function<Tile(std::size_t)>
withinMemory(const TiledRaster::TileSource& tileAt, std::size_t count, const Reporter& reporter);

} // namespace tinsmith::plugin
