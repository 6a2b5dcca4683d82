// Where the tiles and their seams lie, in the cell coordinates of the whole grid.
#pragma once

#include "geometry/frame.h"
#include "tinsmith/tiles.h"

namespace tinsmith {

/// A side that a tile shares with a neighbour. It runs the same way for both.
struct Seam {
    Point2 start;
    /// One cell along a row or down a column.
    Point2 step;
    int length = 0;

    [[nodiscard]] Point2 at(double distance) const { return start + distance * step; }
    [[nodiscard]] double along(Point2 p) const { return dot(p - start, step); }
    [[nodiscard]] double across(Point2 p) const { return cross(step, p - start); }
};

[[nodiscard]] std::vector<Seam> seamsOf(const Tiling& tiling, std::size_t tile);

/// Moves the points of constraints that all but touch a seam onto it. Left at about the snapping
/// distance, one could be on the seam for one tile and beside it for the other. Throws Error if
/// the grid cannot be tiled.
[[nodiscard]] Tiling snappedToSeams(Tiling tiling);

[[nodiscard]] inline Frame frameOf(const Tiling& tiling)
{
    return {tiling.transform, tiling.columns, tiling.rows, tiling.units};
}

/// The cells in the box and a few more all round, as far as the grid goes.
[[nodiscard]] Window windowRound(const Box& box, const Tiling& tiling);

[[nodiscard]] bool hasData(const Grid& grid);

/// The centres of the window's outermost cells.
[[nodiscard]] constexpr Box centresOf(const Window& w)
{
    return {1.0 * w.column, 1.0 * w.row, w.column + w.columns - 1.0, w.row + w.rows - 1.0};
}

} // namespace tinsmith
