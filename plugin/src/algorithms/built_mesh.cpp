#include "algorithms/built_mesh.h"

#include <QTemporaryDir>
#include <qgsprocessingutils.h>

#include "request/ground.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

BuiltMesh buildWhole(const Request& request, const Method& method, const Reporter& reporter)
{
    const Ground ground = readGround(request, reporter.part(0, 0.21));
    Result result = method.build(ground.samples, ground.domain, request.options,
                                 reporter.part(0.21, 1).hooks());
    const std::size_t uncovered = result.accuracy.uncovered;
    return {std::move(result), ground.samples.size() - uncovered, ground.skipped,
            std::min(uncovered, ground.inMargin)};
}

BuiltMesh buildInTiles(const Request& request, const Window& window, const Method& method,
                       const Reporter& reporter)
{
    const QString cells = formatCount(static_cast<std::size_t>(window.cells()));
    const QString limit = formatCount(static_cast<std::size_t>(mostCellsInOnePiece));
    requireOneRun(window);
    if (request.options.maxVertices) {
        fail(QObject::tr("The raster has %1 cells, and more than %2 are meshed in tiles, which "
                         "cannot share a vertex budget. Give a TOLERANCE instead of MAX_VERTICES, "
                         "or a smaller EXTENT.")
                 .arg(cells, limit));
    }
    const bool readsTwice =
        !request.options.tolerance || request.options.guarantee == Guarantee::Everywhere;
    const double planning = readsTwice ? 0.2 : 0.01;
    TiledRaster raster = planTiles(request, Tiling().tileSize, reporter.part(0, planning));
    raster.thinning = method.thinning;
    raster.tiling.keepsLevelAreas = method.thinning.has_value();
    const std::size_t count = raster.tiling.count();
    reporter.note(QObject::tr("The raster has %1 cells, more than the %2 that are meshed in one "
                              "piece, so it is meshed in %3 tiles that are then joined.")
                      .arg(cells, limit, formatCount(count)));
    const TileBuilder builder(raster.tiling, method.build, request.options.threads);
    return joinTiles(
        raster,
        [&](std::size_t number, const Reporter& step) {
            return raster.build(builder, number, step);
        },
        request.options.threads, reporter.part(planning, 1));
}

/// Throws NeedsOnePiece.
BuiltMesh buildPointsInTiles(const Request& request, const Method& method, const Reporter& reporter)
{
    // A point takes many times the memory of a cell, so its tiles are smaller.
    constexpr int tileSize = 2048;
    const QTemporaryDir folder(QgsProcessingUtils::tempFolder() + QLatin1String("/tinsmith"));
    if (!folder.isValid()) {
        fail(QObject::tr("Cannot make a folder in %1: %2. Choose another temporary folder for "
                         "Processing.")
                 .arg(QgsProcessingUtils::tempFolder(), folder.errorString()));
    }
    const TiledPoints points = planPointTiles(
        request, tileSize, folder.filePath(QStringLiteral("points")), reporter.part(0, 0.5));
    reporter.note(QObject::tr("The input has more than the %1 points that are meshed in one piece, "
                              "so it is meshed in %2 tiles that are then joined.")
                      .arg(formatCount(static_cast<std::size_t>(mostPointsInOnePiece)),
                           formatCount(points.tiling.tiles.size())));
    return joinTiles(
        points,
        [&](std::size_t number, const Reporter& step) {
            return points.build(number, method.build, request.options.threads, step);
        },
        reporter.part(0.5, 1));
}

} // namespace

BuiltMesh buildMesh(const Request& request, const Method& method, const Reporter& reporter)
{
    const std::optional<Window> window = gridWindowOf(request);
    if (method.canTile && window && window->cells() > mostCellsInOnePiece)
        return buildInTiles(request, *window, method, reporter);
    if (method.canTile && !window && scatteredCountOf(request) > mostPointsInOnePiece) {
        try {
            return buildPointsInTiles(request, method, reporter);
        } catch (const NeedsOnePiece& obstacle) {
            reporter.note(QObject::tr("Meshing in one piece, which takes more memory: %1")
                              .arg(obstacle.reason));
        }
    }
    return buildWhole(request, method, reporter);
}

BuiltMesh joinTiles(const TiledPoints& points, const TiledRaster::TileSource& tileAt,
                    const Reporter& reporter)
{
    MergedTiles merged = points.merge(tileAt, reporter);
    return {std::move(merged.result), merged.covered, points.skipped + points.tiling.skipped};
}

BuiltMesh joinTiles(const TiledRaster& raster, const TiledRaster::TileSource& tileAt, int threads,
                    const Reporter& reporter)
{
    MergedTiles merged = raster.merge(tileAt, threads, reporter);
    reviewTiles(raster, merged.heights, reporter);
    return {std::move(merged.result), merged.covered};
}

} // namespace tinsmith::plugin
