#include "volume/volume_map.h"

#include <QPainter>

#include "output/error_map.h"
#include "output/html.h"
#include "output/map_view.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

constexpr QRgb surfaceOnlyColour = 0xffd9cfae;
constexpr QRgb baseOnlyColour = 0xffc3c8c0;

/// Areas that lie far from the data would leave no room for it.
Box siteOf(const Measurement& measured)
{
    Box box = measured.areas.size() > 0 ? emptyBox : measured.comparison.bounds();
    const Box reach =
        grown(measured.comparison.bounds(), longerSide(measured.comparison.bounds()) / 4);
    for (std::size_t i = 0; i < measured.areas.size(); ++i) {
        if (measured.rows.areas[i].isMeasured()) {
            for (const Point2 corner :
                 cornersOf(intersection(boundsOf(measured.areas.shapes[i]), reach)))
                box = including(box, corner);
        }
    }
    return box;
}

class VolumeMap {
  public:
    VolumeMap(const Measurement& measured, const Reporter& reporter)
        : mMeasured(measured),
          mView(siteOf(measured),
                measured.sides.crs().isGeographic() ? Units::Degrees : Units::Planar, 440),
          mImage(mView.blank())
    {
        paintDifferences(reporter);
        paintAreas();
    }

    [[nodiscard]] QString svg() const
    {
        QList<html::Key> keys;
        if (mHasSurfaceOnly)
            keys.append(html::Key{surfaceOnlyColour, QObject::tr("Surface only, not measured")});
        if (mHasBaseOnly) {
            keys.append(html::Key{baseOnlyColour, mMeasured.sides.hasBase()
                                                      ? QObject::tr("Base only, not measured")
                                                      : QObject::tr("No data, not measured")});
        }
        const QString legend =
            html::ramp(errorColour(-1), errorColour(1), mRange, cutLabel(), fillLabel()) +
            html::keys(keys) + html::scaleBar(mView.lengthPerPixel(), mMeasured.unit(1));
        return html::map(mImage, QObject::tr("Cut and fill"), numbers(), legend, 72);
    }

  private:
    void paintDifferences(const Reporter& reporter)
    {
        const Sides& sides = mMeasured.sides;
        const bool hasEdge = sides.hasBase() || mMeasured.areas.size() > 0;
        std::vector<std::pair<QPoint, double>> found;
        for (int row = 0; row < mImage.height(); ++row) {
            reporter.progress(1.0 * row / mImage.height());
            for (int column = 0; column < mImage.width(); ++column) {
                const auto [surface, base] =
                    mMeasured.comparison.heightsAt(mView.placeOf({column + 0.5, row + 0.5}));
                if (!std::isnan(surface - base)) {
                    found.emplace_back(QPoint(column, row), (surface - base) / sides.heightScale());
                } else if (!std::isnan(surface)) {
                    mImage.setPixel(column, row, surfaceOnlyColour);
                    mHasSurfaceOnly = true;
                } else if (!std::isnan(base) && hasEdge) {
                    mImage.setPixel(column, row, baseOnlyColour);
                    mHasBaseOnly = true;
                }
            }
        }
        if (found.empty())
            return;
        // A few extremes would leave the rest pale.
        const auto size = [](const auto& pixel) { return std::abs(pixel.second); };
        std::erase_if(found, [&](const auto& pixel) {
            mImage.setPixel(pixel.first, errorColour(0).rgb());
            return size(pixel) <= mMeasured.terms.depth + allowanceFor(0);
        });
        if (found.empty())
            return;
        const auto high = found.end() - 1 - std::ssize(found) / 50;
        std::ranges::nth_element(found, high, {}, size);
        mRange = roundedUp(size(*high));
        for (const auto& [pixel, difference] : found)
            mImage.setPixel(pixel, errorColour(difference / mRange).rgb());
    }

    void paintAreas()
    {
        QPainter painter(&mImage);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(QColor(0x1d, 0x23, 0x27), 1.1));
        for (const Area& area : mMeasured.areas.shapes) {
            if (!overlap(boundsOf(area), mView.box()))
                continue;
            for (const Polygon& polygon : area) {
                for (const Ring& ring : polygon.rings) {
                    QPolygonF outline;
                    for (const Point2 p : ring)
                        outline.append(mView({p.x, p.y, 0}));
                    painter.drawPolygon(outline);
                }
            }
        }
    }

    /// Where two would cover each other, the later is left out.
    [[nodiscard]] QString numbers() const
    {
        QString markup;
        QList<QPointF> taken;
        for (std::size_t i = 0; i < mMeasured.areas.size(); ++i) {
            if (!mMeasured.rows.areas[i].isMeasured())
                continue;
            const Box box = mView.box();
            const QgsGeometry shape = geometryOf(mMeasured.areas.shapes[i])
                                          .makeValid()
                                          .intersection(QgsGeometry::fromRect(QgsRectangle(
                                              box.xMin, box.yMin, box.xMax, box.yMax)));
            if (shape.isEmpty())
                continue;
            const QgsPointXY inside = shape.pointOnSurface().asPoint();
            const QPointF pixel = mView({inside.x(), inside.y(), 0});
            if (std::ranges::any_of(
                    taken, [&](QPointF other) { return QLineF(other, pixel).length() < 22; }))
                continue;
            taken.append(pixel);
            markup +=
                QStringLiteral("<g font-weight='700' stroke='#fff' stroke-width='3' "
                               "paint-order='stroke'>%1</g>\n")
                    .arg(html::label(pixel.x(), pixel.y() + 4, "middle", QString::number(i + 1)));
        }
        return markup;
    }

    const Measurement& mMeasured;
    MapView mView;
    QImage mImage;
    /// The difference that has the full colour.
    double mRange = 1;
    bool mHasSurfaceOnly = false;
    bool mHasBaseOnly = false;
};

} // namespace

QString volumeMap(const Measurement& measured, const Reporter& reporter)
{
    return VolumeMap(measured, reporter).svg();
}

} // namespace tinsmith::plugin
