#include "band/level_cells.h"

#include "band/regions.h"
#include "domain/linework.h"
#include "support/parallel.h"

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
    /// `next` is the step after it, farther inland.
    void add(double step, double next)
    {
        walls_ += 4 * std::abs(next) < step ? 1 : 0;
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

    /// Whether most go straight up to a roof.
    [[nodiscard]] bool areWalls() const { return 2 * walls_ > up_ + down_; }

  private:
    std::size_t walls_ = 0;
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

LevelCells::Span LevelCells::spanAt(int column, int row) const
{
    const double level = at(column, row);
    Span span{row, column, column + 1};
    while (at(span.first - 1, row) == level)
        --span.first;
    while (at(span.end, row) == level)
        ++span.end;
    return span;
}

LevelCells::Area LevelCells::flood(Span start, std::unordered_set<std::size_t>& seen,
                                   Monitor& monitor) const
{
    Area area{at(start.first, start.row), {start}};
    ShoreSteps steps;
    std::size_t links = 0;
    for (std::size_t next = 0; next < area.spans.size(); ++next) {
        if (next % 256 == 255)
            monitor.poll();
        const auto [row, first, end] = area.spans[next];
        // For the last three columns: their cells of this height, less nine for each of land.
        std::array<int, 3> same{};
        std::array<int, 3> joinedUntil{first - 1, end, first - 1};
        for (int x = first - 1; x <= end; ++x) {
            same = {same[1], same[2], 0};
            for (int down = -1; down <= 1; ++down) {
                const int y = row + down;
                const double z = at(x, y);
                if (z == area.level) {
                    ++same[2];
                    if (x < joinedUntil[down + 1])
                        continue;
                    const Span span = spanAt(x, y);
                    joinedUntil[down + 1] = span.end;
                    links += down > 0 ? 1 : 0;
                    if (seen.insert(grid().index(span.first, y)).second)
                        area.spans.push_back(span);
                } else if (!holds(x, y)) {
                    ++same[2];
                    area.reachesSide = true;
                } else if (!std::isnan(z)) {
                    same[2] -= 9;
                    const int across = x < first ? -1 : x == end ? 1 : 0;
                    if (std::isfinite(z))
                        steps.add(z - area.level, at(x + across, y + down) - z);
                }
            }
            // Points along a contour fill fewer of the nine.
            area.inner += x > first && same[0] + same[1] + same[2] >= 7 ? 1 : 0;
        }
    }
    area.isTerrace = steps.areOfRounding();
    // Each link between spans beyond those of a tree goes round an island.
    constexpr std::size_t fewestBuildings = 100;
    area.isBuiltUp = steps.areWalls() && links + 1 >= area.spans.size() + fewestBuildings;
    return area;
}

// A cell that is three from any other height has, among the nine round it, one that this looks at.
std::map<double, std::vector<LevelCells::Span>> LevelCells::seeds(Monitor& monitor) const
{
    constexpr int stride = 3;
    const Runs runs((grid().rows() + stride - 1) / stride, 1 + 50'000 / grid().columns());
    std::vector<std::vector<Span>> found(runs.size());
    forEachRun(runs, [&](const Run& run) {
        for (std::size_t i = run.first; i < run.end; ++i) {
            monitor.poll();
            const int row = stride * static_cast<int>(i);
            for (int column = 0; column < grid().columns(); column += stride) {
                const double z = at(column, row);
                const auto differs = [&](int x, int y) { return std::abs(at(x, y) - z) > 0; };
                if (!std::isfinite(z) || differs(column + 1, row) || differs(column - 1, row) ||
                    differs(column, row + 1) || differs(column, row - 1))
                    continue;
                const Span span = found[run.number].emplace_back(spanAt(column, row));
                column = (span.end - 1) / stride * stride;
            }
        }
    });
    std::map<double, std::vector<Span>> byLevel;
    for (const std::vector<Span>& spans : found)
        for (const Span& span : spans)
            byLevel[at(span.first, span.row)].push_back(span);
    return byLevel;
}

std::vector<LevelCells::Area> LevelCells::areas(Monitor& monitor) const
{
    // Such a cell has four inner neighbours.
    constexpr std::size_t fewestInner = 5;
    std::vector<std::vector<Span>> levels;
    for (auto& level : seeds(monitor))
        levels.push_back(std::move(level.second));
    std::vector<std::vector<Area>> found(levels.size());
    forEachPart(levels.size(), [&](std::size_t level) {
        std::unordered_set<std::size_t> seen;
        for (const Span& seed : levels[level])
            if (seen.insert(grid().index(seed.first, seed.row)).second)
                if (Area area = flood(seed, seen, monitor); area.inner >= fewestInner)
                    found[level].push_back(std::move(area));
    });
    std::vector<Area> all;
    for (std::vector<Area>& some : found)
        std::ranges::move(some, std::back_inserter(all));
    return all;
}

} // namespace tinsmith
