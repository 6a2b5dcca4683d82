#include "request/heights.h"

#include <QLocale>
#include <QRegularExpression>
#include <cmath>
#include <set>

#include "support/errors.h"
#include "support/projection.h"

namespace tinsmith::plugin {
namespace {

/// The two feet differ by less.
bool isAbout(double value, double other) { return std::abs(value / other - 1) < 1e-4; }

QString datumOf(const HeightReference& heights)
{
    static const QRegularExpression datum(QStringLiteral(R"re((?:VDATUM|ENSEMBLE)\["([^"]*))re"));
    return datum.match(heights.verticalCrs).captured(1);
}

void compareDatums(const NamedHeights& from, const NamedHeights& to, const Reporter& reporter)
{
    const QString own = datumOf(from.reference);
    const QString other = datumOf(to.reference);
    if (!own.isEmpty() && !other.isEmpty() && own.compare(other, Qt::CaseInsensitive) != 0) {
        reporter.warn(
            QObject::tr("%1 is on the vertical datum \"%2\", and %3 on \"%4\". Datums are "
                        "not converted, so their heights may be offset. Transform one "
                        "of them first.")
                .arg(from.name, own, to.name, other));
    }
}

double unitFactor(const NamedHeights& from, const NamedHeights& to, double planUnit,
                  const Reporter& reporter)
{
    const std::optional<double> own = from.reference.metresPerUnit;
    const std::optional<double> other = to.reference.metresPerUnit;
    if (own && other) {
        if (std::abs(*own / *other - 1) < 1e-9)
            return 1;
        reporter.note(QObject::tr("%1: its heights are converted from %2 to %3.")
                          .arg(from.name, nameOfUnit(*own), nameOfUnit(*other)));
        return *own / *other;
    }
    const double known = own.value_or(other.value_or(planUnit));
    if (!isAbout(known, planUnit)) {
        reporter.warn(QObject::tr("%1 does not say what unit its heights are in, so they are taken "
                                  "to be in %2, like those of %3. Check that, or set HEIGHT_UNIT.")
                          .arg((own ? to : from).name, nameOfUnit(known), (own ? from : to).name));
    }
    return 1;
}

double directionFactor(const NamedHeights& from, const NamedHeights& to, const Reporter& reporter)
{
    if (from.reference.isDepth == to.reference.isDepth)
        return 1;
    const NamedHeights& depths = from.reference.isDepth ? from : to;
    const NamedHeights& others = from.reference.isDepth ? to : from;
    if (others.reference.verticalCrs.isEmpty()) {
        reporter.warn(QObject::tr("%1 holds depths, positive down. %2 does not say, and is taken "
                                  "to hold depths too.")
                          .arg(depths.name, others.name));
        return 1;
    }
    reporter.note(QObject::tr("%1 holds depths and %2 heights, so the sign of %3 is reversed.")
                      .arg(depths.name, others.name, from.name));
    return -1;
}

/// Whether the factor is the conversion, as people round it, or a round multiple of that.
bool alreadyConverts(double factor, double conversion)
{
    const double multiple = std::abs(factor) / conversion;
    const auto isRound = [](double value, double slack) {
        return std::abs(std::round(2 * value) / (2 * value) - 1) < slack;
    };
    return std::abs(multiple - 1) < 0.02 ||
           (isRound(multiple, 1e-3) && !isRound(std::abs(factor), 1e-9));
}

void warnOfMarkers(double lowest, double highest, const Reporter& reporter)
{
    // A conversion and its reverse may not give back the last digit.
    const auto isWhole = [](double z) { return std::abs(z - std::round(z)) < 1e-8; };
    const auto isOneOf = [&](double z, const std::set<double>& markers) {
        return isWhole(z) && markers.contains(std::round(z));
    };
    if (isOneOf(lowest, {-999, -9999, -10000, -32767, -32768, -99999, -999999, -9999999, -1e6,
                         -2147483647, -2147483648.0})) {
        reporter.warn(QObject::tr("The lowest height is %1, which usually means nodata, but the "
                                  "input does not say so. If it is nodata, declare it on the "
                                  "raster or remove those points.")
                          .arg(lowest, 0, 'f', 0));
    }
    if (isOneOf(highest, {9999, 32767, 32768, 65535, 99999, 999999, 2147483647, 4294967295})) {
        reporter.warn(QObject::tr("The highest height is %1, which usually means nodata, but the "
                                  "input does not say so. If it is nodata, declare it on the "
                                  "raster or remove those points.")
                          .arg(highest, 0, 'f', 0));
        return;
    }
    constexpr double deepestSea = 11'000;
    constexpr double highestLand = 9'000;
    for (const double range : {0x1p16, 0x1p32}) {
        const auto isWrapped = [&](double z) { return z >= range - deepestSea && z < range; };
        if (isWhole(highest) && isWrapped(highest) &&
            (isWrapped(lowest) || (lowest >= 0 && lowest < highestLand))) {
            reporter.warn(QObject::tr("The highest height is %1, which may be the negative height "
                                      "%2 read as an unsigned number. If so, declare the data "
                                      "type of the raster as signed.")
                              .arg(highest, 0, 'f', 0)
                              .arg(highest - range, 0, 'f', 0));
        }
    }
}

} // namespace

QString nameOfUnit(double metres)
{
    const std::optional<LengthUnit> unit = lengthUnitOf(metres);
    if (!unit)
        return QObject::tr("units of %1 m").arg(QLocale().toString(metres));
    if (unit == LengthUnit::Metre)
        return QObject::tr("metres");
    return unit == LengthUnit::Foot ? QObject::tr("feet") : QObject::tr("US survey feet");
}

double heightFactor(const NamedHeights& from, const NamedHeights& to, double planUnit,
                    const Reporter& reporter)
{
    compareDatums(from, to, reporter);
    const double factor = unitFactor(from, to, planUnit, reporter);
    return factor * directionFactor(from, to, reporter);
}

double heightFactorForFile(const NamedHeights& from, double fileUnit, double zFactor,
                           const Reporter& reporter)
{
    if (from.reference.isDepth && zFactor > 0) {
        reporter.warn(QObject::tr("%1 holds depths, positive down, which this format takes for "
                                  "heights. To turn them over, make Z_FACTOR negative.")
                          .arg(from.name));
    }
    const double unit = from.reference.metresPerUnit.value_or(fileUnit);
    const double conversion = unit / fileUnit;
    if (std::abs(conversion - 1) < 1e-9)
        return zFactor;
    if (std::abs(zFactor) != 1 && alreadyConverts(zFactor, conversion)) {
        reporter.note(QObject::tr("Z_FACTOR already converts the heights from %1 to %2, so they "
                                  "are not converted again.")
                          .arg(nameOfUnit(unit), nameOfUnit(fileUnit)));
        return zFactor;
    }
    reporter.note(QObject::tr("%1: its heights are converted from %2 to %3.")
                      .arg(from.name, nameOfUnit(unit), nameOfUnit(fileUnit)));
    return zFactor * conversion;
}

HeightReference multiplied(const HeightReference& heights, double factor)
{
    if (factor == -1)
        return {heights.metresPerUnit};
    const bool isDepth = heights.isDepth && factor > 0;
    for (const LengthUnit unit : {LengthUnit::Metre, LengthUnit::Foot}) {
        if (heights.metresPerUnit &&
            isAbout(*heights.metresPerUnit / std::abs(factor), metresPer(unit)))
            return {metresPer(unit), {}, isDepth};
    }
    return {std::nullopt, {}, isDepth};
}

void warnOfSuspectHeights(const HeightSpan& heights, std::span<const double> factors,
                          const Reporter& reporter)
{
    for (const double factor : std::set(factors.begin(), factors.end())) {
        const auto [lowest, highest] =
            std::minmax({heights.lowest / factor, heights.highest / factor});
        warnOfMarkers(lowest, highest, reporter);
    }
    if (heights.lowest == 0 && heights.highest == 0) {
        reporter.warn(
            QObject::tr("Every height is 0. If the heights are in a field, name it in Z_FIELD."));
    }
}

} // namespace tinsmith::plugin
