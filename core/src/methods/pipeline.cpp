#include "methods/pipeline.h"

#include <tbb/parallel_invoke.h>

#include "domain/seed.h"
#include "methods/refiner.h"
#include "support/pages.h"
#include "support/threads.h"

namespace tinsmith {
namespace {

std::optional<double> chooseTolerance(const Samples& samples, const Domain& domain,
                                      const Options& options, std::vector<Message>& notes)
{
    if (options.tolerance)
        requireTolerance(*options.tolerance);
    if (options.tolerance || options.maxVertices)
        return options.tolerance;
    const HeightSpan heights = heightsWithin(samples, domain.extent);
    return defaultTolerance(heights.lowest, heights.highest, notes);
}

/// Draped lines follow the ground twice as closely as the mesh does, so that the samples beside
/// them rarely need vertices of their own, which would make slivers.
Seeder::Seed seedFor(Seeder& seeder, const Job& job)
{
    if (job.budget == noBudget)
        return seeder.seed(job.limit / 2);
    Seeder::Seed bare = seeder.seed(infinity);
    const std::size_t forced = bare.mesh.vertexCount();
    if (job.budget < forced)
        throw Error(message("The outline and the constraints alone take %1 vertices, so a budget "
                            "of %2 is too small. Allow at least %1.",
                            forced, job.budget));
    if (!seeder.drapes())
        return bare;
    // The error that the budget allows is not known yet; greedy insertion gives an estimate.
    Triangulation trial = bare.mesh;
    const Monitor::Stage silent(job.monitor, 0, 0);
    refine(trial, job);
    double drape =
        std::max(job.limit, job.samples.measure(trial, infinity, job.monitor).maxError) / 2;
    for (int attempt = 0; attempt < 4; ++attempt, drape *= 2)
        if (Seeder::Seed seed = seeder.seed(drape);
            seed.mesh.vertexCount() <= (forced + job.budget) / 2)
            return seed;
    return bare;
}

Tin toTin(const Triangulation& mesh, const Seeder& seeder, const Frame& frame)
{
    Tin tin;
    reserveLarge(tin.vertices, mesh.vertexCount());
    reserveLarge(tin.triangles, 2 * mesh.vertexCount());
    auto number = largeVector<std::uint32_t>(mesh.vertexSlots());
    for (const Vertex v : mesh.vertices()) {
        number[index(v)] = static_cast<std::uint32_t>(tin.vertices.size());
        tin.vertices.push_back(withHeight(seeder.toMap(mesh.xy(v)), mesh.point(v).z));
    }
    const std::size_t second = frame.isMirrored() ? 2 : 1;
    for (const Face f : mesh.faces()) {
        const auto& corners = mesh.corners(f);
        const auto& t = tin.triangles.emplace_back(std::array{number[index(corners[0])],
                                                              number[index(corners[second])],
                                                              number[index(corners[3 - second])]});
        const Point2 a = tin.vertices[t[0]].xy();
        const Point2 b = tin.vertices[t[1]].xy();
        const Point2 c = tin.vertices[t[2]].xy();
        // As a reader of the file will work it out, from any corner and rounding included.
        if (!(cross(b - a, c - b) > 0 && cross(c - b, a - c) > 0 && cross(a - c, b - a) > 0))
            throw Error(message("Lines or points near (%1, %2) all but coincide and would leave a "
                                "flat triangle. Snap them together or remove one.",
                                a.x, a.y));
    }
    return tin;
}

/// How many disagreements are past the limit, and the largest with its place on the map.
std::pair<std::size_t, Disagreement> worstOf(const std::vector<Disagreement>& all, const Job& job)
{
    const auto count =
        std::ranges::count_if(all, [&](const Disagreement& one) { return one.spread > job.limit; });
    if (count == 0)
        return {};
    const Disagreement worst = std::ranges::max(all, {}, &Disagreement::spread);
    return {static_cast<std::size_t>(count), {job.shape.frame.toMap(worst.position), worst.spread}};
}

void warnOfInput(const Seeder::Seed& seed, const Domain& domain, const Job& job, bool reportOutside,
                 std::vector<Message>& warnings)
{
    if (const auto [count, worst] = worstOf(job.samples.summary().disagreements, job); count > 0)
        warnings.push_back(
            message("At %1 repeated positions the heights differ by more than the tolerance, by up "
                    "to %2 at (%3, %4). The rule for duplicates chose one height for each.",
                    count, worst.spread, worst.position.x, worst.position.y));
    if (const auto [count, worst] = worstOf(seed.disagreements, job); count > 0)
        warnings.push_back(
            message("At %1 places breaklines or kept points meet at heights that differ by more "
                    "than the tolerance, by up to %2 at (%3, %4). A kept point decides, then a "
                    "line with a vertex there, then the earlier line.",
                    count, worst.spread, worst.position.x, worst.position.y));
    if (!reportOutside)
        return;
    if (seed.keptPointsOutside > 0)
        warnings.push_back(
            message("%1 of the points to keep lie outside the area of the mesh and were left out.",
                    seed.keptPointsOutside));
    if (!domain.breaklines.empty() && !seed.hasBreaklines)
        warnings.push_back(
            message("No breakline lies within the area of the mesh. Check their CRS."));
}

void reportFit(const Triangulation& mesh, const Tally& tally, const Job& job, Result& result)
{
    const std::size_t uncovered = job.samples.summary().count - tally.covered;
    const double rmse =
        tally.covered > 0 ? std::sqrt(tally.sumOfSquares / static_cast<double>(tally.covered)) : 0;
    result.accuracy = {tally.maxError, rmse, result.tolerance ? tally.overLimit : 0, uncovered};
    const Point2 place = job.shape.frame.toMap(tally.worstAt);
    if (const std::size_t over = result.accuracy.overTolerance;
        over > 0 && job.budget != noBudget && canRefine(mesh, job))
        result.warnings.push_back(
            message("The budget of %1 vertices ran out before the tolerance was met: the error "
                    "reached is %2, and %3 samples are past the tolerance.",
                    job.budget, tally.maxError, over));
    else if (over > 0)
        result.warnings.push_back(message(
            "%1 samples are past the tolerance, by an error of up to %2 at (%3, %4), because a "
            "breakline, a kept point or another sample gives that place a different height.",
            over, tally.maxError, place.x, place.y));
}

Result run(const Samples& samples, const Domain& domain, const Options& options, Monitor& monitor,
           const Method& method)
{
    Result result;
    result.tolerance = chooseTolerance(samples, domain, options, result.notes);
    Seeder seeder(samples.set(), domain, monitor);
    const Job job{samples.set(),
                  seeder.shape(),
                  limitOf(result.tolerance.value_or(0)),
                  options.maxVertices.value_or(noBudget),
                  monitor,
                  result.notes};
    Seeder::Seed seed = seedFor(seeder, job);
    const bool reportOutside = options.reportOutside && !domain.isTile;
    warnOfInput(seed, domain, job, reportOutside, result.warnings);
    {
        const Monitor::Stage stage(monitor, 0.02, 0.96);
        method(seed.mesh, job);
    }
    const double promised = allowanceFor(result.tolerance.value_or(0));
    Tally tally;
    tbb::parallel_invoke([&] { tally = job.samples.measure(seed.mesh, promised, monitor); },
                         [&] { result.tin = toTin(seed.mesh, seeder, job.shape.frame); });
    reportFit(seed.mesh, tally, job, result);
    if (reportOutside)
        reportUncovered(domain, job.samples.grid() != nullptr, result);
    monitor.report(1);
    return result;
}

} // namespace

void requireTolerance(double tolerance)
{
    if (!(tolerance >= 0 && tolerance < infinity))
        throw Error(
            message("The tolerance is a distance, so it must be zero or more, not %1.", tolerance));
}

void reportUncovered(const Domain& domain, bool isGrid, Result& result)
{
    const std::size_t uncovered = result.accuracy.uncovered;
    if (uncovered > 0 && (domain.extent || !domain.boundary.empty()))
        result.notes.push_back(message("%1 samples lie outside the mesh.", uncovered));
    else if (uncovered > 0 && domain.maxGap && !isGrid)
        result.warnings.push_back(message("%1 samples lie outside the mesh, because they have too "
                                          "few neighbours within MAX_GAP to make a triangle.",
                                          uncovered));
    else if (uncovered > 0)
        result.warnings.push_back(message("%1 samples lie outside the mesh, because they have too "
                                          "few neighbours to make a triangle.",
                                          uncovered));
}

Result runMethod(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback, const Method& method)
{
    Monitor monitor(feedback);
    return arenaFor(options.threads).execute([&] {
        return run(samples, domain, options, monitor, method);
    });
}

} // namespace tinsmith
