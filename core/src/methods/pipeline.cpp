#include "methods/pipeline.h"

#include "band/flat_settler.h"
#include "band/safe_side.h"
#include "domain/seed.h"
#include "drainage/drainage.h"
#include "ground/walls.h"
#include "methods/blame.h"
#include "methods/findings.h"
#include "methods/flat_faces.h"
#include "methods/refiner.h"
#include "methods/to_tin.h"
#include "support/parallel.h"
#include "support/profiler.h"
#include "support/threads.h"
#include "tinsmith/assess_band.h"

namespace tinsmith {
namespace {

std::optional<double> chooseTolerance(const Samples& samples, const Domain& domain,
                                      const Options& options, std::vector<Message>& notes)
{
    if (options.tolerance)
        requireTolerance(*options.tolerance);
    // Zones and a relative tolerance mean nothing beside no limit at all.
    if (options.tolerance || (options.maxVertices && domain.band.isEven()))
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

/// Refinement ends on a grid only if something keeps the limit above the smallest that works.
bool couldRefineForEver(const Samples& samples, const Options& options, const Result& result)
{
    return result.guarantee == Guarantee::Everywhere && samples.set().grid() != nullptr &&
           options.maxVertices.value_or(noBudget) > samples.size();
}

/// The tolerance that the method works to, even if the result has none.
double aimFor(const Samples& samples, const ErrorBand& band, const Options& options, Result& result)
{
    if (!couldRefineForEver(samples, options, result))
        return result.tolerance.value_or(0);
    const double smallest = (band.side == SafeSide::Either ? 1 : 2) *
                            smallestToleranceEverywhere(*samples.set().grid());
    if (options.tolerance) {
        // An uneven band is checked cell by cell, once it is known.
        if (band.isEven())
            requireToleranceEverywhere(*options.tolerance, smallest);
    } else if (result.tolerance && *result.tolerance < smallest) {
        result.tolerance = smallest;
        result.notes.push_back(
            message("That is too small to keep everywhere on this raster, so it is raised to %1.",
                    smallest));
    }
    return result.tolerance.value_or(smallest);
}

std::size_t faceCount(const Triangulation& mesh)
{
    std::size_t count = 0;
    for ([[maybe_unused]] const Face f : mesh.faces())
        ++count;
    return count;
}

/// A method that makes vertices of its own can end with more triangles than the mesh that it was to
/// simplify. Greedy insertion takes none but the input's, unless a constraint forces it.
void keepWithinInput(Seeder& seeder, Seeder::Seed& seed, const Job& job)
{
    const SourceMesh* source = job.samples.source();
    if (source == nullptr || job.samples.surface() == nullptr || seed.hasBreaklines ||
        faceCount(seed.mesh) <= source->tin.triangles.size() + 2 * source->morePoints.size())
        return;
    const Monitor::Stage silent(job.monitor, 1, 1);
    Triangulation plain = seedFor(seeder, job).mesh;
    refine(plain, job);
    if (faceCount(plain) < faceCount(seed.mesh)) {
        seed.mesh = std::move(plain);
        job.notes.push_back(message("The method gave more triangles than the input has, so the "
                                    "mesh was made by greedy insertion instead."));
    }
}

/// Puts the mesh on the map and measures it, after any repair of flat faces.
Tally finish(Triangulation& mesh, const Seeder& seeder, const Job& job, Result& result)
{
    const Profiler::Stage profiled("Measuring and converting");
    const Frame& frame = job.shape.frame;
    const auto isFlat = [&](Face f) {
        const auto at = [&](std::size_t i) { return seeder.toMap(mesh.xy(mesh.corners(f)[i])); };
        return frame.isMirrored() ? !hasAreaAsWritten(at(0), at(2), at(1))
                                  : !hasAreaAsWritten(at(0), at(1), at(2));
    };
    // A sample that a repair uncovers can make a flat face again, and is then left out.
    constexpr int mostRepairs = 8;
    constexpr int mostRefinements = 3;
    for (int repairs = 0;; ++repairs) {
        std::optional<Point2> flatAt;
        result.tin = toTin(mesh, seeder, frame, flatAt);
        if (!flatAt && !result.tin.triangles.empty())
            return job.samples.measure(mesh, allowanceFor(result.tolerance.value_or(0)),
                                       job.monitor);
        if (!flatAt)
            throw NoArea(
                message("The boundary or the extent leaves none of the data. Check that they "
                        "overlap the input, and their CRS."));
        if (repairs == mostRepairs)
            throw Error(message("Lines or points near (%1, %2) all but coincide and would leave a "
                                "flat triangle. Snap them together or remove one.",
                                flatAt->x, flatAt->y));
        removeFlatFaces(mesh, isFlat);
        if (repairs < mostRefinements)
            Refiner(mesh, job, Order::Rough).growTo(job.budget);
    }
}

/// For a mesh that a budget or the shapes of its faces have stopped. Returns what stays on the
/// wrong side.
WrongSide keepToSafeSide(Seeder::Seed& seed, const Job& job, bool keepsShapes, const Result& result)
{
    const BandSamples* band = job.samples.band();
    if (band == nullptr || band->tolerances().lean() == 0 ||
        (job.budget == noBudget && !keepsShapes) ||
        (result.tolerance && !canRefine(seed.mesh, job)))
        return {};
    return moveToSafeSide(seed.mesh, *band,
                          job.samples.surface() != nullptr ? &job.ground->bareSurface() : nullptr,
                          seed.givenHeights, job.monitor);
}

void warnOfWrongSide(const WrongSide& wrong, const Frame& frame, Result& result)
{
    if (wrong.farthest == 0)
        return;
    // With a tolerance, they are among those that are past it.
    if (!result.tolerance)
        result.accuracy.overTolerance = wrong.samples;
    const Point2 place = frame.toMap(wrong.place);
    result.warnings.push_back(
        message("The mesh is up to %1 on the wrong side of the ground at (%2, %3), because a "
                "breakline, a kept point or a flat holds it there. %4 samples are on that side.",
                wrong.farthest, place.x, place.y, wrong.samples));
}

/// For a result that has its figures.
bool missesBetweenSamples(const Triangulation& mesh, const Samples& samples, const Domain& domain,
                          const Job& job, const Result& result)
{
    if (job.samples.surface() == nullptr || !result.tolerance)
        return false;
    if (domain.band.isPlain())
        return isPast(result.accuracy.surfaceError.value_or(0), *result.tolerance);
    // The job's band is narrower than the true one where that varies.
    return isPast(job.samples.surface()->ground().farthestAlongEdges(mesh, job.monitor),
                  job.samples.band()->widest()) &&
           (domain.band.isEven() || !placesOutside(result.tin, samples, domain, result.tolerance,
                                                   {[&](double) { job.monitor.poll(); }, {}},
                                                   static_cast<int>(threadCount()))
                                         .empty());
}

/// Makes the mesh and measures it, for a result that has its tolerance and its guarantee. Returns
/// whether the ground was that of the samples' mesh exactly, if they have one and it counts.
bool build(const Samples& samples, const Domain& domain, const Options& options, double aim,
           Monitor& monitor, const Method& method, const MethodTraits& traits, Result& result)
{
    const Profiler::Stage profiled("Seed and findings");
    const SampleSet& set = samples.set();
    Seeder seeder(set, domain, monitor);
    const BandSamples* band = seeder.applyBand(aim, result.guarantee == Guarantee::Everywhere);
    if (band != nullptr && couldRefineForEver(samples, options, result))
        band->requireRoomInCells();
    const SampleSet& aimedAt = band != nullptr ? *band : set;
    std::optional<SurfaceSamples> surface;
    if (result.guarantee == Guarantee::Everywhere)
        surface.emplace(aimedAt, seeder.ground().surface());
    const Job job{surface ? *surface : aimedAt,
                  seeder.shape(),
                  band != nullptr ? band->limit() : limitOf(aim),
                  options.maxVertices.value_or(noBudget),
                  monitor,
                  result.notes,
                  &seeder.ground()};
    const auto seedOf = [&](const Job& one) {
        return traits.keepsShapes ? seeder.seed(infinity) : seedFor(seeder, one);
    };
    Seeder::Seed seed = seedOf(job);
    const bool reportOutside = options.reportOutside && !domain.isTile;
    warnOfInput(seed, domain, job, reportOutside, result.warnings);
    {
        const Monitor::Stage stage(monitor, 0.02, 0.96);
        const Profiler::Stage ownWork("The method's own work");
        method(seed.mesh, job);
        if (!traits.keepsShapes)
            keepWithinInput(seeder, seed, job);
    }
    const auto levelFlats = [&](Triangulation& mesh) {
        if (band != nullptr)
            band->flats().levelFaces(mesh);
    };
    levelFlats(seed.mesh);
    const auto remake = [&](const Job& lesser) {
        Triangulation mesh = seedOf(lesser).mesh;
        method(mesh, lesser);
        levelFlats(mesh);
        return mesh;
    };
    Drainage drainage(set, domain, traits);
    if (options.drainage && drainage.open(seed.mesh, job, remake))
        levelFlats(seed.mesh);
    const WrongSide wrongSide = keepToSafeSide(seed, job, traits.keepsShapes, result);

    const Tally tally = finish(seed.mesh, seeder, job, result);
    result.accuracy = {
        tally.maxError,
        tally.covered > 0 ? std::sqrt(tally.sumOfSquares / static_cast<double>(tally.covered)) : 0,
        result.tolerance ? tally.overLimit : 0, set.summary().count - tally.covered};
    if (surface)
        result.accuracy.surfaceError = std::max(
            tally.maxError, seeder.ground().bareSurface().farthestAlongEdges(seed.mesh, monitor));
    if (!traits.conclude || !traits.conclude(seed.mesh, job, result))
        warnOfMisses(seed, job, tally,
                     missesBetweenSamples(seed.mesh, samples, domain, job, result), result);
    warnOfWrongSide(wrongSide, set.frame(), result);
    if (options.drainage)
        drainage.report(seed.mesh, job, result);
    if (reportOutside && !traits.trimsOutline)
        reportUncovered(domain, set.grid() != nullptr, result);
    return !surface || set.source() == nullptr || seeder.ground().isFaithful();
}

/// For a mesh that is not a plain surface, only its own faces can say how far the result is.
void measureAgainstFaces(const Samples& samples, const ErrorBand& band, const Walls& walls,
                         const Feedback& feedback, int threads, Result& result)
{
    Residual worst{{}, 0};
    for (const Residual& one :
         surfaceErrors(result.tin, samples, {}, {{}, feedback.cancelled}, threads))
        worst = std::abs(one.error) > std::abs(worst.error) ? one : worst;
    const double elsewhere = result.accuracy.surfaceError.value_or(0);
    const double error = std::abs(worst.error);
    result.accuracy.surfaceError = error;
    Domain banded;
    banded.band = band;
    if (band.isPlain() || !result.warnings.empty()
            ? !isPast(error, std::max(band.isPlain() ? result.tolerance.value_or(0) : 0, elsewhere))
            : placesOutside(result.tin, samples, banded, result.tolerance, {{}, feedback.cancelled},
                            threads)
                  .empty())
        return;
    if (walls.count > 0 && !isPast(error, walls.height + elsewhere))
        result.warnings.push_back(
            message("The input has vertical steps, of up to %1 at (%2, %3), which a TIN cannot "
                    "hold. They now lean by at most %4, and within that of a step the tolerance "
                    "does not hold. Elsewhere the error is at most %5.",
                    walls.height, walls.place.x, walls.place.y, walls.width, elsewhere));
    else
        result.warnings.push_back(
            message("The input's faces overlap or do not join, so it has several heights at some "
                    "places and a TIN can have only one. The mesh is up to %1 from them, at (%2, "
                    "%3). Remove the faces that are not the ground.",
                    error, worst.sample.x, worst.sample.y));
}

Domain withSettledFlats(Domain domain, const SampleSet& samples, bool keepsShapes, Monitor& monitor,
                        Result& result)
{
    FlatSettler settler(domain.flats);
    settler.add(samples, grown(samples.summary().bounds, longerSide(samples.summary().bounds)),
                monitor);
    // Well-shaped faces would fill a narrow slope by the thousand.
    const double spacing = std::sqrt(area(samples.frame().boundsOnMap(samples.summary().bounds)) /
                                     static_cast<double>(samples.summary().count));
    domain.flats =
        settler.finish(samples.frame(), result.notes, result.warnings, keepsShapes ? spacing : 0);
    return domain;
}

Result run(const Samples& samples, const Domain& given, const Options& options,
           const Feedback& feedback, const Method& method, const MethodTraits& traits)
{
    Monitor monitor(feedback);
    Result result;
    if (options.reportOutside && !given.isTile)
        warnOfAreasOutside(given, samples.set().frame(), samples.set().summary().bounds,
                           result.warnings);
    std::optional<Domain> settled;
    if (!given.flats.empty())
        settled = withSettledFlats(given, samples.set(), traits.keepsShapes, monitor, result);
    const Domain& domain = settled ? *settled : given;
    result.guarantee = guaranteeFor(samples, options.guarantee);
    result.tolerance = chooseTolerance(samples, domain, options, result.notes);
    const double aim = aimFor(samples, domain.band, options, result);

    const SampleSet& set = samples.set();
    const SourceMesh* source = set.source();
    Tin leaning;
    Walls walls;
    if (source != nullptr && result.guarantee == Guarantee::Everywhere &&
        !set.summary().disagreements.empty())
        walls = leanWalls(leaning = source->tin, set.frame().snap());
    bool isExact = false;
    if (walls.count == 0) {
        isExact = build(samples, domain, options, aim, monitor, method, traits, result);
    } else {
        Domain outlined = domain;
        if (outlined.footprint.polygons.empty())
            outlined.footprint = footprintOf(*source);
        // Leaning tilts the faces beside a wall too, for which a little of the limit is kept back.
        build(Samples::ofMesh(std::move(leaning), source->morePoints, set.frame().units(),
                              source->duplicates),
              outlined, options, 0.999 * aim, monitor, method, traits, result);
    }
    if (!isExact && source->morePoints.empty())
        measureAgainstFaces(samples, domain.band, walls, feedback, options.threads, result);
    noteGuarantee(domain.band, result);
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

Guarantee guaranteeFor(const Samples& samples, Guarantee asked)
{
    if (asked != Guarantee::Automatic)
        return asked;
    return samples.set().source() != nullptr ? Guarantee::Everywhere : Guarantee::AtSamples;
}

Result runMethod(const Samples& samples, const Domain& domain, const Options& options,
                 const Feedback& feedback, const Method& method, const MethodTraits& traits)
{
    return arenaFor(options.threads).execute([&] {
        return run(samples, domain, options, feedback, method, traits);
    });
}

} // namespace tinsmith
