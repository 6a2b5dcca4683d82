#include "web/quantized_mesh.h"

#include <numbers>
#include <utility>

#include "formats/streams.h"
#include "tin/connectivity.h"
#include "web/tile_coordinates.h"

namespace tinsmith {
namespace {

using formats::appendLittleEndian;

constexpr double finestQuantum = 0x1p-14;
/// The semi-axes of WGS 84.
constexpr double equatorial = 6378137;
constexpr double polar = 6356752.314245179;

double dot3(const Point3& a, const Point3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
double lengthOf(const Point3& a) { return std::sqrt(dot3(a, a)); }
Point3 scaled(const Point3& p, double across, double up)
{
    return {p.x * across, p.y * across, p.z * up};
}

Point3 earthCentred(Point2 degrees, double height)
{
    const Point2 radians = std::numbers::pi / 180 * degrees;
    const double sine = std::sin(radians.y);
    const double cosine = std::cos(radians.y);
    const double normal =
        square(equatorial) / std::sqrt(square(equatorial * cosine) + square(polar * sine));
    return {(normal + height) * cosine * std::cos(radians.x),
            (normal + height) * cosine * std::sin(radians.x),
            (normal * square(polar / equatorial) + height) * sine};
}

/// The point above the centre that rises over the horizon no later than any vertex, in the frame
/// where the ellipsoid is a unit sphere.
Point3 horizonPoint(const Point3& centre, const std::vector<Point3>& points)
{
    const auto toUnit = [](const Point3& p) { return scaled(p, 1 / equatorial, 1 / polar); };
    const Point3 up = toUnit(centre);
    double widest = 0;
    for (const Point3& point : points) {
        const Point3 p = toUnit(point);
        const double aside = std::acos(std::min(dot3(p, up) / lengthOf(p) / lengthOf(up), 1.0));
        widest = std::max(widest, aside + std::acos(std::min(1 / lengthOf(p), 1.0)));
    }
    // A hemisphere has no such point; a very distant one hides it only from behind.
    const double factor = 1 / std::max(std::cos(widest), 1e-6) / lengthOf(up);
    return scaled(up, factor, factor);
}

void appendHeader(std::string& bytes, const TileCoordinates& coordinates, const Tin& tin,
                  double lowest, double highest)
{
    std::vector<Point3> points;
    Point3 low{infinity, infinity, infinity};
    Point3 high{-infinity, -infinity, -infinity};
    for (const Point3& vertex : tin.vertices) {
        const Point3& p =
            points.emplace_back(earthCentred(coordinates.toDegrees(vertex.xy()), vertex.z));
        low = {std::min(low.x, p.x), std::min(low.y, p.y), std::min(low.z, p.z)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y), std::max(high.z, p.z)};
    }
    const Point3 middle = between(low, high, 0.5);
    double radius = 0;
    for (const Point3& p : points)
        radius = std::max(radius, lengthOf({p.x - middle.x, p.y - middle.y, p.z - middle.z}));

    const auto append = [&](const Point3& p) {
        for (const double value : {p.x, p.y, p.z})
            appendLittleEndian(bytes, value);
    };
    const Point3 centre = earthCentred(coordinates.toDegrees({lastStep / 2.0, lastStep / 2.0}),
                                       (lowest + highest) / 2);
    append(centre);
    appendLittleEndian(bytes, static_cast<float>(lowest));
    appendLittleEndian(bytes, static_cast<float>(highest));
    append(middle);
    appendLittleEndian(bytes, radius);
    append(horizonPoint(centre, points));
}

void appendCount(std::string& bytes, std::size_t count)
{
    appendLittleEndian(bytes, static_cast<std::uint32_t>(count));
}

void appendVertices(std::string& bytes, const Tin& tin)
{
    appendCount(bytes, tin.vertices.size());
    for (const auto axis : {&Point3::x, &Point3::y, &Point3::z}) {
        double previous = 0;
        for (const Point3& vertex : tin.vertices) {
            const double change = vertex.*axis - std::exchange(previous, vertex.*axis);
            appendLittleEndian(
                bytes, static_cast<std::uint16_t>(change < 0 ? -2 * change - 1 : 2 * change));
        }
    }
}

template <class Index> void appendIndices(std::string& bytes, const Tin& tin)
{
    bytes.append(bytes.size() % sizeof(Index), '\0');
    appendCount(bytes, tin.triangles.size());
    std::uint32_t unseen = 0;
    for (const auto& triangle : tin.triangles)
        for (const std::uint32_t corner : triangle) {
            appendLittleEndian(bytes, static_cast<Index>(unseen - corner));
            unseen += corner == unseen ? 1 : 0;
        }

    // West, south, east, north.
    for (const double side : {0, lastStep})
        for (const auto axis : {&Point3::x, &Point3::y}) {
            std::vector<Index> edge;
            for (std::size_t i = 0; i < tin.vertices.size(); ++i)
                if (tin.vertices[i].*axis == side)
                    edge.push_back(static_cast<Index>(i));
            std::ranges::sort(edge, {},
                              [&](Index i) { return tin.vertices[i].x + tin.vertices[i].y; });
            appendCount(bytes, edge.size());
            for (const Index i : edge)
                appendLittleEndian(bytes, i);
        }
}

} // namespace

double quantumFor(double lowest, double highest)
{
    const double span = std::max(highest, 0.0) - std::min(lowest, 0.0);
    double quantum = finestQuantum;
    while (span > (lastStep - 2) * quantum)
        quantum *= 2;
    return quantum;
}

std::string encodeTerrain(const TileAddress& tile, Tin tin, double quantum)
{
    // The indices are coded as the distance from the first vertex not yet used.
    renumberByUse(tin);
    const auto [low, high] = std::ranges::minmax(tin.vertices, {}, &Point3::z);
    // The tile's own step divides the quantum, and its range is exact in single precision. That is
    // why tiles with different ranges decode a vertex on their common edge to the same height.
    const double leastStep =
        std::max({(high.z - low.z) / lastStep, finestQuantum, std::max(-low.z, high.z) * 0x1p-22});
    double step = quantum;
    while (step / 2 >= leastStep)
        step /= 2;

    std::string bytes;
    appendHeader(bytes, TileCoordinates(tile), tin, low.z, low.z + lastStep * step);
    for (Point3& vertex : tin.vertices)
        vertex.z = (vertex.z - low.z) / step;
    appendVertices(bytes, tin);
    if (tin.vertices.size() > 65536)
        appendIndices<std::uint32_t>(bytes, tin);
    else
        appendIndices<std::uint16_t>(bytes, tin);
    return bytes;
}

} // namespace tinsmith
