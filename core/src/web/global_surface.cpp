#include "web/global_surface.h"

namespace tinsmith {
namespace {

constexpr std::array<std::pair<int, int>, 4> neighbours{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}}};

int nearest(double position) { return static_cast<int>(std::floor(position + 0.5)); }

/// Of those of the points that have a place. It may reach across the antimeridian.
Box boxOnGlobe(std::span<const Point3> degrees)
{
    Box box = emptyBox;
    for (const Point3& p : degrees)
        if (std::abs(p.x) <= 720 && std::abs(p.y) <= 180) {
            const double near = box.xMin <= box.xMax ? box.xMin : 0;
            box = including(box, {near + std::remainder(p.x - near, 360), p.y});
        }
    return box;
}

} // namespace

GlobalSurface::GlobalSurface(const CellStore& cells, const Georeference& georeference,
                             const PyramidOptions& options, const Box& bounds)
    : cells_(cells), georeference_(georeference), options_(options),
      frame_(cells.transform(), cells.columns(), cells.rows(), georeference.units), bounds_(bounds)
{
}

std::vector<Box> GlobalSurface::rim(Monitor& monitor) const
{
    std::vector<Box> boxes;
    std::vector<Point3> corners;
    for (int row = 0; row < cells_.rows(); ++row) {
        monitor.poll();
        corners.clear();
        for (const int column : cells_.rimIn(row))
            for (const Point2 p : cornersOf({column - 0.5, row - 0.5, column + 0.5, row + 0.5}))
                corners.push_back(withHeight(frame_.toMap(p), 0));
        georeference_.toDegrees(corners);
        for (std::size_t first = 0; first < corners.size(); first += 4)
            if (const Box box = boxOnGlobe(std::span(corners).subspan(first, 4));
                box.xMin <= box.xMax)
                boxes.push_back(box);
    }
    return boxes;
}

GlobalSurface::Spot GlobalSurface::spotAt(Point2 onMap) const
{
    const Point2 cell = frame_.fromMap(onMap);
    if (!(cell.x >= -0.5 && cell.y >= -0.5 && cell.x + 0.5 < cells_.columns() &&
          cell.y + 0.5 < cells_.rows()))
        return {};
    return {cells_.kindOf(nearest(cell.x), nearest(cell.y)), cell};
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
        if (cells_.kindOf(column, row) != Kind::Data)
            return false;
        sum += weight * cells_.at(column, row);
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
