#include "web/global_surface.h"

#include <queue>

namespace tinsmith {
namespace {

constexpr std::array<std::pair<int, int>, 4> neighbours{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

bool holds(const Grid& grid, int column, int row)
{
    return column >= 0 && row >= 0 && column < grid.columns() && row < grid.rows();
}

int nearest(double position) { return static_cast<int>(std::floor(position + 0.5)); }

} // namespace

GlobalSurface::GlobalSurface(const Grid& grid, const Georeference& georeference,
                             const PyramidOptions& options, const Box& bounds, Monitor& monitor)
    : grid_(grid), georeference_(georeference), options_(options), frame_(grid, georeference.units),
      bounds_(bounds), outside_(grid.size())
{
    markOutside(monitor);
}

void GlobalSurface::markOutside(Monitor& monitor)
{
    std::queue<std::pair<int, int>> front;
    const auto reach = [&](int column, int row) {
        if (holds(grid_, column, row) && !std::isfinite(grid_.at(column, row)) &&
            !outside_[grid_.index(column, row)]) {
            outside_[grid_.index(column, row)] = true;
            front.emplace(column, row);
        }
    };
    for (int i = 0; i < std::max(grid_.columns(), grid_.rows()); ++i) {
        reach(i, 0);
        reach(i, grid_.rows() - 1);
        reach(0, i);
        reach(grid_.columns() - 1, i);
    }
    for (std::size_t done = 0; !front.empty(); front.pop()) {
        if (++done % 65536 == 0)
            monitor.poll();
        for (const auto& [right, down] : neighbours)
            reach(front.front().first + right, front.front().second + down);
    }
}

GlobalSurface::Spot GlobalSurface::spotAt(Point2 onMap) const
{
    const Point2 cell = frame_.fromMap(onMap);
    if (!(cell.x >= -0.5 && cell.y >= -0.5 && cell.x + 0.5 < grid_.columns() &&
          cell.y + 0.5 < grid_.rows()) ||
        outside_[grid_.index(nearest(cell.x), nearest(cell.y))])
        return {};
    return {std::isfinite(grid_.at(nearest(cell.x), nearest(cell.y))) ? Kind::Data : Kind::Void,
            cell};
}

std::vector<GlobalSurface::Spot> GlobalSurface::find(std::span<const Point2> degrees) const
{
    // Far from its own ground, a projection fails slowly or folds back on itself.
    std::vector<std::size_t> near;
    std::vector<Point3> points;
    for (std::size_t i = 0; i < degrees.size(); ++i)
        for (const double turn : {0.0, -360.0, 360.0})
            if (const Point2 p = degrees[i] + Point2{turn, 0};
                p.x >= bounds_.xMin && p.x <= bounds_.xMax && p.y >= bounds_.yMin &&
                p.y <= bounds_.yMax) {
                near.push_back(i);
                points.push_back(withHeight(p, 0));
            }
    georeference_.toMap(points);
    std::vector<Spot> spots(degrees.size());
    for (std::size_t i = 0; i < near.size(); ++i)
        for (const double turn : {0.0, -360.0, 360.0})
            if (spots[near[i]].kind == Kind::Outside &&
                (turn == 0 || georeference_.units == Units::Degrees))
                spots[near[i]] = spotAt(points[i].xy() + Point2{turn, 0});
    return spots;
}

double GlobalSurface::heightAt(const Spot& spot) const
{
    if (spot.kind == Kind::Outside)
        return 0;
    double sum = 0;
    double weights = 0;
    const auto take = [&](int column, int row, double weight) {
        if (!holds(grid_, column, row) || !std::isfinite(grid_.at(column, row)))
            return false;
        sum += weight * grid_.at(column, row);
        weights += weight;
        return true;
    };
    const Point2 p = spot.cell;
    if (spot.kind == Kind::Data) {
        for (const double x : {std::floor(p.x), std::floor(p.x) + 1})
            for (const double y : {std::floor(p.y), std::floor(p.y) + 1})
                take(nearest(x), nearest(y), (1 - std::abs(p.x - x)) * (1 - std::abs(p.y - y)));
    } else {
        // A void has data in every direction.
        for (const auto& [right, down] : neighbours)
            for (int i = 1; !take(nearest(p.x) + i * right, nearest(p.y) + i * down, 1.0 / i);)
                ++i;
    }
    return sum / weights * options_.factor + options_.offset;
}

} // namespace tinsmith
