#include "tiles/piece.h"

#include "domain/arrangement.h"
#include "geometry/predicates.h"

namespace tinsmith {
namespace {

/// Flips until the two are joined. Unlike a line that is laid, this takes no freedom from them.
bool join(Triangulation& mesh, Vertex from, Vertex to, Monitor& monitor)
{
    if (exists(mesh.findEdge(from, to)))
        return true;
    const auto side = [&](Vertex v) { return orientation(mesh.xy(from), mesh.xy(to), mesh.xy(v)); };
    Star star;
    mesh.starOf(from, star);
    const auto ahead = std::ranges::find_if(
        star.rim, [&](Edge e) { return side(mesh.tail(e)) < 0 && side(mesh.head(e)) > 0; });
    if (ahead == star.rim.end())
        return false;
    std::vector<Edge> crossed;
    for (Edge e = *ahead; mesh.isFree(e);) {
        crossed.push_back(e);
        const Edge beyond = mesh.twin(e);
        const Vertex v = mesh.apex(beyond);
        if (v == to)
            return exists(flipAway(mesh, from, to, crossed, monitor));
        if (side(v) == 0)
            break;
        e = side(v) > 0 ? next(beyond) : previous(beyond);
    }
    return false;
}

} // namespace

std::optional<Triangulation> editableCopy(const Tin& piece, const SampleSet& samples,
                                          Monitor& monitor)
{
    Arrangement arrangement(samples, samples.summary().bounds, monitor);
    Triangulation& mesh = arrangement.mesh();
    const std::size_t corners = mesh.vertexCount();
    const std::vector<Vertex> vertices = arrangement.addPoints(piece.vertices);
    if (mesh.vertexCount() != corners + vertices.size())
        return std::nullopt;
    for (const auto& t : piece.triangles)
        for (std::size_t i = 0; i < 3; ++i)
            if (!join(mesh, vertices[t[i]], vertices[t[(i + 1) % 3]], monitor))
                return std::nullopt;

    std::vector<bool> keep(mesh.faceSlots());
    for (const auto& t : piece.triangles) {
        const Edge e = mesh.findEdge(vertices[t[0]], vertices[t[1]]);
        if (!exists(e) || mesh.apex(e) != vertices[t[2]])
            return std::nullopt;
        keep[index(faceOf(e))] = true;
    }
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (keep[index(f)] && !keep[index(faceOf(mesh.twin(e)))])
                freeze(mesh, e);
    mesh.carve(keep);
    return std::move(mesh);
}

void freeze(Triangulation& mesh, Edge e)
{
    mesh.constrain(e, constraint::breakline);
    mesh.restrain(mesh.tail(e), Hold::Fixed);
    mesh.restrain(mesh.head(e), Hold::Fixed);
}

} // namespace tinsmith
