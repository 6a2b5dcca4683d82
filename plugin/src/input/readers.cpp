#include "input/readers.h"

#include <QCoreApplication>
#include <QDir>
#include <array>

#include "input/containers/containers.h"
#include "input/file_access.h"
#include "input/gdal_sources.h"
#include "input/meshes/mesh_readers.h"
#include "input/points/point_readers.h"
#include "input/rasters/raster_readers.h"
#include "input/source_files.h"

namespace tinsmith::plugin {
namespace {

/// The first that takes a file reads it. The manual lists the same rows.
constexpr std::array readers{
    Reader{QT_TRANSLATE_NOOP("Reader", "2DM mesh"), "2dm", Holds::Mesh, open2dm, is2dmFile, true},
    Reader{QT_TRANSLATE_NOOP("Reader", "LandXML"), "xml landxml", Holds::Mesh, openLandXml,
           isLandXmlFile},
    Reader{QT_TRANSLATE_NOOP("Reader", "UGRID mesh"), "nc", Holds::Mesh, openNetCdf, isUgridFile,
           true},
    Reader{QT_TRANSLATE_NOOP("Reader", "Gmsh mesh"), "msh", Holds::Mesh, openGmsh, isGmshFile},
    Reader{QT_TRANSLATE_NOOP("Reader", "Other mesh"), "ply slf ser srf sww tin mesh", Holds::Mesh,
           openWithMdal},
    Reader{QT_TRANSLATE_NOOP("Reader", "DXF drawing"), "dxf", Holds::Features, openDrawing, nullptr,
           false, true},
    Reader{QT_TRANSLATE_NOOP("Reader", "LAS, LAZ or COPC"), "las laz", Holds::Cloud, openLas},
    Reader{QT_TRANSLATE_NOOP("Reader", "Virtual point cloud"), "vpc", Holds::Archive,
           openVirtualCloud},
    Reader{QT_TRANSLATE_NOOP("Reader", "Entwine point tiles"), "json", Holds::Cloud, openEpt,
           isEptFile},
    Reader{QT_TRANSLATE_NOOP("Reader", "ASCII grid"), "asc txt dat grd agr", Holds::Raster,
           openWithGdal, isAsciiGridFile},
    Reader{QT_TRANSLATE_NOOP("Reader", "Text file of points"), "csv tsv txt xyz pts asc dat",
           Holds::Points, openText, isTextFile},
    Reader{QT_TRANSLATE_NOOP("Reader", "Sheet of points"), "xlsx xlsm ods xls", Holds::Points,
           openSheets},
    Reader{QT_TRANSLATE_NOOP("Reader", "netCDF grid"), "nc nc4 cdf", Holds::Raster, openNetCdf},
    Reader{QT_TRANSLATE_NOOP("Reader", "Raster"),
           "tif tiff vrt img hgt dem dt0 dt1 dt2 bil flt bt grd sdat rst ers bag jp2 dat",
           Holds::Raster, openWithGdal},
    Reader{QT_TRANSLATE_NOOP("Reader", "Picture"), "png webp", Holds::Picture, openWithGdal},
    Reader{QT_TRANSLATE_NOOP("Reader", "Vector layer"), "gpkg shp geojson fgb gml kml tab sqlite",
           Holds::Features, openWithGdal, nullptr, false, true},
    Reader{QT_TRANSLATE_NOOP("Reader", "Archive"), "zip gz tar tgz", Holds::Archive, openArchive,
           nullptr, false, true}};

QStringList suffixesOf(const Reader& reader)
{
    return QString::fromLatin1(reader.suffixes).split(' ');
}

QString nameOf(const Reader& reader) { return QCoreApplication::translate("Reader", reader.name); }

const Reader* firstReaderOf(const QString& path, bool underAnyName)
{
    const QString suffix = suffixOf(path);
    const auto reader = std::ranges::find_if(readers, [&](const Reader& each) {
        return (suffixesOf(each).contains(suffix) || (underAnyName && each.hasSignature)) &&
               (!each.confirms || each.confirms(path));
    });
    return reader == readers.end() ? nullptr : &*reader;
}

} // namespace

const Reader* readerOf(const QString& path) { return firstReaderOf(path, true); }

const Reader* readerOfMember(const QString& path)
{
    const Reader* reader = firstReaderOf(path, false);
    const bool isSurelyPoints = QStringList{"xyz", "pts"}.contains(suffixOf(path));
    const bool isProse =
        reader && reader->open == openText && !isSurelyPoints && !holdsRowsOfNumbers(headOf(path));
    return isProse ? nullptr : reader;
}

Inputs openPath(const QString& path, Opening& opening)
{
    if (isFile(path) && headOf(path).isEmpty())
        fail(QObject::tr("%1 is empty. Copy or export it again.").arg(fileNameOf(path)));
    const Reader* reader = isFile(path) ? readerOf(path) : nullptr;
    Inputs inputs;
    if (reader)
        inputs = reader->open(path, opening);
    else if (QFileInfo(path).isDir())
        inputs = openFolder(path, opening);
    else
        inputs = openWithGdal(path, opening);
    // A name that the table knows may still belong to the other library.
    if (inputs.empty() && isFile(path))
        inputs =
            (reader && reader->open == openWithMdal ? openWithGdal : openWithMdal)(path, opening);
    if (inputs.empty() && isFile(path)) {
        QStringList kinds;
        for (const Reader& each : readers)
            kinds.append(nameOf(each) + " (." + suffixesOf(each).first() + ')');
        fail(QObject::tr("%1 cannot be read. It is damaged, or its name does not end as its format "
                         "does, or it is none of these: %2.")
                 .arg(path, kinds.join(QStringLiteral(", "))));
    }
    return inputs;
}

Input inputAt(const QString& path)
{
    Input input;
    input.name = fileNameOf(path);
    input.path = path;
    input.files = filesBehind(path);
    return input;
}

void declareCrs(Input& input, const QString& definition)
{
    if (definition.isEmpty())
        return;
    input.crs = crsFrom(definition);
    input.heights = completed(input.heights, heightsOfDefinition(definition));
}

QString inputFileFilter(bool meshesOnly)
{
    QStringList filters;
    QStringList everyPattern;
    for (const Reader& reader : readers) {
        if (meshesOnly && reader.holds != Holds::Mesh && !reader.mayGiveMesh)
            continue;
        QStringList patterns;
        for (const QString& suffix : suffixesOf(reader))
            patterns += {"*." + suffix, "*." + suffix.toUpper()};
        filters.append(nameOf(reader) + " (" + patterns.join(' ') + ')');
        everyPattern += patterns;
    }
    everyPattern.removeDuplicates();
    filters.prepend(QObject::tr("Files with heights") + " (" + everyPattern.join(' ') + ')');
    return filters.join(QStringLiteral(";;"));
}

} // namespace tinsmith::plugin
