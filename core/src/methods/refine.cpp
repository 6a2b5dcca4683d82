// How greedy insertion is spread over the cores.
#include "methods/refiner.h"
#include "support/profiler.h"
#include "triangulation/patchwork.h"

namespace tinsmith {
namespace {

/// In a smaller patch, too many samples would have to wait for a pass with other seams.
constexpr std::size_t facesPerPatch = 512;

void refineToBudget(Triangulation& mesh, const Job& job)
{
    Refiner refiner(mesh, job, Order::Exact);
    while (mesh.vertexCount() < job.budget &&
           refiner.growTo(std::min(mesh.vertexCount() + 256, job.budget)))
        job.monitor.report(static_cast<double>(mesh.vertexCount()) /
                           static_cast<double>(job.budget));
}

/// Grows the mesh in steps until it makes enough patches, whose samples fit the cache. Returns
/// false if it is finished before that.
bool makeCoarse(Triangulation& mesh, const Job& job, int& pass)
{
    const Profiler::Stage profiled("Coarse mesh");
    const std::size_t coarse = job.samples.summary().count / 1024;
    // The first step is in one piece, and makes from four to eight patches.
    const std::size_t first = std::clamp(2 * coarse, 2 * facesPerPatch, 4 * facesPerPatch);
    if (!Refiner(mesh, job, Order::Even)
             .growTo(mesh.vertexCount() + first, Refiner::Scanners::AllThreads))
        return false;
    // A step that falls far short says that most of the ground is finished.
    for (std::size_t before = 0;
         2 * mesh.vertexCount() <= coarse && 2 * mesh.vertexCount() > 3 * before;) {
        before = mesh.vertexCount();
        const std::size_t growth = std::min<std::size_t>(16, coarse / before);
        Patchwork(mesh, facesPerPatch).edit(mesh, pass++, job.monitor, [&](Triangulation& patch) {
            Refiner(patch, job, Order::Even).growTo(growth * patch.vertexCount());
        });
    }
    return true;
}

} // namespace

void refine(Triangulation& mesh, const Job& job)
{
    const Profiler::Stage profiled("Refinement");
    if (job.budget != noBudget) {
        refineToBudget(mesh, job);
        return;
    }
    int pass = 0;
    if (const Monitor::Stage stage(job.monitor, 0, 0.05); !makeCoarse(mesh, job, pass))
        return;

    // Each pass takes up what the seams of the one before left. Only shifts of the same cuts are
    // sure to miss each other. Dividing the mesh again must be worth what the last pass added.
    const auto finish = [&](Triangulation& patch) {
        Refiner(patch, job, Order::Rough).growTo(noBudget);
    };
    const Patchwork patchwork(mesh, facesPerPatch);
    auto scope = Patchwork::Scope::All;
    double left = 0.95;
    for (std::size_t before = 0;
         before == 0 || mesh.vertexCount() - before > std::max(4 * facesPerPatch, before / 32);) {
        before = mesh.vertexCount();
        const Monitor::Stage stage(job.monitor, 1 - left, 1 - left / 4);
        left /= 4;
        patchwork.edit(mesh, pass++, job.monitor, finish, scope);
        scope = Patchwork::Scope::NearUnsettled;
    }
    Refiner(mesh, job, Order::Rough).growTo(noBudget, Refiner::Scanners::AllThreads);
}

} // namespace tinsmith
