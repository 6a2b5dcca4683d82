#include "volume/volume_report.h"

#include <QDate>

#include "output/html.h"
#include "request/ground.h"
#include "volume/volume_map.h"

namespace tinsmith::plugin {
namespace {

/// Tight enough to print on one sheet of A4 or Letter, on which the map makes way for the table.
constexpr auto sheetStyle = R"(
body { font-size: 14px; margin: 1.2em auto }
h1 { font-size: 1.5em; margin: 0 0 .5em }
h2 { font-size: 1.05em; margin: 1em 0 .3em }
p { margin: .4em 0 }
th, td { padding: .15em .5em }
.headline { table-layout: fixed; margin-bottom: .7em; background: #f4f5f2 }
.headline th { padding-top: .5em; font-weight: 400; color: #566067; border: 0 }
.headline td { padding-bottom: .4em; font-size: 1.35em; font-weight: 600; border: 0 }
.facts { margin-bottom: .7em }
.facts td:first-child { width: 20% }
.areas { break-inside: auto }
.areas tr { break-inside: avoid }
.areas th { vertical-align: bottom }
.areas :is(th, td) + * { text-align: right; overflow-wrap: normal }
.areas td + td { white-space: nowrap }
.areas tr:last-child td { font-weight: 600; border-top: 1px solid #566067 }
.fail { font-weight: 400; padding: .3em .8em }
@page { margin: 12mm }
@media print {
  body { font-size: 10px; line-height: 1.3; margin: 0 auto; padding: 0; max-width: 680px;
         height: 250mm; display: flex; flex-direction: column }
  body > * { flex: none }
  body > svg { flex: 0 1 auto; min-height: 66mm }
  p { margin: .25em 0 }
  th, td { padding: .1em .5em }
}
)";

class VolumeReport {
  public:
    explicit VolumeReport(const Measurement& measured)
        : mMeasured(measured), mSides(measured.sides), mTotal(measured.rows.total)
    {
    }

    [[nodiscard]] QString page(const QStringList& warnings, const Reporter& reporter) const
    {
        const QString& name = mSides.surface().name;
        QString body = headline() + facts() + volumeMap(mMeasured, reporter) +
                       html::element("p",
                                     QObject::tr("The height of the surface above the base, in %1. "
                                                 "North is up.")
                                         .arg(nameOf(mSides.heightUnit())),
                                     "note") +
                       table();
        if (!mMeasured.leftOut.isEmpty())
            body += html::element("p", mMeasured.leftOut);
        for (const QString& warning : warnings)
            body += html::element("p", warning, "fail");
        if (!mMeasured.simplifying.isEmpty()) {
            body += html::element("h2", QObject::tr("Effect of simplifying")) +
                    html::element("p", mMeasured.simplifying);
        }
        return html::page(QObject::tr("Volumes of %1").arg(name), body + method(), sheetStyle);
    }

  private:
    [[nodiscard]] static QString nameOf(std::optional<double> unit)
    {
        return unit ? nameOfUnit(*unit) : QObject::tr("map units");
    }

    [[nodiscard]] QString headline() const
    {
        const Earthworks& works = mTotal.works;
        return html::table("headline",
                           {cutLabel(), fillLabel(), QObject::tr("Net (fill less cut)"),
                            QObject::tr("Area in plan")},
                           {{mMeasured.volume(works.cut), mMeasured.volume(works.fill),
                             mMeasured.volume(works.net()), mMeasured.area(works.sharedArea)}});
    }

    [[nodiscard]] QString base() const
    {
        if (mSides.hasBase())
            return mSides.all().back().request.name;
        return mMeasured.isOnRims()
                   ? QObject::tr("The rim of each area")
                   : QObject::tr("The level %1").arg(mMeasured.height(*mMeasured.terms.level));
    }

    [[nodiscard]] QString balance() const
    {
        const double shift = mTotal.balance;
        const QString distance = mMeasured.height(std::abs(shift));
        QString text = (shift < 0 ? QObject::tr("With the surface %1 lower")
                                  : QObject::tr("With the surface %1 higher"))
                           .arg(distance);
        if (const std::optional<double> level = mMeasured.terms.level) {
            text = QObject::tr("%1, or at the level %2")
                       .arg(text, mMeasured.height(*level - (mSides.isDepth() ? -shift : shift)));
        }
        return text;
    }

    [[nodiscard]] QString facts() const
    {
        const VolumeTerms& terms = mMeasured.terms;
        const QgsCoordinateReferenceSystem& crs = mSides.crs();
        QList<QStringList> rows;
        const auto add = [&](const QString& name, const QString& value) {
            rows.append(QStringList{name, value});
        };
        add(QObject::tr("Surface"), mSides.surface().name);
        add(QObject::tr("Base"), base());
        if (mMeasured.areas.size() > 0)
            add(QObject::tr("Areas"), mMeasured.areas.name);
        add(QObject::tr("Coordinate system"),
            crs.isValid() ? crs.userFriendlyIdentifier() : QObject::tr("Not given"));
        add(QObject::tr("Units"), QObject::tr("Areas and volumes in %1, heights in %2")
                                      .arg(nameOf(mSides.planUnit()), nameOf(mSides.heightUnit())));
        if (const auto unit = lengthUnitOf(mSides.planUnit().value_or(1));
            unit && unit != LengthUnit::Metre) {
            const auto inYards = [&](double feet) { return mMeasured.quantity(feet / 27); };
            add(QObject::tr("In cubic yards"),
                QObject::tr("Cut %1, fill %2, net %3")
                    .arg(inYards(mTotal.works.cut), inYards(mTotal.works.fill),
                         inYards(mTotal.works.net())));
        }
        if (terms.cutFactor != 1 || terms.fillFactor != 1) {
            add(QObject::tr("Factors"),
                QObject::tr("Cut times %1 and fill times %2. Without them, the cut is %3 and the "
                            "fill %4")
                    .arg(html::brief(terms.cutFactor), html::brief(terms.fillFactor),
                         mMeasured.volume(mTotal.works.cut / terms.cutFactor),
                         mMeasured.volume(mTotal.works.fill / terms.fillFactor)));
        }
        if (terms.depth > 0)
            add(QObject::tr("Not counted"),
                QObject::tr("Differences up to %1").arg(mMeasured.height(terms.depth)));
        if (!mMeasured.isOnRims())
            add(QObject::tr("Cut and fill balance"), balance());
        add(QObject::tr("Date"), QDate::currentDate().toString(Qt::ISODate));
        return html::table("facts", {}, rows);
    }

    [[nodiscard]] QStringList cellsOf(const QString& title, const VolumeRow& row) const
    {
        const Earthworks& works = row.works;
        const auto cell = [&](double value) {
            return row.isMeasured() ? mMeasured.quantity(value) : QString(QChar(u'\u2013'));
        };
        // Only what is whole may show as 100.
        const double percent = std::min(100 * row.share(), row.share() < 1 ? 99.9 : 100);
        QStringList cells{title,
                          cell(works.cut),
                          cell(works.fill),
                          cell(works.net()),
                          cell(works.sharedArea),
                          cell(works.slopeArea)};
        if (mMeasured.areas.size() > 0)
            cells.append(html::fixed(percent, 1));
        if (const std::optional<double> bound = row.bound())
            cells.insert(4, cell(*bound));
        return cells;
    }

    [[nodiscard]] QString table() const
    {
        const auto in = [&](const QString& name, int power) {
            return name + " (" + mMeasured.unit(power) + ')';
        };
        QStringList heading{QObject::tr("Area"),
                            in(cutLabel(), 3),
                            in(fillLabel(), 3),
                            in(QObject::tr("Net"), 3),
                            in(QObject::tr("Plan area"), 2),
                            in(QObject::tr("Slope area"), 2)};
        if (mMeasured.areas.size() > 0)
            heading.append(QObject::tr("Covered (%)"));
        if (mTotal.bound())
            heading.insert(4, in(QChar(u'\u00b1'), 3));
        QList<QStringList> rows;
        for (std::size_t i = 0; i < mMeasured.areas.size(); ++i) {
            rows.append(cellsOf(QString::number(i + 1) + QChar(u'\u2002') +
                                    mMeasured.areas.names[static_cast<int>(i)],
                                mMeasured.rows.areas[i]));
        }
        rows.append(cellsOf(QObject::tr("Total"), mTotal));
        return html::table("areas", heading, rows);
    }

    [[nodiscard]] static QString groundPattern(const Request& request)
    {
        if (request.isMesh)
            return QObject::tr("%1 counts as its own faces.");
        if (gridWindowOf(request))
            return QObject::tr("%1 is bilinear between its cell centres.");
        return request.contours ? QObject::tr("%1 is interpolated between its contours.")
                                : QObject::tr("%1 counts as the Delaunay triangulation of its "
                                              "points and any breaklines.");
    }

    [[nodiscard]] QString method() const
    {
        QStringList sentences{
            QObject::tr("The surface and the base are overlaid exactly, with no grid of samples. "
                        "Fill is where the surface is above the base, and cut where it is below.")};
        for (const Sides::Side& side : mSides.all())
            sentences.append(groundPattern(side.request).arg(side.request.name));
        if (mMeasured.isOnRims()) {
            sentences.append(
                QObject::tr("Each base spans the surface's heights along the outer edge of "
                            "its area, as a soap film would."));
        }
        sentences.append(mSides.crs().isGeographic()
                             ? QObject::tr("Areas are measured on the ellipsoid.")
                             : QObject::tr("Areas are measured on the map, with no scale factor."));
        sentences.append(QObject::tr("The figures do not allow for errors in the data. Measured "
                                     "with Tinsmith for QGIS."));
        return html::element("h2", QObject::tr("Method")) +
               html::element("p", sentences.join(' '), "note");
    }

    const Measurement& mMeasured;
    const Sides& mSides;
    const VolumeRow& mTotal;
};

} // namespace

QString volumeReport(const Measurement& measured, QStringList warnings, const Reporter& reporter)
{
    warnings.removeDuplicates();
    warnings.removeAll(measured.leftOut);
    return VolumeReport(measured).page(warnings, reporter);
}

} // namespace tinsmith::plugin
