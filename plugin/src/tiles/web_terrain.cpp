#include "tiles/web_terrain.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>
#include <QUuid>
#include <qgsprocessingutils.h>

#include "output/atomic_file.h"
#include "request/ground.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

std::string layerJson(const Pyramid& pyramid, const QString& name)
{
    QJsonArray available;
    for (const Zoom& zoom : pyramid.zooms) {
        QJsonArray ranges;
        for (const TileRange& range : zoom.available) {
            ranges.append(QJsonObject{{"startX", range.firstX},
                                      {"startY", range.firstY},
                                      {"endX", range.lastX},
                                      {"endY", range.lastY}});
        }
        available.append(ranges);
    }
    const Box& box = pyramid.bounds;
    const QJsonObject layer{{"tilejson", "2.1.0"},
                            {"name", name},
                            {"format", "quantized-mesh-1.0"},
                            {"version", "1.0.0"},
                            {"scheme", "tms"},
                            {"projection", "EPSG:4326"},
                            {"tiles", QJsonArray{"{z}/{x}/{y}.terrain"}},
                            {"minzoom", 0},
                            {"maxzoom", static_cast<int>(pyramid.zooms.size()) - 1},
                            {"bounds", QJsonArray{box.xMin, box.yMin, box.xMax, box.yMax}},
                            {"available", available}};
    return QJsonDocument(layer).toJson().toStdString();
}

} // namespace

Pyramid writeWebTerrain(const Request& request, PyramidOptions options, const QString& folder,
                        const Reporter& reporter)
{
    if (!request.crs.isValid()) {
        fail(QObject::tr("%1 has no CRS, so it has no place on the globe. Give its CRS in the "
                         "parameter CRS.")
                 .arg(request.name));
    }
    const std::optional<Cells> cells = openCells(request, reporter.part(0, 0.05));
    std::optional<Ground> ground;
    if (!cells)
        ground = readGround(request, reporter.part(0, 0.05));
    if (!request.heights.metresPerUnit && request.planUnit() != 1 && options.factor == 1) {
        reporter.warn(QObject::tr("The CRS of %1 is in %2, but its heights do not say their unit "
                                  "and are taken as metres. If they are not, set HEIGHT_UNIT.")
                          .arg(request.name, nameOfUnit(request.planUnit())));
    }
    options.factor =
        heightFactorForFile({request.name, request.heights}, 1, options.factor, reporter);
    if (!options.tolerance && request.extent && cells && !cells->heights.isEmpty()) {
        std::vector<Message> notes;
        const double range = cells->heights.highest - cells->heights.lowest;
        options.tolerance = defaultTolerance(0, range * std::abs(options.factor), notes);
        reporter.relay(notes, {});
    }

    const QgsCoordinateReferenceSystem degrees(QStringLiteral("EPSG:4326"));
    const auto through = [&](const auto& from, const auto& to) {
        return [projection = Projection(from, to, request.transforms)](std::span<Point3> points) {
            std::ignore = projection.tryApply(points);
        };
    };
    const QDir root(folder);
    const QString layer = root.filePath(webTerrainContents.files[0]);
    const auto save = [&](const TileAddress& tile, const std::string& bytes) {
        // An earlier pyramid's index must not outlive a run that stops halfway.
        if (tile == TileAddress())
            QFile::remove(layer);
        const QDir column(root.filePath(QStringLiteral("%1/%2").arg(tile.zoom).arg(tile.x)));
        makeFolder(column.path());
        writeAtomically(column.filePath(QStringLiteral("%1.terrain").arg(tile.y)), bytes);
    };
    const QString scratch =
        QDir(QgsProcessingUtils::tempFolder()).filePath(QUuid::createUuid().toString(QUuid::Id128));
    options.scratchFile = scratch.toStdU16String();
    const Georeference georeference{through(request.crs, degrees), through(degrees, request.crs),
                                    request.units()};
    const Feedback hooks = reporter.part(0.05, 1).hooks();
    Pyramid pyramid = ground ? pyramidOfPoints(ground->samples, ground->domain.extent, georeference,
                                               options, save, hooks)
                             : streamPyramid(cells->grid, georeference, options, save, hooks);
    writeAtomically(layer, layerJson(pyramid, request.name));

    reporter.relay(pyramid.notes, pyramid.warnings);
    reporter.note(QObject::tr("%1 tiles at zooms 0 to %2, with a largest error of %3 at the "
                              "finest. Viewers take the heights as metres above the WGS 84 "
                              "ellipsoid; no vertical datum was converted.")
                      .arg(formatCount(pyramid.tileCount()), formatCount(pyramid.zooms.size() - 1),
                           QLocale().toString(pyramid.zooms.back().maxError)));
    return pyramid;
}

} // namespace tinsmith::plugin
