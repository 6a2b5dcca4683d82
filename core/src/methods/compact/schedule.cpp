#include "methods/compact/schedule.h"

#include "methods/compact/thinner.h"
#include "methods/mender.h"
#include "triangulation/patchwork.h"

namespace tinsmith {
namespace {

/// The first pass of a round visits every vertex; the others only those near an edit or a seam.
struct Round {
    Sweep sweep;
    int passes;
};

/// Takes out only what leaves every face within the limit. That is about half of greedy's vertices,
/// for a small part of the cost of a trial.
constexpr Sweep plainRemoval{};

/// A trial is dearer and less often kept the farther it overshoots the limit, and the easy removals
/// make room for the hard ones. So the reach grows from round to round, and with it the patience
/// that a repair needs.
constexpr Sweep trials(float reach, int patience, Search search = Search::Quick)
{
    return {.relaxes = true, .reach = reach, .patience = patience, .search = search};
}

/// The last round has at least as many passes as it takes to clear every place of seams.
constexpr std::array fastRounds{Round{plainRemoval, Patchwork::shifts}};
constexpr std::array normalRounds{Round{plainRemoval, 1}, Round{trials(1.5, 6), 1},
                                  Round{trials(2, 6), Patchwork::shifts + 2}};
constexpr std::array bestRounds{Round{plainRemoval, 1},
                                Round{trials(1.5, 6), 1},
                                Round{trials(2, 6, Search::Thorough), Patchwork::shifts + 1},
                                Round{trials(2.5, 12, Search::Thorough), Patchwork::shifts + 1},
                                Round{trials(3, 12, Search::Thorough), Patchwork::shifts + 1},
                                Round{trials(3, 24, Search::Thorough), Patchwork::shifts + 1}};

/// Measuring a face between the samples too takes over twice as long. To make up for it, these
/// rounds skip plain removal, relax less often, and stay with a repair only while it converges.
constexpr Sweep convergingTrials(float reach, int patience, bool relaxes)
{
    return {.relaxes = relaxes, .reach = reach, .patience = patience, .decay = 0.7F};
}
constexpr std::array normalRoundsEverywhere{
    Round{convergingTrials(1.2F, 2, false), 1}, Round{convergingTrials(1.6F, 16, true), 1},
    Round{convergingTrials(2, 16, false), Patchwork::shifts}};
/// A TIN's narrow features leave removal little choice of angles, and gain from a further round.
constexpr std::array normalRoundsOnTin{Round{convergingTrials(1.2F, 2, false), 1},
                                       Round{convergingTrials(1.5F, 16, true), 1},
                                       Round{convergingTrials(1.8F, 16, true), 1},
                                       Round{convergingTrials(2.2F, 16, false), Patchwork::shifts}};

/// Patches have about a 64th of the faces, which keeps many cores busy. One smaller than this
/// would be mostly seam, and one larger would not fit the cache.
constexpr std::size_t verticesPerFaceOfPatch = 32;
constexpr std::size_t fewestFacesInPatch = 1500;
constexpr std::size_t mostFacesInPatch = 16384;

std::vector<Round> roundsOf(Effort effort, const SampleSet& samples)
{
    const bool isEverywhere = samples.surface() != nullptr && samples.surface()->isStrict();
    const bool isOnTin = isEverywhere && samples.grid() == nullptr;
    std::span<const Round> chosen = bestRounds;
    if (effort == Effort::Fast)
        chosen = fastRounds;
    else if (effort == Effort::Normal && isOnTin)
        chosen = normalRoundsOnTin;
    else if (effort == Effort::Normal)
        chosen = isEverywhere ? std::span<const Round>(normalRoundsEverywhere) : normalRounds;
    std::vector<Round> rounds(chosen.begin(), chosen.end());
    // On a grid, collapses save a twentieth of the triangles for two fifths more time.
    for (Round& round : rounds)
        round.sweep.collapses =
            round.sweep.reach > 1 && (isOnTin || (isEverywhere && effort == Effort::Best));
    return rounds;
}

/// Roughly how long a pass takes, in first passes of plain removal, so that progress is steady.
/// Later passes have fewer vertices to visit. It has no effect on the mesh.
double durationOf(const Round& round, int pass)
{
    return round.sweep.relaxes ? 3.0 / (2 + pass) : 1.0 / (1 + 3 * pass);
}

void sweepPatches(Triangulation& mesh, const Job& job, const CompactOptions& options,
                  const Sweep& sweep, int shift)
{
    const Patchwork patchwork(mesh, std::clamp(mesh.vertexCount() / verticesPerFaceOfPatch,
                                               fewestFacesInPatch, mostFacesInPatch));
    patchwork.edit(mesh, shift, job.monitor,
                   [&](Triangulation& patch) { Thinner(patch, job, options, sweep).sweep(); });
}

} // namespace

void thin(Triangulation& mesh, const Job& job, const CompactOptions& options)
{
    releaseCreases(mesh);
    const std::vector<Round> rounds = roundsOf(options.effort, job.samples);
    double total = 0;
    for (const Round& round : rounds)
        for (int pass = 0; pass < round.passes; ++pass)
            total += durationOf(round, pass);

    double done = 0;
    int shift = 0;
    for (const Round& round : rounds) {
        for (const Vertex v : mesh.vertices())
            mesh.setMarks(v, 0);
        for (int pass = 0; pass < round.passes; ++pass) {
            const double start = std::exchange(done, done + durationOf(round, pass));
            const Monitor::Stage stage(job.monitor, start / total, done / total);
            sweepPatches(mesh, job, options, round.sweep, shift++);
        }
    }
}

void thinAgain(Triangulation& mesh, const Job& job, const CompactOptions& options)
{
    releaseCreases(mesh);
    for (int pass = 0; pass < Patchwork::shifts; ++pass)
        sweepPatches(mesh, job, options, roundsOf(options.effort, job.samples).back().sweep, pass);
}

Forecast forecastOf(const CompactOptions& options)
{
    if (options.effort == Effort::Fast)
        return {.refining = 0.4, .shrinkage = 1.9};
    return {.refining = options.effort == Effort::Normal ? 0.1 : 0.03,
            .shrinkage = options.fitHeights ? 4.8 : 3.6};
}

} // namespace tinsmith
