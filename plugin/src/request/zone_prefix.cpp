#include "request/zone_prefix.h"

#include <cmath>
#include <cpl_conv.h>

#include "input/gdal_handles.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// The registered CRS with this definition, or else the definition.
QString nameOfCrs(OGRSpatialReferenceH crs)
{
    int count = 0;
    OGRSpatialReferenceH* matches = OSRFindMatches(crs, nullptr, &count, nullptr);
    QString name;
    for (int i = 0; i < count && name.isEmpty(); ++i) {
        const double easting = OSRGetProjParm(matches[i], SRS_PP_FALSE_EASTING, 0, nullptr);
        if (qstrcmp(OSRGetAuthorityName(matches[i], nullptr), "EPSG") == 0 &&
            easting == OSRGetProjParm(crs, SRS_PP_FALSE_EASTING, 0, nullptr))
            name = QStringLiteral("EPSG:") + OSRGetAuthorityCode(matches[i], nullptr);
    }
    OSRFreeSRSArray(matches);
    if (!name.isEmpty())
        return name;
    char* definition = nullptr;
    OSRExportToProj4(crs, &definition);
    name = QStringLiteral("PROJ:") + definition;
    CPLFree(definition);
    return name;
}

} // namespace

bool warnOfZonePrefix(const QString& name, const Box& area, const QgsCoordinateReferenceSystem& crs,
                      const Reporter& reporter)
{
    if (!crs.isValid() || crs.isGeographic())
        return false;
    const SpatialReference own = spatialReferenceOf(crs.toWkt());
    if (!own ||
        qstrcmp(OSRGetAttrValue(own.get(), "PROJECTION", 0), SRS_PT_TRANSVERSE_MERCATOR) != 0)
        return false;
    constexpr double million = 1e6;
    const double easting = OSRGetProjParm(own.get(), SRS_PP_FALSE_EASTING, 0, nullptr);
    const double millions = std::round((area.xMin - easting) / million);
    const double meridian =
        std::fmod(OSRGetNormProjParm(own.get(), SRS_PP_CENTRAL_MERIDIAN, 0, nullptr) + 360, 360);
    // UTM counts its zones from 180 degrees, and Gauss-Krüger those of six or three from Greenwich.
    const std::array zones{std::fmod(meridian + 183, 360) / 6, (meridian + 3) / 6, meridian / 3};
    if (millions == 0 || millions != std::round((area.xMax - easting) / million) ||
        easting + millions * million < 0)
        return false;
    if (std::ranges::count(zones, std::abs(millions)) == 0) {
        // Countries do stretch one zone over their whole width, but none as far as this.
        const bool isFar = millions >= 3 && OSRGetLinearUnits(own.get(), nullptr) == 1;
        if (isFar) {
            reporter.warn(QObject::tr("The eastings of %1 lie thousands of kilometres outside the "
                                      "zone of %2. They may carry the zone prefix of another CRS: "
                                      "check which is theirs.")
                              .arg(name, crs.userFriendlyIdentifier()));
        }
        return isFar;
    }

    const SpatialReference fitting(OSRCloneGeogCS(own.get()));
    const auto given = [&](const char* key) { return OSRGetProjParm(own.get(), key, 0, nullptr); };
    OSRSetTM(fitting.get(), given(SRS_PP_LATITUDE_OF_ORIGIN), given(SRS_PP_CENTRAL_MERIDIAN),
             given(SRS_PP_SCALE_FACTOR), easting + millions * million,
             given(SRS_PP_FALSE_NORTHING));
    const QString pattern =
        millions > 0
            ? QObject::tr("The eastings of %1 carry the zone prefix %2, which those of %3 lack, so "
                          "the data lies far from its true place. Give it the CRS %4 instead.")
            : QObject::tr("The eastings of %1 lack the zone prefix %2, which those of %3 carry, so "
                          "the data lies far from its true place. Give it the CRS %4 instead.");
    reporter.warn(pattern.arg(name, QString::number(std::abs(millions)),
                              crs.userFriendlyIdentifier(), nameOfCrs(fitting.get())));
    return true;
}

} // namespace tinsmith::plugin
