#include "input/gdal_sources.h"

#include <QFileInfo>
#include <qgsprocessingcontext.h>
#include <qgsvectorlayer.h>

#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/rasters/raster_readers.h"
#include "input/source_files.h"

namespace tinsmith::plugin {
namespace {

/// Those with a geometry or, if there is none, all.
QStringList tablesOf(const QString& source)
{
    const Dataset dataset = openDataset(source, GDAL_OF_VECTOR);
    // GDAL also reads these as features, but only MDAL gives their faces.
    if (!dataset || QStringList{"Selafin", "netCDF"}.contains(driverOf(dataset)))
        return {};
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    QStringList spatial;
    QStringList plain;
    for (int i = 0; i < GDALDatasetGetLayerCount(dataset.get()); ++i) {
        OGRLayerH table = GDALDatasetGetLayer(dataset.get(), i);
        (OGR_L_GetGeomType(table) == wkbNone ? plain : spatial)
            .append(QString::fromUtf8(OGR_L_GetName(table)));
    }
    return spatial.isEmpty() ? plain : spatial;
}

Input openTable(const QString& path, const QString& table, bool isOnly, Opening& opening)
{
    QgsVectorLayer::LayerOptions options(opening.context.transformContext(), false);
    options.skipCrsValidation = true;
    QgsVectorLayer layer(path + "|layername=" + table, isOnly ? QFileInfo(path).baseName() : table,
                         QStringLiteral("ogr"), options);
    if (!layer.isValid())
        failToRead(fileNameOf(path));
    Input input = inputOf(Features(layer, false, opening.context), opening.options);
    input.path = path;
    input.files = filesBehind(path);
    input.table = table;
    return input;
}

} // namespace

Input inputOf(const Features& features, const SourceOptions& options)
{
    Input input;
    input.name = features.name();
    input.files = features.files();
    input.table = features.table();
    input.crs = features.crs();
    input.heights = features.heights();
    input.usesZField = features.hasField(options.zField);
    input.isMesh = features.arePolygons();
    input.points = features.samples(options.zField, options.contours);
    return input;
}

bool lacksHeights(const QString& source, const QString& zField)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const Dataset dataset = openDataset(source, GDAL_OF_VECTOR);
    const int tables = dataset ? GDALDatasetGetLayerCount(dataset.get()) : 0;
    for (int i = 0; i < tables; ++i) {
        OGRLayerH table = GDALDatasetGetLayer(dataset.get(), i);
        const OGRwkbGeometryType type = OGR_L_GetGeomType(table);
        if (type == wkbUnknown || OGR_GT_HasZ(type) ||
            OGR_L_FindFieldIndex(table, zField.toUtf8().constData(), TRUE) >= 0)
            return false;
    }
    return tables > 0;
}

Inputs openWithGdal(const QString& source, Opening& opening)
{
    const BandOptions band = bandOptionsOf(opening.options);
    // Straight from GDAL: making a raster layer would read statistics that we have no use for.
    RasterFile file = openRasterFile(source, band);
    const QStringList subdatasets = gridsAmong(file.subdatasets);
    QStringList names;
    for (const QString& subdataset : subdatasets)
        names.append(subdatasetNameOf(subdataset));
    const bool mayHaveTables = isFile(source)
                                   ? !file.raster || suffixOf(source) == QLatin1String("gpkg")
                                   : suffixOf(source) == QLatin1String("gdb");
    const QStringList tables = mayHaveTables ? tablesOf(source) : QStringList();

    std::vector<int> chosen = opening.layers.named(names + tables);
    const bool namesVariable =
        !file.variable.isEmpty() && !opening.layers.named({file.variable}).empty();
    // Beside the one grid of a netCDF file, GDAL lists only its bounds and the like.
    if (file.raster && chosen.empty() && file.variable.isEmpty() && names.size() > 1) {
        opening.reporter.warn(
            QObject::tr("%1: reading the first of its rasters. LAYERS can name any of them: %2.")
                .arg(fileNameOf(source), listOf(names)));
    }
    if (file.raster && (chosen.empty() || namesVariable))
        return {inputOf(std::move(file), source, band, opening)};
    if (chosen.empty() && names.size() > 1)
        askForLayers(fileNameOf(source), names + tables);
    if (chosen.empty() && !(names + tables).isEmpty()) {
        chosen = {0};
        if (names.isEmpty() && tables.size() > 1) {
            opening.reporter.warn(
                QObject::tr("%1: reading its first table, %2. LAYERS can name others: %3.")
                    .arg(fileNameOf(source), tables.first(), listOf(tables.mid(1))));
        }
    }

    Inputs inputs;
    for (const int i : chosen) {
        if (i >= names.size()) {
            const QString& table = tables[i - names.size()];
            inputs.push_back(openTable(source, table, tables.size() == 1, opening));
            continue;
        }
        RasterFile part = openRasterFile(subdatasets[i], band);
        if (!part.raster)
            failToRead(subdatasets[i]);
        inputs.push_back(inputOf(std::move(part), subdatasets[i], band, opening));
    }
    return inputs;
}

} // namespace tinsmith::plugin
