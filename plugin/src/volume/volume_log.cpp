#include "volume/volume_log.h"

#include <qgsdistancearea.h>
#include <qgsexception.h>

#include "output/html.h"
#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

/// Web Mercator doubles every area at 45 degrees.
void warnOfMapScale(const Sides& sides, const Box& site, const Reporter& reporter)
{
    const std::optional<double> unit = metresPerUnit(sides.crs());
    QgsDistanceArea ground;
    ground.setSourceCrs(sides.crs(), sides.surface().transforms);
    if (!unit || !ground.setEllipsoid(sides.crs().ellipsoidAcronym()) || !ground.willUseEllipsoid())
        return;
    const auto scaleAt = [&](Point2 p) {
        constexpr double side = 100;
        try {
            return std::pow(side * *unit, 2) /
                   ground.measureArea(QgsGeometry::fromRect(
                       QgsRectangle::fromCenterAndSize({p.x, p.y}, side, side)));
        } catch (const QgsCsException&) {
            // A site with made-up coordinates has no place on the globe, and so no scale.
            return 1.0;
        }
    };
    // A wide site can be true to scale in its middle alone.
    const Point2 middle{(site.xMin + site.xMax) / 2, (site.yMin + site.yMax) / 2};
    for (const Point2 p : {middle, Point2{middle.x, site.yMin}, Point2{middle.x, site.yMax},
                           Point2{site.xMin, middle.y}, Point2{site.xMax, middle.y}}) {
        if (const double scale = scaleAt(p); std::isfinite(scale) && std::abs(scale - 1) > 0.01) {
            reporter.warn(QObject::tr("Here the CRS makes areas and volumes %1 times those on the "
                                      "ground. Set TARGET_CRS to a local one.")
                              .arg(html::fixed(scale, 3)));
            return;
        }
    }
}

void warnOfAreas(const Measurement& measured, const Reporter& reporter)
{
    const auto warn = [&](const QString& pattern, const auto& applies) {
        std::vector<std::size_t> areas;
        for (std::size_t i = 0; i < measured.areas.size(); ++i) {
            if (applies(measured.rows.areas[i]))
                areas.push_back(i);
        }
        if (!areas.empty())
            reporter.warn(pattern.arg(measured.areas.listOf(areas)));
    };
    warn(QObject::tr("Areas that are empty, and have no volume: %1."),
         [](const VolumeRow& row) { return row.coverage.whole == 0; });
    warn(measured.isOnRims()
             ? QObject::tr("Areas whose rims lie outside the data, and that have no volume: %1.")
             : QObject::tr("Areas that lie outside the data, and have no volume: %1."),
         [](const VolumeRow& row) { return row.coverage.whole > 0 && !row.isMeasured(); });
    warn(QObject::tr("Areas that the data covers only in part, and whose volumes are of that part "
                     "alone: %1."),
         [](const VolumeRow& row) { return row.isMeasured() && row.unmeasured() > 0; });
    warn(QObject::tr("Areas whose rims leave the data, and whose bases are estimated there from "
                     "the rest of the rim: %1."),
         [](const VolumeRow& row) { return row.isRimEstimated(); });
    if (measured.comparison.overlapOfAreas() > 0) {
        reporter.warn(measured.isOnRims()
                          ? QObject::tr("Some areas overlap. Each has a base of its own, so the "
                                        "total counts the ground that they share twice.")
                          : QObject::tr("Some areas overlap. The total counts the ground that they "
                                        "share once, so it is not the sum of the rows."));
    }
}

/// Points are triangulated out to their hull, also where nobody surveyed.
void warnOfGaps(const Measurement& measured, std::span<const Sides::Read> grounds,
                const Reporter& reporter)
{
    const VolumeRow& total = measured.rows.total;
    for (std::size_t i = 0; i < grounds.size(); ++i) {
        if (!grounds[i].hasGaps)
            continue;
        const QString text =
            QObject::tr("Much of the ground inside the hull of %1 has no point near it, and counts "
                        "as if it were surveyed. To leave it out, set %2 or AREAS.")
                .arg(measured.sides.all()[i].request.name, i == 0 ? "MAX_GAP" : "BASE_MAX_GAP");
        // Areas, or a much smaller surface, may well keep to the surveyed part.
        const double hull = i == 0 ? total.coverage.surface : total.coverage.base;
        if (measured.areas.size() == 0 && total.works.sharedArea > hull / 2)
            reporter.warn(text);
        else
            reporter.note(text);
    }
}

