// Margaliot and Gotsman, "Approximation of Smooth Surfaces and Adaptive Sampling by
// Piecewise-Linear Interpolants", section 2.
#include "tinsmith/locdel.h"

#include "methods/locdel/swaps.h"
#include "methods/pipeline.h"
#include "methods/refiner.h"
#include "methods/surface/insert_all.h"

namespace tinsmith {
namespace {

void keepEverySample(Triangulation& mesh, const Job& job, Criterion criterion)
{
    job.notes.push_back(message("No tolerance was given, so every sample is kept."));
    {
        const Monitor::Stage stage(job.monitor, 0, 0.4);
        insertAll(mesh, job.samples, job.shape, job.monitor);
    }
    const Monitor::Stage stage(job.monitor, 0.4, 1);
    swapEdges(mesh, job.shape, criterion, job.monitor);
}

bool hasBreaklines(const Triangulation& mesh)
{
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if ((mesh.constraints(e) & constraint::breakline) != 0)
                return true;
    return false;
}

/// Each turn inserts samples up to a limit and then swaps within it, so that the next turn's
/// samples are chosen against the swapped mesh.
void selectAndSwap(Triangulation& mesh, const Job& job, Criterion criterion)
{
    // Beside a breakline, a vertex between the samples is as far off the ground as the turn's limit
    // lets the line be, and no later turn could take that back.
    const SurfaceSamples* surface = job.samples.surface();
    const Job early =
        surface != nullptr && hasBreaklines(mesh) ? job.with(surface->samples()) : job;
    for (const unsigned slack : {4U, 2U, 1U}) {
        const Monitor::Stage stage(job.monitor, slack == 4 ? 0 : 0.5 / slack, 1.0 / slack);
        Job turn = slack > 1 ? early : job;
        turn.limit *= slack;
        if (job.budget != noBudget)
            turn.budget /= slack;
        for (const Face f : mesh.faces())
            mesh.setSettled(f, false);
        {
            const Monitor::Stage selecting(job.monitor, 0, 0.3);
            refine(mesh, turn);
        }
        const bool ranOut = mesh.vertexCount() >= turn.budget && canRefine(mesh, turn);
        // The criterion guesses at the ground, but the samples that were left out know better.
        const auto allows = [&](const Quad& quad) {
            const double bound = std::clamp(worstOver(quad.faces(), job), job.limit / 2,
                                            ranOut ? infinity : turn.limit);
            return std::ranges::all_of(
                quad.flipped(), [&](const Triangle& t) { return job.samples.fits(t, bound); });
        };
        const Monitor::Stage swapping(job.monitor, 0.3, 1);
        swapEdges(mesh, job.shape, criterion, job.monitor, allows);
    }
}

} // namespace

Result locDel(const Samples& samples, const Domain& domain, const Options& options,
              Criterion criterion, const Feedback& feedback)
{
    const bool keepsAll = !options.tolerance && !options.maxVertices;
    Options chosen = options;
    if (keepsAll) {
        // Its purpose is then to choose other edges than the ground has.
        chosen.tolerance = 0;
        chosen.guarantee = Guarantee::AtSamples;
    }
    Result result =
        runMethod(samples, domain, chosen, feedback, [&](Triangulation& mesh, const Job& job) {
            (keepsAll ? keepEverySample : selectAndSwap)(mesh, job, criterion);
        });
    if (keepsAll && options.guarantee == Guarantee::Everywhere)
        result.warnings.push_back(
            message("GUARANTEE is ignored, because with no tolerance the edges are chosen anew, "
                    "and only the samples are kept. Give a tolerance to bound the error between "
                    "them."));
    return result;
}

} // namespace tinsmith
