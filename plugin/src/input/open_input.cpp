#include "input/open_input.h"

#include <QFileInfo>
#include <qgsmeshlayer.h>
#include <qgspointcloudlayer.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingparameters.h>
#include <qgsproviderregistry.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "input/features.h"
#include "input/mesh_layer.h"
#include "input/source_files.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

using Hint = QgsProcessingUtils::LayerHint;

bool isFileOfType(const QString& path, const QStringList& suffixes)
{
    const QFileInfo file(path);
    return suffixes.contains(file.suffix(), Qt::CaseInsensitive) && file.isFile();
}

bool isTextFile(const QString& path)
{
    return isFileOfType(path, {"csv", "tsv", "txt", "xyz", "pts"});
}
bool isLasFile(const QString& path) { return isFileOfType(path, {"las", "laz"}); }

Input named(const QString& path)
{
    Input input;
    input.name = QFileInfo(path).fileName();
    input.path = path;
    input.files = filesBehind(path);
    return input;
}

Input named(const QgsMapLayer& layer)
{
    Input input;
    input.name = layer.name();
    input.path = QgsProviderRegistry::instance()
                     ->decodeUri(layer.providerType(), layer.source())
                     .value(QStringLiteral("path"), layer.source())
                     .toString();
    input.files = filesBehind(layer);
    input.crs = layer.crs();
    return input;
}

/// A file's CRS applies unless its layer was given one.
Input withFile(Input input, PointFileSource file)
{
    input.points = std::move(file.source);
    if (!input.crs.isValid() && !file.crs.isEmpty())
        input.crs = QgsCoordinateReferenceSystem(file.crs).isValid()
                        ? QgsCoordinateReferenceSystem(file.crs)
                        : QgsCoordinateReferenceSystem::fromWkt(file.crs);
    return input;
}

Input withText(Input input, const SourceOptions& options)
{
    PointFileSource file = openTextFile(input.path, options);
    input.crsIsGuess = !input.crs.isValid() && !file.crs.isEmpty();
    input.usesZField = true;
    return withFile(std::move(input), std::move(file));
}

Input withFeatures(Input input, const Features& features, const SourceOptions& options)
{
    input.name = features.name();
    input.files = features.files();
    input.table = features.table();
    input.crs = features.crs();
    input.usesZField = features.hasField(options.zField);
    input.points = features.samples(options.zField);
    return input;
}

Input withCloud(Input input, QgsPointCloudLayer& layer, const SourceOptions& options)
{
    if (layer.dataProvider()->hasValidIndex()) {
        input.points = openCloudLayer(layer, options);
    } else if (isLasFile(input.path)) {
        PointFileSource file = openLasFile(input.path, options);
        input = withFile(std::move(input), std::move(file));
    }
    if (!input.points) {
        fail(QObject::tr("QGIS has not indexed the point cloud %1 yet. Add it to the project, wait "
                         "until its points are drawn, and run again.")
                 .arg(input.name));
    }
    return input;
}

Input openLayer(QgsMapLayer& layer, const SourceOptions& options, QgsProcessingContext& context)
{
    if (!layer.isValid())
        fail(QObject::tr("The layer %1 is unavailable. Repair its data source.").arg(layer.name()));
    Input input = named(layer);
    if (auto* vector = qobject_cast<QgsVectorLayer*>(&layer)) {
        if (!vector->isSpatial() && isTextFile(input.path))
            return withText(std::move(input), options);
        return withFeatures(std::move(input), Features(*vector, false, context), options);
    }
    if (auto* cloud = qobject_cast<QgsPointCloudLayer*>(&layer))
        return withCloud(std::move(input), *cloud, options);

    if (auto* raster = qobject_cast<QgsRasterLayer*>(&layer)) {
        input.raster = openRasterLayer(*raster, options.band.value_or(1));
    } else if (auto* mesh = qobject_cast<QgsMeshLayer*>(&layer)) {
        // QGIS opens these as meshes, but every vertex is at height 0.
        const QString driver = mesh->dataProvider()->driverMetadata().name();
        if (driver == QLatin1String("NETCDF") || driver == QLatin1String("GRIB")) {
            fail(QObject::tr("%1 holds rasters, not a mesh with heights. Add the one with the "
                             "heights as a raster layer, and use that.")
                     .arg(input.name));
        }
        input.points = openMeshLayer(*mesh);
        input.isMesh = true;
    } else {
        fail(QObject::tr("%1 has no heights to read. Use a raster, a point or line layer, a point "
                         "cloud or a mesh.")
                 .arg(input.name));
    }
    return input;
}

/// Null if no provider of this QGIS can open it. The context owns the layer.
QgsMapLayer* loadCloud(const QString& path, const QStringList& providers,
                       QgsProcessingContext& context)
{
    QgsPointCloudLayer::LayerOptions options(context.transformContext());
    options.loadDefaultStyle = false;
    options.skipCrsValidation = true;
    options.skipIndexGeneration = true;
    for (const QString& provider : providers) {
        if (!QgsProviderRegistry::instance()->providerList().contains(provider))
            continue;
        auto layer = std::make_unique<QgsPointCloudLayer>(path, QFileInfo(path).fileName(),
                                                          provider, options);
        if (layer->isValid())
            return context.temporaryLayerStore()->addMapLayer(layer.release());
    }
    return nullptr;
}

