#include "samples/grid_samples.h"

#include <atomic>

#include "samples/measuring.h"
#include "samples/silhouette.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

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

/// The windows that a grid is measured in, each with about as many cells as the cache holds
/// heights.
class Panes {
  public:
    explicit Panes(const Grid& grid)
        : columns_(grid.columns()), rows_(grid.rows()), width_(std::max(256, cells / rows_)),
          height_(std::max(128, cells / columns_)), across_((columns_ - 1) / width_ + 1)
    {
    }

    [[nodiscard]] std::size_t size() const { return numberAt(columns_ - 1, rows_ - 1) + 1; }
    [[nodiscard]] Window operator[](std::size_t number) const
    {
        const int left = static_cast<int>(number) % across_ * width_;
        const int top = static_cast<int>(number) / across_ * height_;
        return {left, top, std::min(width_, columns_ - left), std::min(height_, rows_ - top)};
    }

    /// Calls put(number) for each that has a cell under the triangle, and perhaps a few more.
    template <class Put> void forEachUnder(const Triangle& t, double snap, Put put) const
    {
        const Box box = grown(boundsOf(t), snap);
        const std::size_t first = numberAt(box.xMin, box.yMin);
        const std::size_t last = numberAt(box.xMax, box.yMax);
        if (first == last)
            return put(first);
        const Silhouette shape(t, snap);
        for (int top = (*this)[first].row; top <= (*this)[last].row; top += height_) {
            const auto [from, to] = shape.xRange(top, top + height_);
            for (std::size_t i = numberAt(from, top); i <= numberAt(to + snap, top); ++i)
                put(i);
        }
    }

  private:
    static constexpr int cells = 256 * 128;

    [[nodiscard]] std::size_t numberAt(double x, double y) const
    {
        const auto cell = [](double at, int count) {
            return static_cast<unsigned>(std::min(std::max(0.0, at), count - 1.0));
        };
        return cell(y, rows_) / height_ * across_ + cell(x, columns_) / width_;
    }

    int columns_;
    int rows_;
    int width_;
    int height_;
    int across_;
};

} // namespace

GridSamples::GridSamples(Grid&& grid, Units units, Monitor& monitor)
    : GridSamples(survey(grid, monitor), std::move(grid), units)
{
}

GridSamples::GridSamples(Survey survey, Grid&& grid, Units units)
    : SampleSet(Frame(grid, units), std::move(survey.summary)), grid_(std::move(grid)),
      bounds_(std::move(survey.bounds))
{
}

GridSamples::Survey GridSamples::survey(Grid& grid, Monitor& monitor)
{
    if (grid.columns() < 2 || grid.rows() < 2)
        throw Error(message("The raster is %1 by %2 cells, so its cell centres lie on one line and "
                            "make no surface. Use at least two rows and two columns.",
                            grid.columns(), grid.rows()));
    HeightBounds bounds(grid);
    const Runs runs(bounds.rows(), 1 + 1024 / bounds.columns());
    std::vector<Summary> parts(runs.size());
    forEachRun(runs, [&](Run run) {
        Summary part;
        for (auto row = static_cast<int>(run.first); row < static_cast<int>(run.end); ++row) {
            if (row % 4 == 0)
                monitor.report(1.0 * row / bounds.rows());
            part.count += kernels::surveyBlocks(grid, row, bounds);
            for (const auto [lowest, highest] : std::span(bounds.row(row), bounds.columns())) {
                part.lowest = std::min(part.lowest, lowest);
                part.highest = std::max(part.highest, highest);
            }
        }
        parts[run.number] = part;
    });
    Summary all;
    all.bounds = {0, 0, grid.columns() - 1.0, grid.rows() - 1.0};
    for (const Summary& part : parts) {
        all.count += part.count;
        all.lowest = std::min(all.lowest, part.lowest);
        all.highest = std::max(all.highest, part.highest);
    }
    if (all.count == 0)
        throw Error(message("Every cell of the raster is nodata. Check the band, its nodata value "
                            "and the extent."));
    if (const double extreme = std::max(-all.lowest, all.highest); extreme > largestCoordinate)
        throw Error(message("The raster holds values as large as %1, which cannot be heights. If "
                            "they stand for missing data, declare them as nodata.",
                            extreme));
    return {all, std::move(bounds)};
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
    Misfit misfit;
    findWorst({&t, 1}, {frame().snap(), limit, enough, 0}, {&misfit, 1});
    return misfit;
}

void GridSamples::worstOfEach(std::span<const Triangle> triangles, double limit, double enough,
                              std::span<Misfit> misfits) const
{
    findWorst(triangles, {frame().snap(), limit, enough, limit}, misfits);
}

void GridSamples::findWorst(std::span<const Triangle> triangles, const kernels::Search& search,
                            std::span<Misfit> misfits) const
{
    if (kernels::worstCells(grid_, bounds_, search, triangles, misfits))
        for (std::size_t i = 0; i < triangles.size(); ++i)
            if (std::isnan(misfits[i].error))
                misfits[i] = worstExactly(triangles[i]);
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
    const Panes panes(grid_);
    std::vector<std::atomic<bool>> hasSliver(panes.size());
    const auto measurePane = [&](std::size_t number, std::span<const Face> faces) {
        const Window window = panes[number];
        std::vector<double> heights((window.columns + kernels::padding) * window.rows, noHeight);
        const kernels::Canvas canvas{window, heights.data()};
        const auto paint = [&](double snap) {
            forEachBatch(mesh, faces, [&](std::span<const Triangle> triangles) {
                kernels::paint(grid_, triangles, snap, canvas);
            });
        };
        paint(frame().snap());
        // Across a sliver, a face that only snaps to a centre can have quite another height than
        // the one that holds it.
        if (hasSliver[number])
            paint(rounding);
        return kernels::tallyCanvas(grid_, canvas, limit);
    };
    const auto deal = [&](Face f, auto put) {
        const Triangle t = mesh.triangle(f);
        const bool isSliver = doubleArea(t) < sliverWidth * longerSide(boundsOf(t));
        panes.forEachUnder(t, frame().snap(), [&](std::size_t number) {
            put(number);
            if (isSliver)
                hasSliver[number] = true;
        });
    };
    return tallyInParts(FacePiles(mesh, panes.size(), deal), measurePane, monitor);
}

} // namespace tinsmith
