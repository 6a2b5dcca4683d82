#include "band/level_cells.h"

#include "band/regions.h"
#include "domain/linework.h"

namespace tinsmith {
namespace {

Grid latticeOver(const SampleSet& samples)
{
    const Box& bounds = samples.summary().bounds;
    const auto count = static_cast<double>(samples.summary().count);
    const double side = std::max({std::sqrt(area(bounds) / count), longerSide(bounds) / count,
                                  10'000 * samples.frame().snap(), 1e-100});
    // The outer centres are beyond the samples, so that a flat can cover the hull.
    const auto cellOf = [&](double offset) { return static_cast<int>(offset / side) + 1; };
    Grid lattice(cellOf(bounds.xMax - bounds.xMin) + 2, cellOf(bounds.yMax - bounds.yMin) + 2,
                 {bounds.xMin - side, side, 0, bounds.yMin - side, 0, side}, CellType::Float64);
    const std::span<double> cells = lattice.doubles();
    std::ranges::fill(cells, noHeight);
    for (const Point3& p : samples.points()) {
        double& cell = cells[lattice.index(cellOf(p.x - bounds.xMin), cellOf(p.y - bounds.yMin))];
        cell = std::isnan(cell) || cell == p.z ? p.z : infinity;
    }
    return lattice;
}

/// The steps from an area to the cells round it.
class ShoreSteps {
  public:
    void add(double step)
    {
        ++(step > 0 ? up_ : down_);
        // The rounding of a float's heights makes equal steps differ a little.
        constexpr double alike = 1.5;
        if (alike * std::abs(step) < smallest_) {
            smallest_ = std::abs(step);
            atSmallest_ = 0;
        }
        atSmallest_ += std::abs(step) < alike * smallest_ ? 1 : 0;
    }
    /// Whether they go both up and down, and nearly all by the same amount.
    [[nodiscard]] bool areOfRounding() const
    {
        return 10 * std::min(up_, down_) > up_ + down_ && 4 * atSmallest_ > 3 * (up_ + down_);
    }

  private:
    std::size_t up_ = 0;
    std::size_t down_ = 0;
    std::size_t atSmallest_ = 0;
    double smallest_ = infinity;
};

} // namespace

LevelCells::LevelCells(const SampleSet& samples, const Domain& domain, Monitor& monitor)
    : samples_(samples)
{
    if (samples.grid() == nullptr)
        lattice_ = latticeOver(samples);
    if (domain.keepPoints.empty() && domain.breaklines.empty() && domain.flats.empty())
        return;
    isTaken_.resize(grid().size());
    const Frame frame(grid(), Units::Planar);
    for (const Point3& p : domain.keepPoints)
        takeLine(p, p, frame);
    for (const Breakline& line : domain.breaklines) {
        monitor.poll();
        for (std::size_t i = 1; i < line.size(); ++i) {
            // An end may have a height though its segment has none.
            takeLine(line[i - 1], line[i - 1], frame);
            takeLine(line[i], line[i], frame);
            takeLine(line[i - 1], line[i], frame);
        }
    }
    takeFlats(domain.flats, frame);
}

void LevelCells::takeLine(const Point3& a, const Point3& b, const Frame& frame)
{
    if (std::isnan(a.z + b.z) || !isFinite(a.xy() + b.xy()))
        return;
    const auto part =
        partWithin(withHeight(frame.fromMap(a.xy()), a.z), withHeight(frame.fromMap(b.xy()), b.z),
                   grown({0, 0, grid().columns() - 1.0, grid().rows() - 1.0}, 0.49));
    if (!part)
        return;
    const auto& [from, to] = *part;
    const int steps = std::max(
        1, static_cast<int>(std::sqrt(squaredLength(to.xy() - from.xy())) + 1 - 4 * frame.snap()));
    for (int step = 0; step <= steps; ++step) {
        const Point3 p = between(from, to, 1.0 * step / steps);
        const auto column = static_cast<int>(std::lround(p.x));
        const auto row = static_cast<int>(std::lround(p.y));
        if (grid().at(column, row) != p.z)
            isTaken_[grid().index(column, row)] = true;
    }
}

void LevelCells::takeFlats(const std::vector<Flat>& flats, const Frame& frame)
{
    const Regions regions = Regions::maskOf(flats, frame, 0.75);
    std::vector<double> values(grid().columns());
    for (int row = 0; !regions.isEmpty() && row < grid().rows(); ++row) {
        regions.lowestAlong(row, values);
        for (int column = 0; column < grid().columns(); ++column)
            if (values[column] == 0)
                isTaken_[grid().index(column, row)] = true;
    }
}

LevelCells::Area LevelCells::flood(Cell start, std::vector<bool>& seen, Monitor& monitor) const
{
    Area area{at(start.column, start.row), {start}};
    seen[grid().index(start.column, start.row)] = true;
    ShoreSteps steps;
    for (std::size_t next = 0; next < area.cells.size(); ++next) {
        if (next % 65536 == 65535)
            monitor.poll();
        const auto [column, row] = area.cells[next];
        int same = 0;
        bool isOnShore = false;
        for (int y = row - 1; y <= row + 1; ++y)
            for (int x = column - 1; x <= column + 1; ++x) {
                const double z = at(x, y);
                same += z == area.level || !holds(x, y) ? 1 : 0;
                area.reachesSide |= !holds(x, y);
                isOnShore |= z != area.level && !std::isnan(z);
                if (z != area.level && std::isfinite(z))
                    steps.add(z - area.level);
                if (z == area.level && !seen[grid().index(x, y)]) {
                    seen[grid().index(x, y)] = true;
                    area.cells.push_back({x, y});
                }
            }
        // Points along a contour fill fewer of the nine.
        area.inner += same >= 7 && !isOnShore ? 1 : 0;
    }
    area.isTerrace = steps.areOfRounding();
    return area;
}

std::vector<LevelCells::Area> LevelCells::areas(Monitor& monitor) const
{
    // Such a cell has four inner neighbours, and among the nine round it one that this looks at.
    constexpr int stride = 3;
    constexpr std::size_t fewestInner = 5;
    std::vector<Area> found;
    std::vector<bool> seen;
    for (int row = 0; row < grid().rows(); row += stride) {
        monitor.poll();
        for (int column = 0; column < grid().columns(); column += stride) {
            const double z = at(column, row);
            const auto differs = [&](int x, int y) { return std::abs(at(x, y) - z) > 0; };
            if (!std::isfinite(z) || differs(column + 1, row) || differs(column - 1, row) ||
                differs(column, row + 1) || differs(column, row - 1))
                continue;
            seen.resize(grid().size());
            if (seen[grid().index(column, row)])
                continue;
            if (Area area = flood({column, row}, seen, monitor); area.inner >= fewestInner)
                found.push_back(std::move(area));
        }
    }
    return found;
}

} // namespace tinsmith
