#include "output/accuracy_report.h"

#include <QDate>
#include <QLocale>
#include <cmath>

#include "output/error_map.h"
#include "output/html.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

using html::brief;
using html::element;
using html::fixed;
using html::label;

QString countAndShare(std::size_t count, std::size_t of)
{
    const double percent = 100.0 * static_cast<double>(count) / static_cast<double>(of);
    if (count == 0)
        return formatCount(count);
    return QObject::tr("%1 (%2%)")
        .arg(formatCount(count), percent < 0.01 ? "< " + fixed(0.01, 2) : fixed(percent, 2));
}

QString letter(int number) { return QChar('A' + number); }

class Report {
  public:
    Report(const Findings& findings, const Reporter& reporter)
        : mFindings(findings), mFigures(findings.assessment),
          mMap(drawErrorMap(findings, reporter)),
          mDecimals(std::clamp(2 - static_cast<int>(std::floor(std::log10(mFigures.range))), 3, 6))
    {
    }

    [[nodiscard]] QString page() const
    {
        return html::page(QObject::tr("Vertical accuracy of %1").arg(mFindings.meshName),
                          verdict() + facts() + errors() + map() + places() + placesBetween() +
                              histogram() + quality() + method());
    }

  private:
    [[nodiscard]] QString height(double value) const { return fixed(value, mDecimals); }

    [[nodiscard]] QString error(double value) const
    {
        return (value > 0 && height(value) != height(0) ? "+" : "") + height(value);
    }

    /// The tolerance, and all that the band adds to it.
    [[nodiscard]] QString limit() const
    {
        const ErrorBand& band = mFindings.band;
        QStringList terms;
        HeightSpan ofZones;
        for (const Zone& zone : band.zones)
            ofZones.include(zone.tolerance);
        if (!ofZones.isEmpty())
            terms += QObject::tr("%1 to %2 in the zones")
                         .arg(brief(ofZones.lowest), brief(ofZones.highest));
        if (band.relative > 0)
            terms += QObject::tr("widened by %1 of the depth or height").arg(brief(band.relative));
        if (band.side == SafeSide::NeverBelow)
            terms += QObject::tr("no negative error");
        if (band.side == SafeSide::NeverAbove)
            terms += QObject::tr("no positive error");
        const QString general =
            mFindings.tolerance ? brief(*mFindings.tolerance) : QString(QChar(0x221e));
        return terms.isEmpty() ? general : QStringLiteral("%1 (%2)").arg(general, terms.join("; "));
    }

    [[nodiscard]] QString verdict() const
    {
        if (mFindings.isAgainstItself)
            return element("p", warningOfSelfMeasurement(), "fail");
        if (!mFindings.hasLimit())
            return {};
        const QString covered = formatCount(mFigures.covered);
        const QString tolerance = limit();
        const bool passes = mFigures.overTolerance == 0;
        QString text =
            passes ? QObject::tr("All %1 samples under the mesh are within the tolerance of %2.")
                         .arg(covered, tolerance)
                   : QObject::tr("Past the tolerance of %1: %2 of the %3 samples under the mesh.")
                         .arg(tolerance, formatCount(mFigures.overTolerance), covered);
        if (mFigures.uncovered > 0) {
            text += ' ' + QObject::tr("Outside the mesh, and not measured: %1.")
                              .arg(formatCount(mFigures.uncovered));
        }
        if (mFindings.isPastBetweenSamples()) {
            text += ' ' + QObject::tr("Between the samples the error reaches %1.")
                              .arg(height(std::abs(mFindings.pastBetweenSamples().front().error)));
        }
        // Only a mesh says for certain where the ground is between its samples.
        const bool fails = !passes || (mFindings.groundIsMesh && mFindings.isPastBetweenSamples());
        return element("p", text, fails ? "fail" : "pass");
    }

    [[nodiscard]] QString facts() const
    {
        const auto given = [](const QString& fact) {
            return fact.isEmpty() ? QObject::tr("Not given") : fact;
        };
        return html::table("facts", {},
                           {{QObject::tr("Mesh"), mFindings.meshName},
                            {QObject::tr("Measured against"), mFindings.inputName},
                            {QObject::tr("Coordinate system"), given(mFindings.crsName)},
                            {QObject::tr("Height unit"), given(mFindings.heightUnit)},
                            {QObject::tr("Date"), QDate::currentDate().toString(Qt::ISODate)}});
    }

