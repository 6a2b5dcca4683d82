#include "input/surface.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <qgsmeshlayer.h>
#include <qgsprocessingparameters.h>

#include "input/landxml.h"
#include "input/mesh_layer.h"
#include "input/source_files.h"
#include "support/errors.h"
#include "support/projection.h"
#include "tinsmith/exchange.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::plugin {
namespace {

void settleCrs(Surface& surface, const QgsCoordinateReferenceSystem& fallback,
               const Reporter& reporter)
{
    if (!surface.crs.isValid()) {
        surface.crs = fallback;
    } else if (fallback.isValid() && fallback != surface.crs) {
        reporter.warn(QObject::tr("CRS is ignored, because %1 has a CRS of its own: %2.")
                          .arg(surface.name, surface.crs.userFriendlyIdentifier()));
    }
    surface.metresPerUnit = metresPerUnit(surface.crs);
    surface.files = filesBehind(surface.path);
    surface.heights = heightsOf(surface.crs);
}

LandXmlSurface& choose(LandXml& file, const QString& fileName, const QString& choice)
{
    std::vector<LandXmlSurface>& surfaces = file.surfaces;
    if (surfaces.empty()) {
        fail(QObject::tr("%1 has no surface with visible faces. Export it again with both its "
                         "points and its faces.")
                 .arg(fileName));
    }
    if (choice.isEmpty() && surfaces.size() == 1)
        return surfaces.front();
    for (const auto sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto isNamed = [&](const LandXmlSurface& surface) {
            return !choice.isEmpty() && surface.name.compare(choice, sensitivity) == 0;
        };
        if (std::ranges::count_if(surfaces, isNamed) == 1)
            return *std::ranges::find_if(surfaces, isNamed);
    }
    if (const std::size_t number = choice.toUInt(); number >= 1 && number <= surfaces.size())
        return surfaces[number - 1];

    QStringList names;
    for (const LandXmlSurface& surface : surfaces)
        names.append(QStringLiteral("%1 \"%2\"").arg(names.size() + 1).arg(surface.name));
    fail(QObject::tr("Choose a surface of %1 by giving its name or number as SURFACE in Import "
                     "LandXML surface. It has: %2.")
             .arg(fileName, names.join(QStringLiteral(", "))));
}

QgsCoordinateReferenceSystem crsOf(const LandXml& file, const Reporter& reporter)
{
    const int code = file.epsgCode.section(':', -1).toInt();
    auto crs =
        code > 0 ? QgsCoordinateReferenceSystem::fromEpsgId(code) : QgsCoordinateReferenceSystem();
    if (!crs.isValid() && !file.ogcWktCode.isEmpty())
        crs = QgsCoordinateReferenceSystem::fromWkt(file.ogcWktCode);
    if (!crs.isValid() && (code > 0 || !file.ogcWktCode.isEmpty()))
        reporter.warn(QObject::tr("The file names a CRS that QGIS does not know."));
    return crs;
}

/// Brings the coordinates into the unit of the CRS, so that the mesh lies where it should.
void applyUnits(Surface& surface, const LandXml& file, const Reporter& reporter)
{
    const std::optional<double> metres = metresIn(file.linearUnit);
    if (!metres) {
        reporter.warn(QObject::tr("The file gives no known unit of length (\"%1\"), so its "
                                  "coordinates are taken as they are.")
                          .arg(file.linearUnit));
        return;
    }
    if (const auto height = metresIn(file.elevationUnit);
        height && std::abs(*height / *metres - 1) > 1e-4) {
        reporter.warn(QObject::tr("The file gives lengths in %1 but elevations in %2. The "
                                  "surface's heights are taken to be in %1; check one of them.")
                          .arg(file.linearUnit, file.elevationUnit));
    }
    if (!surface.metresPerUnit) {
        if (!surface.crs.isValid()) {
            surface.metresPerUnit = metres;
            reporter.note(QObject::tr("The surface has no CRS, and its unit is %1. Set CRS to "
                                      "place it on the map.")
                              .arg(file.linearUnit));
        }
        return;
    }
    const double factor = *metres / *surface.metresPerUnit;
    if (std::abs(factor - 1) > 1e-4) {
        for (Point3& p : surface.tin.vertices)
            p = {factor * p.x, factor * p.y, factor * p.z};
        reporter.warn(QObject::tr("The file's unit (%1) is not that of its CRS, so positions and "
                                  "heights were multiplied by %2.")
                          .arg(file.linearUnit, QString::number(factor, 'g', 12)));
    } else if (std::abs(factor - 1) > 1e-9) {
        // CAD programs label one foot as the other, and converting would move the site by feet.
        reporter.warn(QObject::tr("The file's unit (%1) is a different foot from that of its CRS. "
                                  "The coordinates are taken to be in the CRS's.")
                          .arg(file.linearUnit));
    }
}

} // namespace

