#include "samples/grid_samples.h"

#include <tbb/enumerable_thread_specific.h>

#include "samples/kernels.h"
#include "samples/silhouette.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

Summary survey(Grid& grid, Monitor& monitor)
{
    if (grid.columns() < 2 || grid.rows() < 2)
        throw Error(message("The raster is %1 by %2 cells, so its cell centres lie on one line and "
                            "make no surface. Use at least two rows and two columns.",
                            grid.columns(), grid.rows()));
    kernels::Range range;
    for (int row = 0; row < grid.rows(); ++row) {
        if (row % 64 == 0)
            monitor.report(1.0 * row / grid.rows());
        kernels::surveyRow(grid, row, range);
    }
    if (range.finite == 0)
        throw Error(message("Every cell of the raster is nodata. Check the band, its nodata value "
                            "and the extent."));
    if (const double extreme = std::max(-range.lowest, range.highest); extreme > largestCoordinate)
        throw Error(message("The raster holds values as large as %1, which cannot be heights. If "
                            "they stand for missing data, declare them as nodata.",
                            extreme));
    return {range.finite,
            0,
            range.lowest,
            range.highest,
            {0, 0, grid.columns() - 1.0, grid.rows() - 1.0},
            {}};
}

/// The whole numbers from `low` to `high` that are also from `first` to `last`, as their ends.
std::pair<int, int> wholeNumbers(double low, double high, int first, int last)
{
    // Conversion truncates, which is much faster than std::ceil without SSE4.
    const double from = std::clamp<double>(low, first, last + 1);
    const double to = std::clamp<double>(high, first - 1, last);
    const int below = static_cast<int>(from);
    const int above = static_cast<int>(to);
    return {below + static_cast<int>(below < from), above - static_cast<int>(above > to)};
}

} // namespace

GridSamples::GridSamples(Grid&& grid, Units units, Monitor& monitor)
    : SampleSet(Frame(grid, units), survey(grid, monitor)), grid_(std::move(grid))
{
}

template <class Visit> void GridSamples::forEachCell(const Triangle& t, Visit visit) const
{
    const Silhouette shape(t, frame().snap());
    const auto [top, bottom] =
        wholeNumbers(shape.bounds.yMin, shape.bounds.yMax, 0, grid_.rows() - 1);
    for (int row = top; row <= bottom; ++row) {
        const auto [left, right] =
            wholeNumbers(shape.xFrom(row), shape.xTo(row), 0, grid_.columns() - 1);
        for (int column = left; column <= right; ++column)
            visit(sample(column, row));
    }
}

Misfit GridSamples::worst(const Triangle& t, double limit, double enough) const
{
    const auto [worst, ceiling] = kernels::worstCell(grid_, t, frame().snap(), enough);
    // One test instead of two, since which of them holds cannot be predicted.
    if (static_cast<int>(worst.error > limit) + static_cast<int>(ceiling <= limit) > 0)
        return worst;
    return worstExactly(t);
}

Misfit GridSamples::worstExactly(const Triangle& t) const
{
    const Plane plane(t);
    Misfit worst{t[0]};
    forEachCell(t, [&](const Point3& sample) {
        if (const double error = plane.errorAt(sample); error > worst.error)
            worst = {sample, error};
    });
    return worst;
}

Strain GridSamples::strain(const Triangle& t, double limit) const
{
    Strain strain = kernels::strainOfCells(grid_, t, frame().snap(), limit);
    // Too close to the limit for single precision to decide.
    if (!(std::abs(strain.worst - 1) > strain.doubt))
        strain.settle(worst(t, limit, limit).error / limit);
    return strain;
}

void GridSamples::collect(const Triangle& t, std::vector<Point3>& found) const
{
    forEachCell(t, [&](const Point3& sample) {
        if (!std::isnan(sample.z))
            found.push_back(sample);
    });
}

void GridSamples::collect(const Box& box, std::vector<Point3>& found) const
{
    const auto [top, bottom] = wholeNumbers(box.yMin, box.yMax, 0, grid_.rows() - 1);
    const auto [left, right] = wholeNumbers(box.xMin, box.xMax, 0, grid_.columns() - 1);
    for (int row = top; row <= bottom; ++row)
        for (int column = left; column <= right; ++column)
            if (!std::isnan(grid_.at(column, row)))
                found.push_back(sample(column, row));
}

Tally GridSamples::measure(const Triangulation& mesh, double limit, Monitor& monitor) const
{
    // Both in cells.
    constexpr double sliverWidth = 1e-3;
    constexpr double rounding = 1e-11;
    const int height = std::clamp(65'536 / grid_.columns(), 8, 64);
    const auto bandOf = [&](double y) {
        return static_cast<std::size_t>(std::clamp(y, 0.0, grid_.rows() - 1.0) / height);
    };
    const auto bandsOf = [&](double from, double to) {
        return std::pair(bandOf(from), bandOf(to + frame().snap()));
    };
    tbb::enumerable_thread_specific<std::vector<double>> surfaces(
        grid_.index(0, height) + kernels::padding, noHeight);
    const auto measureBand = [&](std::size_t number, std::span<const Face> faces) {
        const int top = static_cast<int>(number) * height;
        const kernels::Band band{top, std::min(height, grid_.rows() - top),
                                 surfaces.local().data()};
        bool hasSliver = false;
        forEachTriangle(mesh, faces, [&](const Triangle& t) {
            kernels::paint(grid_, t, frame().snap(), band);
            hasSliver |= doubleArea(t) < sliverWidth * longerSide(boundsOf(t));
        });
        // Across a sliver, a face that only snaps to a centre can have quite another height than
        // the one that holds it.
        if (hasSliver)
            forEachTriangle(mesh, faces,
                            [&](const Triangle& t) { kernels::paint(grid_, t, rounding, band); });
        return kernels::tallyBand(grid_, band, limit);
    };
    return tallyInBands(mesh, bandOf(infinity) + 1, bandsOf, measureBand, monitor);
}

} // namespace tinsmith
