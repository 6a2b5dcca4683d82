#pragma once

#include "geometry/planar.h"
#include "tinsmith/grid.h"

namespace tinsmith {

/// From where to where in x the triangle lies between two values of y. Backwards if nowhere.
inline std::pair<double, double> reachOf(const Triangle& t, double low, double high)
{
    double left = infinity;
    double right = -infinity;
    for (std::size_t i = 0; i < 3; ++i) {
        const auto [a, b] = std::ranges::minmax(t[i], t[(i + 1) % 3], {}, &Point3::y);
        if (b.y < low || a.y > high)
            continue;
        const double from = a.y < low ? between(a, b, (low - a.y) / (b.y - a.y)).x : a.x;
        const double to = b.y > high ? between(a, b, (high - a.y) / (b.y - a.y)).x : b.x;
        left = std::min({left, from, to});
        right = std::max({right, from, to});
    }
    return {left, right};
}

/// Finds the cells near a triangle given in columns and rows.
struct CellFinder {
    const Grid& grid;

    template <class Visit> void forEachNear(const Triangle& t, double snap, Visit visit) const
    {
        const auto first = [&](double from, int count) {
            return static_cast<int>(std::clamp<double>(std::ceil(from - snap), 0, count));
        };
        const auto last = [&](double to, int count) {
            return static_cast<int>(std::clamp<double>(std::floor(to + snap), -1, count - 1));
        };
        const Box box = boundsOf(t);
        for (int row = first(box.yMin, grid.rows()); row <= last(box.yMax, grid.rows()); ++row) {
            const auto [left, right] = reachOf(t, row - snap, row + snap);
            const int end = last(right, grid.columns());
            for (int column = first(left, grid.columns()); column <= end; ++column)
                visit(grid.index(column, row),
                      Point3{1.0 * column, 1.0 * row, grid.at(column, row)});
        }
    }
};

} // namespace tinsmith
