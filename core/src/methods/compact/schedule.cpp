#include "methods/compact/schedule.h"

#include "ground/surface_samples.h"
#include "methods/compact/height_fit.h"
#include "methods/compact/thinner.h"
#include "methods/mender.h"
#include "support/profiler.h"
#include "triangulation/patchwork.h"

namespace tinsmith {
namespace {

/// The first pass of a round visits every vertex; the others only those near an edit or a seam.
struct Round {
    Sweep sweep;
    int passes = 1;
};

/// A trial is dearer and less often kept the farther it overshoots the limit, and the easy removals
/// make room for the hard ones. So the reach grows from round to round. The last has as many passes
/// as it takes to clear every place of seams.
std::vector<Round> roundsOf(const Job& job, const Rules& rules)
{
    if (rules.options.effort == Effort::Fast)
        return {{{.reach = 1}, Patchwork::shifts}};
    // Further rules leave a filling little choice of angles.
    if (rules.admits)
        return {{{.reach = 1.2F}},
                {{.reach = 1.5F, .collapse = Collapse::Also}},
                {{.relaxes = true, .reach = 1.8F, .collapse = Collapse::Also}},
                {{.relaxes = true, .reach = 2.1F, .collapse = Collapse::Also}, Patchwork::shifts}};
    const bool isEverywhere = job.samples.surface() != nullptr && job.samples.surface()->isStrict();
    // On a TIN's narrow features a short move mends a large error, so repairs reach far.
    if (job.samples.grid() == nullptr && isEverywhere)
        return {
            {{.reach = 1.3F}},
            {{.relaxes = true, .reach = 1.7F, .collapse = Collapse::Second}},
            {{.relaxes = true, .reach = 2.2F, .collapse = Collapse::Second}},
            {{.relaxes = true, .reach = 2.8F, .collapse = Collapse::Second}, Patchwork::shifts}};
    // On a grid a repair can put a vertex anywhere, and makes most of the slack that it needs.
    const bool movesFreely = job.samples.grid() != nullptr && rules.options.fitHeights;
    // Walking the edges over the cells makes each edit dear, so the least fruitful are left out.
    if (movesFreely && isEverywhere)
        return {{{.reach = 1.3F}}, {{.reach = 1.55F}}, {{.reach = 1.8F}, Patchwork::shifts}};
    if (movesFreely)
        return {
            {{.reach = 1.3F}},
            {{.reach = 1.55F}},
            {{.relaxes = true, .reach = 1.85F, .collapse = Collapse::Second}, Patchwork::shifts}};
    return {{{.reach = 1.3F}},
            {{.relaxes = true, .reach = 1.55F}},
            {{.relaxes = true, .reach = 1.8F}},
            {{.relaxes = true, .reach = 2, .collapse = Collapse::Second}, Patchwork::shifts}};
}

/// Roughly how long a pass takes, so that progress is steady. Later passes have fewer vertices to
/// visit. It has no effect on the mesh.
double durationOf(const Round& round, int pass)
{
    return (round.sweep.relaxes ? 1.5 : 1.0) / (1 + pass);
}

/// With the best effort, and no time limit.
constexpr int stirringSweeps = 50;

void editInPatches(Triangulation& mesh, const Job& job, int shift,
                   const std::function<void(Triangulation&)>& work)
{
    // Patches have about a 64th of the faces, which keeps many cores busy. One smaller than this
    // would be mostly seam, and one larger would not fit the cache. A grid's edits are the most
    // local, so seams cost least there.
    constexpr std::size_t verticesPerFace = 32;
    const std::size_t fewestFaces = job.samples.grid() != nullptr ? 1000 : 1500;
    constexpr std::size_t mostFaces = 16384;
    Patchwork(mesh, std::clamp(mesh.vertexCount() / verticesPerFace, fewestFaces, mostFaces))
        .edit(mesh, shift, job.monitor, work);
}

void sweepPatches(Triangulation& mesh, const Job& job, const Rules& rules, const Sweep& sweep,
                  int shift)
{
    if (!rules.deadline.hasPassed())
        editInPatches(mesh, job, shift,
                      [&](Triangulation& patch) { Thinner(patch, job, rules, sweep).sweep(); });
}

/// Each pass takes time for the slots of what has been removed.
void closeGaps(Triangulation& mesh) { mesh.carve(std::vector<bool>(mesh.faceSlots(), true)); }

} // namespace

void thin(Triangulation& mesh, const Job& job, const Rules& rules)
{
    const Profiler::Stage profiled("Thinning");
    releaseCreases(mesh);
    const std::vector<Round> rounds = roundsOf(job, rules);
    double total = 0;
    for (const Round& round : rounds)
        for (int pass = 0; pass < round.passes; ++pass)
            total += durationOf(round, pass);

    double done = 0;
    int shift = 0;
    for (const Round& round : rounds) {
        mesh.clearMarks();
        for (int pass = 0; pass < round.passes; ++pass) {
            const double start = std::exchange(done, done + durationOf(round, pass));
            const Monitor::Stage stage(job.monitor, start / total, done / total);
            sweepPatches(mesh, job, rules, round.sweep, shift++);
        }
    }
}

void thinAgain(Triangulation& mesh, const Job& job, const Rules& rules)
{
    releaseCreases(mesh);
    const Sweep last = roundsOf(job, rules).back().sweep;
    for (int pass = 0; pass < Patchwork::shifts; ++pass)
        sweepPatches(mesh, job, rules, last, pass);
}

bool Stirrer::hasStamina() const
{
    // A mesh that has not shrunk for half of the time so far is left as it is.
    if (sweeps_ > stirringSweeps / 2 + 2 * lastGain_)
        return false;
    return rules_.deadline.isSet()
               ? !rules_.deadline.hasPassed()
               : rules_.options.effort == Effort::Best && sweeps_ < stirringSweeps;
}

void Stirrer::stir(Triangulation& mesh, const Job& job, std::size_t enough)
{
    const Profiler::Stage profiled("Stirring");
    while (mesh.vertexCount() > enough && hasStamina()) {
        const std::size_t before = mesh.vertexCount();
        closeGaps(mesh);
        mesh.clearMarks();
        // At a wall, a fraction of a cell mends an error of many limits, so some sweeps reach far.
        const Sweep sweep{.relaxes = true,
                          .reach = sweeps_ % 8 == 3 ? 6 : 2.6F,
                          .collapse = sweeps_ % 2 == 0 ? Collapse::First : Collapse::Second,
                          .stirring = sweeps_};
        {
            const Monitor::Stage silent(job.monitor, 0, 0);
            sweepPatches(mesh, job, rules_, sweep, sweeps_++);
        }
        if (mesh.vertexCount() < before)
            lastGain_ = sweeps_;
        job.monitor.report(rules_.deadline.isSet() ? std::min(rules_.deadline.share(), 1.0)
                                                   : 1.0 * sweeps_ / stirringSweeps);
    }
}

void polish(Triangulation& mesh, const Job& job, const Rules& rules)
{
    const Profiler::Stage profiled("Fitting heights");
    const Monitor::Stage silent(job.monitor, 1, 1);
    closeGaps(mesh);
    if (rules.options.effort == Effort::Best || rules.deadline.isSet())
        for (int pass = 0; pass < 3 * Patchwork::shifts; ++pass) {
            mesh.clearMarks();
            sweepPatches(mesh, job, rules, {.relaxes = true, .reach = 0}, pass);
        }
    // The fit would add half to the time of the fast effort.
    if (!rules.options.fitHeights || job.limit <= limitOf(0) ||
        (rules.options.effort == Effort::Fast && !rules.deadline.isSet()))
        return;
    mesh.clearMarks();
    // Two passes leave out only the vertices where their seams cross.
    for (int pass = 0; pass < 2 && !rules.deadline.hasPassed(); ++pass)
        editInPatches(mesh, job, pass,
                      [&](Triangulation& patch) { fitHeightsIn(patch, job, rules); });
}

Forecast forecastOf(const CompactOptions& options)
{
    if (options.effort == Effort::Fast)
        return {.refining = 0.3, .shrinkage = 1.9};
    return {.refining = options.effort == Effort::Normal ? 0.1 : 0.005,
            .shrinkage = options.fitHeights ? 4.8 : 3.6};
}

} // namespace tinsmith
