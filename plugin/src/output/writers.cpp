#include "output/writers.h"

#include <QCoreApplication>
#include <QStringList>
#include <array>

#include "output/atomic_file.h"
#include "output/ugrid.h"
#include "support/projection.h"
#include "tinsmith/exchange.h"
#include "tinsmith/solver_formats.h"

namespace tinsmith::plugin {
namespace {

void asUgrid(const Tin& tin, const MeshMetadata& metadata, std::ostream& out,
             const Feedback& /*feedback*/)
{
    writeUgrid(tin, metadata, out);
}

template <auto write>
void withLabels(const Tin& tin, const MeshMetadata& metadata, std::ostream& out,
                const Feedback& feedback)
{
    write(tin, metadata.labels, out, feedback);
}

void asSelafin(const Tin& tin, const MeshMetadata& metadata, std::ostream& geometry,
               std::ostream& conditions, const Reporter& reporter)
{
    const std::optional<double> plan = metresPerUnit(metadata.crs);
    const std::optional<double> height = metadata.heights.metresPerUnit;
    SelafinOptions options{metadata.units()};
    if (const auto unit = lengthUnitOf(height.value_or(plan == 1 ? 1 : 0)))
        options.heightUnit =
            unit == LengthUnit::Metre ? "M" : (unit == LengthUnit::Foot ? "FT" : "FTUS");
    const SelafinRemarks remarks =
        writeSelafin(tin, metadata.labels, options, geometry, conditions, reporter.hooks());
    reporter.relay(remarks.notes, remarks.warnings);
    if (metadata.crs.isGeographic() || plan.value_or(1) != 1 || height.value_or(1) != 1 ||
        metadata.heights.isDepth) {
        reporter.warn(QObject::tr("TELEMAC expects positions and heights in metres, with heights "
                                  "growing upwards, and this mesh differs. Convert it with "
                                  "tinsmith:export and its TARGET_CRS and Z_FACTOR."));
    }
}

void asPly(const Tin& tin, const MeshMetadata& metadata, std::ostream& out,
           const Feedback& feedback)
{
    const int code = metadata.epsg();
    const QString crs = code != 0 ? QStringLiteral("EPSG:%1").arg(code) : metadata.wkt();
    writePlyWithCrs(tin, crs.toStdString(), out, feedback);
}

template <auto write>
void withCaption(const Tin& tin, const MeshMetadata& metadata, std::ostream& out,
                 const Feedback& feedback)
{
    write(tin, metadata.caption, out, feedback);
}

/// The first of each content is its default.
constexpr std::array writers{
    Writer{.content = Content::Exchange,
           .name = "LandXML",
           .filter = QT_TR_NOOP("LandXML (*.xml)"),
           .suffix = "xml",
           .write = withCaption<writeLandXml>,
           .namesItsUnit = true},
    Writer{.content = Content::Exchange,
           .name = "DXF",
           .filter = QT_TR_NOOP("DXF (*.dxf)"),
           .suffix = "dxf",
           .write = withCaption<writeDxf>,
           .namesItsUnit = true},
    Writer{.content = Content::Exchange,
           .name = "OBJ",
           .filter = QT_TR_NOOP("Wavefront OBJ (*.obj)"),
           .suffix = "obj",
           .write = withCaption<writeObj>,
           .isModel = true},
    Writer{.content = Content::Exchange,
           .name = "STL",
           .filter = QT_TR_NOOP("STL (*.stl)"),
           .suffix = "stl",
           .write = withCaption<writeStl>,
           .isModel = true,
           .holdsFloats = true,
           .isForPrinting = true},
    Writer{.content = Content::Exchange,
           .name = "glTF",
           .filter = QT_TR_NOOP("glTF binary (*.glb)"),
           .suffix = "glb",
           .write = withCaption<writeGlb>,
           .isModel = true,
           .holdsFloats = true,
           .namesItsUnit = true},
    Writer{.content = Content::Mesh,
           .name = "UGRID",
           .filter = QT_TR_NOOP("UGRID mesh (*.nc)"),
           .suffix = "nc",
           .write = asUgrid,
           .holdsLabels = true,
           .holdsQuality = true},
    Writer{.content = Content::Mesh,
           .name = "2DM",
           .filter = QT_TR_NOOP("2DM mesh (*.2dm)"),
           .suffix = "2dm",
           .write = withLabels<writeLabelled2dm>,
           .holdsLabels = true},
    Writer{Content::Mesh, "PLY", QT_TR_NOOP("PLY mesh (*.ply)"), "ply", nullptr, asPly},
    Writer{.content = Content::Solver,
           .name = "Selafin",
           .filter = QT_TR_NOOP("Selafin for TELEMAC (*.slf)"),
           .suffix = "slf",
           .holdsLabels = true,
           .holdsQuality = true,
           .sidecarSuffix = "cli",
           .writeBoth = asSelafin},
    Writer{.content = Content::Solver,
           .name = "Gmsh",
           .filter = QT_TR_NOOP("Gmsh mesh (*.msh)"),
           .suffix = "msh",
           .write = withLabels<writeGmsh>,
           .holdsLabels = true,
           .opensInQgis = false},
    Writer{Content::Errors, "GeoTIFF", QT_TR_NOOP("GeoTIFF raster (*.tif)"), "tif", "tiff"},
    Writer{Content::Errors, "GeoPackage", QT_TR_NOOP("GeoPackage points (*.gpkg)"), "gpkg"},
    Writer{Content::Errors, "CSV", QT_TR_NOOP("CSV table (*.csv)"), "csv"},
    Writer{Content::Report, "HTML", QT_TR_NOOP("HTML files (*.html)"), "html", "htm"}};

std::vector<const Writer*> writersOf(Content content)
{
    std::vector<const Writer*> found;
    for (const Writer& writer : writers) {
        const bool isMesh = writer.content == Content::Mesh || writer.content == Content::Solver;
        if (writer.content == content ||
            (isMesh && (content == Content::Exchange || content == Content::Solver)))
            found.push_back(&writer);
    }
    return found;
}

} // namespace

QString Writer::sidecarOf(const QString& path) const
{
    return sidecarSuffix ? path.chopped(formatOf(path).size()) + sidecarSuffix : QString();
}

const Writer& defaultWriter(Content content) { return *writersOf(content).front(); }

const Writer* writerFor(const QString& path, Content content)
{
    const QString suffix = formatOf(path);
    for (const Writer* writer : writersOf(content)) {
        if (suffix == writer->suffix || (writer->otherSuffix && suffix == writer->otherSuffix))
            return writer;
    }
    return nullptr;
}

QString fileFilter(Content content)
{
    QStringList filters;
    for (const Writer* writer : writersOf(content))
        filters.append(QCoreApplication::translate("QObject", writer->filter));
    return filters.join(QLatin1String(";;"));
}

QString listOfSuffixes(Content content)
{
    QStringList suffixes;
    for (const Writer* writer : writersOf(content)) {
        const QString name = writer->name;
        suffixes.append(name.toLower() == writer->suffix
                            ? '.' + name.toLower()
                            : QStringLiteral(".%1 (%2)").arg(writer->suffix, name));
    }
    QString last = suffixes.takeLast();
    if (suffixes.isEmpty())
        return last;
    return QObject::tr("%1 or %2").arg(suffixes.join(QLatin1String(", ")), last);
}

} // namespace tinsmith::plugin
