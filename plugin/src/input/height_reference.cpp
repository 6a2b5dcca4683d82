#include "input/height_reference.h"

#include <QMap>
#include <QRegularExpression>
#include <cmath>
#include <qgscoordinatereferencesystem.h>

#include "input/gdal_handles.h"
#include "support/compat.h"
#include "tinsmith/exchange.h"

namespace tinsmith::plugin {
namespace {

/// The element of a CRS in WKT 2 that describes its heights, or nothing.
QString verticalElementOf(const QString& wkt)
{
    const auto first = wkt.indexOf(QLatin1String("VERTCRS["));
    int depth = 0;
    bool quoted = false;
    for (auto i = first; first >= 0 && i < wkt.size(); ++i) {
        quoted ^= wkt[i] == '"';
        depth += !quoted && wkt[i] == '[' ? 1 : 0;
        if (!quoted && wkt[i] == ']' && --depth == 0)
            return wkt.mid(first, i - first + 1);
    }
    return {};
}

bool lacksDatum(const QString& verticalWkt)
{
    static const QRegularExpression unknown(
        QStringLiteral(R"re(^VERTCRS\["(unknown|unnamed|)",\s*VDATUM\["(unknown|unnamed|)")re"),
        QRegularExpression::CaseInsensitiveOption);
    return verticalWkt.contains(unknown);
}

} // namespace

HeightReference heightsOfWkt(const QString& wkt)
{
    const SpatialReference crs = spatialReferenceOf(wkt);
    if (!crs)
        return {};
    const QString whole = wktOf(crs.get());
    const QString vertical = verticalElementOf(whole);
    // GDAL has no call that gives the unit of a third axis, and WKT 2 has one spelling for it.
    static const QRegularExpression axis(QStringLiteral(
        R"re(AXIS\["[^"]*",\s*(up|down)\b.*?LENGTHUNIT\["[^"]*",\s*([-+.0-9eE]+))re"));
    const bool geodetic = vertical.isEmpty() && !OSRIsLocal(crs.get());
    const QRegularExpressionMatch found = axis.match(geodetic ? whole : vertical);
    const double metres = found.captured(2).toDouble();
    if (!(metres > 0))
        return {};
    // WKT rounds the survey foot to fifteen digits.
    constexpr double surveyFoot = metresPer(LengthUnit::UsSurveyFoot);
    return {std::abs(metres - surveyFoot) < 1e-9 ? surveyFoot : metres,
            lacksDatum(vertical) ? QString() : vertical, found.captured(1) == "down"};
}

HeightReference heightsOf(const QgsCoordinateReferenceSystem& crs)
{
    return crs.isValid() ? heightsOfWkt(crs.toWkt(compat::preferredWkt)) : HeightReference();
}

HeightReference completed(HeightReference own, const HeightReference& ofCrs)
{
    // "ft" stands for either foot, and a CRS says which.
    if (!own.metresPerUnit ||
        (ofCrs.metresPerUnit && std::abs(*own.metresPerUnit / *ofCrs.metresPerUnit - 1) < 1e-4))
        own.metresPerUnit = ofCrs.metresPerUnit;
    if (own.verticalCrs.isEmpty())
        own.verticalCrs = ofCrs.verticalCrs;
    own.isDepth |= ofCrs.isDepth;
    return own;
}

std::optional<double> metresIn(const QString& unit)
{
    constexpr double foot = metresPer(LengthUnit::Foot);
    constexpr double surveyFoot = metresPer(LengthUnit::UsSurveyFoot);
    static const QMap<QString, double> units{{"mm", 0.001},
                                             {"millimeter", 0.001},
                                             {"cm", 0.01},
                                             {"centimeter", 0.01},
                                             {"dm", 0.1},
                                             {"decimeter", 0.1},
                                             {"m", 1},
                                             {"meter", 1},
                                             {"masl", 1},
                                             {"km", 1000},
                                             {"kilometer", 1000},
                                             {"inch", 0.0254},
                                             {"ft", foot},
                                             {"intlft", foot},
                                             {"ftintl", foot},
                                             {"internationalft", foot},
                                             {"ftinternational", foot},
                                             {"usft", surveyFoot},
                                             {"ftus", surveyFoot},
                                             {"ussurveyft", surveyFoot},
                                             {"surveyft", surveyFoot},
                                             {"ftussurvey", surveyFoot},
                                             {"ftsurvey", surveyFoot},
                                             {"yard", 3 * foot},
                                             {"fathom", 6 * foot},
                                             {"mile", 1609.344}};
    // UDUNITS writes any other length as a multiple: "0.2 m".
    static const QRegularExpression multiple(
        QStringLiteral(R"(^\s*(\d*\.?\d+(?:[eE][-+]?\d+)?)\s*\*?\s*(\D.*))"));
    if (const QRegularExpressionMatch parts = multiple.match(unit); parts.hasMatch()) {
        const double metres =
            parts.captured(1).toDouble() * metresIn(parts.captured(2)).value_or(0);
        return metres > 0 ? std::optional(metres) : std::nullopt;
    }
    // Files often go on to name the datum: "metres above sea level", "m NAP", "ft (NAVD88)".
    static const QRegularExpression gap(QStringLiteral("[^a-z]+"));
    const QStringList words = unit.toLower()
                                  .replace(QLatin1String("metre"), QLatin1String("meter"))
                                  .replace(QLatin1String("feet"), QLatin1String("ft"))
                                  .replace(QLatin1String("foot"), QLatin1String("ft"))
                                  .split(gap, Qt::SkipEmptyParts);
    static const QRegularExpression derived(QStringLiteral(R"(/|\^|\bm[23]\b|-[123]\b)"));
    for (auto count = words.size(); count > 0 && !unit.contains(derived); --count) {
        QString name = words.mid(0, count).join(QString());
        if (!units.contains(name) && name.size() > 4 && name.endsWith('s'))
            name.chop(name == QLatin1String("inches") ? 2 : 1);
        if (units.contains(name))
            return units.value(name);
    }
    return std::nullopt;
}

HeightReference heightsOfVariable(const QString& units, const QString& positive,
                                  const QString& standardName)
{
    const bool isDepth = positive.isEmpty()
                             ? standardName.startsWith(QLatin1String("sea_floor_depth")) ||
                                   standardName == QLatin1String("depth")
                             : positive.trimmed().toLower() == QLatin1String("down");
    return {metresIn(units), {}, isDepth};
}

HeightReference heightsOfDefinition(const QString& definition)
{
    if (definition.contains('[') || definition.isEmpty())
        return heightsOfWkt(definition);
    return heightsOfWkt(wktOf(spatialReferenceOfCode(definition).get()));
}

QgsCoordinateReferenceSystem horizontalOf(const QgsCoordinateReferenceSystem& crs)
{
    const QString wkt = crs.toWkt(compat::preferredWkt);
    return wkt.contains(QLatin1String("COMPOUNDCRS[")) ? crsFrom(wkt) : crs;
}

QgsCoordinateReferenceSystem crsFrom(const QString& definition)
{
    if (!definition.contains('[')) {
        if (definition.contains('+') && definition.startsWith(QLatin1String("EPSG:")))
            return crsFrom(definition.section('+', 0, 0));
        return definition.isEmpty() ? QgsCoordinateReferenceSystem()
                                    : horizontalOf(QgsCoordinateReferenceSystem(definition));
    }
    const SpatialReference crs = spatialReferenceOf(definition);
    if (crs && OSRIsCompound(crs.get()) && OSRStripVertical(crs.get()) == OGRERR_NONE)
        return QgsCoordinateReferenceSystem::fromWkt(wktOf(crs.get()));
    return QgsCoordinateReferenceSystem::fromWkt(definition);
}

} // namespace tinsmith::plugin
