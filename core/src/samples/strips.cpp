#include "samples/strips.h"

#include <numeric>
#include <utility>

#include "samples/point_kernels.h"
#include "support/parallel.h"
#include "support/random.h"

namespace tinsmith {
namespace {

/// With so many, most steps have no cut, and the search for a strip is over before it starts.
constexpr std::size_t stepsPerStrip = 16;

/// Cuts for strips about four point spacings high: finding a run in a strip costs more than reading
/// a few points too many. They come from a random sample, so that clusters and far-off blunders do
/// not skew them.
std::vector<double> chooseCuts(const std::vector<Point3>& points)
{
    const double root = std::sqrt(static_cast<double>(points.size()));
    std::vector<double> xs;
    std::vector<double> ys;
    Random random;
    while (static_cast<double>(ys.size()) < 16 * root) {
        const Point3& p = points[random.below(static_cast<std::uint32_t>(points.size()))];
        xs.push_back(p.x);
        ys.push_back(p.y);
    }
    const auto spread = [](std::vector<double>& values) {
        std::ranges::sort(values);
        return values[values.size() * 9 / 10] - values[values.size() / 10];
    };
    const double aspect = spread(ys) / spread(xs);
    const auto strips = static_cast<std::size_t>(
        root / 4 * (aspect > 0 ? std::clamp(std::sqrt(aspect), 0.1, 10.0) : 1));
    std::vector<double> cuts;
    for (std::size_t i = 1; i < strips; ++i)
        cuts.push_back(ys[i * ys.size() / strips]);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    return cuts;
}

/// One point for several at one position, which come in their original order.
Point3 merge(std::span<const Point3> same, Duplicates rule, Summary& summary)
{
    const auto [lowest, highest] = std::ranges::minmax(same, {}, &Point3::z);
    if (lowest.z == highest.z)
        return lowest;
    summary.disagreements.push_back({lowest.xy(), highest.z - lowest.z});
    switch (rule) {
    case Duplicates::Lowest:
        return lowest;
    case Duplicates::Highest:
        return highest;
    case Duplicates::First:
        return same.front();
    case Duplicates::Mean:
        break;
    }
    double sum = 0;
    for (const Point3& p : same)
        sum += p.z;
    return withHeight(lowest.xy(), sum / static_cast<double>(same.size()));
}

std::size_t bucketOf(const Strips::Strip& strip, double x)
{
    return strip.firstBucket +
           static_cast<std::size_t>(
               std::clamp((x - strip.bounds.xMin) * strip.bucketsPerX, 0.0, strip.lastBucket));
}

} // namespace

/// Sorts by x and then y, and keeps the order of points at one position.
class Strips::Sorter {
  public:
    void sort(std::span<Point3> points)
    {
        if (points.empty())
            return;
        // Dealing the points into equal steps of x leaves only a few to compare in each.
        const auto [first, last] = std::ranges::minmax(points, {}, &Point3::x);
        const double xMin = first.x;
        const double perX =
            std::min(static_cast<double>(points.size() - 1) / (last.x - xMin), 1e300);
        const auto stepOf = [&](const Point3& p) {
            return p.x > xMin ? static_cast<std::size_t>((p.x - xMin) * perX) : 0;
        };
        starts_.assign(points.size() + 1, 0);
        std::uint32_t fullest = 0;
        for (const Point3& p : points)
            fullest = std::max(fullest, ++starts_[stepOf(p) + 1]);
        if (fullest > 64) {
            std::ranges::stable_sort(points, precedes);
            return;
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        dealt_.resize(points.size());
        for (const Point3& p : points)
            dealt_[starts_[stepOf(p)]++] = p;
        for (std::size_t i = 0; i < points.size(); ++i) {
            std::size_t place = i;
            for (; place > 0 && precedes(dealt_[i], points[place - 1]); --place)
                points[place] = points[place - 1];
            points[place] = dealt_[i];
        }
    }

  private:
    static bool precedes(const Point3& a, const Point3& b)
    {
        return a.x < b.x || (a.x == b.x && a.y < b.y);
    }

    std::vector<std::uint32_t> starts_;
    std::vector<Point3> dealt_;
};

Strips::Strips(std::vector<Point3> points, Duplicates duplicates, Summary& summary,
               Monitor& monitor)
    : cuts_(chooseCuts(points)), strips_(cuts_.size() + 2)
{
    indexCuts();
    distribute(points, monitor);
    points = std::vector<Point3>();

    buckets_ = LargeArray<std::uint32_t>(strips_.back().firstPoint + 2 * size());
    const Runs runs(size(), 8);
    std::vector<Summary> parts(runs.size());
    std::vector<std::size_t> counts(size());
    forEachRun(runs, [&](Run run) {
        Sorter sorter;
        for (std::size_t s = run.first; s < run.end; ++s) {
            monitor.report(0.5 + 0.5 * static_cast<double>(s) / static_cast<double>(size()));
            counts[s] = arrange(s, sorter, duplicates, parts[run.number]);
        }
    });
    for (const Summary& part : parts) {
        summary.lowest = std::min(summary.lowest, part.lowest);
        summary.highest = std::max(summary.highest, part.highest);
        std::ranges::copy(part.disagreements, std::back_inserter(summary.disagreements));
    }
    // Closes the gaps that merging left.
    summary.count = 0;
    for (std::size_t s = 0; s < size(); ++s) {
        const Point3* from = &points_[std::exchange(strips_[s].firstPoint, summary.count)];
        if (Point3* to = &points_[summary.count]; to != from)
            std::copy(from, from + counts[s], to);
        summary.count += counts[s];
    }
    strips_.back().firstPoint = summary.count;
}

void Strips::distribute(const std::vector<Point3>& points, Monitor& monitor)
{
    const Runs runs(points.size(), 16'384);
    const auto forEachPoint = [&](double progress, const auto& visit) {
        constexpr std::size_t pollEvery = 1U << 18U;
        forEachRun(runs, [&](Run run) {
            for (std::size_t i = run.first; i < run.end; ++i) {
                if (i % pollEvery == 0)
                    monitor.report(progress + 0.25 * static_cast<double>(i) /
                                                  static_cast<double>(points.size()));
                visit(run.number * size() + stripOf(points[i].y), points[i]);
            }
        });
    };
    // Each run has a place of its own in each strip, so the points keep their order.
    std::vector<std::size_t> cursors(runs.size() * size());
    forEachPoint(0, [&](std::size_t cursor, const Point3&) { ++cursors[cursor]; });
    std::size_t total = 0;
    for (std::size_t s = 0; s < size(); ++s) {
        for (std::size_t cursor = s; cursor < cursors.size(); cursor += size())
            total += std::exchange(cursors[cursor], total);
        strips_[s + 1].firstPoint = total;
    }
    points_ = LargeArray<Point3>(total + kernels::sparePoints);
    touchPages(points_.data(), total * sizeof(Point3));
    std::fill_n(&points_[total], kernels::sparePoints, Point3());
    forEachPoint(0.25,
                 [&](std::size_t cursor, const Point3& p) { points_[cursors[cursor]++] = p; });
}

std::size_t Strips::arrange(std::size_t strip, Sorter& sorter, Duplicates duplicates,
                            Summary& summary)
{
    Point3* const first = &points_[strips_[strip].firstPoint];
    Point3* const end = &points_[strips_[strip + 1].firstPoint];
    sorter.sort({first, end});
    Box bounds = emptyBox;
    Point3* kept = first;
    for (Point3* from = first; from != end;) {
        Point3* const to =
            std::find_if(from + 1, end, [&](const Point3& p) { return p.xy() != from->xy(); });
        const Point3 point = to - from == 1 ? *from : merge({from, to}, duplicates, summary);
        bounds = including(bounds, point.xy());
        summary.lowest = std::min(summary.lowest, point.z);
        summary.highest = std::max(summary.highest, point.z);
        *kept++ = point;
        from = to;
    }
    strips_[strip].bounds = bounds;
    // A strip has at most two more buckets than points.
    strips_[strip].firstBucket = strips_[strip].firstPoint + 2 * strip;
    addBuckets(strips_[strip], {first, kept});
    return kept - first;
}

void Strips::addBuckets(Strip& strip, std::span<const Point3> points)
{
    if (points.empty())
        strip.bounds = {};
    const double perX =
        static_cast<double>(points.size()) / (strip.bounds.xMax - strip.bounds.xMin);
    if (std::isfinite(perX)) {
        strip.lastBucket = static_cast<double>(points.size() - 1);
        strip.bucketsPerX = perX;
    }
    std::uint32_t* const first = &buckets_[strip.firstBucket];
    std::uint32_t* const end = buckets_.data() + bucketOf(strip, strip.bounds.xMax) + 2;
    std::fill(first, end, 0);
    for (const Point3& p : points)
        ++buckets_[bucketOf(strip, p.x) + 1];
    std::partial_sum(first, end, first);
}

void Strips::indexCuts()
{
    const std::size_t steps = stepsPerStrip * size();
    cutsBefore_.assign(steps + 1, 0);
    if (!cuts_.empty()) {
        const double perY = static_cast<double>(steps - 1) / (cuts_.back() - cuts_.front());
        firstCut_ = cuts_.front();
        stepsPerY_ = std::isfinite(perY) ? perY : 0;
    }
    for (const double cut : cuts_)
        ++cutsBefore_[stepOf(cut) + 1];
    std::partial_sum(cutsBefore_.begin(), cutsBefore_.end(), cutsBefore_.begin());
}

std::size_t Strips::stepOf(double y) const
{
    // In this order, NaN gives 0.
    const double step = std::max(0.0, (y - firstCut_) * stepsPerY_);
    return static_cast<std::uint32_t>(
        std::min(step, static_cast<double>(stepsPerStrip * size() - 1)));
}

std::size_t Strips::stripOf(double y) const
{
    // A binary search among the cuts in the step, without branches that would be mispredicted.
    const std::size_t step = stepOf(y);
    std::size_t first = cutsBefore_[step];
    for (std::size_t count = cutsBefore_[step + 1] - first + 1; count > 1; count -= count / 2)
        first += cuts_[first + count / 2 - 1] <= y ? count / 2 : 0;
    return first;
}

std::span<const Point3> Strips::run(const Strip& strip, double from, double to) const
{
    if (from > to || from > strip.bounds.xMax || to < strip.bounds.xMin)
        return {};
    const std::size_t firstBucket = bucketOf(strip, from);
    const std::size_t lastBucket = bucketOf(strip, to);
    const Point3* first = &points_[strip.firstPoint + buckets_[firstBucket]];
    const Point3* last = &points_[strip.firstPoint + buckets_[lastBucket + 1]];
    // Clusters crowd into few buckets.
    constexpr std::uint32_t crowd = 16;
    if (buckets_[firstBucket + 1] - buckets_[firstBucket] > crowd)
        first = std::ranges::lower_bound(first, last, from, {}, &Point3::x);
    if (buckets_[lastBucket + 1] - buckets_[lastBucket] > crowd)
        last = std::ranges::upper_bound(first, last, to, {}, &Point3::x);
    return {first, last};
}

} // namespace tinsmith
