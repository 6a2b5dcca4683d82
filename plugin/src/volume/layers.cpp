#include "volume/layers.h"

#include <qgscategorizedsymbolrenderer.h>
#include <qgsfillsymbol.h>
#include <qgsprocessingcontext.h>
#include <qgsvectorlayer.h>

#include "output/error_map.h"

namespace tinsmith::plugin {
namespace {

constexpr auto kindField = "kind";

/// Empty for NULL. The names fit in a shapefile.
std::vector<std::pair<const char*, std::optional<double>>> columnsOf(const VolumeRow& row,
                                                                     const Measurement& measured)
{
    const auto given = [](bool isKnown, std::optional<double> value) {
        return isKnown ? value : std::nullopt;
    };
    const Earthworks& works = row.works;
    const bool known = row.isMeasured();
    const bool hasBase = measured.sides.hasBase();
    return {{"cut", given(known, works.cut)},
            {"fill", given(known, works.fill)},
            {"net", given(known, works.net())},
            {"plan_area", works.sharedArea},
            {"slope_area", works.slopeArea},
            {"coverage", row.share()},
            {"unmeasured", row.unmeasured()},
            {"surf_only", given(hasBase, row.surfaceOnly())},
            {"base_only", given(hasBase, row.baseOnly())},
            {"cut_area", given(known, works.cutArea)},
            {"fill_area", given(known, works.fillArea)},
            {"balance", given(known, row.balance)},
            {"bound", given(known, row.bound())},
            {"rim", given(measured.isOnRims() && row.coverage.whole > 0, row.coverage.rim)}};
}

/// Whether a GeoPackage would take the field for its own key or geometry, and then refuse it.
bool clashesWithGeoPackage(const Areas& areas, int field)
{
    const QString name = areas.fields.at(field).name().toLower();
    if (name != QLatin1String("fid"))
        return name == QLatin1String("geom");
    QSet<qlonglong> keys;
    for (const QgsAttributes& attributes : areas.attributes) {
        const QVariant& key = attributes.at(field);
        if (!key.isNull() &&
            (key.userType() == QMetaType::Int || key.userType() == QMetaType::LongLong))
            keys.insert(key.toLongLong());
    }
    return static_cast<std::size_t>(keys.size()) < areas.size();
}

class PolygonStyler : public QgsProcessingLayerPostProcessorInterface {
    void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& /*context*/,
                          QgsProcessingFeedback* /*feedback*/) override
    {
        auto* polygons = qobject_cast<QgsVectorLayer*>(layer);
        if (!polygons)
            return;
        const auto symbolFor = [](double sign) {
            return QgsFillSymbol::createSimple({{"color", errorColour(0.6 * sign).name()},
                                                {"outline_color", errorColour(sign).name()}});
        };
        const auto category = [&](const char* value, double sign, const QString& label) {
            // Newer versions of QGIS return a unique_ptr.
            const std::unique_ptr<QgsFillSymbol> symbol(symbolFor(sign));
            return QgsRendererCategory(value, symbol->clone(), label);
        };
        polygons->setRenderer(new QgsCategorizedSymbolRenderer(
            kindField, {category("cut", -1, cutLabel()), category("fill", 1, fillLabel())}));
    }
};

} // namespace

FeatureOutput::Layer tableOf(const Measurement& measured, const Reporter& reporter)
{
    const Areas& areas = measured.areas;
    QStringList taken = areas.fields.names();
    QStringList renamed;
    const auto freeName = [&](const QString& wanted) {
        QString name = wanted;
        for (int number = 2; taken.contains(name, Qt::CaseInsensitive); ++number)
            name = wanted + '_' + QString::number(number);
        if (name != wanted)
            renamed.append(name);
        taken.append(name);
        return name;
    };
    QList<QgsField> fields;
    for (int i = 0; i < areas.fields.count(); ++i) {
        fields.append(areas.fields.at(i));
        fields.last().setConstraints({});
        if (clashesWithGeoPackage(areas, i))
            fields.last().setName(freeName(fields.last().name()));
    }
    renamed.clear();
    for (const auto& column : columnsOf(measured.rows.total, measured))
        fields.append(QgsField(freeName(column.first), compat::realField));
    if (!renamed.isEmpty()) {
        reporter.warn(QObject::tr("The areas have fields with the names of columns of TABLE. They "
                                  "are kept as they are, and the new figures are in: %1.")
                          .arg(renamed.join(QLatin1String(", "))));
    }

    const bool hasAreas = areas.size() > 0;
    return {QObject::tr("Volumes of %1").arg(measured.sides.surface().name),
            hasAreas ? "MultiPolygon" : "NoGeometry",
            fields,
            measured.sides.crs(),
            hasAreas ? areas.size() : 1,
            [&measured, hasAreas](std::size_t i, QgsFeature& feature) {
                QgsAttributes attributes;
                if (hasAreas) {
                    attributes = measured.areas.attributes[i];
                    feature.setGeometry(geometryOf(measured.areas.shapes[i]));
                }
                const VolumeRow& row = hasAreas ? measured.rows.areas[i] : measured.rows.total;
                for (const auto& [name, value] : columnsOf(row, measured))
                    attributes.append(value ? QVariant(*value) : QVariant());
                feature.setAttributes(attributes);
            }};
}

FeatureOutput::Layer polygonsOf(const Measurement& measured, const Reporter& reporter)
{
    const auto patches = std::make_shared<std::vector<EarthworkPatch>>(
        measured.comparison.patches(reporter.hooks()));
    return {QObject::tr("Cut and fill of %1").arg(measured.sides.surface().name),
            "MultiPolygon",
            {{kindField, compat::textField},
             {"volume", compat::realField},
             {"plan_area", compat::realField},
             {"area_no", compat::integerField},
             {"area_name", compat::textField}},
            measured.sides.crs(),
            patches->size(),
            [&areas = measured.areas, patches](std::size_t i, QgsFeature& feature) {
                const EarthworkPatch& patch = (*patches)[i];
                QgsGeometry geometry = geometryOf({&patch.polygon, 1});
                // Rounding can cross two borders that all but touch.
                if (!geometry.isGeosValid()) {
                    geometry = geometry.makeValid();
                    geometry.convertGeometryCollectionToSubclass(compat::polygonGeometry);
                    geometry.convertToMultiType();
                }
                feature.setGeometry(geometry);
                const auto area = static_cast<int>(patch.area);
                const bool hasAreas = areas.size() > 0;
                feature.setAttributes(QgsAttributes()
                                      << QString(patch.isFill ? "fill" : "cut") << patch.volume
                                      << patch.planArea << (hasAreas ? area + 1 : QVariant())
                                      << (hasAreas ? areas.names[area] : QVariant()));
            }};
}

void stylePolygonsOnCompletion(const QString& destination, QgsProcessingContext& context)
{
    if (context.willLoadLayerOnCompletion(destination))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(new PolygonStyler);
}

} // namespace tinsmith::plugin
