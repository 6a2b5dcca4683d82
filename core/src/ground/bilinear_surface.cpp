#include "ground/bilinear_surface.h"

#include <tbb/parallel_for.h>

#include "samples/bilinear.h"
#include "tinsmith/assess.h"

namespace tinsmith {
namespace {

/// The heights of four neighbouring centres: (0, 0), (1, 0), (0, 1) and (1, 1).
struct BilinearPatch {
    std::array<double, 4> z;

    template <class Cell>
    BilinearPatch(const Cell* first, int columns)
        : z{first[0], first[1], first[columns], first[columns + 1]}
    {
    }

    /// A diagonal misses the middle by a quarter of this. NaN beside nodata.
    [[nodiscard]] double twist() const { return (z[0] - z[1]) - (z[2] - z[3]); }
    [[nodiscard]] double at(Point2 p) const
    {
        return z[0] + p.x * (z[1] - z[0]) + p.y * ((z[2] - z[0]) + p.x * twist());
    }
};

/// The columns or the rows of patches that an edge passes through.
struct Traversal {
    int patch;
    /// The share of the edge at which it leaves that patch.
    double leaves = infinity;

    Traversal(double from, double change, int cells)
        : from_(from), perCell_(change != 0 ? 1 / change : 0), step_(change < 0 ? -1 : 1),
          last_(change < 0 ? 0 : cells - 2)
    {
        patch = static_cast<int>(from);
        patch = std::clamp(patch - static_cast<int>(change < 0 && patch == from), 0, cells - 2);
        if (change != 0)
            aim();
    }

    void advance()
    {
        patch += step_;
        aim();
    }

  private:
    void aim()
    {
        leaves =
            patch == last_ ? infinity : (patch + static_cast<int>(step_ > 0) - from_) * perCell_;
    }

    double from_;
    double perCell_;
    int step_;
    int last_;
};

/// For the stretch of an edge that crosses a patch with nodata. `a` and `b` are relative to it.
void addBesideNodata(BilinearPatch patch, const Point3& a, const Point3& b, double from, double to,
                     Peaks& peaks)
{
    const auto missing = static_cast<std::size_t>(
        std::ranges::find_if(patch.z, [](double z) { return std::isnan(z); }) - patch.z.begin());
    patch.z[missing] = patch.z[missing ^ 1U] + patch.z[missing ^ 2U] - patch.z[missing ^ 3U];
    // The ground is the half that lies away from the missing corner.
    const auto depthAt = [&](double share) {
        const Point3 p = between(a, b, share);
        return ((missing & 1U) != 0 ? 1 - p.x : p.x) + ((missing & 2U) != 0 ? 1 - p.y : p.y) - 1;
    };
    const double first = depthAt(from);
    const double last = depthAt(to);
    if (first < 0 && last < 0)
        return;
    const auto onDiagonal = [&] { return from + (to - from) * first / (first - last); };
    for (const double share : {first < 0 ? onDiagonal() : from, last < 0 ? onDiagonal() : to}) {
        const Point3 p = between(a, b, share);
        peaks.add({p.z - patch.at(p.xy()), share});
    }
}

template <class Cell>
Peaks walkOverPatches(const Cell* cells, const Grid& grid, const Point3& a, const Point3& b)
{
    const Point2 change = b.xy() - a.xy();
    Traversal x(a.x, change.x, grid.columns());
    Traversal y(a.y, change.y, grid.rows());
    Peaks peaks;
    double before = noHeight;
    for (double from = 0;;) {
        const double to = std::min(std::min(x.leaves, y.leaves), 1.0);
        const BilinearPatch patch(cells + grid.index(x.patch, y.patch), grid.columns());
        const Point2 start = a.xy() - Point2{1.0 * x.patch, 1.0 * y.patch};
        const auto errorAt = [&](double share) {
            return a.z + share * (b.z - a.z) - patch.at(start + share * change);
        };
        const double after = errorAt(to);
        if (std::isnan(after)) {
            addBesideNodata(patch, withHeight(start, a.z), withHeight(start + change, b.z), from,
                            to, peaks);
        } else {
            if (std::isnan(before)) {
                before = errorAt(from);
                peaks.add({before, from});
            }
            peaks.add({after, to});
            // Over this stretch the error is linear plus bend × s (1 - s), for s from 0 to 1.
            const double bend = patch.twist() * change.x * change.y * square(to - from);
            if (const double rise = after - before; std::abs(rise) < std::abs(bend)) {
                const double s = 0.5 + 0.5 * rise / bend;
                peaks.add({before + s * (rise + bend * (1 - s)), from + s * (to - from)});
            }
        }
        if (to >= 1)
            return peaks;
        before = after;
        from = to;
        if (x.leaves <= y.leaves)
            x.advance();
        else
            y.advance();
    }
}

struct Twists {
    double sum = 0;
    double largest = 0;
};

template <class Cell> Twists twistsInRow(const Cell* cells, int columns)
{
    Twists twists;
    for (int column = 0; column + 1 < columns; ++column)
        if (const double twist = std::abs(BilinearPatch(cells + column, columns).twist());
            twist < infinity) {
            twists.sum += twist;
            twists.largest = std::max(twists.largest, twist);
        }
    return twists;
}

} // namespace

double BilinearSurface::heightAt(Point2 p) const { return bilinear(grid_, p, snap_); }

Peaks BilinearSurface::peaksAlong(const Point3& a, const Point3& b) const
{
    return grid_.type() == CellType::Float32 ? walkOverPatches(grid_.floats().data(), grid_, a, b)
                                             : walkOverPatches(grid_.doubles().data(), grid_, a, b);
}

// A patch takes about twist / (4 × tolerance) vertices.
double smallestToleranceEverywhere(const Grid& grid)
{
    constexpr double mostInOnePatch = 10'000;
    const double mostInAll = std::clamp(4 * static_cast<double>(grid.size()), 2e4, 5e7);

    std::vector<Twists> rows(std::max(grid.rows() - 1, 0));
    tbb::parallel_for(0, static_cast<int>(rows.size()), [&](int row) {
        rows[row] = grid.type() == CellType::Float32
                        ? twistsInRow(&grid.floats()[grid.index(0, row)], grid.columns())
                        : twistsInRow(&grid.doubles()[grid.index(0, row)], grid.columns());
    });
    Twists all;
    for (const Twists& row : rows)
        all = {all.sum + row.sum, std::max(all.largest, row.largest)};
    const double smallest = std::max(all.sum / mostInAll, all.largest / mostInOnePatch) / 4;
    // A tolerance of zero forgives as much as the rounding of a plane's heights.
    return all.largest < allowanceFor(0) ? 0 : roundedUp(smallest);
}

} // namespace tinsmith