Input openLas(const QString& path, const SourceOptions& options, QgsProcessingContext& context)
{
    if (PointFileSource file = openLasFile(path, options); file.source)
        return withFile(named(path), std::move(file));
    if (QgsMapLayer* layer = loadCloud(path, {"copc", "pdal"}, context))
        return openLayer(*layer, options, context);
    fail(QObject::tr("%1 is compressed (LAZ), and this QGIS was built without PDAL, which it needs "
                     "to read that. Decompress it to LAS, for example with \"laszip -i in.laz -o "
                     "out.las\" or \"pdal translate in.laz out.las\", and use the LAS file.")
             .arg(QFileInfo(path).fileName()));
}

Input openPath(const QString& path, const SourceOptions& options, QgsProcessingContext& context)
{
    if (isLasFile(path))
        return openLas(path, options, context);

    // Straight from GDAL: making a raster layer would read statistics that we have no use for.
    RasterFile file = openRasterFile(path, {options.band.value_or(1), true, {}});
    QgsMapLayer* layer = nullptr;
    if (path.endsWith(QLatin1String("ept.json"), Qt::CaseInsensitive))
        layer = loadCloud(path, {"ept"}, context);
    else if (!file.georeferenced && isFileOfType(path, {"nc"}))
        layer = QgsProcessingUtils::mapLayerFromString(path, context, true, Hint::Mesh);
    if (!layer && file.raster) {
        Input input = named(path);
        input.crs = QgsCoordinateReferenceSystem::fromWkt(file.wkt);
        input.raster = std::move(file.raster);
        return input;
    }

    if (!layer)
        layer = QgsProcessingUtils::mapLayerFromString(path, context);
    if (layer)
        return openLayer(*layer, options, context);
    if (isFileOfType(path, {"xml"})) {
        fail(QObject::tr("%1 is not a layer. If it is LandXML, run Import LandXML surface on it "
                         "and use the mesh.")
                 .arg(path));
    }
    fail(
        QFileInfo::exists(path)
            ? QObject::tr("%1 cannot be read as a raster, a vector layer, a mesh or a point cloud. "
                          "A text file of points must end in .csv, .txt, .xyz or .pts.")
                  .arg(path)
            : QObject::tr("There is no file or layer \"%1\". Check the name or path.").arg(path));
}

/// The layer that the value names, if it is open already.
QgsMapLayer* knownLayer(const QVariant& value, QgsProcessingContext& context)
{
    if (auto* layer = qobject_cast<QgsMapLayer*>(qvariant_cast<QObject*>(value)))
        return layer;
    QgsMapLayer* layer = QgsProcessingUtils::mapLayerFromString(value.toString(), context, false);
    // A layer that the context loaded from this path may be QGIS's wrong guess, or out of date.
    const bool guessed = layer && QFileInfo(value.toString()).isFile() &&
                         context.temporaryLayerStore()->mapLayer(layer->id());
    return guessed ? nullptr : layer;
}

} // namespace

Input openInput(const QVariant& value, const SourceOptions& options, bool selectedOnly,
                QgsProcessingContext& context)
{
    if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
        const QgsProperty path = value.value<QgsProcessingOutputLayerDefinition>().sink;
        return openInput(path.value(context.expressionContext()), options, selectedOnly, context);
    }
    if (value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>())
        return withFeatures({}, Features(value, context), options);

    QgsMapLayer* layer = knownLayer(value, context);
    if (selectedOnly) {
        auto* vector = qobject_cast<QgsVectorLayer*>(layer);
        if (!vector || vector->selectedFeatureCount() == 0) {
            fail(QObject::tr("SELECTED_ONLY is set, but INPUT has no selected features. Select "
                             "some, or turn it off."));
        }
        return withFeatures(named(*vector), Features(*vector, true, context), options);
    }
    if (layer)
        return openLayer(*layer, options, context);
    if (isTextFile(value.toString()))
        return withText(named(value.toString()), options);
    return openPath(value.toString(), options, context);
}

std::vector<Input> openInputs(const QVariant& value, const SourceOptions& options,
                              bool selectedOnly, QgsProcessingContext& context,
                              const Reporter& /*reporter*/)
{
    const bool isList =
        value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
    std::vector<Input> inputs;
    for (const QVariant& item : isList ? value.toList() : QVariantList{value}) {
        inputs.push_back(openInput(item, options, selectedOnly && inputs.empty(), context));
        inputs.back().heights = heightsOf(inputs.back().crs);
        inputs.back().crs = horizontalOf(inputs.back().crs);
    }
    return inputs;
}

QString inputFileFilter(bool meshesOnly)
{
    return meshesOnly ? QObject::tr("LandXML (*.xml)")
                      : QObject::tr("Points (*.csv *.tsv *.txt *.xyz *.pts *.las)");
}

} // namespace tinsmith::plugin
