// From the surfaces and points of a LandXML file to inputs, in the unit of their CRS.
#include <QFileInfo>
#include <QRegularExpression>
#include <cmath>
#include <numeric>

#include "input/file_access.h"
#include "input/meshes/faces.h"
#include "input/meshes/landxml.h"
#include "input/meshes/mesh_readers.h"
#include "support/projection.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::plugin {
namespace {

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

void readCrs(Input& input, const LandXml& file, const Reporter& reporter)
{
    const QString code = file.epsgCode.section(':', -1);
    const bool hasCode = code.section('+', 0, 0).toInt() > 0;
    if (hasCode)
        declareCrs(input, "EPSG:" + code);
    if (!input.crs.isValid())
        declareCrs(input, file.ogcWktCode);
    else
        input.heights = completed(input.heights, heightsOfWkt(file.ogcWktCode));
    if (!input.crs.isValid() && (hasCode || !file.ogcWktCode.isEmpty()))
        reporter.warn(QObject::tr("The file names a CRS that QGIS does not know."));
}

/// In metres. The schema's default for elevationUnit is "meter" even under Imperial, and programs
/// write that out without meaning it.
double heightUnitOf(const LandXml& file, double linear, const Reporter& reporter)
{
    const double declared = metresIn(file.elevationUnit).value_or(linear);
    if (std::abs(declared / linear - 1) < 1e-4)
        return linear;
    if (declared != 1)
        return declared;
    reporter.warn(QObject::tr("The file gives lengths in %1 but elevations in %2. The "
                              "surface's heights are taken to be in %1; check one of them.")
                      .arg(file.linearUnit, file.elevationUnit));
    return linear;
}

/// Declares the input's units, and returns the factor that brings its coordinates into the unit of
/// the CRS, so that the mesh lies where it should.
double readUnits(Input& input, const LandXml& file, const QgsCoordinateReferenceSystem& crs,
                 const Reporter& reporter)
{
    const std::optional<double> metres = metresIn(file.linearUnit);
    if (!metres) {
        reporter.warn(QObject::tr("The file gives no known unit of length (\"%1\"), so its "
                                  "coordinates are taken as they are.")
                          .arg(file.linearUnit));
        return 1;
    }
    const double height = heightUnitOf(file, *metres, reporter);
    input.heights.metresPerUnit = height;
    const std::optional<double> ofCrs = metresPerUnit(crs);
    if (!crs.isValid()) {
        input.metresPerUnit = metres;
        reporter.note(QObject::tr("The surface has no CRS, and its unit is %1. Set CRS to "
                                  "place it on the map.")
                          .arg(file.linearUnit));
    }
    if (!ofCrs)
        return 1;
    input.heights.metresPerUnit = *ofCrs * (height / *metres);
    const double factor = *metres / *ofCrs;
    if (std::abs(factor - 1) > 1e-4) {
        reporter.warn(QObject::tr("The file's unit (%1) is not that of its CRS, so positions and "
                                  "heights were multiplied by %2.")
                          .arg(file.linearUnit, QString::number(factor, 'g', 12)));
        return factor;
    }
    if (std::abs(factor - 1) > 1e-9) {
        // CAD programs label one foot as the other, and converting would move the site by feet.
        reporter.warn(QObject::tr("The file's unit (%1) is a different foot from that of its CRS. "
                                  "The coordinates are taken to be in the CRS's.")
                          .arg(file.linearUnit));
    }
    return 1;
}

Scatter samplesOf(LandXmlSurface& surface, const QString& path, const Reporter& reporter)
{
    if (surface.tin.triangles.empty()) {
        Scatter scatter;
        scatter.points = std::move(surface.tin.vertices);
        scatter.skipped =
            std::erase_if(scatter.points, [](const Point3& p) { return std::isnan(p.z); });
        warnOfSkipped(scatter, fileNameOf(path), reporter);
        return scatter;
    }
    if (surface.invisibleFaces > 0) {
        reporter.note(
            QObject::tr("Left out %1 invisible faces.").arg(formatCount(surface.invisibleFaces)));
    }
    if (const std::size_t flat = tidy(surface.tin); flat > 0) {
        reporter.warn(
            QObject::tr("Left out %1 faces that have no area in plan.").arg(formatCount(flat)));
    }
    if (surface.tin.triangles.empty())
        fail(QObject::tr("No face of %1 has an area in plan, so it is no terrain.").arg(path));
    return meshOf(std::move(surface.tin));
}

Input inputOf(LandXmlSurface& surface, const LandXml& file, const QString& path,
              const QgsCoordinateReferenceSystem& fallback, const Reporter& reporter)
{
    if (!surface.fault.isEmpty())
        fail(surface.fault);
    Input input = inputAt(path);
    input.name = surface.name.isEmpty() ? QFileInfo(path).completeBaseName() : surface.name;
    input.isMesh = !surface.tin.triangles.empty();
    readCrs(input, file, reporter);
    const double factor =
        readUnits(input, file, input.crs.isValid() ? input.crs : fallback, reporter);
    for (Point3& p : surface.tin.vertices)
        p = {factor * p.x, factor * p.y, factor * p.z};
    input.points = sourceOf(samplesOf(surface, path, reporter));
    return input;
}

} // namespace

bool isLandXmlFile(const QString& path)
{
    static const QRegularExpression root(QStringLiteral(R"(<(\w+:)?LandXML[\s>])"));
    // Without its zeros, UTF-16 reads as ASCII.
    return QString::fromLatin1(headOf(path).replace('\0', "")).contains(root);
}

Input openLandXmlChoice(const QString& path, const QString& choice,
                        const QgsCoordinateReferenceSystem& fallback, const Reporter& reporter)
{
    LandXml file = readLandXml(path, reporter);
    return inputOf(choose(file, fileNameOf(path), choice.trimmed()), file, path, fallback,
                   reporter);
}

Inputs openLandXml(const QString& path, Opening& opening)
{
    LandXml file = readLandXml(path, opening.reporter.part(0, 0));
    std::vector<LandXmlSurface*> all;
    QStringList names;
    for (auto* kind : {&file.surfaces, &file.surfacesOfPoints, &file.pointGroups}) {
        for (LandXmlSurface& surface : *kind) {
            all.push_back(&surface);
            names.append(surface.name.isEmpty() ? QString::number(all.size()) : surface.name);
        }
    }
    if (all.empty()) {
        fail(QObject::tr("%1 has no surface with visible faces, and no points. Export it again "
                         "with the surface's points and faces.")
                 .arg(fileNameOf(path)));
    }
    std::vector<int> chosen = opening.layers.named(names);
    if (chosen.empty()) {
        // Surfaces are alternatives, but groups of CgPoints are parts of one survey.
        const std::size_t surfaces =
            (file.surfaces.empty() ? file.surfacesOfPoints : file.surfaces).size();
        if (surfaces > 1)
            askForLayers(fileNameOf(path), names);
        chosen.resize(surfaces > 0 ? 1 : all.size());
        std::iota(chosen.begin(), chosen.end(), 0);
    }
    Inputs inputs;
    QStringList read;
    for (const int i : chosen) {
        inputs.push_back(inputOf(*all[i], file, path, opening.options.crs, opening.reporter));
        read.append(names[i]);
    }
    opening.reporter.note(QObject::tr("%1: reading %2.").arg(fileNameOf(path), listOf(read)));
    return inputs;
}

} // namespace tinsmith::plugin
