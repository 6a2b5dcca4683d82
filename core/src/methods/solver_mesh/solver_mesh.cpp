// Delaunay refinement for the guarantees, and compact's edits within them; see docs/solvermesh.md.
#include "tinsmith/solver_mesh.h"

#include <numbers>

#include "domain/long_edges.h"
#include "methods/pipeline.h"
#include "methods/solver_mesh/shape_keeping.h"
#include "methods/solver_mesh/solver_lines.h"
#include "methods/solver_mesh/solver_schedule.h"
#include "tinsmith/mesh_quality.h"

namespace tinsmith {
namespace {

/// In degrees: what the mesher adds to the minimum angle for the rounding to the map, and what the
/// count of the finished mesh forgives a corner that was drawn at just that angle.
constexpr double angleMargin = 0.005;
constexpr double angleRounding = 1e-6;

void requireUsable(const SolverMeshOptions& options)
{
    if (!(options.minAngle >= 0 && options.minAngle <= 33))
        throw Error(
            message("The minimum angle must be from 0 to 33 degrees, not %1.", options.minAngle));
    for (const double length : {options.minEdge, options.outlineTolerance})
        if (!(length >= 0 && length < infinity))
            throw Error(message("The shortest edge and the outline's tolerance are distances, so "
                                "they must be zero or more, not %1.",
                                length));
    const auto requireArea = [&](std::optional<double> area) {
        if (area && !(*area > 0))
            throw Error(message("The largest area must be greater than zero, not %1.", *area));
        // Refinement splits a face that is just too large with edges of about its square root.
        if (area && *area < square(options.minEdge))
            throw Error(message("A largest area of %1 leaves no room for edges of at least %2. "
                                "Allow an area of %3, or shorter edges.",
                                *area, options.minEdge, square(options.minEdge)));
    };
    requireArea(options.maxArea);
    for (const Region& region : options.regions)
        requireArea(region.maxArea);
}

/// So that no area or length is past its bound by the rounding to the map.
SolverMeshOptions withMargins(SolverMeshOptions options)
{
    constexpr double margin = 1e-6;
    const auto shrink = [](std::optional<double>& area) {
        if (area)
            *area *= 1 - margin;
    };
    shrink(options.maxArea);
    for (Region& region : options.regions)
        shrink(region.maxArea);
    options.minEdge *= 1 + margin;
    options.minAngle = std::max(options.minAngle + angleMargin, 0.1);
    return options;
}

std::vector<SharpCorner> sharpCornersOf(const Triangulation& mesh, const SolverOutcome& outcome,
                                        const Frame& frame, double minAngle)
{
    std::vector<SharpCorner> corners;
    for (const Wedges::Wedge& wedge : outcome.wedges)
        if (const double degrees = std::asin(std::sqrt(wedge.squaredSine)) * 180 / std::numbers::pi;
            wedge.corner != Vertex::None && degrees < minAngle - angleRounding)
            corners.push_back(
                {withHeight(frame.toMap(mesh.xy(wedge.corner)), mesh.point(wedge.corner).z),
                 degrees});
    return corners;
}

/// Measures the Tin, and warns of every bound that it does not keep. `isAtCorner` is by triangle.
void reportShapes(SolverMesh& made, Result& result, const std::vector<bool>& isAtCorner,
                  const SolverMeshOptions& options, Units units)
{
    const Tin& tin = result.tin;
    const MeshQuality quality = meshQualityOf(tin, units);
    const auto placeOf = [&](std::size_t t) { return tin.vertices[tin.triangles[t][0]]; };
    made.smallestAngle = std::ranges::min(quality.smallestAngle);
    made.shortestEdge = std::ranges::min(quality.shortestEdge);
    made.areaRatio = std::ranges::max(quality.areaRatio);
    result.notes.push_back(message("Smallest angle: %1 degrees. Shortest edge: %2. Largest ratio "
                                   "of neighbouring areas: %3.",
                                   made.smallestAngle, made.shortestEdge, made.areaRatio));

    std::vector<std::size_t> elsewhere;
    std::vector<std::size_t> tooShort;
    for (std::size_t t = 0; t < tin.triangles.size(); ++t) {
        if (quality.smallestAngle[t] < options.minAngle - angleRounding) {
            ++made.underAngle;
            if (!isAtCorner[t])
                elsewhere.push_back(t);
        }
        if (quality.shortestEdge[t] < options.minEdge * (1 - 1e-9))
            tooShort.push_back(t);
    }
    if (!made.sharpCorners.empty()) {
        const auto [place, degrees] =
            std::ranges::min(made.sharpCorners, {}, &SharpCorner::degrees);
        result.warnings.push_back(
            message("At %1 corners lines meet at less than the minimum angle, and %2 triangles "
                    "between them are thinner than that. The sharpest is %3 degrees, at (%4, %5). "
                    "SHARP_CORNERS gives them as points.",
                    made.sharpCorners.size(), made.underAngle - elsewhere.size(), degrees, place.x,
                    place.y));
    }
    if (!elsewhere.empty()) {
        const Point3 place = placeOf(std::ranges::min(
            elsewhere, {}, [&](std::size_t t) { return quality.smallestAngle[t]; }));
        result.warnings.push_back(
            message("%1 triangles are under the minimum angle because lines or points all but "
                    "coincide, as at (%2, %3). Snap them together or remove one.",
                    elsewhere.size(), place.x, place.y));
    }
    if (!tooShort.empty()) {
        const Point3 place = placeOf(
            std::ranges::min(tooShort, {}, [&](std::size_t t) { return quality.shortestEdge[t]; }));
        result.warnings.push_back(
            message("%1 triangles have an edge shorter than MIN_EDGE, down to %2 at (%3, %4), "
                    "because the outline or the lines have such fine detail. Raise "
                    "OUTLINE_TOLERANCE, or simplify the lines.",
                    tooShort.size(), made.shortestEdge, place.x, place.y));
    }
}

/// Returns whether anything is past the tolerance.
bool warnOfYielding(const Triangulation& mesh, const Job& job, double minEdge, Result& result)
{
    const Accuracy& accuracy = result.accuracy;
    const double error = std::max(accuracy.maxError, accuracy.surfaceError.value_or(0));
    bool isPastTolerance = accuracy.overTolerance > 0;
    for (const Face f : mesh.faces())
        isPastTolerance =
            isPastTolerance || !job.samples.fits(mesh.triangle(f), allowanceFor(job.limit));
    if (!result.tolerance || !isPastTolerance)
        return false;
    result.warnings.push_back(
        minEdge > 0
            ? message("The tolerance would take edges shorter than MIN_EDGE, %1, which comes "
                      "first: the error reached is %2, and %3 samples are past the tolerance.",
                      minEdge, error, accuracy.overTolerance)
            : message("The ground has steps, or lines that contradict it, which only absurdly "
                      "small triangles of the minimum angle could follow: the error reached is %1, "
                      "and %2 samples are past the tolerance. Correct the lines, give the steps as "
                      "breaklines, or raise the tolerance.",
                      error, accuracy.overTolerance));
    return true;
}

} // namespace

SolverMesh solverMesh(const Samples& samples, const Domain& domain, const Options& options,
                      const SolverMeshOptions& own, const Feedback& feedback)
{
    requireUsable(own);
    if (domain.maxEdge && !(*domain.maxEdge > 0))
        throw Error(
            message("The longest edge must be greater than zero, not %1.", *domain.maxEdge));
    const SolverMeshOptions aim = withMargins(own);
    const double quality = square(sineOfDegrees(aim.minAngle));
    // The seed would keep the longest edge with vertices that care nothing for angles.
    Domain seeded = domain;
    seeded.maxEdge.reset();

    std::optional<SolverLines> lines;
    SolverOutcome outcome;
    const auto method = [&](Triangulation& mesh, const Job& given) {
        Job job = given;
        job.shape.maxEdge = domain.maxEdge.value_or(infinity);
        if (domain.maxEdge)
            requireFewEnough(mesh, job.shape);
        lines = laySolverLines(mesh, domain, aim, quality, job);
        outcome = meshForSolver(mesh, job, {quality, aim.minEdge, lines->regions}, aim.minAngle);
    };
    const auto keeperFor = [&](Triangulation& mesh, Job job) {
        job.shape.maxEdge = domain.maxEdge.value_or(infinity);
        return keeperWithin({quality, aim.minEdge, lines->regions}, mesh, job);
    };
    SolverMesh made;
    const auto conclude = [&](const Triangulation& mesh, const Job& job, Result& result) {
        const Frame& frame = job.shape.frame;
        std::vector<bool> isAtCorner;
        for (const Face f : mesh.faces()) {
            made.labels.materials.push_back(lines->regions.materialAt(centroid(mesh.triangle(f))));
            isAtCorner.push_back(std::ranges::binary_search(outcome.inCorners, f));
        }
        made.labels.strings = nodeStringsOf(mesh, lines->strings);
        made.sharpCorners = sharpCornersOf(mesh, outcome, frame, own.minAngle);
        result.warnings.insert(result.warnings.end(), lines->warnings.begin(),
                               lines->warnings.end());
        if (own.outlineTolerance > 0 && result.accuracy.uncovered > 0 && options.reportOutside)
            result.notes.push_back(
                message("%1 samples lie outside the mesh.", result.accuracy.uncovered));
        reportShapes(made, result, isAtCorner, own, frame.units());
        return outcome.hasYielded && warnOfYielding(mesh, job, own.minEdge, result);
    };
    made.result = runMethod(samples, seeded, options, feedback, method,
                            {.keepsShapes = true,
                             .trimsOutline = own.outlineTolerance > 0,
                             .conclude = conclude,
                             .keeperFor = keeperFor});
    return made;
}

} // namespace tinsmith
