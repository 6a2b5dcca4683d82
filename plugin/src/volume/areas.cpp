#include "volume/areas.h"

#include <qgslinestring.h>
#include <qgsmultipolygon.h>
#include <qgspolygon.h>

#include "request/constraints.h"
#include "request/longitudes.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/review.h"

namespace tinsmith::plugin {
namespace {

int fieldOfNames(const QgsFields& fields, const QString& given)
{
    if (const int named = fields.lookupField(given.isEmpty() ? QStringLiteral("name") : given);
        named >= 0)
        return named;
    for (int i = 0; i < fields.count(); ++i) {
        if (static_cast<int>(fields.at(i).type()) == QMetaType::QString)
            return i;
    }
    return -1;
}

/// Longitudes stay near that of its middle, or a polygon across the 180th meridian would go round
/// the world instead.
void projectToDegrees(Polygon& polygon, const Projection& projection, const QString& name)
{
    const Box box = boundsOf(Area{polygon});
    std::array middle{Point3{(box.xMin + box.xMax) / 2, (box.yMin + box.yMax) / 2, 0}};
    projection.apply(middle, name);
    projection.apply(polygon, name);
    for (Ring& ring : polygon.rings) {
        for (Point2& p : ring)
            p.x += fullTurn * std::round((middle[0].x - p.x) / fullTurn);
    }
}

} // namespace

std::optional<Box> Areas::bounds() const
{
    Area all;
    for (const Area& shape : shapes)
        all.insert(all.end(), shape.begin(), shape.end());
    return all.empty() ? std::nullopt : std::optional(boundsOf(all));
}

QString Areas::titleOf(std::size_t area) const
{
    const QString& own = names[static_cast<int>(area)];
    return QString::number(area + 1) + (own.isEmpty() ? QString() : " (" + own + ')');
}

QString Areas::listOf(const std::vector<std::size_t>& areas) const
{
    constexpr std::size_t most = 8;
    QStringList titles;
    for (std::size_t i = 0; i < std::min(areas.size(), most); ++i)
        titles.append(titleOf(areas[i]));
    if (areas.size() > most)
        titles.append(QChar(u'\u2026') + QStringLiteral(" (%1)").arg(formatCount(areas.size())));
    return titles.join(QLatin1String(", "));
}

void Areas::matchLongitudes(const Box& ground)
{
    for (Area& shape : shapes) {
        Domain domain;
        domain.boundary = std::move(shape);
        tinsmith::matchLongitudes(domain, ground);
        shape = std::move(domain.boundary);
    }
}

Areas readAreas(const Features& features, const QString& nameField, const Sides& sides,
                const Reporter& reporter)
{
    Areas areas{features.name(), features.fields(), {}, {}, {}};
    const int field = fieldOfNames(areas.fields, nameField);
    const Projection projection = sides.projectionFrom(features.crs());
    std::vector<std::size_t> invalid;
    features.forEachFeature(reporter, [&](const QgsFeature& feature, auto parts) {
        Area& shape = areas.shapes.emplace_back();
        for (const FeaturePart& part : parts) {
            if (part.kind != FeaturePart::Kind::Polygon)
                continue;
            shape.push_back(polygonOf(part));
            if (sides.crs().isGeographic() && !projection.isIdentity())
                projectToDegrees(shape.back(), projection, areas.name);
            else
                projection.apply(shape.back(), areas.name);
        }
        if (!shape.empty() && !feature.geometry().isGeosValid())
            invalid.push_back(areas.size() - 1);
        areas.attributes.push_back(feature.attributes());
        const QVariant own = field >= 0 ? feature.attribute(field) : QVariant();
        areas.names.append(own.isNull() ? QString() : own.toString());
    });
    if (!areas.bounds()) {
        fail(QObject::tr("The AREAS layer %1 is empty or has no polygons. Check its selection and "
                         "its filter; if it holds lines, run Lines to polygons first.")
                 .arg(areas.name));
    }
    if (!invalid.empty()) {
        reporter.warn(QObject::tr("Areas that are not valid polygons, and were repaired: %1.")
                          .arg(areas.listOf(invalid)));
    }
    return areas;
}

Box boundsOf(const Area& area)
{
    Box box = emptyBox;
    for (const Polygon& polygon : area) {
        for (const Ring& ring : polygon.rings) {
            for (const Point2 p : ring)
                box = including(box, p);
        }
    }
    return box;
}

QgsGeometry geometryOf(std::span<const Polygon> polygons)
{
    auto all = std::make_unique<QgsMultiPolygon>();
    for (const Polygon& polygon : polygons) {
        auto part = std::make_unique<QgsPolygon>();
        for (const Ring& ring : polygon.rings) {
            QVector<double> x;
            QVector<double> y;
            for (const Point2 p : ring) {
                x.append(p.x);
                y.append(p.y);
            }
            auto line = std::make_unique<QgsLineString>(x, y);
            line->close();
            if (part->exteriorRing())
                part->addInteriorRing(line.release());
            else
                part->setExteriorRing(line.release());
        }
        all->addGeometry(part.release());
    }
    return all->isEmpty() ? QgsGeometry() : QgsGeometry(std::move(all));
}

} // namespace tinsmith::plugin
