#include "drainage/grading.h"

#include "domain/ground.h"

namespace tinsmith {
namespace {

bool mayTake(const Triangulation& mesh, const Job& job, Vertex v, double z)
{
    // No sample need lie near the vertex to keep it near the ground.
    const Point3 ground = job.ground->at(mesh.xy(v));
    return mesh.hold(v) != Hold::Fixed &&
           std::abs(z - ground.z) <= std::max(job.limit * job.samples.widthAt(ground),
                                              std::abs(mesh.point(v).z - ground.z));
}

/// Brings the vertices to that height, or leaves them all as they are.
bool level(Triangulation& mesh, const Job& job, std::span<const Vertex> vertices, double z)
{
    if (!std::ranges::all_of(vertices, [&](Vertex v) { return mayTake(mesh, job, v, z); }))
        return false;
    mesh.beginTrial();
    for (const Vertex v : vertices)
        mesh.move(v, withHeight(mesh.xy(v), z));
    Star star;
    const bool fits = std::ranges::all_of(vertices, [&](Vertex v) {
        job.monitor.poll();
        mesh.starOf(v, star);
        return std::ranges::all_of(star.rim, [&](Edge e) {
            return job.samples.fits(mesh.triangle(faceOf(e)), job.limit);
        });
    });
    if (fits)
        mesh.keep();
    else
        mesh.undo();
    return fits;
}

} // namespace

bool gradeAway(Triangulation& mesh, const Job& job, const Ponds& ponds, const Pond& pond,
               bool fitsHeights)
{
    const auto heightOf = [&](Node node) { return mesh.point(static_cast<Vertex>(node)).z; };
    const double floor = heightOf(pond.bottom);
    const auto mayMove = [&](Vertex v) { return fitsHeights || !job.samples.sampleAt(mesh.xy(v)); };
    std::vector<Vertex> moved;
    for (const double share : {0.5, 0.75, 0.25, 1.0, 0.0, 0.625, 0.375, 0.875, 0.125}) {
        const double z = (1 - share) * floor + share * pond.level;
        moved.clear();
        for (const Node node : pond.vertices)
            if (heightOf(node) < z)
                moved.push_back(static_cast<Vertex>(node));
        for (Node node = pond.bottom; node != noNode && ponds.levels[node] > z;
             node = ponds.onward[node])
            if (heightOf(node) > z)
                moved.push_back(static_cast<Vertex>(node));
        if (!moved.empty() && std::ranges::all_of(moved, mayMove) && level(mesh, job, moved, z))
            return true;
    }
    return false;
}

} // namespace tinsmith
