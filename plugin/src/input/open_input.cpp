#include "input/open_input.h"

#include <QFileInfo>
#include <qgsmeshlayer.h>
#include <qgspointcloudlayer.h>
#include <qgsprocessingcontext.h>
#include <qgsprocessingparameters.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include "input/file_access.h"
#include "input/gdal_sources.h"
#include "input/meshes/mesh_readers.h"
#include "input/points/point_readers.h"
#include "input/rasters/raster_readers.h"
#include "input/source_files.h"

namespace tinsmith::plugin {
namespace {

Inputs openVectorLayer(QgsVectorLayer& layer, Opening& opening)
{
    const SourceName source = sourceNameOf(layer);
    const Reader* reader = isFile(source.path) ? readerOf(source.path) : nullptr;
    const bool hasMore =
        layer.isModified() || layer.fields().lookupField(opening.options.zField) >= 0;
    if (reader && reader->open == openDrawing && !hasMore)
        return openDrawingLayer(layer, opening);
    if (reader && !layer.isSpatial() && reader->open == openText)
        return openText(source.path, opening);
    if (reader && !layer.isSpatial() && reader->open == openSheets)
        return openSheet(source.path, source.table, opening);
    return {inputOf(Features(layer, false, opening.context), opening.options)};
}

Inputs openLayer(QgsMapLayer& layer, Opening& opening)
{
    if (!layer.isValid())
        fail(QObject::tr("The layer %1 is unavailable. Repair its data source.").arg(layer.name()));
    Inputs inputs;
    if (auto* vector = qobject_cast<QgsVectorLayer*>(&layer)) {
        inputs = openVectorLayer(*vector, opening);
    } else if (auto* cloud = qobject_cast<QgsPointCloudLayer*>(&layer)) {
        inputs = openCloudLayer(*cloud, opening);
    } else if (auto* raster = qobject_cast<QgsRasterLayer*>(&layer)) {
        inputs = {openRasterLayer(*raster, opening)};
    } else if (auto* mesh = qobject_cast<QgsMeshLayer*>(&layer)) {
        inputs = {openMeshLayer(*mesh, opening)};
    } else {
        fail(QObject::tr("%1 has no heights to read. Use a raster, a point or line layer, a point "
                         "cloud or a mesh.")
                 .arg(layer.name()));
    }

    const QStringList files = filesBehind(layer);
    const QgsCoordinateReferenceSystem crs = horizontalOf(layer.crs());
    const HeightReference heights = heightsOf(layer.crs());
    for (Input& input : inputs) {
        input.name = inputs.size() == 1 ? layer.name() : input.name;
        input.path = input.path.isEmpty() ? sourceNameOf(layer).path : input.path;
        input.files += files;
        input.files.removeDuplicates();
        input.heights = completed(input.heights, heights);
        // The user may have set it on the layer. But a grid may be placed by its longitudes,
        // whatever projection it was computed in.
        const bool isInDegrees = input.crsIsGuess && qobject_cast<QgsRasterLayer*>(&layer);
        if (crs.isValid() && (!isInDegrees || crs.isGeographic())) {
            input.crs = crs;
            input.crsIsGuess = false;
        }
    }
    return inputs;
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

/// A path, or the source of a layer as QGIS or GDAL writes it.
Inputs openSourceText(const QString& text, Opening& opening)
{
    const SourceName source = sourceNameOf(text);
    const Reader* reader =
        source.path != text && isFile(source.path) ? readerOf(source.path) : nullptr;
    if (reader && reader->holds == Holds::Mesh && !text.startsWith(QLatin1String("NETCDF:"))) {
        if (std::optional<Input> mesh = openMeshFile(source, opening))
            return {std::move(*mesh)};
    }
    const bool namesTable =
        source.path != text && text.contains('|') && !text.contains(QLatin1String("|option:"));
    if (Inputs inputs = namesTable ? Inputs() : openPath(text, opening); !inputs.empty())
        return inputs;
    if (text.startsWith(QLatin1String("http")) && isEptFile(text))
        return openEpt(text, opening);
    if (QgsMapLayer* layer = QgsProcessingUtils::mapLayerFromString(text, opening.context))
        return openLayer(*layer, opening);
    fail(QObject::tr("There is no file or layer \"%1\". Check the name or path.").arg(text));
}

Inputs openValue(const QVariant& value, bool selectedOnly, Opening& opening)
{
    QgsProcessingContext& context = opening.context;
    if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
        const QgsProperty path = value.value<QgsProcessingOutputLayerDefinition>().sink;
        return openValue(path.value(context.expressionContext()), selectedOnly, opening);
    }
    if (value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>())
        return {inputOf(Features(value, context), opening.options)};

    QgsMapLayer* layer = knownLayer(value, context);
    if (selectedOnly) {
        auto* vector = qobject_cast<QgsVectorLayer*>(layer);
        if (!vector || vector->selectedFeatureCount() == 0) {
            fail(QObject::tr("SELECTED_ONLY is set, but INPUT has no selected features. Select "
                             "some, or turn it off."));
        }
        return {inputOf(Features(*vector, true, context), opening.options)};
    }
    return layer ? openLayer(*layer, opening) : openSourceText(value.toString(), opening);
}

} // namespace

std::vector<Input> openInputs(const QVariant& value, const SourceOptions& options,
                              bool selectedOnly, QgsProcessingContext& context,
                              const Reporter& reporter)
{
    const bool isList =
        value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
    Opening opening{options, context, reporter};
    Inputs inputs;
    for (const QVariant& item : isList ? value.toList() : QVariantList{value})
        append(inputs, openValue(item, selectedOnly && inputs.empty(), opening));
    opening.layers.requireAllFound();
    if (options.encoding != Encoding::None && !opening.usedEncoding)
        reporter.warn(QObject::tr("ENCODING is ignored, because no input is a colour image."));
    return inputs;
}

} // namespace tinsmith::plugin
