#include "web/point_grid.h"

namespace tinsmith {

PointGrid::PointGrid(const SampleSet& samples, const std::optional<Box>& extent, Monitor& monitor)
    : samples_(samples), seeder_(samples, domain_, monitor), area_(emptyBox)
{
    const Box within = extent.value_or(samples.summary().bounds);
    double count = 0;
    for (const Point3& p : samples.points())
        if (contains(within, p.xy())) {
            area_ = including(area_, p.xy());
            ++count;
        }
    if (!(area(area_) > 0))
        throw Error(message("The boundary or the extent leaves none of the data. Check that they "
                            "overlap the input, and their CRS."));

    // A survey seldom fills its box, so only the squares that hold samples count as its area.
    constexpr double cellsAlongSquare = 4;
    side_ = cellsAlongSquare * std::max(std::sqrt(area(area_) / count), longerSide(area_) / count);
    const auto [lastColumn, lastRow] = cellOf({area_.xMax, area_.yMax, 0});
    std::vector<bool> isHeld((lastColumn + std::size_t{1}) * (lastRow + 1));
    for (const Point3& p : samples.points())
        if (contains(area_, p.xy()))
            isHeld[cellOf(p).second * (lastColumn + std::size_t{1}) + cellOf(p).first] = true;
    const double held = static_cast<double>(std::count(isHeld.begin(), isHeld.end(), true));
    // The outline of a handful of points still takes some cells to follow.
    constexpr double fewestCellsAlongSide = 64;
    side_ = std::min(side_ * std::clamp(std::sqrt(held / count), 1.0 / 16, 1 / cellsAlongSquare),
                     longerSide(area_) / fewestCellsAlongSide);
}

std::pair<int, int> PointGrid::cellOf(const Point3& p) const
{
    return {static_cast<int>(std::lround((p.x - area_.xMin) / side_)),
            static_cast<int>(std::lround((p.y - area_.yMin) / side_))};
}

GridSource PointGrid::source()
{
    const auto [lastColumn, lastRow] = cellOf({area_.xMax, area_.yMax, 0});
    return {lastColumn + 1,
            lastRow + 1,
            {area_.xMin - side_ / 2, side_, 0, area_.yMin - side_ / 2, 0, side_},
            [this](const Window& window) { return read(window); }};
}

void PointGrid::samplesIn(const Window& window, std::vector<Point3>& found) const
{
    const Point2 first =
        Point2{area_.xMin, area_.yMin} + side_ * Point2{1.0 * window.column, 1.0 * window.row};
    const Box box{first.x - side_, first.y - side_, first.x + window.columns * side_,
                  first.y + window.rows * side_};
    std::vector<Point3> near;
    samples_.collect(intersection(box, area_), near);
    std::ranges::copy_if(near, std::back_inserter(found), [&](const Point3& p) {
        const auto [column, row] = cellOf(p);
        return column >= window.column && column < window.column + window.columns &&
               row >= window.row && row < window.row + window.rows;
    });
}

Point2 PointGrid::centreOf(int column, int row) const
{
    return {std::min(area_.xMin + column * side_, area_.xMax),
            std::min(area_.yMin + row * side_, area_.yMax)};
}

void PointGrid::collect(const Window& window, std::span<const double> heights,
                        std::vector<Point3>& found) const
{
    samplesIn(window, found);
    std::vector<Point3> near;
    samplesIn({window.column - 1, window.row - 1, window.columns + 2, window.rows + 2}, near);
    std::vector<double> alone(heights.begin(), heights.end());
    for (const Point3& p : near) {
        const auto [column, row] = cellOf(p);
        const int x = column - window.column;
        const int y = row - window.row;
        for (int j = std::max(y - 1, 0); j < std::min(y + 2, window.rows); ++j)
            for (int i = std::max(x - 1, 0); i < std::min(x + 2, window.columns); ++i)
                alone[j * window.columns + i] = noHeight;
    }
    auto z = alone.begin();
    for (int row = window.row; row < window.row + window.rows; ++row)
        for (int column = window.column; column < window.column + window.columns; ++column, ++z)
            if (std::isfinite(*z))
                found.push_back(withHeight(centreOf(column, row), *z));
}

Grid PointGrid::read(const Window& window)
{
    const GroundSurface& ground = seeder_.ground().surface();
    Grid grid(window.columns, window.rows, transformOf(window, source().transform),
              CellType::Float64);
    for (int row = 0; row < window.rows; ++row)
        for (int column = 0; column < window.columns; ++column)
            grid.doubles()[grid.index(column, row)] =
                ground.heightAt(centreOf(window.column + column, window.row + row));
    // The centre of a sample's cell may be just outside the hull.
    std::vector<Point3> own;
    samplesIn(window, own);
    for (const Point3& p : own) {
        const auto [column, row] = cellOf(p);
        if (double& z = grid.doubles()[grid.index(column - window.column, row - window.row)];
            std::isnan(z))
            z = p.z;
    }
    return grid;
}

} // namespace tinsmith
