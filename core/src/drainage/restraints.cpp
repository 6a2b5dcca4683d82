#include "drainage/restraints.h"

#include "domain/linework.h"
#include "drainage/places.h"
#include "tiles/piece.h"

namespace tinsmith {
namespace {

/// Fixes the vertices on the segment, and constrains the edges between them.
void restrainAlong(Triangulation& mesh, const Places& places, Point2 a, Point2 b, double near,
                   Constraints constraints)
{
    std::vector<std::pair<double, Vertex>> found;
    for (const Node node : places.within(grown(including(including(emptyBox, a), b), near))) {
        const Point2 p = mesh.xy(static_cast<Vertex>(node));
        const double share = nearestAlong(a, b, p);
        if (squaredLength(a + share * (b - a) - p) <= square(near))
            found.emplace_back(share, static_cast<Vertex>(node));
    }
    std::ranges::sort(found);
    for (std::size_t i = 0; i < found.size(); ++i) {
        const Vertex v = found[i].second;
        mesh.restrain(v, Hold::Fixed);
        if (i > 0)
            for (const Edge e :
                 {mesh.findEdge(found[i - 1].second, v), mesh.findEdge(v, found[i - 1].second)})
                if (exists(e))
                    mesh.constrain(e, mesh.constraints(e) | constraints);
    }
}

} // namespace

void restoreRestraints(Triangulation& mesh, const SampleSet& samples, const Domain& domain,
                       const Job& job, const std::function<bool(Vertex)>& isShared)
{
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (!exists(mesh.twin(e)) && !(isShared(mesh.tail(e)) && isShared(mesh.head(e))))
                mesh.constrain(e, constraint::outline);
    for (const Face f : mesh.faces())
        if (job.samples.isExempt(mesh.triangle(f)))
            for (const Edge e : edgesOf(f))
                freeze(mesh, e);

    std::vector<Point3> vertices;
    for (const Vertex v : mesh.vertices())
        vertices.push_back(mesh.point(v));
    const Places places(std::move(vertices));
    const Linework linework(samples, domain);
    const double near = 16 * samples.frame().snap();
    for (const Point3& p : linework.keepPoints)
        restrainAlong(mesh, places, p.xy(), p.xy(), near, constraint::none);
    for (const auto& [lines, constraints] : {std::pair(&linework.breaklines, constraint::breakline),
                                             std::pair(&linework.draped, constraint::draped)})
        for (const Breakline& line : *lines) {
            job.monitor.poll();
            for (std::size_t i = 1; i < line.size(); ++i)
                restrainAlong(mesh, places, line[i - 1].xy(), line[i].xy(), near, constraints);
        }
}

} // namespace tinsmith
