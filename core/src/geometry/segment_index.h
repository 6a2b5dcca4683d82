#pragma once

#include <vector>

#include "geometry/planar.h"

namespace tinsmith {

/// Numbered segments, or points, in the squares of a grid that they pass through.
class SegmentIndex {
  public:
    /// For about `count` of them, which may reach beyond the bounds.
    SegmentIndex(const Box& bounds, std::size_t count)
        : origin_{bounds.xMin, bounds.yMin},
          side_(std::min<std::size_t>(1 + static_cast<std::size_t>(std::sqrt(count)), 1024)),
          step_(longerSide(bounds) / static_cast<double>(side_)), squares_(side_ * side_)
    {
    }

    void add(Point2 a, Point2 b, std::uint32_t number)
    {
        forEachSquare(a, b, 0, [&](std::size_t square) { squares_[square].push_back(number); });
    }

    /// In rising order: all within `radius` of the segment, and some others.
    [[nodiscard]] std::vector<std::uint32_t> near(Point2 a, Point2 b, double radius) const
    {
        std::vector<std::uint32_t> found;
        forEachSquare(a, b, radius, [&](std::size_t square) {
            found.insert(found.end(), squares_[square].begin(), squares_[square].end());
        });
        std::ranges::sort(found);
        found.erase(std::unique(found.begin(), found.end()), found.end());
        return found;
    }

  private:
    template <class Visit> void forEachSquare(Point2 a, Point2 b, double radius, Visit visit) const
    {
        const auto slot = [&](double offset) {
            return static_cast<std::size_t>(
                std::clamp(offset / step_, 0.0, static_cast<double>(side_ - 1)));
        };
        const auto pieces = static_cast<int>(
            std::min(1 + std::sqrt(squaredLength(b - a)) / (step_ + radius), 4096.0));
        for (int i = 0; i < pieces; ++i) {
            const Point2 from = a - origin_ + 1.0 * i / pieces * (b - a);
            const Point2 to = a - origin_ + (i + 1.0) / pieces * (b - a);
            const Box box = grown(including(including(emptyBox, from), to), radius);
            for (std::size_t row = slot(box.yMin); row <= slot(box.yMax); ++row)
                for (std::size_t column = slot(box.xMin); column <= slot(box.xMax); ++column)
                    visit(row * side_ + column);
        }
    }

    Point2 origin_;
    std::size_t side_;
    double step_;
    std::vector<std::vector<std::uint32_t>> squares_;
};

} // namespace tinsmith
