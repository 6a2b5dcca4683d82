#include "support/projection.h"

#include <QRegularExpression>
#include <array>
#include <cmath>
#include <ogr_srs_api.h>
#include <qgsexception.h>
#include <qgsrectangle.h>

#include "support/errors.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

constexpr std::size_t batchSize = 256;

std::size_t projectBatch(const QgsCoordinateTransform& transform, std::span<Point3> points)
{
    std::array<double, batchSize> x;
    std::array<double, batchSize> y;
    std::array<double, batchSize> z;
    for (std::size_t i = 0; i < points.size(); ++i) {
        x[i] = points[i].x;
        y[i] = points[i].y;
        z[i] = 0;
    }

    std::size_t lost = 0;
    try {
        transform.transformCoords(static_cast<int>(points.size()), x.data(), y.data(), z.data());
    } catch (const QgsCsException&) {
        if (points.size() > 1) {
            for (Point3& point : points)
                lost += projectBatch(transform, {&point, 1});
            return lost;
        }
        x[0] = NAN;
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool placed = std::isfinite(x[i]) && std::isfinite(y[i]);
        points[i].x = placed ? x[i] : NAN;
        points[i].y = placed ? y[i] : NAN;
        lost += placed ? 0 : 1;
    }
    return lost;
}

} // namespace

QgsCoordinateReferenceSystem unlessUndefined(const QgsCoordinateReferenceSystem& crs)
{
    static const QRegularExpression placeholder(
        QStringLiteral(R"re(^\w+\["(GCS_)?Undefined[ _]((geographic|Cartesian)[ _])?SRS")re"),
        QRegularExpression::CaseInsensitiveOption);
    return crs.toWkt().contains(placeholder) ? QgsCoordinateReferenceSystem() : crs;
}

std::optional<double> metresPerUnit(const QgsCoordinateReferenceSystem& crs)
{
    if (!crs.isValid() || crs.isGeographic())
        return std::nullopt;
    OGRSpatialReferenceH system = OSRNewSpatialReference(crs.toWkt().toUtf8().constData());
    if (!system)
        return std::nullopt;
    const double metres = OSRGetLinearUnits(system, nullptr);
    OSRRelease(system);
    return metres;
}

std::optional<LengthUnit> lengthUnitOf(double metres)
{
    for (const LengthUnit unit : {LengthUnit::Metre, LengthUnit::Foot, LengthUnit::UsSurveyFoot}) {
        if (std::abs(metresPer(unit) / metres - 1) <= 1e-7)
            return unit;
    }
    return std::nullopt;
}

int epsgOf(const QgsCoordinateReferenceSystem& crs)
{
    const QString code = crs.authid();
    return code.startsWith(QLatin1String("EPSG:")) ? code.section(':', 1).toInt() : 0;
}

Projection::Projection(const QgsCoordinateReferenceSystem& from,
                       const QgsCoordinateReferenceSystem& to,
                       const QgsCoordinateTransformContext& context)
{
    if (from.isValid() && to.isValid() && from != to)
        mTransform.emplace(from, to, context);
}

std::size_t Projection::tryApply(std::span<Point3> points) const
{
    if (!mTransform)
        return 0;
    // QGIS passes coordinates through unchanged when it finds no way between the two.
    if (!mTransform->isValid())
        return points.size();
    std::size_t lost = 0;
    for (std::size_t first = 0; first < points.size(); first += batchSize) {
        lost += projectBatch(*mTransform,
                             points.subspan(first, std::min(batchSize, points.size() - first)));
    }
    return lost;
}

void Projection::apply(std::span<Point3> points, const QString& subject) const
{
    if (tryApply(points) > 0)
        refuse(subject);
}

void Projection::apply(Polygon& polygon, const QString& subject) const
{
    for (Ring& ring : polygon.rings) {
        std::vector<Point3> points;
        for (const Point2& point : ring)
            points.push_back({point.x, point.y, 0});
        apply(points, subject);
        std::ranges::transform(points, ring.begin(), &Point3::xy);
    }
}

std::optional<Box> Projection::origin(const std::optional<Box>& box) const
{
    if (!mTransform || !box)
        return box;
    try {
        const QgsRectangle found = mTransform->transformBoundingBox(
            QgsRectangle(box->xMin, box->yMin, box->xMax, box->yMax),
            Qgis::TransformDirection::Reverse);
        // QGIS samples the sides, which may bulge a little between its samples.
        return grown({found.xMinimum(), found.yMinimum(), found.xMaximum(), found.yMaximum()},
                     0.01 * std::max(found.width(), found.height()));
    } catch (const QgsCsException&) {
        return std::nullopt;
    }
}

void Projection::refuse(const QString& subject) const
{
    fail(QObject::tr("%1 cannot be projected from %2 to %3. Check that its CRS is the right one.")
             .arg(subject, mTransform->sourceCrs().userFriendlyIdentifier(),
                  mTransform->destinationCrs().userFriendlyIdentifier()));
}

} // namespace tinsmith::plugin
