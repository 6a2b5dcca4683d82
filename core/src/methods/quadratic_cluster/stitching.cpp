// The paper marches along the two sides of each split. That cannot pass holes and breaklines, so
// here the gaps start as Delaunay triangles and are flipped to the same rule, in the same order.
#include "methods/quadratic_cluster/stitching.h"

#include <tbb/parallel_for.h>

#include "geometry/predicates.h"
#include "methods/refiner.h"
#include "methods/surface/edits.h"
#include "methods/surface/insert_all.h"
#include "support/random.h"

namespace tinsmith::clustering {
namespace {

/// The edges that the segment crosses; none if a constraint or a vertex is in its way.
std::vector<Edge> edgesBetween(const Triangulation& mesh, Vertex from, Vertex to, Star& star)
{
    const auto side = [&](Vertex v) { return orientation(mesh.xy(from), mesh.xy(to), mesh.xy(v)); };
    const auto isCrossed = [&](Edge e) { return side(mesh.tail(e)) < 0 && side(mesh.head(e)) > 0; };
    mesh.starOf(from, star);
    const auto first = std::ranges::find_if(star.rim, isCrossed);
    std::vector<Edge> crossed;
    for (Edge e = first == star.rim.end() ? Edge::None : *first;
         exists(e) && mesh.isFree(e) && isCrossed(e);) {
        crossed.push_back(e);
        const Edge beyond = mesh.twin(e);
        if (mesh.apex(beyond) == to)
            return crossed;
        e = isCrossed(next(beyond)) ? next(beyond) : previous(beyond);
    }
    return {};
}

/// Flips what crosses the segment until it is an edge. Unlike a breakline, it gives way to
/// anything that cannot be flipped.
void forceEdge(Triangulation& mesh, const Shape& shape, Vertex from, Vertex to, Star& star)
{
    Random random;
    for (int flips = 0; flips < 256; ++flips) {
        if (const Edge e = mesh.findEdge(from, to); exists(e))
            return mesh.constrain(e, mesh.constraints(e) | constraint::lattice);
        std::vector<Edge> crossed = edgesBetween(mesh, from, to, star);
        std::erase_if(crossed, [&](Edge e) { return !mayFlip(mesh, shape, e); });
        if (crossed.empty() || !shape.allowsEdge(mesh.xy(from), mesh.xy(to)))
            return;
        const auto clearing = std::ranges::find_if(crossed, [&](Edge e) {
            const auto side = [&](Edge half) {
                return orientation(mesh.xy(from), mesh.xy(to), mesh.xy(mesh.apex(half)));
            };
            return side(e) * side(mesh.twin(e)) >= 0;
        });
        // Now and then no flip gets an edge out of the way until another has made room.
        mesh.flip(clearing != crossed.end()
                      ? *clearing
                      : crossed[random.below(static_cast<std::uint32_t>(crossed.size()))]);
    }
}

/// Returns the cluster of each vertex; the root for those that belong to none.
std::vector<Hierarchy::Id> insertLattices(Triangulation& mesh, const Layout& layout, const Job& job)
{
    std::vector<Point3> points = layout.border;
    for (const Lattice& lattice : layout.lattices)
        points.insert(points.end(), lattice.vertices.begin(), lattice.vertices.end());
    if (!points.empty())
        insertAll(mesh, Samples(std::move(points)).set(), job.shape, job.monitor,
                  [&](const Point3& p, const Cavity& cavity) {
                      const auto isRoomy = [&](Edge e) {
                          return isSolid({mesh.point(mesh.tail(e)), mesh.point(mesh.head(e)), p},
                                         4 * job.shape.frame.snap());
                      };
                      return mesh.vertexCount() < job.budget &&
                             std::ranges::all_of(cavity.rim, isRoomy);
                  });

    std::vector<std::pair<Point2, Vertex>> byPosition;
    for (const Vertex v : mesh.vertices())
        byPosition.emplace_back(mesh.xy(v), v);
    constexpr auto position = &std::pair<Point2, Vertex>::first;
    std::ranges::sort(byPosition, Precedes(), position);

    std::vector<Hierarchy::Id> clusterOf(mesh.vertexSlots(), Hierarchy::root);
    std::vector<Vertex> vertices;
    Star star;
    for (std::size_t i = 0; i < layout.lattices.size(); ++i) {
        if (i % 64 == 0)
            job.monitor.poll();
        vertices.clear();
        for (const Point3& p : layout.lattices[i].vertices) {
            const auto found = std::ranges::lower_bound(byPosition, p.xy(), Precedes(), position);
            const bool isIn = found != byPosition.end() && found->first == p.xy();
            vertices.push_back(isIn ? found->second : Vertex::None);
            if (isIn)
                clusterOf[index(found->second)] = layout.clusters[i];
        }
        for (const auto& [a, b] : layout.lattices[i].edges)
            if (vertices[a] != Vertex::None && vertices[b] != Vertex::None)
                forceEdge(mesh, job.shape, vertices[a], vertices[b], star);
    }
    return clusterOf;
}

} // namespace

void stitch(Triangulation& mesh, const Layout& layout, const Hierarchy& hierarchy, const Job& job)
{
    const std::vector<Hierarchy::Id> clusterOf = insertLattices(mesh, layout, job);
    const auto forEachGapEdge = [&](auto visit) {
        for (const Face f : mesh.faces())
            for (const Edge e : edgesOf(f))
                if (mesh.isFree(e) && mesh.isPrimary(e))
                    visit(e);
    };
    std::vector<Edge> gaps;
    forEachGapEdge([&](Edge e) { gaps.push_back(e); });
    restoreDelaunay(mesh, job.shape, std::move(gaps));

    // An edge belongs to the split that brings the last corner of its quadrilateral to the others.
    std::vector<std::vector<Edge>> byDepth;
    const auto enqueue = [&](Edge e, std::size_t deepest) {
        if (!mesh.isFree(e))
            return;
        const Quad q = Quad::round(mesh, e);
        const Metric metric = job.shape.frame.metricAt(q.centre());
        if (!(metric.squaredLength(q.d.xy() - q.c.xy()) <
              0.999 * metric.squaredLength(q.b.xy() - q.a.xy())))
            return;
        Hierarchy::Id part = clusterOf[index(mesh.apex(mesh.twin(e)))];
        for (const Vertex v : mesh.corners(faceOf(e)))
            part = hierarchy.join(part, clusterOf[index(v)]);
        const std::size_t depth = std::min<std::size_t>(hierarchy[part].depth, deepest);
        byDepth.resize(std::max(byDepth.size(), depth + 1));
        byDepth[depth].push_back(e);
    };
    forEachGapEdge([&](Edge e) { enqueue(e, hierarchy.size()); });
    for (std::size_t depth = byDepth.size(); depth-- > 0;)
        while (!byDepth[depth].empty()) {
            const Edge e = byDepth[depth].back();
            byDepth[depth].pop_back();
            if (!mayFlip(mesh, job.shape, e))
                continue;
            const Quad q = Quad::round(mesh, e);
            if (job.shape.frame.squaredDistance(q.c.xy(), q.d.xy()) <
                job.shape.frame.squaredDistance(q.a.xy(), q.b.xy()))
                for (const Edge side : sidesRound(mesh, mesh.flip(e)))
                    enqueue(side, depth);
        }
}

void repair(Triangulation& mesh, const Job& job)
{
    tbb::parallel_for(std::size_t{0}, mesh.faceSlots(), [&](std::size_t slot) {
        if (slot % 256 == 0)
            job.monitor.poll();
        if (const auto f = static_cast<Face>(slot); mesh.isLive(f))
            mesh.setSettled(f, job.samples.fits(mesh.triangle(f), job.limit));
    });
    std::vector<Face> missing;
    for (const Face f : mesh.faces())
        if (!mesh.isSettled(f))
            missing.push_back(f);

    // Each flip lowers the larger error of two faces by a step, so they cannot go on for ever.
    while (!missing.empty()) {
        const Face f = missing.back();
        missing.pop_back();
        job.monitor.poll();
        for (const Edge e : edgesOf(f)) {
            if (mesh.isSettled(f) || !mayFlip(mesh, job.shape, e))
                continue;
            const Quad quad = Quad::round(mesh, e);
            const double goal = std::max(job.limit, 0.99 * worstOver(quad.faces(), job));
            if (worstOver(quad.flipped(), job, goal) > goal)
                continue;
            const Edge diagonal = mesh.flip(e);
            for (const Face made : {faceOf(diagonal), faceOf(mesh.twin(diagonal))}) {
                mesh.setSettled(made, job.samples.fits(mesh.triangle(made), job.limit));
                missing.push_back(made);
            }
            break;
        }
    }
    refine(mesh, job);
}

} // namespace tinsmith::clustering
