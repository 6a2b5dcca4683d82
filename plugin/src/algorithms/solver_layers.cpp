#include "algorithms/solver_layers.h"

#include <qgsfeature.h>

#include "support/compat.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

constexpr Parameter regionsParameter{
    "REGIONS", kind::OptionalFeatures{compat::polygonLayer}, QT_TR_NOOP("Regions"),
    QT_TR_NOOP("Polygons whose borders become edges, each with a largest area and a material "
               "number if it has them.")};
constexpr Parameter areaFieldParameter{
    "AREA_FIELD", kind::Text{}, QT_TR_NOOP("Area field of the regions"),
    QT_TR_NOOP("The attribute with the largest area of a triangle. Empty takes the one named "
               "max_area, if there is one.")};
constexpr Parameter materialFieldParameter{
    "MATERIAL_FIELD", kind::Text{}, QT_TR_NOOP("Material field of the regions"),
    QT_TR_NOOP("The attribute with the material number, which is 1 elsewhere. Empty takes the one "
               "named material, if there is one.")};
constexpr Parameter stringsParameter{
    "STRINGS", kind::OptionalFeatures{compat::lineLayer}, QT_TR_NOOP("Node strings"),
    QT_TR_NOOP("Lines for inflows, outflows and weirs. One that is drawn along the outline is "
               "moved onto it.")};
constexpr Parameter nameFieldParameter{
    "NAME_FIELD", kind::Text{}, QT_TR_NOOP("Name field of the strings"),
    QT_TR_NOOP("The attribute with the name of each string. Empty takes the one named name, if "
               "there is one.")};

int fieldOfLayer(const std::optional<Features>& layer, const Parameter<kind::Text>& parameter,
                 const char* usual, const Arguments& arguments)
{
    if (!layer)
        return -1;
    const QString given = arguments[parameter];
    const int field = layer->fields().lookupField(given.isEmpty() ? QString(usual) : given);
    if (field < 0 && !given.isEmpty()) {
        fail(QObject::tr("%1 is \"%2\", but the layer %3 has only these fields: %4.")
                 .arg(parameter.name, given, layer->name(), layer->fields().names().join(", ")));
    }
    return field;
}

/// Empty for NULL, and for no field.
QString textInField(const QgsFeature& feature, int field)
{
    const QVariant value = field < 0 ? QVariant() : feature.attribute(field);
    return value.isNull() ? QString() : value.toString().trimmed();
}

/// Empty for NULL, and for no field.
std::optional<double> numberInField(const QgsFeature& feature, int field)
{
    const QString text = textInField(feature, field);
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    if (text.isEmpty())
        return std::nullopt;
    return isNumber ? number : std::numeric_limits<double>::quiet_NaN();
}

std::vector<Point2> pathInPlan(std::vector<Point3> path, const Projection& projection,
                               const QString& layer)
{
    projection.apply(path, layer);
    std::vector<Point2> points(path.size());
    std::ranges::transform(path, points.begin(), &Point3::xy);
    return points;
}

} // namespace

ParameterList SolverLayers::parameters()
{
    return {regionsParameter, areaFieldParameter, materialFieldParameter, stringsParameter,
            nameFieldParameter};
}

SolverLayers::SolverLayers(const Arguments& arguments)
    : mRegions(arguments[regionsParameter]), mStrings(arguments[stringsParameter]),
      mAreaField(fieldOfLayer(mRegions, areaFieldParameter, "max_area", arguments)),
      mMaterialField(fieldOfLayer(mRegions, materialFieldParameter, "material", arguments)),
      mNameField(fieldOfLayer(mStrings, nameFieldParameter, "name", arguments))
{
}

std::vector<Region> SolverLayers::regions(const Request& request, const Reporter& reporter) const
{
    std::vector<Region> regions;
    if (!mRegions)
        return regions;
    const Projection projection = request.projectionFrom(mRegions->crs());
    const QString layer = mRegions->name();
    const auto read = [&](const QgsFeature& feature, std::span<const FeaturePart> parts) {
        Region region;
        for (const FeaturePart& part : parts) {
            if (part.kind != FeaturePart::Kind::Polygon)
                continue;
            Polygon& polygon = region.polygons.emplace_back();
            for (const auto& path : part.paths)
                polygon.rings.push_back(pathInPlan(path, projection, layer));
        }
        if (region.polygons.empty())
            return;
        region.maxArea = numberInField(feature, mAreaField);
        if (region.maxArea && !(*region.maxArea > 0)) {
            fail(QObject::tr("Feature %1 of %2 has the largest area \"%3\". Give it a number "
                             "greater than zero, or NULL for none of its own.")
                     .arg(QString::number(feature.id()), layer, textInField(feature, mAreaField)));
        }
        if (const auto material = numberInField(feature, mMaterialField)) {
            if (!(*material >= 0 && *material < 1e9) || *material != std::floor(*material)) {
                fail(QObject::tr("Feature %1 of %2 has the material \"%3\". Give it a whole number "
                                 "of zero or more, or NULL for none of its own.")
                         .arg(QString::number(feature.id()), layer,
                              textInField(feature, mMaterialField)));
            }
            region.material = static_cast<int>(*material);
        }
        regions.push_back(std::move(region));
    };
    mRegions->forEachFeature(reporter, read);
    if (regions.empty())
        reporter.warn(QObject::tr("The REGIONS layer %1 has no polygons.").arg(layer));
    else if (mAreaField < 0 && mMaterialField < 0)
        reporter.warn(QObject::tr("Neither AREA_FIELD nor MATERIAL_FIELD is given, so the regions "
                                  "only add their borders to the mesh."));
    return regions;
}

std::vector<NamedLine> SolverLayers::strings(const Request& request, const Reporter& reporter) const
{
    std::vector<NamedLine> strings;
    if (!mStrings)
        return strings;
    const Projection projection = request.projectionFrom(mStrings->crs());
    const QString layer = mStrings->name();
    const auto read = [&](const QgsFeature& feature, std::span<const FeaturePart> parts) {
        QString name = textInField(feature, mNameField);
        // Solvers find a string by its name, so this stays English.
        if (name.isEmpty())
            name = QStringLiteral("string_%1").arg(feature.id());
        const std::size_t first = strings.size();
        for (const FeaturePart& part : parts) {
            if (part.kind == FeaturePart::Kind::Point)
                continue;
            for (const auto& path : part.paths) {
                const std::vector<Point2> points = pathInPlan(path, projection, layer);
                if (points.empty())
                    continue;
                if (strings.size() == first || strings.back().points.back() != points.front())
                    strings.push_back({name.toStdString(), {}});
                std::ranges::copy(points, std::back_inserter(strings.back().points));
            }
        }
    };
    mStrings->forEachFeature(reporter, read);
    if (strings.empty())
        reporter.warn(QObject::tr("The STRINGS layer %1 has no lines.").arg(layer));
    return strings;
}

} // namespace tinsmith::plugin
