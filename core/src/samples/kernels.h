// The loops over cells, in vector code chosen at run time. Every instruction set gives the same
// bits: no lane is fused, ties go to the first cell, and sums have a fixed order.
#pragma once

#include "geometry/planar.h"
#include "samples/height_bounds.h"
#include "samples/sample_set.h"
#include "tinsmith/window.h"

namespace tinsmith::kernels {

/// A grid has this many spare cells at its end, so that a vector may be loaded from any cell.
inline constexpr std::size_t padding = 16;

/// Finds the bounds of a row of blocks, and turns their infinite cells into NaN. Returns how many
/// cells are finite.
[[nodiscard]] std::size_t surveyBlocks(Grid& grid, int row, HeightBounds& bounds);

struct Search {
    double snap;
    double limit;
    /// If a glance at a few rows of a tall triangle finds a larger error, the rest are not read.
    double enough;
    /// Errors up to this one may be overlooked. It is no larger than the limit.
    double negligible;
};

/// For each triangle, the cell farthest from it, judged in single precision; the error is 0 if it
/// has no valid cell. Returns whether some error is NaN, which says that it is too close to the
/// limit to tell on which side it is.
[[nodiscard]] bool worstCells(const Grid& grid, const HeightBounds& bounds, const Search& search,
                              std::span<const Triangle> triangles, std::span<Misfit> misfits);

/// The heights of the mesh over a window of the grid; NaN where it has none.
struct Canvas {
    Window window;
    /// Row by row, each with `padding` more.
    double* heights;

    [[nodiscard]] std::size_t stride() const { return window.columns + padding; }
    [[nodiscard]] double* at(int column, int row) const
    {
        return heights + stride() * (row - window.row) + (column - window.column);
    }
};

/// Gives the cells under each triangle in turn its heights.
void paint(const Grid& grid, std::span<const Triangle> triangles, double snap,
           const Canvas& canvas);
[[nodiscard]] Tally tallyCanvas(const Grid& grid, const Canvas& canvas, double limit);

/// The strain of the cells under the triangle, or of samples that are known to be under it.
[[nodiscard]] Strain strainOfCells(const Grid& grid, const Triangle& t, double snap, double limit);
[[nodiscard]] Strain strainOfPoints(std::span<const Point3> samples, const Triangle& t,
                                    double limit);

} // namespace tinsmith::kernels
