#pragma once

#include <utility>

#include "geometry/planar.h"

namespace tinsmith {

/// A triangle grown by `snap`, as the range of x that it covers at each y.
struct Silhouette {
    /// x = start + slope * (y - bounds.yMin).
    struct Line {
        double start;
        double slope;
    };

    Box bounds;
    std::array<Line, 2> left;
    std::array<Line, 2> right;

    Silhouette(const Triangle& t, double snap) : bounds(grown(boundsOf(t), snap))
    {
        // Going counter-clockwise, edges that rise bound the right and edges that fall the left.
        // Indexing instead of branching matters: which is which cannot be predicted.
        std::array<Line, 9> lines;
        lines[0] = lines[1] = {bounds.xMin, 0};
        lines[3] = lines[4] = {bounds.xMax, 0};
        std::array<std::size_t, 3> slot{0, 3, 6};
        for (std::size_t i = 0; i < 3; ++i) {
            const Point3& from = t[i];
            const Point3& to = t[(i + 1) % 3];
            const double rise = to.y - from.y;
            const double slope = (to.x - from.x) / rise;
            const double margin = std::copysign(snap * (1 + std::abs(slope)), rise);
            const std::size_t side =
                static_cast<std::size_t>(rise >= 0) + static_cast<std::size_t>(rise == 0);
            lines[slot[side]++] = {from.x + margin + slope * (bounds.yMin - from.y), slope};
        }
        left = {lines[0], lines[1]};
        right = {lines[3], lines[4]};
    }

    [[nodiscard]] double xFrom(double y) const
    {
        return std::max({bounds.xMin, at(left[0], y), at(left[1], y)});
    }
    [[nodiscard]] double xTo(double y) const
    {
        return std::min({bounds.xMax, at(right[0], y), at(right[1], y)});
    }
    /// No x from `top` to `bottom` in y is less than the first, or greater than the second.
    [[nodiscard]] std::pair<double, double> xRange(double top, double bottom) const
    {
        const auto least = [&](const Line& line) {
            return std::min(at(line, top), at(line, bottom));
        };
        const auto most = [&](const Line& line) {
            return std::max(at(line, top), at(line, bottom));
        };
        return {std::max({bounds.xMin, least(left[0]), least(left[1])}),
                std::min({bounds.xMax, most(right[0]), most(right[1])})};
    }
    [[nodiscard]] double at(const Line& line, double y) const
    {
        return line.start + line.slope * (y - bounds.yMin);
    }
};

} // namespace tinsmith
