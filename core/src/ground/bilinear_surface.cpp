#include "ground/bilinear_surface.h"

#include <tbb/parallel_for.h>

#include "methods/job.h"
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
    /// Makes it the plane through three centres, and returns the number of the one that is nodata.
    std::size_t complete()
    {
        const auto missing = static_cast<std::size_t>(
            std::ranges::find_if(z, [](double one) { return std::isnan(one); }) - z.begin());
        z[missing] = z[missing ^ 1U] + z[missing ^ 2U] - z[missing ^ 3U];
        return missing;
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

/// The shares between which a stretch of an edge is over ground, in a patch that lacks that centre.
/// `a` and `b` are relative to the patch.
std::optional<std::array<double, 2>> besideNodata(std::size_t missing, const Point3& a,
                                                  const Point3& b, double from, double to)
{
    // The ground is the half that lies away from the missing corner.
    const auto depthAt = [&](double share) {
        const Point3 p = between(a, b, share);
        return ((missing & 1U) != 0 ? 1 - p.x : p.x) + ((missing & 2U) != 0 ? 1 - p.y : p.y) - 1;
    };
    const double first = depthAt(from);
    const double last = depthAt(to);
    if (first < 0 && last < 0)
        return std::nullopt;
    const auto onDiagonal = [&] { return from + (to - from) * first / (first - last); };
    return std::array{first < 0 ? onDiagonal() : from, last < 0 ? onDiagonal() : to};
}

void addBesideNodata(BilinearPatch patch, const Point3& a, const Point3& b, double from, double to,
                     Peaks& peaks)
{
    if (const auto ends = besideNodata(patch.complete(), a, b, from, to))
        for (const double share : *ends) {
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

BilinearPatch patchOf(const Grid& grid, int column, int row)
{
    const std::size_t first = grid.index(column, row);
    return grid.type() == CellType::Float32 ? BilinearPatch(&grid.floats()[first], grid.columns())
                                            : BilinearPatch(&grid.doubles()[first], grid.columns());
}

/// For a stretch of an edge over one patch, to which `a` and `b` are relative.
void addInLimits(const BilinearPatch& ground, const BilinearPatch& widths, const Point3& a,
                 const Point3& b, const std::array<double, 2>& ends, Peaks& peaks)
{
    // Both the error and the limit are quadratic along it.
    const auto shareAt = [&](double s) { return ends[0] + s * (ends[1] - ends[0]); };
    const auto errorAndLimit = [&](double s) {
        const Point3 p = between(a, b, shareAt(s));
        return Point2{p.z - ground.at(p.xy()), limitOf(std::max(widths.at(p.xy()), 0.0))};
    };
    const Point2 start = errorAndLimit(0);
    const Point2 end = errorAndLimit(1);
    const Point2 bend = 2 * (start + end) - 4 * errorAndLimit(0.5);
    const Point2 rise = end - start - bend;
    peaks.add({start.x / start.y, ends[0]});
    peaks.add({end.x / end.y, ends[1]});

    // So their ratio is stationary where this quadratic is zero.
    const double constant = cross(rise, start);
    const double halfLinear = cross(bend, start);
    const double quadratic = cross(bend, rise);
    const double root =
        -(halfLinear +
          std::copysign(std::sqrt(square(halfLinear) - quadratic * constant), halfLinear));
    for (const double s : {root / quadratic, constant / root})
        if (s > 0 && s < 1) {
            const Point2 there = errorAndLimit(s);
            peaks.add({there.x / there.y, shareAt(s)});
        }
}

// A patch takes about twist / (4 × tolerance) vertices.
constexpr double mostInOnePatch = 10'000;
double mostInAllOf(const Grid& grid)
{
    return std::clamp(4 * static_cast<double>(grid.size()), 2e4, 5e7);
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

Peaks peaksInLimits(const Grid& grid, const Grid& tolerances, const Point3& a, const Point3& b)
{
    Traversal x(a.x, b.x - a.x, grid.columns());
    Traversal y(a.y, b.y - a.y, grid.rows());
    Peaks peaks;
    for (double from = 0;;) {
        const double to = std::min(std::min(x.leaves, y.leaves), 1.0);
        BilinearPatch ground = patchOf(grid, x.patch, y.patch);
        BilinearPatch widths = patchOf(tolerances, x.patch, y.patch);
        const Point3 start{a.x - x.patch, a.y - y.patch, a.z};
        const Point3 end{b.x - x.patch, b.y - y.patch, b.z};
        std::optional ends = std::array{from, to};
        if (std::isnan(ground.twist())) {
            widths.complete();
            ends = besideNodata(ground.complete(), start, end, from, to);
        }
        if (ends)
            addInLimits(ground, widths, start, end, *ends, peaks);
        if (to >= 1)
            return peaks;
        from = to;
        (x.leaves <= y.leaves ? x : y).advance();
    }
}

bool isWideEnoughEverywhere(const Grid& grid, const Grid& tolerances)
{
    double all = 0;
    double most = 0;
    for (int row = 0; row + 1 < grid.rows(); ++row)
        for (int column = 0; column + 1 < grid.columns(); ++column)
            if (const double twist = std::abs(patchOf(grid, column, row).twist());
                twist >= allowanceFor(0)) {
                const double vertices =
                    twist /
                    (4 * allowanceFor(std::ranges::min(patchOf(tolerances, column, row).z)));
                all += vertices;
                most = std::max(most, vertices);
            }
    return all <= mostInAllOf(grid) && most <= mostInOnePatch;
}

double smallestToleranceEverywhere(const Grid& grid)
{
    std::vector<Twists> rows(std::max(grid.rows() - 1, 0));
    tbb::parallel_for(0, static_cast<int>(rows.size()), [&](int row) {
        rows[row] = grid.type() == CellType::Float32
                        ? twistsInRow(&grid.floats()[grid.index(0, row)], grid.columns())
                        : twistsInRow(&grid.doubles()[grid.index(0, row)], grid.columns());
    });
    Twists all;
    for (const Twists& row : rows)
        all = {all.sum + row.sum, std::max(all.largest, row.largest)};
    const double smallest = std::max(all.sum / mostInAllOf(grid), all.largest / mostInOnePatch) / 4;
    // A tolerance of zero forgives as much as the rounding of a plane's heights.
    return all.largest < allowanceFor(0) ? 0 : roundedUp(smallest);
}

} // namespace tinsmith
