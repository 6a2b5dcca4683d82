#include "input/features.h"

#include <cmath>
#include <qgscurvepolygon.h>
#include <qgsgeometrycollection.h>
#include <qgslinestring.h>
#include <qgsprocessingcontext.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/line_samples.h"
#include "input/meshes/faces.h"
#include "input/raster.h"
#include "input/source_files.h"
#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

double usable(double z) { return std::abs(z) < impossibleHeight ? z : NAN; }

double heightOf(const QVariant& attribute)
{
    bool ok = false;
    const double z = attribute.userType() == QMetaType::QString
                         ? attribute.toString().replace(',', '.').toDouble(&ok)
                         : attribute.toDouble(&ok);
    return ok && !attribute.isNull() ? usable(z) : NAN;
}

std::vector<Point3> pathOf(const QgsCurve& curve, std::optional<double> height)
{
    const std::unique_ptr<QgsLineString> line(curve.curveToLine());
    std::vector<Point3> path;
    path.reserve(line->numPoints());
    for (int i = 0; i < line->numPoints(); ++i)
        path.push_back({line->xAt(i), line->yAt(i), height.value_or(usable(line->zAt(i)))});
    return path;
}

/// `part` is only a buffer, which saves two allocations for each point of a large layer.
void visitParts(const QgsAbstractGeometry& geometry, std::optional<double> height,
                FeaturePart& part, const std::function<void(const FeaturePart&)>& visit)
{
    if (geometry.isEmpty())
        return;
    part.paths.resize(1);
    if (const auto* point = qgsgeometry_cast<const QgsPoint*>(&geometry)) {
        part.kind = FeaturePart::Kind::Point;
        part.paths[0].assign(1, {point->x(), point->y(), height.value_or(usable(point->z()))});
        visit(part);
    } else if (const auto* curve = qgsgeometry_cast<const QgsCurve*>(&geometry)) {
        part.kind = FeaturePart::Kind::Line;
        part.paths[0] = pathOf(*curve, height);
        visit(part);
    } else if (const auto* polygon = qgsgeometry_cast<const QgsCurvePolygon*>(&geometry)) {
        part.kind = FeaturePart::Kind::Polygon;
        part.paths[0] = pathOf(*polygon->exteriorRing(), height);
        for (int i = 0; i < polygon->numInteriorRings(); ++i)
            part.paths.push_back(pathOf(*polygon->interiorRing(i), height));
        visit(part);
    } else if (const auto* parts = qgsgeometry_cast<const QgsGeometryCollection*>(&geometry)) {
        for (int i = 0; i < parts->numGeometries(); ++i)
            visitParts(*parts->geometryN(i), height, part, visit);
    } else {
        // A TIN or a polyhedral surface, which QGIS knows from 3.40.
        part.kind = FeaturePart::Kind::Polygon;
        for (const QgsRingSequence& patch : geometry.coordinateSequence()) {
            part.paths.clear();
            for (const QgsPointSequence& ring : patch)
                part.paths.push_back(pathOf(QgsLineString(ring), height));
            visit(part);
        }
    }
}

class FeatureSamples : public PointSource {
  public:
    FeatureSamples(Features features, QString zField, bool contours, double count,
                   const QgsRectangle& extent)
        : mFeatures(std::move(features)), mName(mFeatures.name()), mZField(std::move(zField)),
          mContours(contours), mCount(count), mBounds{extent.xMinimum(), extent.yMinimum(),
                                                      extent.xMaximum(), extent.yMaximum()}
    {
    }

    [[nodiscard]] double count() const override { return mCount; }
    [[nodiscard]] std::optional<Box> bounds() const override { return mBounds; }

    [[nodiscard]] Scatter read(const std::optional<Box>& window, const Reporter& reporter) override
    {
        LineSampler sampler(mContours);
        const std::size_t empty =
            mFeatures.forEach(window, mZField, reporter, [&](const FeaturePart& part) {
                for (const auto& path : part.paths)
                    sampler.add(path);
            });
        Scatter scatter = sampler.finish(mName, reporter);
        scatter.skipped += empty;
        reportSkipped(scatter, reporter);
        return scatter;
    }

  private:
    void reportSkipped(const Scatter& scatter, const Reporter& reporter) const
    {
        if (scatter.skipped == 0)
            return;
        const QString count = formatCount(scatter.skipped);
        reporter.warn(mZField.isEmpty()
                          ? QObject::tr("%1: skipped %2 points that have no position or no Z. If "
                                        "the heights are in a field, name it in Z_FIELD.")
                                .arg(mName, count)
                          : QObject::tr("%1: skipped %2 points that have no position, or no "
                                        "number in the field %3.")
                                .arg(mName, count, mZField));
    }

    Features mFeatures;
    QString mName;
    QString mZField;
    bool mContours;
    double mCount;
    Box mBounds;
};

