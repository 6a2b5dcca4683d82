// Fjällström, "Polyhedral Approximation of Bivariate Functions", section 3: every sample that is
// not a vertex lies in an admissible triangle, and those can hold only so many.
#include "tinsmith/lower_bound.h"

#include <bit>
#include <mutex>

#include <tbb/parallel_for.h>

#include "domain/seed.h"
#include "methods/pipeline.h"
#include "support/threads.h"

namespace tinsmith {
namespace {

/// For each directed line through two points, the set of the other points on it or to its left.
class HalfPlanes {
  public:
    HalfPlanes(std::span<const Point3> points, double snap, Monitor& monitor)
        : count_(points.size()), words_((count_ + 63) / 64), bits_(count_ * count_ * words_)
    {
        tbb::parallel_for(std::size_t{0}, count_, [&](std::size_t a) {
            monitor.poll();
            for (std::size_t b = 0; b < count_; ++b) {
                const Point2 side = points[b].xy() - points[a].xy();
                const double margin = snap * std::sqrt(squaredLength(side));
                for (std::size_t i = 0; i < count_; ++i) {
                    const bool isLeft =
                        i != a && i != b && cross(side, points[i].xy() - points[a].xy()) >= -margin;
                    bits_[start(a, b) + i / 64] |= static_cast<std::uint64_t>(isLeft) << (i % 64);
                }
            }
        });
    }

    [[nodiscard]] bool isStrictlyLeft(std::size_t a, std::size_t b, std::size_t i) const
    {
        return (bits_[start(b, a) + i / 64] >> (i % 64) & 1U) == 0;
    }

    /// Whether `test` holds for every point of the triangle but its corners.
    template <class Test>
    bool allWithin(std::size_t a, std::size_t b, std::size_t c, Test test) const
    {
        for (std::size_t word = 0; word < words_; ++word)
            for (std::uint64_t inside = bits_[start(a, b) + word] & bits_[start(b, c) + word] &
                                        bits_[start(c, a) + word];
                 inside != 0; inside &= inside - 1)
                if (!test(64 * word + static_cast<std::size_t>(std::countr_zero(inside))))
                    return false;
        return true;
    }

  private:
    [[nodiscard]] std::size_t start(std::size_t a, std::size_t b) const
    {
        return (a * count_ + b) * words_;
    }

    std::size_t count_;
    std::size_t words_;
    std::vector<std::uint64_t> bits_;
};

/// For each point, the most points in any admissible triangle that holds it.
std::vector<std::size_t> largestCompany(std::span<const Point3> points, double snap, double limit,
                                        Monitor& monitor)
{
    const std::size_t count = points.size();
    const HalfPlanes sides(points, snap, monitor);
    std::vector<std::size_t> company(count);
    std::mutex mutex;
    double done = 0;
    tbb::parallel_for(std::size_t{0}, count, [&](std::size_t a) {
        std::vector<std::size_t> best(count);
        std::vector<std::size_t> inside(count);
        for (std::size_t b = a + 1; b < count; ++b) {
            monitor.poll();
            for (std::size_t c = a + 1; c < count; ++c) {
                if (c == b || !sides.isStrictlyLeft(a, b, c))
                    continue;
                const Plane plane({points[a], points[b], points[c]});
                std::size_t held = 0;
                if (sides.allWithin(a, b, c, [&](std::size_t i) {
                        inside[held++] = i;
                        return plane.errorAt(points[i]) <= limit;
                    }))
                    for (const std::size_t i : std::span(inside).first(held))
                        best[i] = std::max(best[i], held);
            }
        }
        const std::lock_guard lock(mutex);
        for (std::size_t i = 0; i < count; ++i)
            company[i] = std::max(company[i], best[i]);
        done += square(static_cast<double>(count - a));
        monitor.report(3 * done / square(static_cast<double>(count)) / static_cast<double>(count));
    });
    return company;
}

/// The most points that so many triangles can hold between them, filling the roomiest first.
std::size_t mostHeld(std::span<const std::size_t> pointsByCompany, std::size_t triangles)
{
    std::size_t held = 0;
    std::size_t waiting = 0;
    for (std::size_t room = pointsByCompany.size() - 1; room > 0; --room) {
        waiting += pointsByCompany[room];
        const std::size_t filled = std::min(waiting / room, triangles);
        triangles -= filled;
        waiting -= filled * room;
        held += filled * room;
    }
    return held;
}

} // namespace

std::size_t lowerBound(const Samples& samples, double tolerance, const Feedback& feedback,
                       int threads)
{
    requireTolerance(tolerance);
    if (samples.size() > mostSamplesForLowerBound)
        throw Error(message("The lower bound tries every triangle, so it takes at most %1 points, "
                            "and the input has %2. Select fewer.",
                            mostSamplesForLowerBound, samples.size()));
    Monitor monitor(feedback);
    const SampleSet& set = samples.set();
    std::vector<Point3> points;
    set.collect(set.summary().bounds, points);
    // As points, because the outline of a grid need not be its hull.
    const Samples scattered(points);
    const Domain whole;
    const std::size_t corners =
        Seeder(scattered.set(), whole, monitor).seed(infinity).mesh.vertexCount();

    std::vector<std::size_t> pointsByCompany(points.size());
    const std::vector<std::size_t> companies = arenaFor(threads).execute(
        [&] { return largestCompany(points, set.frame().snap(), limitOf(tolerance), monitor); });
    for (const std::size_t company : companies)
        ++pointsByCompany[company];
    std::size_t vertices = corners;
    while (vertices + mostHeld(pointsByCompany, 2 * (vertices - 1) - corners) < points.size())
        ++vertices;
    monitor.report(1);
    return vertices;
}

} // namespace tinsmith