void warnOfHoles(const Measurement& measured, const Reporter& reporter)
{
    const int decimals = measured.sides.crs().isGeographic() ? 6 : 2;
    for (const Sides::Side& side : measured.sides.all()) {
        const Holes& holes = measured.comparison.holes()[side.isBase ? 1 : 0];
        if (holes.count == 0)
            continue;
        reporter.warn(QObject::tr("Holes in %1, which are left out of the volumes: %2, around %3 "
                                  "in all. The largest is at (%4, %5). To count the nodata of a "
                                  "raster, bridge it first by building a TIN with NODATA=1.")
                          .arg(side.request.name, formatCount(holes.count),
                               measured.area(holes.area),
                               QString::number(holes.place.x, 'f', decimals),
                               QString::number(holes.place.y, 'f', decimals)));
    }
}

/// Undeclared feet, depths or ellipsoidal heights all look like this, and earthworks seldom do.
void warnOfOffset(const Measurement& measured, const Reporter& reporter)
{
    constexpr double suspectMetres = 3;
    const Sides& sides = measured.sides;
    const auto [lowest, highest] = measured.rows.total.works.differences;
    const double gap = std::max(lowest, -highest);
    if (sides.hasBase() && gap * sides.planUnit().value_or(1) > suspectMetres) {
        reporter.warn(QObject::tr("%1 and %2 are nowhere closer than %3. If they should meet, "
                                  "check that their heights have the same vertical datum, "
                                  "direction and unit; HEIGHT_UNIT and BASE_HEIGHT_UNIT give the "
                                  "units.")
                          .arg(sides.surface().name, sides.all().back().request.name,
                               measured.height(gap / sides.heightScale())));
    }
}

/// No terrain is that much higher than it is wide.
void warnOfUndeclaredDegrees(const Sides& sides, const Sides::Read& ground,
                             const Reporter& reporter)
{
    const Samples& samples = ground.terrain.samples;
    const Box globe{-361, -91, 361, 91};
    if (!sides.crs().isValid() && contains(globe, {ground.area.xMin, ground.area.yMin}) &&
        contains(globe, {ground.area.xMax, ground.area.yMax}) &&
        samples.highest() - samples.lowest() > 5 * longerSide(ground.area)) {
        reporter.warn(QObject::tr("%1 has no CRS, and its positions look like degrees. If they "
                                  "are, the areas and volumes are far too small: set CRS.")
                          .arg(QString::fromStdString(ground.terrain.name)));
    }
}

void logFigures(const Measurement& measured, const Reporter& reporter)
{
    const VolumeRow& total = measured.rows.total;
    const Earthworks& works = total.works;
    reporter.note(QObject::tr("Over %1 the cut is %2, the fill %3 and the net volume %4.")
                      .arg(measured.area(works.sharedArea), measured.volume(works.cut),
                           measured.volume(works.fill), measured.volume(works.net())));
    // That one surface lies within the other is the usual case.
    if (measured.areas.size() == 0 && total.surfaceOnly() > 0 && total.baseOnly() > 0)
        reporter.warn(measured.leftOut);
    else if (!measured.leftOut.isEmpty())
        reporter.note(measured.leftOut);
    if (!measured.simplifying.isEmpty())
        reporter.note(measured.simplifying);
    if (measured.sides.hasBase() && !isPast(works.differences.lowest, 0) &&
        !isPast(works.differences.highest, 0)) {
        reporter.warn(QObject::tr("SURFACE and BASE are the same wherever they overlap. Check that "
                                  "they name different data."));
    }
}

} // namespace

void logFindings(const Measurement& measured, std::span<const Sides::Read> grounds,
                 const Reporter& reporter)
{
    warnOfMapScale(measured.sides, measured.comparison.bounds(), reporter);
    warnOfUndeclaredDegrees(measured.sides, grounds.front(), reporter);
    warnOfGaps(measured, grounds, reporter);
    warnOfHoles(measured, reporter);
    warnOfOffset(measured, reporter);
    warnOfAreas(measured, reporter);
    logFigures(measured, reporter);
}

} // namespace tinsmith::plugin
