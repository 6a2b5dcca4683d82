#include "methods/solver_mesh/line_graph.h"

namespace tinsmith {

LineGraph::LineGraph(const Triangulation& mesh) : nodes(mesh.vertexSlots())
{
    for (const Vertex v : mesh.vertices()) {
        nodes[index(v)] = {mesh.point(v), mesh.hold(v), true};
        bounds = including(bounds, mesh.xy(v));
    }
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f)) {
            if (mesh.isFree(e) || !mesh.isPrimary(e))
                continue;
            Constraints constraints = mesh.constraints(e);
            if (!exists(mesh.twin(e)))
                constraints |= constraint::outline;
            nodes[index(mesh.tail(e))].links.push_back({mesh.head(e), constraints});
            nodes[index(mesh.head(e))].links.push_back({mesh.tail(e), constraints});
        }
}

std::vector<Vertex> LineGraph::follow(Vertex from, Vertex to) const
{
    std::vector<Vertex> path;
    while (from != to) {
        const Point2 ahead = xy(to) - xy(from);
        Vertex best = Vertex::None;
        // The tangent of a turn that rounding cannot explain.
        double least = 0.1;
        for (const Link& link : (*this)[from].links) {
            const Point2 step = xy(link.to) - xy(from);
            if (squaredLength(ahead - step) < squaredLength(ahead) &&
                std::abs(cross(step, ahead)) < least * dot(step, ahead)) {
                least = std::abs(cross(step, ahead)) / dot(step, ahead);
                best = link.to;
            }
        }
        if (best == Vertex::None)
            break;
        path.push_back(from = best);
    }
    return path;
}

} // namespace tinsmith
