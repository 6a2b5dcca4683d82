#include "methods/compact/straying.h"

#include "domain/ground.h"
#include "methods/compact/schedule.h"
#include "methods/compact/strained_mesh.h"
#include "methods/refiner.h"
#include "support/parallel.h"
#include "support/profiler.h"

namespace tinsmith {
namespace {

constexpr std::size_t facesPerRun = 1024;

/// How far the edges of a mesh that meets the limit stray from the ground, or now and then a little
/// less. Between the cells of a grid a mesh strays by its own kinks, so few edges need a walk.
double farthestOf(const Triangulation& mesh, double limit, const Job& job)
{
    const GroundSurface& ground = job.ground->surface();
    if (job.samples.grid() == nullptr)
        return ground.farthestAlongEdges(mesh, job.monitor);
    const Runs runs(mesh.faceSlots(), 4 * facesPerRun);
    std::vector<double> farthest(runs.size());
    forEachRun(runs, [&](const Run& run) {
        double most = limit;
        for (std::size_t slot = run.first; slot < run.end; ++slot) {
            if (slot % facesPerRun == 0)
                job.monitor.poll();
            const auto f = static_cast<Face>(slot);
            if (!mesh.isLive(f))
                continue;
            const Plane plane(mesh.triangle(f));
            for (const Edge e : edgesOf(f)) {
                if (!mesh.isPrimary(e))
                    continue;
                const Point3& a = mesh.point(mesh.tail(e));
                const Point3& b = mesh.point(mesh.head(e));
                if (exists(mesh.twin(e))) {
                    // The kink is the height of the far apex over this face, per cell of distance.
                    // An edge strays past the limit by less than half of that.
                    const Point3& apex = mesh.point(mesh.apex(mesh.twin(e)));
                    const Point2 edge = b.xy() - a.xy();
                    const double room = (most - limit) * job.samples.widthAt(a);
                    if (square(plane.errorAt(apex)) * squaredLength(edge) <
                        square(2 * room * cross(edge, apex.xy() - a.xy())))
                        continue;
                }
                most = std::max(most, std::abs(ground.peaksAlong(a, b).worst().error));
            }
        }
        farthest[run.number] = most;
    });
    return std::ranges::max(farthest);
}

} // namespace

std::optional<SurfaceSamples::Leeway> leewayAfter(const Triangulation& greedy, double limit,
                                                  const Job& job, const CompactOptions& options)
{
    // Their triangulation would take three times the memory of the rest of the run.
    constexpr std::size_t mostPoints = 10'000'000;
    constexpr double margin = 1.05;
    if (job.samples.surface() != nullptr || job.samples.points().size() > mostPoints)
        return std::nullopt;
    const Profiler::Stage profiled("Between the samples");
    const double farthest = farthestOf(greedy, limit, job);
    return SurfaceSamples::Leeway{margin * std::max(farthest, limit),
                                  options.fitHeights && job.samples.grid() != nullptr};
}

void mendStraying(Triangulation& mesh, const Job& job, const Rules& rules,
                  const SurfaceSamples::Leeway& leeway)
{
    const Profiler::Stage profiled("Between the samples");
    const SurfaceSamples bounded(job.samples, job.ground->surface(), leeway);
    forEachRun(Runs(mesh.faceSlots(), facesPerRun), [&](const Run& run) {
        for (std::size_t slot = run.first; slot < run.end; ++slot) {
            if (slot % facesPerRun == 0)
                job.monitor.poll();
            if (const auto f = static_cast<Face>(slot); mesh.isLive(f))
                mesh.setSettled(f, bounded.worstBetween(mesh.triangle(f), job.limit).error <=
                                       job.limit);
        }
    });
    const Job repair = job.with(bounded);
    Refiner refiner(mesh, repair, Order::Rough);
    std::vector<Vertex> touched;
    while (refiner.step())
        for (const Face f : refiner.made())
            touched.insert(touched.end(), mesh.corners(f).begin(), mesh.corners(f).end());
    if (touched.empty())
        return;
    for (const Vertex v : mesh.vertices())
        mesh.setMarks(v, mark::relaxed | mark::needed);
    for (const Vertex v : touched)
        mesh.setMarks(v, 0);
    const Monitor::Stage silent(job.monitor, 1, 1);
    thinAgain(mesh, repair, rules);
}

} // namespace tinsmith
