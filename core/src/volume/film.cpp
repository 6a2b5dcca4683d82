// Linear finite elements for Laplace's equation, which give the cotangent weights of Pinkall and
// Polthier. On a Delaunay triangulation none is negative.
#include "volume/film.h"

#include <numbers>

#include "domain/arrangement.h"
#include "domain/rings.h"
#include "volume/triangles.h"

namespace tinsmith {
namespace {

bool encloses(const Ring& ring, Point2 p)
{
    bool isInside = false;
    for (std::size_t i = 1; i < ring.size(); ++i)
        if (const bool endsAbove = ring[i].y > p.y;
            endsAbove != (ring[i - 1].y > p.y) &&
            endsAbove == (cross(ring[i - 1] - p, ring[i] - p) > 0))
            isInside = !isInside;
    return isInside;
}

bool passesWithin(const Ring& ring, double distance, Point2 p, const Metric& metric)
{
    for (std::size_t i = 1; i < ring.size(); ++i) {
        const Point2 from = ring[i - 1] - p;
        const Point2 side = ring[i] - ring[i - 1];
        const double share =
            std::clamp(-metric.dot(from, side) / metric.squaredLength(side), 0.0, 1.0);
        if (metric.squaredLength(from + share * side) < square(distance))
            return true;
    }
    return false;
}

/// The corners of equilateral triangles, at one height.
std::vector<Point3> latticeWithin(std::span<const Point3> line, const Box& box,
                                  const Metric& metric)
{
    constexpr double wanted = 256;
    constexpr double mostInRow = 64;
    Ring ring;
    std::ranges::transform(line, std::back_inserter(ring), &Point3::xy);
    const Point2 scale{std::sqrt(metric.xx), std::sqrt(metric.yy)};
    const Point2 size{scale.x * (box.xMax - box.xMin), scale.y * (box.yMax - box.yMin)};
    const double spacing =
        std::max({std::sqrt(std::abs(signedArea(ring)) * scale.x * scale.y / wanted),
                  size.x / mostInRow, size.y / mostInRow});
    const double rise = spacing * std::numbers::sqrt3 / 2;
    std::vector<Point3> points;
    for (int row = 1; row * rise < size.y; ++row)
        for (int halves = 1 + row % 2; halves * spacing / 2 < size.x; halves += 2)
            if (const Point2 p{box.xMin + halves * spacing / 2 / scale.x,
                               box.yMin + row * rise / scale.y};
                encloses(ring, p) && !passesWithin(ring, spacing / 3, p, metric))
                points.push_back(withHeight(p, line.front().z));
    return points;
}

/// The neighbours of a vertex, with weights that add up to one.
using Pulls = std::vector<std::pair<Vertex, double>>;

Pulls pullsOn(Vertex v, const Triangulation& mesh, const Metric& metric)
{
    const auto cotangentOpposite = [&](Edge e) {
        const Point2 a = mesh.xy(mesh.tail(e)) - mesh.xy(mesh.apex(e));
        const Point2 b = mesh.xy(mesh.head(e)) - mesh.xy(mesh.apex(e));
        return metric.dot(a, b) / cross(a, b);
    };
    Star star;
    mesh.starOf(v, star);
    Pulls pulls;
    double sum = 0;
    for (const Edge far : star.rim) {
        const Edge spoke = previous(far);
        pulls.emplace_back(mesh.head(spoke),
                           cotangentOpposite(spoke) + cotangentOpposite(mesh.twin(spoke)));
        sum += pulls.back().second;
    }
    for (auto& [neighbour, weight] : pulls)
        weight /= sum;
    return pulls;
}

/// Successive over-relaxation. No vertex is more than ten edges from the line, whatever its shape,
/// so one factor suits all, and about every ten sweeps gain a digit.
void relax(Triangulation& mesh, std::span<const Vertex> inner, const Metric& metric)
{
    constexpr double factor = 1.75;
    constexpr int sweeps = 200;
    std::vector<Pulls> pulls;
    for (const Vertex v : inner)
        pulls.push_back(pullsOn(v, mesh, metric));
    for (int sweep = 0; sweep < sweeps; ++sweep)
        for (std::size_t i = 0; i < inner.size(); ++i) {
            const Point3 p = mesh.point(inner[i]);
            double rise = 0;
            for (const auto& [neighbour, weight] : pulls[i])
                rise += weight * (mesh.point(neighbour).z - p.z);
            mesh.move(inner[i], withHeight(p.xy(), p.z + factor * rise));
        }
}

} // namespace

std::vector<Triangle> filmWithin(const std::vector<Point3>& line, Units units, Monitor& monitor)
{
    if (line.empty())
        return {};
    const Samples samples(line, units);
    const Frame& frame = samples.set().frame();
    const Box box = samples.set().summary().bounds;
    const Metric metric = frame.metricAt({(box.xMin + box.xMax) / 2, (box.yMin + box.yMax) / 2});
    Arrangement arrangement(samples.set(), box, monitor);
    arrangement.addLines(std::span(&line, 1), constraint::outline | constraint::breakline);
    // A ring that is a few roundings wide has no room for more.
    const bool hasRoom = longerSide(box) > 1e4 * frame.snap();
    const std::vector<Vertex> inner =
        arrangement.addPoints(hasRoom ? latticeWithin(line, box, metric) : std::vector<Point3>());
    arrangement.heal();
    relax(arrangement.mesh(), inner, metric);
    return trianglesWithin(arrangement);
}

} // namespace tinsmith
