#include <numeric>

#include "assessment/cell_finder.h"
#include "samples/sample_set.h"
#include "tin/connectivity.h"
#include "tinsmith/assess.h"

namespace tinsmith {
namespace {

/// Finds the points near a triangle, in bands of equally many points that are each sorted by x.
class PointFinder {
  public:
    PointFinder(std::span<const Point3> points, Monitor& monitor)
        : points_(points), order_(points.size())
    {
        std::iota(order_.begin(), order_.end(), 0);
        divide(order_, static_cast<std::size_t>(std::sqrt(points.size())) + 16, monitor);
    }

    template <class Visit> void forEachNear(const Triangle& t, double snap, Visit visit) const
    {
        const Box box = grown(boundsOf(t), snap);
        for (auto band = std::ranges::lower_bound(bands_, box.yMin, {}, &Band::high);
             band != bands_.end() && band->low <= box.yMax; ++band) {
            const auto [left, right] = reachOf(t, band->low - snap, band->high + snap);
            for (auto i = std::ranges::lower_bound(band->members, left - snap, {},
                                                   [&](std::uint32_t p) { return points_[p].x; });
                 i != band->members.end() && points_[*i].x <= right + snap; ++i)
                if (const Point3& p = points_[*i]; p.y >= box.yMin && p.y <= box.yMax)
                    visit(*i, p);
        }
    }

  private:
    struct Band {
        double low;
        double high;
        std::span<std::uint32_t> members;
    };

    void divide(std::span<std::uint32_t> members, std::size_t most, Monitor& monitor)
    {
        monitor.poll();
        const auto y = [&](std::uint32_t p) { return points_[p].y; };
        if (members.size() <= most) {
            std::ranges::sort(members, {}, [&](std::uint32_t p) { return points_[p].x; });
            const auto [low, high] = std::ranges::minmax(members, {}, y);
            bands_.push_back({y(low), y(high), members});
            return;
        }
        const std::size_t half = members.size() / 2;
        std::ranges::nth_element(members, members.begin() + static_cast<std::ptrdiff_t>(half), {},
                                 y);
        divide(members.first(half), most, monitor);
        divide(members.subspan(half), most, monitor);
    }

    std::span<const Point3> points_;
    std::vector<std::uint32_t> order_;
    std::vector<Band> bands_;
};

/// Fills in the errors, and returns the number of samples that two triangles claim.
template <class Finder>
std::size_t compare(const Tin& tin, const Frame& frame, double snap, const Finder& finder,
                    std::vector<double>& errors, Monitor& monitor)
{
    std::vector<float> deepest(errors.size(), -std::numeric_limits<float>::infinity());
    std::vector<bool> overlapped(errors.size());
    std::size_t work = 0;
    for (std::size_t number = 0; number < tin.triangles.size(); ++number) {
        const auto tick = [&] {
            if (++work % (1U << 18U) == 0)
                monitor.report(static_cast<double>(number) /
                               static_cast<double>(tin.triangles.size()));
        };
        tick();
        Triangle t = triangleOf(tin, number);
        for (Point3& corner : t)
            corner = withHeight(frame.fromMap(corner.xy()), corner.z);
        t = counterClockwise(t);
        std::array<double, 3> perLength{};
        for (std::size_t i = 0; i < 3; ++i)
            perLength[i] = 1 / std::sqrt(squaredLength(t[(i + 1) % 3].xy() - t[(i + 2) % 3].xy()));

        finder.forEachNear(t, snap, [&](std::size_t index, const Point3& sample) {
            tick();
            double depth = infinity;
            double total = 0;
            double sum = 0;
            for (std::size_t i = 0; i < 3; ++i) {
                const double weight =
                    cross(t[(i + 1) % 3].xy() - sample.xy(), t[(i + 2) % 3].xy() - sample.xy());
                depth = std::min(depth, weight * perLength[i]);
                total += weight;
                sum += weight * (t[i].z - sample.z);
            }
            if (!(depth >= -snap && total > 0) || std::isnan(sample.z))
                return;
            if (depth > snap && deepest[index] > snap)
                overlapped[index] = true;
            if (depth > deepest[index]) {
                deepest[index] = static_cast<float>(depth);
                errors[index] = sum / total;
            }
        });
    }
    return std::count(overlapped.begin(), overlapped.end(), true);
}

} // namespace

Residuals::Residuals(const Tin& tin, Samples samples, const std::optional<Box>& extent,
                     const Feedback& feedback)
    : samples_(std::move(samples)), extent_(extent)
{
    Monitor monitor(feedback);
    const SampleSet& set = samples_.set();
    const Frame& frame = set.frame();
    errors_.assign(grid() != nullptr ? grid()->size() : set.points().size(), noHeight);
    overlapped_ = grid() != nullptr
                      ? compare(tin, frame, frame.snap(), CellFinder{*grid()}, errors_, monitor)
                      : compare(tin, frame, 2 * frame.snap(), PointFinder(set.points(), monitor),
                                errors_, monitor);
    for (std::size_t i = 0; extent && i < size(); ++i)
        if (std::isnan((*this)[i].sample.z))
            errors_[i] = noHeight;
    monitor.report(1);
}

const Grid* Residuals::grid() const { return samples_.set().grid(); }

Residual Residuals::operator[](std::size_t i) const
{
    Point3 sample;
    if (const Grid* cells = grid()) {
        const auto column = static_cast<int>(i % cells->columns());
        const auto row = static_cast<int>(i / cells->columns());
        sample = withHeight(cells->transform()({column + 0.5, row + 0.5}), cells->at(column, row));
    } else {
        sample = samples_.set().points()[i];
    }
    if (extent_ && !contains(*extent_, sample.xy()))
        sample.z = noHeight;
    return {sample, errors_[i]};
}

} // namespace tinsmith