    [[nodiscard]] QString errors() const
    {
        QList<QStringList> rows{
            {QObject::tr("Largest error"), height(mFigures.maxError)},
            {QObject::tr("Largest error at any place"), height(mFindings.surfaceError())},
            {QObject::tr("95% of the errors are within"), height(mFigures.percentile95)},
            {QObject::tr("Root mean square error (RMSE)"), height(mFigures.rmse)},
            {QObject::tr("Mean error"), error(mFigures.meanError)},
            {QObject::tr("Range of the errors"),
             QObject::tr("%1 to %2")
                 .arg(error(mFigures.lowestError), error(mFigures.highestError))},
            {QObject::tr("Samples measured"), formatCount(mFigures.covered)}};
        const auto add = [&](const QString& name, const QString& value) {
            rows.append(QStringList{name, value});
        };
        if (mFindings.hasLimit()) {
            add(QObject::tr("Samples past the tolerance"),
                countAndShare(mFigures.overTolerance, mFigures.covered));
        }
        add(QObject::tr("Samples outside the mesh"),
            countAndShare(mFigures.uncovered, mFigures.covered + mFigures.uncovered));
        if (const std::size_t count = mFindings.residuals.overlapped(); count > 0)
            add(QObject::tr("Samples where the mesh overlaps itself"), formatCount(count));
        if (mFindings.skipped > 0)
            add(QObject::tr("Unusable records"), formatCount(mFindings.skipped));
        return element("h2", QObject::tr("Errors")) + html::table("figures", {}, rows) +
               element("p",
                       QObject::tr("An error is the height of the mesh less that of the sample, "
                                   "in the unit of the heights: positive where the mesh is too "
                                   "high."),
                       "note");
    }

    [[nodiscard]] QString map() const
    {
        const QString title = QObject::tr("Error map");
        QString svg;
        int number = 0;
        for (const ErrorMap::Place& place : mMap.worst) {
            svg += QStringLiteral("<g transform='translate(%1 %2)' font-weight='700'><circle r='7' "
                                  "fill='none' stroke='#000' stroke-width='1.6'/><circle cy='-16' "
                                  "r='10' fill='#ffe680' stroke='#000'/>%3</g>\n")
                       .arg(place.pixel.x())
                       .arg(place.pixel.y())
                       .arg(label(0, -11.5, "middle", QString::number(++number)));
        }
        number = 0;
        for (const ErrorMap::Place& place : mMap.worstBetween) {
            svg += QStringLiteral("<g transform='translate(%1 %2)' font-weight='700'><path "
                                  "d='M0 0l7 7h3v19h-20v-19h3z' fill='#ecd4ff' stroke='#000'/>"
                                  "%3</g>\n")
                       .arg(place.pixel.x())
                       .arg(place.pixel.y())
                       .arg(label(0, 21, "middle", letter(number++)));
        }
        return element("h2", title) + html::map(mMap.image, title, svg, legend(), 104) +
               element(
                   "p",
                   QObject::tr("North is up. Where samples crowd together, the worst is shown."),
                   "note");
    }

    [[nodiscard]] QString legend() const
    {
        QList<html::Key> keys;
        const auto addKey = [&](QRgb colour, const QString& meaning) {
            keys.append(html::Key{colour, meaning});
        };
        if (mFigures.overTolerance > 0)
            addKey(pastColour, QObject::tr("Past the tolerance"));
        if (mMap.marksBetween)
            addKey(pastBetweenColour, QObject::tr("Worst misses between samples"));
        if (mFigures.uncovered > 0)
            addKey(uncoveredColour, QObject::tr("Sample outside the mesh"));
        addKey(meshColour, QObject::tr("Mesh without a sample"));

        return html::ramp(errorColour(-1), errorColour(1), mFigures.range,
                          QObject::tr("Mesh too low"), QObject::tr("Mesh too high")) +
               html::keys(keys) + html::scaleBar(mMap.lengthPerPixel, mFindings.planUnit);
    }

    [[nodiscard]] QString places() const
    {
        if (mMap.worst.empty())
            return {};
        return element("h2", QObject::tr("The worst places")) +
               tableOf(mMap.worst, QObject::tr("Sample"),
                       [](int number) { return QString::number(number + 1); }) +
               element("p", QObject::tr("Of errors close together, only the largest is listed."),
                       "note");
    }

    [[nodiscard]] QString placesBetween() const
    {
        if (mMap.worstBetween.empty())
            return {};
        QString ground = QObject::tr("The ground between the points is taken to be their Delaunay "
                                     "triangulation, which means little if they are sparse.");
        if (mFindings.groundIsMesh)
            ground = QObject::tr("The ground is the faces of the input.");
        else if (mFindings.residuals.grid())
            ground = QObject::tr("The ground is bilinear between the centres of the cells.");
        return element("h2", QObject::tr("The worst places between the samples")) +
               tableOf(mMap.worstBetween, QObject::tr("Ground"), letter) +
               element("p", ground, "note");
    }