/// Older versions of QGIS drop the vertical part of a file's CRS.
HeightReference heightsOfLayer(const QgsVectorLayer& layer)
{
    HeightReference ofLayer = heightsOf(layer.sourceCrs());
    const SourceName source = sourceNameOf(layer);
    static const QStringList quickToOpen{"gpkg", "shp", "fgb", "sqlite", "gdb"};
    if (layer.providerType() != QLatin1String("ogr") ||
        !quickToOpen.contains(suffixOf(source.path)))
        return ofLayer;
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const Dataset dataset = openDataset(source.path, GDAL_OF_VECTOR);
    if (!dataset)
        return ofLayer;
    OGRLayerH table = source.table.isEmpty()
                          ? GDALDatasetGetLayer(dataset.get(), 0)
                          : GDALDatasetGetLayerByName(dataset.get(), source.table.toUtf8());
    return table ? completed(ofLayer, heightsOfWkt(wktOf(OGR_L_GetSpatialRef(table)))) : ofLayer;
}

[[noreturn]] void refusePolygons(const QString& name)
{
    fail(QObject::tr("%1 holds polygons that are not the faces of a TIN. They can be a BOUNDARY or "
                     "BREAKLINES. To take heights from them, run Polygons to lines first.")
             .arg(name));
}

class FeatureFaces : public PointSource {
  public:
    FeatureFaces(Features features, double count) : mFeatures(std::move(features)), mCount(count) {}

    [[nodiscard]] double count() const override { return mCount; }

    [[nodiscard]] Scatter read(const std::optional<Box>& /*window*/,
                               const Reporter& reporter) override
    {
        const QString name = mFeatures.name();
        Faces faces;
        mFeatures.forEach(std::nullopt, {}, reporter, [&](const FeaturePart& part) {
            constexpr std::size_t closedQuadrilateral = 5;
            if (part.paths.size() != 1 || part.paths.front().size() > closedQuadrilateral)
                refusePolygons(name);
            faces.addRing(part.paths.front());
        });
        Scatter mesh = meshOf(faces, name, reporter);
        requireOneSheet(mesh, name);
        return mesh;
    }

  private:
    Features mFeatures;
    double mCount;
};

} // namespace

struct Features::Snapshot {
    Snapshot(QgsVectorLayer& layer, bool selectedOnly, const QgsProcessingContext& context)
        : name(layer.name()), crs(layer.sourceCrs()), heights(heightsOfLayer(layer)),
          files(filesBehind(layer)), table(sourceNameOf(layer).table), fields(layer.fields()),
          type(layer.wkbType()),
          count(selectedOnly ? layer.selectedFeatureCount() : layer.featureCount()),
          extent(selectedOnly ? layer.boundingBoxOfSelected() : layer.sourceExtent()),
          isDrawing(suffixOf(sourceNameOf(layer).path) == QLatin1String("dxf"))
    {
        request.setExpressionContext(context.expressionContext());
        if (selectedOnly)
            selection = layer.selectedFeatureIds();
        // The source of a virtual layer goes on using the layers that it queries.
        if (layer.providerType() == QLatin1String("virtual")) {
            const std::unique_ptr<QgsVectorLayer> copy(
                layer.materialize(selection ? QgsFeatureRequest(*selection) : QgsFeatureRequest()));
            source = std::make_unique<QgsVectorLayerFeatureSource>(copy.get());
            selection.reset();
        } else {
            source = std::make_unique<QgsVectorLayerFeatureSource>(&layer);
        }
    }

    /// Only from QGIS 3.32 does a definition have a filter.
    template <class Definition> void restrictTo(const Definition& definition)
    {
        if constexpr (requires { definition.filterExpression; }) {
            if (!definition.filterExpression.isEmpty())
                request.setFilterExpression(definition.filterExpression);
        }
        if (definition.featureLimit >= 0) {
            limit = definition.featureLimit;
            count = count < 0 ? *limit : std::min(count, *limit);
        }
    }

    /// Visits what the request gives, within the selection and the limit.
    void iterate(QgsFeatureRequest asked, const Reporter& reporter,
                 const std::function<void(const QgsFeature&)>& visit) const
    {
        if (selection && !asked.filterExpression())
            asked.setFilterFids(*selection);
        const double total = std::max(1.0, static_cast<double>(count));
        double done = 0;
        QgsFeatureIterator features = source->getFeatures(asked);
        for (QgsFeature feature; features.nextFeature(feature);) {
            if (selection && !selection->contains(feature.id()))
                continue;
            if (limit && done >= static_cast<double>(*limit))
                break;
            reporter.progress(++done / total);
            visit(feature);
        }
    }

    QString name;
    QgsCoordinateReferenceSystem crs;
    HeightReference heights;
    QStringList files;
    QString table;
    QgsFields fields;
    decltype(std::declval<QgsVectorLayer>().wkbType()) type;
    long long count;
    QgsRectangle extent;
    bool isDrawing;
    QgsFeatureRequest request;
    std::optional<QgsFeatureIds> selection;
    std::optional<long long> limit;
    std::unique_ptr<QgsVectorLayerFeatureSource> source;
};

