// Reads a request into the core's values: all of it, as one grid, or as tiles to be read later.
// CRS, height units, longitudes, extent, defaults and review happen here and nowhere else.
#pragma once

#include "request/batches.h"
#include "request/request.h"
#include "tiles/tiled_raster.h"
#include "tinsmith/pyramid.h"

namespace tinsmith::plugin {

struct Ground {
    Samples samples;
    Domain domain;
    /// On the map, around all the samples.
    Box area;
    /// Records that cannot be used.
    std::size_t skipped = 0;
    /// Samples outside the extent, read for the heights along its sides.
    std::size_t inMargin = 0;
};

/// The cells within the extent if readGround() gives a grid; empty if it gives points.
[[nodiscard]] std::optional<Window> gridWindowOf(const Request& request);

/// Fails before reading anything if the samples will not fit in memory.
[[nodiscard]] Ground readGround(const Request& request, const Reporter& reporter);

/// About how many samples readGround() would read, if it gives points.
[[nodiscard]] double scatteredCountOf(const Request& request);

/// Passes on the points that readGround() would hold. Throws NeedsOnePiece.
[[nodiscard]] BatchedGround readInBatches(const Request& request, const BatchSink& sink,
                                          const Reporter& reporter);
/// For batches, whose heights are known only when all are read.
void reviewHeights(const Request& request, const HeightSpan& heights, const Reporter& reporter);

/// Fails for so many cells that the run would take hours to find that they do not fit.
void requireOneRun(const Window& window);

struct Cells {
    /// Those within the extent, and two more all round.
    GridSource grid;
    /// Of those within the extent.
    HeightSpan heights;
};

/// Empty unless the input is rasters that line up, in their own CRS. It goes through the cells
/// once, a part at a time, to review them.
[[nodiscard]] std::optional<Cells> openCells(const Request& request, const Reporter& reporter);

/// Whether the input is rasters that line up, in their own CRS.
[[nodiscard]] bool isOneGrid(const Request& request);

/// For one grid. Reads the constraints and, for a default tolerance or a guarantee everywhere, the
/// heights.
[[nodiscard]] TiledRaster planTiles(const Request& request, int tileSize, const Reporter& reporter);

/// For tiles, whose heights are known only when all are built. They may be empty before that.
void reviewTiles(const TiledRaster& raster, const HeightSpan& heights, const Reporter& reporter);

} // namespace tinsmith::plugin