    [[nodiscard]] QString tableOf(const std::vector<ErrorMap::Place>& places, const QString& truth,
                                  QString (*nameOf)(int)) const
    {
        QLocale ungrouped;
        ungrouped.setNumberOptions(QLocale::OmitGroupSeparator);
        const bool inDegrees = mFindings.units == Units::Degrees;
        const int decimals = inDegrees ? 7 : 3;
        QList<QStringList> rows;
        for (const ErrorMap::Place& place : places) {
            const Point3& p = place.residual.sample;
            rows.append(QStringList{
                nameOf(static_cast<int>(rows.size())), ungrouped.toString(p.x, 'f', decimals),
                ungrouped.toString(p.y, 'f', decimals), height(p.z),
                height(p.z + place.residual.error), error(place.residual.error)});
        }
        return html::table("places",
                           {QObject::tr("On the map"),
                            inDegrees ? QObject::tr("Longitude") : QObject::tr("Easting"),
                            inDegrees ? QObject::tr("Latitude") : QObject::tr("Northing"), truth,
                            QObject::tr("Mesh"), QObject::tr("Error")},
                           rows);
    }

    [[nodiscard]] QString histogram() const
    {
        const double range = mFigures.range;
        const auto bins = static_cast<double>(mFigures.histogram.size());
        QList<html::Bar> bars;
        for (const std::size_t count : mFigures.histogram) {
            const double middle = (static_cast<double>(bars.size()) + 0.5) / bins;
            bars.append(html::Bar{count, errorColour(2 * middle - 1)});
        }
        const auto unlessWithin = [&](double extreme, char16_t sign) {
            return isPast(extreme, range) ? QString(QChar(sign)) + ' ' : QString();
        };
        const QStringList ticks{
            unlessWithin(std::min(mFigures.lowestError, 0.0), u'\u2264') + brief(-range),
            brief(-range / 2), brief(0), '+' + brief(range / 2),
            unlessWithin(std::max(mFigures.highestError, 0.0), u'\u2265') + '+' + brief(range)};
        return element("h2", QObject::tr("Distribution of the errors")) +
               html::barChart(bars, ticks, QObject::tr("Error"), QObject::tr("Samples"));
    }

    [[nodiscard]] QString quality() const
    {
        const Tin& tin = mFindings.tin;
        const Quality shapes = qualityOf(tin, mFindings.units);
        const QString unit = ' ' + mFindings.planUnit;
        const auto degrees = [](double angle, int decimals) {
            return fixed(angle, decimals) + QChar(u'\u00b0');
        };
        QList<html::Bar> bars;
        QStringList ticks{degrees(0, 0)};
        for (const std::size_t count : shapes.histogram) {
            bars.append(html::Bar{count, QColor(0x9d, 0xb4, 0xc4)});
            ticks.append(degrees(5.0 * static_cast<double>(bars.size()), 0));
        }
        return element("h2", QObject::tr("Triangle quality")) +
               html::table(
                   "figures", {},
                   {{QObject::tr("Vertices"), formatCount(tin.vertices.size())},
                    {QObject::tr("Triangles"), formatCount(tin.triangles.size())},
                    {QObject::tr("Area in plan"), fixed(shapes.area, 1) + unit + QChar(u'\u00b2')},
                    {QObject::tr("Longest edge"), fixed(shapes.longestEdge, 2) + unit},
                    {QObject::tr("Smallest angle"), shapes.smallestAngle < 0.01
                                                        ? "< " + degrees(0.01, 2)
                                                        : degrees(shapes.smallestAngle, 2)},
                    {QObject::tr("Median smallest angle"), degrees(shapes.medianAngle, 1)},
                    {QObject::tr("Slivers, with an angle under %1").arg(degrees(5, 0)),
                     countAndShare(shapes.histogram.front(), tin.triangles.size())}}) +
               "<br/>" +
               html::barChart(bars, ticks, QObject::tr("Smallest angle of the triangle"),
                              QObject::tr("Triangles"));
    }

    [[nodiscard]] QString method() const
    {
        const QString samples =
            mFindings.residuals.grid()
                ? QObject::tr("The samples are the centres of the raster's valid cells.")
                : QObject::tr("The samples are the input's points; those at one position count as "
                              "one.");
        return element("h2", QObject::tr("Method")) +
               element("p",
                       samples + ' ' +
                           QObject::tr("Each is compared with the flat triangle above or below "
                                       "it. The figures say how well the mesh fits these samples, "
                                       "not how well the samples fit the ground. Measured with "
                                       "Tinsmith for QGIS."),
                       "note");
    }

    const Findings& mFindings;
    const Assessment& mFigures;
    ErrorMap mMap;
    int mDecimals;
};

} // namespace

QString warningOfSelfMeasurement()
{
    return QObject::tr("The mesh was measured against itself, so these figures say nothing about "
                       "its accuracy. As INPUT, give the ground that it was made from, or check "
                       "points.");
}

QString accuracyReport(const Findings& findings, const Reporter& reporter)
{
    return Report(findings, reporter).page();
}

} // namespace tinsmith::plugin
