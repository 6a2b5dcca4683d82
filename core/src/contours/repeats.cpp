#include "contours/repeats.h"

#include "domain/rings.h"
#include "geometry/segment_index.h"

namespace tinsmith {
namespace {

/// The share of the mean distance between contours within which two are one.
constexpr double sameLine = 1.0 / 200;
/// In such distances: part of a line that is no longer than this only touches the other.
constexpr double longestTouch = 8;

double distanceBetween(Point2 a, Point2 b) { return std::sqrt(squaredLength(b - a)); }

/// The contours that stay.
class KeptContours {
  public:
    KeptContours(const Box& bounds, std::size_t count, double reach)
        : index_(bounds, count), reach_(reach)
    {
    }

    /// Returns whether any of it was a repeat.
    bool add(const Breakline& line)
    {
        std::vector<Breakline> parts{{line.front()}};
        bool isCut = false;
        for (std::size_t first = 0; first + 1 < line.size();) {
            std::size_t last = first;
            double length = 0;
            for (; last + 1 < line.size() && holds(line[last], line[last + 1]); ++last)
                length += distanceBetween(line[last].xy(), line[last + 1].xy());
            if (length > longestTouch * reach_ ||
                (last - first + 1 == line.size() && line.front() == line.back())) {
                parts.push_back({line[last]});
                first = last;
                isCut = true;
                continue;
            }
            do
                parts.back().push_back(line[++first]);
            while (first < last);
        }
        for (Breakline& part : parts)
            if (part.size() > 1)
                keep(joined(std::move(part)));
        return isCut;
    }

    [[nodiscard]] std::vector<Breakline> take() { return std::move(lines_); }

  private:
    /// A gap, however narrow, would join the ground above the line to that below it.
    [[nodiscard]] Breakline joined(Breakline line) const
    {
        const Point3 first = footOf(line.front()).value_or(line.front());
        const Point3 last = footOf(line.back()).value_or(line.back());
        if (first != last) {
            line.front() = first;
            line.back() = last;
        }
        return line;
    }

    void keep(Breakline line)
    {
        for (std::size_t i = 1; i < line.size(); ++i) {
            index_.add(line[i - 1].xy(), line[i].xy(),
                       static_cast<std::uint32_t>(segments_.size()));
            segments_.emplace_back(lines_.size(), i);
        }
        lines_.push_back(std::move(line));
    }

    /// The nearest place at its level, if that is within reach.
    [[nodiscard]] std::optional<Point3> footOf(const Point3& p) const
    {
        std::optional<Point3> foot;
        double nearest = reach_;
        for (const std::uint32_t segment : index_.near(p.xy(), p.xy(), reach_)) {
            const auto [line, end] = segments_[segment];
            const Point3& a = lines_[line][end - 1];
            const Point3& b = lines_[line][end];
            if (a.z != p.z || a.xy() == b.xy())
                continue;
            const double share = along(a.xy(), b.xy(), p.xy());
            const Point2 q = (share <= 0 ? a : share >= 1 ? b : between(a, b, share)).xy();
            if (const double distance = distanceBetween(p.xy(), q); distance <= nearest) {
                nearest = distance;
                foot = withHeight(q, p.z);
            }
        }
        return foot;
    }

    [[nodiscard]] bool holds(const Point3& a, const Point3& b) const
    {
        return std::ranges::all_of(std::array{0.0, 1.0, 0.5, 0.25, 0.75}, [&](double share) {
            return footOf(withHeight(between(a, b, share).xy(), a.z)).has_value();
        });
    }

    SegmentIndex index_;
    double reach_;
    std::vector<Breakline> lines_;
    /// The line of each, and where in it the segment ends.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> segments_;
};

} // namespace

std::size_t dropRepeats(std::vector<Breakline>& contours, Monitor& monitor)
{
    Box bounds = emptyBox;
    double length = 0;
    std::vector<Point3> points;
    for (const Breakline& line : contours)
        for (std::size_t i = 0; i < line.size(); ++i) {
            bounds = including(bounds, line[i].xy());
            length += i > 0 ? distanceBetween(line[i - 1].xy(), line[i].xy()) : 0;
            points.push_back(line[i]);
        }
    if (!(length > 0))
        return 0;
    // A stray line far away widens the hull, but not the segments.
    const double spacing = std::min(signedArea(hullOf(points)) / length,
                                    20 * length / static_cast<double>(points.size()));
    KeptContours kept(bounds, points.size(), sameLine * spacing);
    std::size_t cut = 0;
    for (const Breakline& line : contours) {
        monitor.poll();
        cut += kept.add(line) ? 1 : 0;
    }
    contours = kept.take();
    return cut;
}

} // namespace tinsmith