Features::Features(const QVariant& value, QgsProcessingContext& context)
{
    const auto definition = value.value<QgsProcessingFeatureSourceDefinition>();
    QVariant source = value;
    if (value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>())
        source = definition.source.value(context.expressionContext());
    else if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>())
        source = value.value<QgsProcessingOutputLayerDefinition>().sink.value(
            context.expressionContext());

    auto* layer = qobject_cast<QgsVectorLayer*>(qvariant_cast<QObject*>(source));
    if (!layer) {
        layer = qobject_cast<QgsVectorLayer*>(QgsProcessingUtils::mapLayerFromString(
            source.toString(), context, true, QgsProcessingUtils::LayerHint::Vector));
    }
    if (!layer || !layer->isValid()) {
        fail(QObject::tr("\"%1\" is not a vector layer that QGIS can open. Check the name or path.")
                 .arg(layer ? layer->name() : source.toString()));
    }
    mSource = std::make_shared<Snapshot>(*layer, definition.selectedFeaturesOnly, context);
    mSource->restrictTo(definition);
}

Features::Features(QgsVectorLayer& layer, bool selectedOnly, QgsProcessingContext& context)
    : mSource(std::make_shared<Snapshot>(layer, selectedOnly, context))
{
}

QString Features::name() const { return mSource->name; }

QgsCoordinateReferenceSystem Features::crs() const { return horizontalOf(mSource->crs); }

HeightReference Features::heights() const { return mSource->heights; }

QStringList Features::files() const { return mSource->files; }

QString Features::table() const { return mSource->table; }

QgsFields Features::fields() const { return mSource->fields; }

bool Features::hasField(const QString& field) const
{
    return mSource->fields.lookupField(field) >= 0;
}

bool Features::arePolygons() const
{
    return QgsWkbTypes::geometryType(mSource->type) == compat::polygonGeometry;
}

std::size_t Features::forEach(const std::optional<Box>& window, const QString& zField,
                              const Reporter& reporter,
                              const std::function<void(const FeaturePart&)>& visit) const
{
    const int field = mSource->fields.lookupField(zField);
    // The text of a drawing comes as points, which are no ground unless they give the heights.
    const int label = mSource->isDrawing ? mSource->fields.lookupField(QStringLiteral("Text")) : -1;
    QgsFeatureRequest request = mSource->request;
    if (!request.filterExpression()) {
        QgsAttributeList needed{field, label};
        needed.removeAll(-1);
        request.setSubsetOfAttributes(needed);
    }
    // A limit counts from the first feature of the layer, not of the window.
    if (window && !mSource->limit)
        request.setFilterRect(QgsRectangle(window->xMin, window->yMin, window->xMax, window->yMax));

    std::size_t empty = 0;
    FeaturePart part;
    mSource->iterate(request, reporter, [&](const QgsFeature& feature) {
        if (label >= 0 && label != field && !feature.attribute(label).toString().isEmpty())
            return;
        const QgsGeometry geometry = feature.geometry();
        if (geometry.isEmpty())
            ++empty;
        else if (field < 0)
            visitParts(*geometry.constGet(), std::nullopt, part, visit);
        else
            visitParts(*geometry.constGet(), heightOf(feature.attribute(field)), part, visit);
    });
    return empty;
}

void Features::forEachFeature(
    const Reporter& reporter,
    const std::function<void(const QgsFeature&, std::span<const FeaturePart>)>& visit) const
{
    FeaturePart buffer;
    mSource->iterate(mSource->request, reporter, [&](const QgsFeature& feature) {
        std::vector<FeaturePart> parts;
        if (const QgsGeometry geometry = feature.geometry(); !geometry.isEmpty()) {
            visitParts(*geometry.constGet(), std::nullopt, buffer,
                       [&](const FeaturePart& part) { parts.push_back(part); });
        }
        visit(feature, parts);
    });
}

std::unique_ptr<PointSource> Features::samples(const QString& zField, bool contours) const
{
    const auto type = mSource->type;
    if (QgsWkbTypes::geometryType(type) == compat::nullGeometry)
        fail(QObject::tr("%1 is a table without geometry. Make points from it first.").arg(name()));
    const double count = std::max(0.0, static_cast<double>(mSource->count));
    if (arePolygons()) {
        if (hasField(zField) || !QgsWkbTypes::hasZ(type))
            refusePolygons(name());
        return std::make_unique<FeatureFaces>(*this, count);
    }

    const QString fields = mSource->fields.names().join(QStringLiteral(", "));
    if (!hasField(zField) && !QgsWkbTypes::hasZ(type)) {
        fail(zField.isEmpty()
                 ? QObject::tr("%1 has no heights: its geometry has no Z. Name the field that "
                               "holds them in Z_FIELD. Its fields are: %2")
                       .arg(name(), fields)
                 : QObject::tr("%1 has no field \"%2\" for Z_FIELD. Its fields are: %3")
                       .arg(name(), zField, fields));
    }
    return std::make_unique<FeatureSamples>(*this, hasField(zField) ? zField : QString(), contours,
                                            count, mSource->extent);
}

} // namespace tinsmith::plugin
