#include "tiles/tiled_points.h"

#include <QDir>
#include <QStorageInfo>
#include <bit>

#include "request/ground.h"
#include "support/errors.h"
#include "tinsmith/drainage.h"

namespace tinsmith::plugin {
namespace {

static_assert(std::endian::native == std::endian::little && sizeof(Point3) == 24);

[[noreturn]] void failToStore(const QFile& file)
{
    fail(QObject::tr("Cannot write the points to %1: %2. Tiles need 24 bytes of disk for each.")
             .arg(QDir::toNativeSeparators(file.fileName()), file.errorString()));
}

[[noreturn]] void failToLoad(const QFile& file)
{
    fail(QObject::tr("The plan's copy of the points, %1, is missing or cut short. Run Plan tiles "
                     "again.")
             .arg(QDir::toNativeSeparators(file.fileName())));
}

PointStorage storageIn(QFile& file)
{
    return {[&file](std::span<const Point3> points) {
                const auto size = static_cast<qint64>(points.size_bytes());
                if (file.write(reinterpret_cast<const char*>(points.data()), size) != size)
                    failToStore(file);
            },
            [&file](std::size_t first, std::span<Point3> points) {
                const auto size = static_cast<qint64>(points.size_bytes());
                if (!file.seek(static_cast<qint64>(first) * qint64{sizeof(Point3)}) ||
                    file.read(reinterpret_cast<char*>(points.data()), size) != size)
                    failToLoad(file);
            }};
}

void requireTileable(const Request& request)
{
    const bool everywhere = request.options.guarantee == Guarantee::Everywhere;
    for (const auto& [isSet, name] :
         {std::pair(request.options.maxVertices.has_value(), "MAX_VERTICES"),
          std::pair(request.maxGap.has_value(), "MAX_GAP"), std::pair(everywhere, "GUARANTEE=2")}) {
        if (isSet) {
            throw NeedsOnePiece{
                QObject::tr("Points and projected rasters cannot be meshed in tiles "
                            "with %1. Leave it out, or mesh a part in one piece.")
                    .arg(QLatin1String(name))};
        }
    }
}

/// The count includes nodata and the classes that are left out, so only a hopeless run is refused.
void requireDiskFor(double count, const QString& path)
{
    const QString folder = QFileInfo(path).absolutePath();
    const auto available = static_cast<double>(QStorageInfo(folder).bytesAvailable());
    if (available >= 0 && count * sizeof(Point3) > 4 * available) {
        throw NeedsOnePiece{
            QObject::tr(
                "There is no room in %1 for up to %2 points, at 24 bytes each. Use a larger "
                "disk, or mesh a part with EXTENT.")
                .arg(QDir::toNativeSeparators(folder),
                     formatCount(static_cast<std::size_t>(count)))};
    }
}

} // namespace

Tile TiledPoints::build(std::size_t number, const TileMethod& method, int threads,
                        const Reporter& reporter) const
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        failToLoad(file);
    return buildPointTile(tiling, number, storageIn(file), method, threads, reporter.hooks());
}

MergedTiles TiledPoints::merge(const TiledRaster::TileSource& tileAt,
                               const Reporter& reporter) const
{
    MergedTiles merged =
        mergePointTiles(tiling, withinMemory(tileAt, tiling.tiles.size(), reporter));
    QFile file(path);
    if (tiling.drainage && !file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        failToLoad(file);
    drainPointTiles(merged, tiling, storageIn(file), reporter.part(1, 1).hooks(), 1);
    return merged;
}

TiledPoints planPointTiles(const Request& request, int tileSize, const QString& path,
                           const Reporter& reporter)
{
    requireTileable(request);
    requireDiskFor(scatteredCountOf(request), path);
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::Truncate | QIODevice::Unbuffered))
        failToStore(file);
    PointTilePlanner planner(tileSize, storageIn(file));
    const BatchedGround ground = readInBatches(
        request, [&](std::vector<Point3> points) { planner.add(std::move(points)); },
        reporter.part(0, 0.85));
    TiledPoints points{path,
                       planner.plan(ground.domain, request.options, request.units(),
                                    request.duplicates, reporter.part(0.85, 1).hooks()),
                       ground.skipped};
    reviewHeights(request, points.tiling.heights, reporter);
    return points;
}

} // namespace tinsmith::plugin
