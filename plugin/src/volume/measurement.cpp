#include "volume/measurement.h"

#include <QCoreApplication>
#include <qgsdistancearea.h>
#include <qgsellipsoidutils.h>

#include "output/html.h"
#include "request/record.h"
#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

QString symbolOf(std::optional<double> metres)
{
    const std::optional<LengthUnit> unit = metres ? lengthUnitOf(*metres) : std::nullopt;
    if (!unit)
        return QObject::tr("units");
    return unit == LengthUnit::Metre ? QStringLiteral("m") : QStringLiteral("ft");
}

VolumeOptions optionsOf(const Sides& sides, const VolumeTerms& terms)
{
    VolumeOptions options{.cutFactor = terms.cutFactor,
                          .fillFactor = terms.fillFactor,
                          .depth = terms.depth * sides.heightScale(),
                          .threads = sides.surface().options.threads};
    if (!sides.crs().isGeographic())
        return options;
    options.units = Units::Degrees;
    if (const auto shape = QgsEllipsoidUtils::ellipsoidParameters(sides.crs().ellipsoidAcronym());
        shape.valid && shape.semiMajor > 0) {
        options.equatorialRadius = shape.semiMajor;
        options.flattening = 1 - shape.semiMinor / shape.semiMajor;
    }
    return options;
}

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

