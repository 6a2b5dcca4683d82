#include "methods/compact/straying.h"

#include <tbb/parallel_for.h>

#include "domain/ground.h"
#include "methods/compact/schedule.h"
#include "methods/compact/strained_mesh.h"
#include "methods/refiner.h"

namespace tinsmith {

std::optional<SurfaceSamples::Leeway> leewayAfter(const Triangulation& greedy, double limit,
                                                  const Job& job, const CompactOptions& options)
{
    // Their triangulation would take three times the memory of the rest of the run.
    constexpr std::size_t mostPoints = 10'000'000;
    constexpr double margin = 1.05;
    if (job.samples.surface() != nullptr || job.samples.points().size() > mostPoints)
        return std::nullopt;
    const double farthest = job.ground->surface().farthestAlongEdges(greedy, job.monitor);
    return SurfaceSamples::Leeway{margin * std::max(farthest, limit),
                                  options.fitHeights && job.samples.grid() != nullptr};
}

void thinWithoutStraying(Triangulation& mesh, const Job& job, const CompactOptions& options)
{
    const auto leeway = leewayAfter(mesh, job.limit, job, options);
    thin(mesh, job, options);
    if (!leeway)
        return;

    const SurfaceSamples bounded(job.samples, job.ground->surface(), *leeway);
    tbb::parallel_for(std::size_t{0}, mesh.faceSlots(), [&](std::size_t slot) {
        if (slot % 1024 == 0)
            job.monitor.poll();
        if (const auto f = static_cast<Face>(slot); mesh.isLive(f))
            mesh.setSettled(f,
                            bounded.worstBetween(mesh.triangle(f), job.limit).error <= job.limit);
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
    thinAgain(mesh, repair, options);
}

} // namespace tinsmith
