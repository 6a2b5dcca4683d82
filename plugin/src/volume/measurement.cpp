#include "volume/measurement.h"

#include <QCoreApplication>
#include <qgsellipsoidutils.h>

#include "output/html.h"
#include "request/record.h"
#include "support/errors.h"
#include "volume/volume_log.h"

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

    logFindings(measured, grounds, reporter);
    return measured;
}

} // namespace tinsmith::plugin
