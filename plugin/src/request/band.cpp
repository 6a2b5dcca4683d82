#include "request/band.h"

#include <QLocale>
#include <cmath>
#include <qgsfields.h>

#include "request/constraints.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

void requireField(const Request::Constraint& layer, const char* parameter)
{
    if (!layer.field.isEmpty() && !layer.features.hasField(layer.field)) {
        fail(QObject::tr("%1 has no field \"%2\" for %3. Its fields are: %4")
                 .arg(layer.features.name(), layer.field, QLatin1String(parameter),
                      layer.features.fields().names().join(QStringLiteral(", "))));
    }
}

void warnOfUnusedField(const Parameter<kind::Text>& field, const char* layer,
                       const Arguments& arguments)
{
    if (!arguments[field].isEmpty()) {
        arguments.reporter().warn(QObject::tr("%1 is ignored, because no layer is given in %2.")
                                      .arg(QLatin1String(field.name), QLatin1String(layer)));
    }
}

/// With the numbers of the field for their heights, or their own Z if it is empty.
std::vector<FeaturePart> polygonsOf(const Request::Constraint& layer, const QString& field,
                                    const char* parameter, const Request& request,
                                    const Reporter& reporter)
{
    std::vector<FeaturePart> parts = partsOf(layer, request, reporter, field);
    std::erase_if(parts, [](const FeaturePart& part) {
        return part.kind != FeaturePart::Kind::Polygon || part.paths.front().empty();
    });
    if (parts.empty()) {
        fail(QObject::tr("The %1 layer %2 has no polygons. If it has lines, run Lines to polygons "
                         "first.")
                 .arg(QLatin1String(parameter), layer.features.name()));
    }
    return parts;
}

/// Those of its shell that are known, in order.
std::vector<double> heightsRound(const FeaturePart& polygon)
{
    std::vector<double> heights;
    for (const Point3& p : polygon.paths.front()) {
        if (!std::isnan(p.z))
            heights.push_back(p.z);
    }
    std::ranges::sort(heights);
    return heights;
}

} // namespace

void openBand(Request& request, const Arguments& arguments)
{
    request.relativeTolerance = arguments[param::relativeTolerance].value_or(0);
    request.side = arguments[param::side];
    if (request.side != SafeSide::Either && request.heights.isDepth) {
        request.side =
            request.side == SafeSide::NeverBelow ? SafeSide::NeverAbove : SafeSide::NeverBelow;
        arguments.reporter().note(QObject::tr("For SIDE, below the ground is deeper than it."));
    }
    // A mean would leave the shoalest of two soundings on the wrong side.
    if (request.side != SafeSide::Either && request.duplicates == Duplicates::Mean) {
        request.duplicates =
            request.side == SafeSide::NeverBelow ? Duplicates::Highest : Duplicates::Lowest;
    }
    if (const std::optional<Features> zones = arguments[param::zones]) {
        const QString field = arguments[param::zoneField];
        request.zones = {*zones, 1, field.isEmpty() ? QStringLiteral("tolerance") : field};
        requireField(*request.zones, param::zoneField.name);
    } else {
        warnOfUnusedField(param::zoneField, param::zones.name, arguments);
    }
    if (request.flats) {
        request.flats->field = arguments[param::flatField];
        requireField(*request.flats, param::flatField.name);
    } else {
        warnOfUnusedField(param::flatField, param::flats.name, arguments);
    }
}

ErrorBand readBand(const Request& request, const Reporter& reporter)
{
    ErrorBand band{{}, request.relativeTolerance, request.side};
    if (!request.zones)
        return band;
    const Request::Constraint& layer = *request.zones;
    std::size_t unusable = 0;
    for (const FeaturePart& part :
         polygonsOf(layer, layer.field, param::zones.name, request, reporter)) {
        const double tolerance = part.paths.front().front().z;
        if (tolerance < 0) {
            fail(
                QObject::tr("A zone of %1 has %2 in the field %3. A tolerance is a distance, so it "
                            "must be zero or more.")
                    .arg(layer.features.name(), QLocale().toString(tolerance), layer.field));
        }
        if (std::isnan(tolerance))
            ++unusable;
        else
            band.zones.push_back({polygonOf(part), tolerance});
    }
    if (band.zones.empty()) {
        fail(QObject::tr("No zone of %1 has a number in the field %2. Name the field with their "
                         "tolerances in ZONE_FIELD.")
                 .arg(layer.features.name(), layer.field));
    }
    if (unusable > 0) {
        reporter.warn(
            QObject::tr("%1 zones of %2 have no number in the field %3, and are left out.")
                .arg(formatCount(unusable), layer.features.name(), layer.field));
    }
    return band;
}

std::vector<Flat> readFlats(const Request& request, const Reporter& reporter)
{
    std::vector<Flat> flats;
    if (!request.flats)
        return flats;
    const Request::Constraint& layer = *request.flats;
    const std::vector<FeaturePart> drawn =
        polygonsOf(layer, {}, param::flats.name, request, reporter.part(0, 0.5));
    const std::vector<FeaturePart> byField =
        layer.field.isEmpty()
            ? std::vector<FeaturePart>()
            : polygonsOf(layer, layer.field, param::flats.name, request, reporter.part(0.5, 1));
    std::size_t withoutNumber = 0;
    std::size_t sloping = 0;
    for (std::size_t i = 0; i < drawn.size(); ++i) {
        std::vector<double> heights =
            i < byField.size() ? heightsRound(byField[i]) : std::vector<double>();
        if (heights.empty()) {
            withoutNumber += layer.field.isEmpty() ? 0 : 1;
            heights = heightsRound(drawn[i]);
        }
        Flat& flat = flats.emplace_back(Flat{polygonOf(drawn[i])});
        if (heights.empty())
            continue;
        flat.level = heights[heights.size() / 2];
        sloping += isPast(heights.back() - heights.front(), 0) ? 1 : 0;
    }
    if (withoutNumber > 0) {
        reporter.warn(
            QObject::tr("%1 flats of %2 have no number in the field %3, so they take their "
                        "Z or the median of the ground.")
                .arg(formatCount(withoutNumber), layer.features.name(), layer.field));
    }
    if (sloping > 0) {
        reporter.warn(QObject::tr("%1 flats of %2 have a Z that is not level, and take its median.")
                          .arg(formatCount(sloping), layer.features.name()));
    }
    return flats;
}

} // namespace tinsmith::plugin
