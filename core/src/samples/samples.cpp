#include "tinsmith/samples.h"

#include "samples/grid_samples.h"
#include "samples/point_samples.h"
#include "support/parallel.h"
#include "support/threads.h"
#include "tinsmith/message.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

bool isUnusable(const Point3& p) { return !isFinite(p.xy()) || !std::isfinite(p.z); }

/// Empty if some coordinate is not finite, or beyond largestCoordinate.
std::optional<Box> boundsIfInRange(const std::vector<Point3>& points)
{
    const Runs runs(points.size(), 16'384);
    std::vector<std::optional<Box>> parts(runs.size());
    forEachRun(runs, [&](Run run) {
        Box bounds = emptyBox;
        for (const Point3& p : std::span(points).subspan(run.first, run.end - run.first)) {
            if (!(std::abs(p.x) <= largestCoordinate && std::abs(p.y) <= largestCoordinate &&
                  std::abs(p.z) <= largestCoordinate))
                return;
            bounds = including(bounds, p.xy());
        }
        parts[run.number] = bounds;
    });
    Box all = emptyBox;
    for (const std::optional<Box>& part : parts) {
        if (!part)
            return std::nullopt;
        all = including(including(all, {part->xMin, part->yMin}), {part->xMax, part->yMax});
    }
    return all;
}

std::shared_ptr<const SampleSet> scattered(std::vector<Point3> points,
                                           std::optional<SourceMesh> source, Units units,
                                           Duplicates duplicates, const Feedback& feedback)
{
    Summary summary;
    std::optional<Box> bounds = boundsIfInRange(points);
    if (!bounds) {
        summary.skipped = std::erase_if(points, isUnusable);
        std::ranges::for_each(points, requireInRange);
        bounds = boundsIfInRange(points);
    }
    summary.bounds = bounds.value_or(emptyBox);
    if (points.empty())
        throw Error(
            message("The input has no point with a usable position and height, and a surface needs "
                    "at least three. Check where the heights are taken from, and the extent."));
    constexpr std::size_t mostPoints = 2'000'000'000;
    if (points.size() > mostPoints)
        throw Error(message(
            "%1 points cannot be meshed in one piece; the limit is %2. Mesh a smaller extent.",
            points.size(), mostPoints));
    Monitor monitor(feedback);
    Strips strips(std::move(points), duplicates, summary, monitor);
    return std::make_shared<PointSamples>(std::move(strips), summary, units, std::move(source));
}

} // namespace

Samples::Samples(Grid grid, Units units, const Feedback& feedback, int threads)
{
    Monitor monitor(feedback);
    arenaFor(threads).execute(
        [&] { set_ = std::make_shared<GridSamples>(std::move(grid), units, monitor); });
}

Samples::Samples(std::vector<Point3> points, Units units, Duplicates duplicates,
                 const Feedback& feedback, int threads)
{
    arenaFor(threads).execute(
        [&] { set_ = scattered(std::move(points), std::nullopt, units, duplicates, feedback); });
}

Samples Samples::ofMesh(Tin mesh, std::vector<Point3> morePoints, Units units,
                        Duplicates duplicates, const Feedback& feedback, int threads)
{
    // The unusable vertices are passed on too, to be counted.
    std::vector<Point3> points;
    std::ranges::copy_if(mesh.vertices, std::back_inserter(points), isUnusable);
    std::erase_if(mesh.triangles, [&](const auto& corners) {
        return std::ranges::any_of(corners, [&](std::uint32_t v) {
            return v >= mesh.vertices.size() || isUnusable(mesh.vertices[v]);
        });
    });
    std::ranges::replace_if(mesh.vertices, isUnusable, Point3());
    tidy(mesh);
    if (mesh.triangles.empty())
        throw Error(message("The mesh has no face with an area and three heights, so it is not a "
                            "surface. Check where its heights are taken from."));
    points.insert(points.end(), mesh.vertices.begin(), mesh.vertices.end());
    points.insert(points.end(), morePoints.begin(), morePoints.end());
    std::erase_if(morePoints, isUnusable);
    Samples samples;
    arenaFor(threads).execute([&] {
        samples.set_ = scattered(std::move(points),
                                 SourceMesh{std::move(mesh), std::move(morePoints), duplicates},
                                 units, duplicates, feedback);
    });
    return samples;
}

std::size_t Samples::size() const { return set_->summary().count; }
std::size_t Samples::skipped() const { return set_->summary().skipped; }
double Samples::lowest() const { return set_->summary().lowest; }
double Samples::highest() const { return set_->summary().highest; }

void SampleSet::worstOfEach(std::span<const Triangle> triangles, double limit, double enough,
                            std::span<Misfit> misfits) const
{
    for (std::size_t i = 0; i < triangles.size(); ++i)
        misfits[i] = worst(triangles[i], limit, enough);
}

std::optional<Point3> SampleSet::sampleAt(Point2 p) const
{
    std::vector<Point3> found;
    collect(grown({p.x, p.y, p.x, p.y}, frame().snap()), found);
    if (found.empty())
        return std::nullopt;
    return std::ranges::min(found, {},
                            [&](const Point3& sample) { return squaredLength(sample.xy() - p); });
}

void requireInRange(const Point3& p)
{
    if (std::abs(p.x) > largestCoordinate || std::abs(p.y) > largestCoordinate ||
        std::abs(p.z) > largestCoordinate)
        throw Error(message("The point (%1, %2, %3) is too far out to be a measurement. If such "
                            "values stand for missing data, remove them or declare them as nodata.",
                            p.x, p.y, p.z));
}

} // namespace tinsmith
