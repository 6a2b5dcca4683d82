#include "tiles/plan_constraints.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <algorithm>
#include <cmath>

namespace tinsmith::plugin {
namespace {

QJsonArray toJson(Point2 p) { return {p.x, p.y}; }
QJsonArray toJson(const Point3& p)
{
    return std::isnan(p.z) ? toJson(p.xy()) : QJsonArray{p.x, p.y, p.z};
}
QJsonArray toJson(const Polygon& polygon);
QJsonArray toJson(const Zone& zone) { return {zone.tolerance, toJson(zone.area)}; }
QJsonArray toJson(const Flat& flat) { return {flat.level.value_or(0), toJson(flat.area)}; }

template <class Item> QJsonArray toJson(const std::vector<Item>& items)
{
    QJsonArray array;
    for (const Item& item : items)
        array.append(toJson(item));
    return array;
}

QJsonArray toJson(const Polygon& polygon) { return toJson(polygon.rings); }

void read(const QJsonArray& json, Point2& p) { p = {json[0].toDouble(), json[1].toDouble()}; }
void read(const QJsonArray& json, Point3& p)
{
    p = {json[0].toDouble(), json[1].toDouble(), json[2].toDouble(NAN)};
}
void read(const QJsonArray& json, Polygon& polygon);
void read(const QJsonArray& json, Zone& zone)
{
    zone.tolerance = json[0].toDouble();
    read(json[1].toArray(), zone.area);
}
void read(const QJsonArray& json, Flat& flat)
{
    flat.level = json[0].toDouble();
    read(json[1].toArray(), flat.area);
}

template <class Item> void read(const QJsonArray& json, std::vector<Item>& items)
{
    for (const auto& item : json)
        read(item.toArray(), items.emplace_back());
}

void read(const QJsonArray& json, Polygon& polygon) { read(json, polygon.rings); }

} // namespace

bool hasBandOrFlats(const Domain& domain)
{
    return !domain.band.isPlain() || !domain.flats.empty();
}

QByteArray constraintsText(const Domain& domain)
{
    QJsonObject json{{"boundary", toJson(domain.boundary)},
                     {"breaklines", toJson(domain.breaklines)},
                     {"keep_points", toJson(domain.keepPoints)}};
    if (hasBandOrFlats(domain)) {
        json["zones"] = toJson(domain.band.zones);
        json["relative_tolerance"] = domain.band.relative;
        json["side"] = static_cast<int>(domain.band.side);
        json["flats"] = toJson(domain.flats);
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

Domain constraintsFrom(const QByteArray& text)
{
    const QJsonObject json = QJsonDocument::fromJson(text).object();
    Domain domain;
    read(json["boundary"].toArray(), domain.boundary);
    read(json["breaklines"].toArray(), domain.breaklines);
    read(json["keep_points"].toArray(), domain.keepPoints);
    read(json["zones"].toArray(), domain.band.zones);
    domain.band.relative = json["relative_tolerance"].toDouble();
    domain.band.side = static_cast<SafeSide>(std::clamp(json["side"].toInt(), 0, 2));
    read(json["flats"].toArray(), domain.flats);
    return domain;
}

} // namespace tinsmith::plugin