Surface openLandXmlSurface(const QString& path, const QString& choice,
                           const QgsCoordinateReferenceSystem& fallback, const Reporter& reporter)
{
    LandXml file = readLandXml(path, reporter);
    LandXmlSurface& chosen = choose(file, QFileInfo(path).fileName(), choice.trimmed());
    if (!chosen.fault.isEmpty())
        fail(chosen.fault);
    Surface surface{chosen.name.isEmpty() ? QFileInfo(path).completeBaseName() : chosen.name, path,
                    std::move(chosen.tin), crsOf(file, reporter), std::nullopt};
    settleCrs(surface, fallback, reporter);
    applyUnits(surface, file, reporter);

    if (chosen.invisibleFaces > 0) {
        reporter.note(
            QObject::tr("Left out %1 invisible faces.").arg(formatCount(chosen.invisibleFaces)));
    }
    if (const std::size_t flat = tidy(surface.tin); flat > 0) {
        reporter.warn(
            QObject::tr("Left out %1 faces that have no area in plan.").arg(formatCount(flat)));
    }
    if (surface.tin.triangles.empty())
        fail(QObject::tr("No face of %1 has an area in plan, so it is no terrain.").arg(path));
    return surface;
}

Surface openSurface(const QVariant& value, const SourceOptions& /*options*/,
                    const QgsCoordinateReferenceSystem& fallback, QgsProcessingContext& context,
                    const Reporter& reporter)
{
    const QFileInfo file(value.toString());
    if (file.isFile() && file.suffix().toLower() == QLatin1String("xml"))
        return openLandXmlSurface(value.toString(), {}, fallback, reporter);

    const QgsProcessingParameterMeshLayer definition(QStringLiteral("MESH"));
    QgsMeshLayer* layer =
        QgsProcessingParameters::parameterAsMeshLayer(&definition, value, context);
    if (!layer || !layer->isValid()) {
        fail(QObject::tr("MESH is \"%1\", which is not a mesh layer or a mesh file that QGIS can "
                         "open. Check the path, or make a TIN of it first.")
                 .arg(layer ? layer->name() : value.toString()));
    }
    Surface surface{layer->name(), file.isFile() ? file.filePath() : layer->source(),
                    readMeshLayer(*layer), unlessUndefined(layer->crs()), std::nullopt};
    const std::vector<Point3>& vertices = surface.tin.vertices;
    if (!std::ranges::all_of(vertices, [](const Point3& p) { return std::abs(p.z) < 1e15; })) {
        fail(QObject::tr("Some vertices of %1 have no height. Give it to a builder as INPUT, which "
                         "skips them.")
                 .arg(surface.name));
    }
    if (std::ranges::all_of(vertices, [](const Point3& p) { return p.z == 0; })) {
        reporter.warn(QObject::tr("Every vertex of %1 is at height 0. Heights in a dataset of the "
                                  "mesh are not used.")
                          .arg(surface.name));
    }
    settleCrs(surface, fallback, reporter);
    return surface;
}

} // namespace tinsmith::plugin
