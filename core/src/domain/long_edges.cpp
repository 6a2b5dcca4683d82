#include "domain/long_edges.h"

#include <queue>

#include "tinsmith/message.h"

namespace tinsmith {
namespace {

struct LongEdge {
    double length;
    Edge edge;
    std::uint32_t revision;

    friend auto operator<=>(const LongEdge&, const LongEdge&) = default;
};

} // namespace

void requireFewEnough(const Triangulation& mesh, const Shape& shape)
{
    // Halving edges leaves about three vertices in a square whose side is the limit.
    double vertices = 0;
    for (const Face f : mesh.faces()) {
        const Triangle t = mesh.triangle(f);
        const Metric metric = shape.frame.metricAt(centroid(t));
        vertices += 1.5 * doubleArea(t) * std::sqrt(metric.determinant()) / square(shape.maxEdge);
        vertices += std::sqrt(metric.squaredLength(t[1].xy() - t[0].xy())) / shape.maxEdge;
    }
    constexpr double mostVertices = 5e7;
    if (vertices > mostVertices)
        throw Error(message("A longest edge of %1 would take about %2 vertices, and the limit is "
                            "%3. Allow longer edges, or mesh a smaller area.",
                            shape.maxEdge, std::round(vertices), mostVertices));
}

void splitLongEdges(Triangulation& mesh, const Shape& shape, const SampleSet& samples,
                    Ground& ground, Monitor& monitor)
{
    requireFewEnough(mesh, shape);
    std::priority_queue<LongEdge> queue;
    const auto enqueue = [&](Face f) {
        for (const Edge e : edgesOf(f))
            if (const Point2 a = mesh.xy(mesh.tail(e)), b = mesh.xy(mesh.head(e));
                !shape.allowsEdge(a, b))
                queue.push({std::sqrt(shape.frame.squaredDistance(a, b)), e, mesh.revision(f)});
    };
    for (const Face f : mesh.faces())
        enqueue(f);

    DelaunayInserter inserter(mesh, Shape{shape.frame});
    const auto tryInsert = [&](const Location& where, const Point3& p) {
        if (where.face == Face::None || where.vertex != Vertex::None)
            return false;
        const Edge e = where.edge;
        const Constraints under = exists(e) ? mesh.constraints(e) : constraint::none;
        Point3 point = p;
        if ((under & constraint::breakline) != 0) {
            const Point3& a = mesh.point(mesh.tail(e));
            const Point3& b = mesh.point(mesh.head(e));
            point.z = between(a, b, along(a.xy(), b.xy(), p.xy())).z;
        }
        const Vertex v = inserter.insert(where, point);
        if ((under & (constraint::breakline | constraint::draped)) != 0)
            mesh.restrain(v, Hold::Fixed);
        std::ranges::for_each(inserter.fan(), enqueue);
        return true;
    };

    std::vector<Point3> near;
    while (!queue.empty()) {
        const LongEdge longest = queue.top();
        const Face f = faceOf(longest.edge);
        if (mesh.revision(f) != longest.revision) {
            queue.pop();
            continue;
        }
        monitor.poll();
        const Point3 a = mesh.point(mesh.tail(longest.edge));
        const Point3 b = mesh.point(mesh.head(longest.edge));
        // A constraint ends up in equal pieces, as few as will do.
        const double pieces = mesh.isFree(longest.edge)
                                  ? 2
                                  : std::max(2.0, std::ceil(longest.length / shape.maxEdge));
        const Point2 middle = between(a, b, std::floor(pieces / 2) / pieces).xy();
        near.clear();
        if (mesh.isFree(longest.edge)) {
            const double radius =
                std::sqrt(squaredLength(b.xy() - a.xy())) * shape.maxEdge / longest.length / 5;
            samples.collect(grown({middle.x, middle.y, middle.x, middle.y}, radius), near);
        }
        const auto distance = [&](const Point3& p) { return squaredLength(p.xy() - middle); };
        const auto tryAt = [&](const Point3& p) {
            return tryInsert(locate(mesh, f, p.xy(), shape.frame.snap()), p);
        };
        // A line that all but coincides with this one may have taken the middle already.
        const auto trySplit = [&](Point2 p) {
            return canSplit(mesh, longest.edge, p) &&
                   tryInsert({f, longest.edge}, withHeight(p, ground.at(p).z));
        };
        if ((near.empty() || !tryAt(std::ranges::min(near, {}, distance))) &&
            !tryAt(ground.at(middle)) && !trySplit(middle) && !trySplit(between(a, b, 0.4).xy()) &&
            !trySplit(between(a, b, 0.6).xy())) {
            const Point2 place = shape.frame.toMap(middle);
            throw Error(message("The edge at (%1, %2) cannot be split, because lines there all but "
                                "coincide. Snap them together, or allow longer edges.",
                                place.x, place.y));
        }
    }
}

} // namespace tinsmith
