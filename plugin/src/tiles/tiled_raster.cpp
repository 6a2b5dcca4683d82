#include "tiles/tiled_raster.h"

#include <cpl_vsi.h>

#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// The mesh with room to grow, and its file put together in memory.
constexpr double bytesPerTriangle = 72;

} // namespace

std::function<Tile(std::size_t)> withinMemory(const TiledRaster::TileSource& tileAt,
                                              std::size_t count, const Reporter& reporter)
{
    const auto usable = static_cast<double>(CPLGetUsablePhysicalRAM());
    return [=, triangles = std::size_t{0}](std::size_t number) mutable {
        const Reporter step = reporter.step(number, count);
        Tile tile = tileAt(number, step);
        triangles += tile.tin.triangles.size();
        if (usable > 0 && static_cast<double>(triangles) * bytesPerTriangle > usable) {
            fail(QObject::tr("The mesh is too large for this machine's memory: %1 of the %2 tiles "
                             "already have %3 triangles. Raise TOLERANCE, or mesh a part with "
                             "EXTENT.")
                     .arg(formatCount(number + 1), formatCount(count), formatCount(triangles)));
        }
        step.progress(1);
        return tile;
    };
}

Grid TiledRaster::read(Window cells, const Reporter& reporter) const
{
    cells.column += window.column;
    cells.row += window.row;
    return mosaic.read(cells, overlaps, reporter);
}

Tile TiledRaster::build(const TileBuilder& builder, std::size_t number,
                        const Reporter& reporter) const
{
    return builder.build(number, read(tiling.inputOf(number), reporter.part(0, 0.2)),
                         reporter.part(0.2, 1).hooks());
}

MergedTiles TiledRaster::merge(const TileSource& tileAt, int threads,
                               const Reporter& reporter) const
{
    const auto next = withinMemory(tileAt, tiling.count(), reporter);
    const Reporter last = reporter.part(1, 1);
    // Whatever there is to say of these cells was said when their tiles were built.
    const auto cellsIn = [&](const Window& cells) { return read(cells, Reporter(nullptr)); };
    return thinning ? mergeCompactTiles(tiling, next, cellsIn, *thinning, last.hooks(), threads)
                    : mergeTiles(tiling, next, cellsIn, last.hooks(), threads);
}

} // namespace tinsmith::plugin