[[noreturn]] void refuseUnmeasured(const Measurement& measured, const Coverage& total)
{
    const Sides& sides = measured.sides;
    if (measured.areas.size() == 0)
        sides.refuseApart();
    if (total.whole == 0) {
        fail(QObject::tr("Every polygon of %1 is empty: it encloses no ground. Correct their "
                         "geometry.")
                 .arg(measured.areas.name));
    }
    if (measured.isOnRims()) {
        fail(QObject::tr("The rims of the AREAS lie outside the data of %1, so no stockpile has a "
                         "base. Check the CRS of both, draw the rims on the data, or give BASE or "
                         "LEVEL.")
                 .arg(sides.surface().name));
    }
    if (total.surface > 0 && total.base > 0)
        sides.refuseApart();
    refuseAreasOutside(total.surface > 0 ? sides.all().back().request.name : sides.surface().name);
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

QString leftOutOf(const Measurement& measured, std::span<const Sides::Read> grounds)
{
    const VolumeRow& total = measured.rows.total;
    QStringList sentences;
    if (measured.areas.size() > 0 && total.unmeasured() > 0) {
        sentences.append(QObject::tr("%1 of the areas is not measured, for lack of data.")
                             .arg(measured.area(total.unmeasured())));
    }
    for (std::size_t i = 0; i < grounds.size(); ++i) {
        const QString& name = measured.sides.all()[i].request.name;
        if (grounds[i].isPartial) {
            sentences.append(QObject::tr("%1 goes on beyond the other surface, and was not read "
                                         "there.")
                                 .arg(name));
        } else if (const double alone = i == 0 ? total.surfaceOnly() : total.baseOnly();
                   alone > 0) {
            sentences.append(QObject::tr("Only %1 covers %2, which is left out of the volumes.")
                                 .arg(name, measured.area(alone)));
        }
    }
    return sentences.join(' ');
}

/// Cut and fill only rise or fall with the surface, whatever the factors and the depth. So the
/// true figures lie between those of the surface shifted down and up by the tolerances.
void boundBySimplifying(Measurement& measured, const Reporter& reporter)
{
    const Sides& sides = measured.sides;
    QStringList sentences;
    double shift = 0;
    bool isBounded = true;
    for (const Sides::Side& side : sides.all()) {
        const MeshRecord record = scaled(side.request.record, side.heightFactor);
        const QString& name = side.request.name;
        if (!record.tolerance)
            continue;
        const std::optional<double> bound = boundEverywhere(record);
        if (!bound) {
            sentences.append(QObject::tr("The tolerance of %1 does not hold between its samples, "
                                         "so it puts no bound on the volumes. For one, build it "
                                         "from the first ground with GUARANTEE=2.")
                                 .arg(name));
        } else if (sides.isProjected(side) || side.request.parts.size() > 1) {
            sentences.append(QObject::tr("%1 is projected or joined to other input, so its "
                                         "tolerance puts no bound on the volumes.")
                                 .arg(name));
        } else if (std::ranges::any_of(measured.rows.areas, &VolumeRow::isRimEstimated)) {
            sentences.append(QObject::tr("A rim leaves the data, so the tolerance of %1 puts no "
                                         "bound on the volumes.")
                                 .arg(name));
        } else {
            sentences.append(QObject::tr("%1 is everywhere within %2 of the ground that it was "
                                         "made from.")
                                 .arg(name, measured.height(*bound)));
            shift += *bound;
            continue;
        }
        isBounded = false;
    }
    if (isBounded && !sentences.isEmpty()) {
        if (measured.isOnRims()) {
            shift *= 2;
            sentences.append(QObject::tr("So are the bases on its rims, which doubles that."));
        }
        shift *= sides.heightScale();
        const auto low = measured.comparison.earthworks(-shift, reporter.part(0, 0.5).hooks());
        const auto high = measured.comparison.earthworks(shift, reporter.part(0.5, 1).hooks());
        for (std::size_t i = 0; i < measured.areas.size(); ++i)
            measured.rows.areas[i].extremes = {low.areas[i], high.areas[i]};
        measured.rows.total.extremes = {low.total, high.total};
        sentences.append(
            QObject::tr("Simplifying can have changed the net volume by at most %1: over the same "
                        "area, the cut was between %2 and %3, and the fill between %4 and %5.")
                .arg(measured.volume(*measured.rows.total.bound()),
                     measured.quantity(high.total.cut), measured.volume(low.total.cut),
                     measured.quantity(low.total.fill), measured.volume(high.total.fill)));
    }
    measured.simplifying = sentences.join(' ');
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

double VolumeRow::beyondShared(double area) const
{
    // Outlines that were meant to be the same differ by this much.
    return area - works.sharedArea > 1e-7 * area ? area - works.sharedArea : 0;
}

double VolumeRow::unmeasured() const
{
    return coverage.whole > 0 ? beyondShared(coverage.whole) : surfaceOnly() + baseOnly();
}

double VolumeRow::share() const
{
    return isMeasured() ? works.sharedArea / (works.sharedArea + unmeasured()) : 0;
}

std::optional<double> VolumeRow::bound() const
{
    if (!extremes)
        return std::nullopt;
    return std::max(works.net() - extremes->first.net(), extremes->second.net() - works.net());
}

QString Measurement::height(double value) const
{
    return html::fixed(value, value != 0 && std::abs(value) < 0.01 ? 5 : 3) + ' ' +
           symbolOf(sides.heightUnit());
}

QString Measurement::area(double value) const { return quantity(value) + ' ' + unit(2); }

QString Measurement::volume(double value) const { return quantity(value) + ' ' + unit(3); }

QString Measurement::quantity(double value) const
{
    const double size = rows.total.works.sharedArea;
    return html::fixed(value, size < 100 ? 3 : size < 1e5 ? 2 : 0);
}

QString Measurement::unit(int power) const
{
    const QString symbol = symbolOf(sides.planUnit());
    return power == 1 ? symbol : symbol + QChar(power == 2 ? u'\u00b2' : u'\u00b3');
}

QString cutLabel()
{
    return QCoreApplication::translate("Volumes", QT_TRANSLATE_NOOP("Volumes", "Cut"));
}

QString fillLabel()
{
    return QCoreApplication::translate("Volumes", QT_TRANSLATE_NOOP("Volumes", "Fill"));
}

Measurement measure(const Sides& sides, Areas areas, const VolumeTerms& terms,
                    const Reporter& reporter)
{
    const std::vector<Sides::Read> grounds = sides.read(areas.bounds(), reporter.part(0, 0.35));
    if (sides.crs().isGeographic())
        areas.matchLongitudes(grounds.front().area);
    Base base = Rims();
    if (sides.hasBase())
        base = grounds.back().terrain;
    else if (terms.level)
        base = *terms.level * grounds.front().terrain.heightFactor;
    const Comparison comparison(grounds.front().terrain, base, areas.shapes,
                                optionsOf(sides, terms), reporter.part(0.35, 0.5).hooks());
    reporter.relay({}, comparison.warnings());

    Measurement measured{sides, terms, std::move(areas), comparison};
    const auto works = comparison.earthworks(0, reporter.part(0.5, 0.7).hooks());
    const auto coverage = comparison.coverage(works, reporter.part(0.7, 0.75).hooks());
    if (works.total.differences.isEmpty())
        refuseUnmeasured(measured, coverage.total);
    const auto shifts = comparison.balance(works, reporter.part(0.75, 0.9).hooks());
    for (std::size_t i = 0; i < works.areas.size(); ++i) {
        measured.rows.areas.push_back(
            {works.areas[i], coverage.areas[i], shifts.areas[i] / sides.heightScale()});
    }
    measured.rows.total = {works.total, coverage.total, shifts.total / sides.heightScale()};
    measured.leftOut = leftOutOf(measured, grounds);
    boundBySimplifying(measured, reporter.part(0.9, 1));

    warnOfMapScale(sides, comparison.bounds(), reporter);
    warnOfUndeclaredDegrees(sides, grounds.front(), reporter);
    warnOfGaps(measured, grounds, reporter);
    warnOfHoles(measured, reporter);
    warnOfOffset(measured, reporter);
    warnOfAreas(measured, reporter);
    logFigures(measured, reporter);
    return measured;
}

} // namespace tinsmith::plugin
