#include "output/writers.h"

#include <QCoreApplication>
#include <QStringList>
#include <array>

#include "output/atomic_file.h"
#include "output/ugrid.h"
#include "tinsmith/exchange.h"
#include "tinsmith/mesh_formats.h"

namespace tinsmith::plugin {
namespace {

void asUgrid(const Tin& tin, const MeshMetadata& metadata, std::ostream& out,
             const Feedback& /*feedback*/)
{
    writeUgrid(tin, metadata, out);
}

void as2dm(const Tin& tin, const MeshMetadata& /*metadata*/, std::ostream& out,
           const Feedback& feedback)
{
    write2dm(tin, out, feedback);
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
    Writer{Content::Mesh, "UGRID", QT_TR_NOOP("UGRID mesh (*.nc)"), "nc", nullptr, asUgrid},
    Writer{Content::Mesh, "2DM", QT_TR_NOOP("2DM mesh (*.2dm)"), "2dm", nullptr, as2dm},
    Writer{Content::Mesh, "PLY", QT_TR_NOOP("PLY mesh (*.ply)"), "ply", nullptr, asPly},
    Writer{Content::Errors, "GeoTIFF", QT_TR_NOOP("GeoTIFF raster (*.tif)"), "tif", "tiff"},
    Writer{Content::Errors, "GeoPackage", QT_TR_NOOP("GeoPackage points (*.gpkg)"), "gpkg"},
    Writer{Content::Errors, "CSV", QT_TR_NOOP("CSV table (*.csv)"), "csv"},
    Writer{Content::Report, "HTML", QT_TR_NOOP("HTML files (*.html)"), "html", "htm"}};

std::vector<const Writer*> writersOf(Content content)
{
    std::vector<const Writer*> found;
    for (const Writer& writer : writers) {
        if (writer.content == content ||
            (writer.content == Content::Mesh && content == Content::Exchange))
            found.push_back(&writer);
    }
    return found;
}

} // namespace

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
