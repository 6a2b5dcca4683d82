#include "band/shoreline.h"

#include "domain/grid_outline.h"
#include "tinsmith/window.h"

namespace tinsmith {
namespace {

/// Whether `test` holds for any cell within `reach` of that one in both directions.
template <class Test> bool anyRound(int column, int row, int reach, Test test)
{
    for (int y = row - reach; y <= row + reach; ++y)
        for (int x = column - reach; x <= column + reach; ++x)
            if (test(x, y))
                return true;
    return false;
}

/// The cells of the area whose neighbours all are too, as the valid cells of a window. Nodata
/// beside it counts in, so that it reaches the outline.
Grid innerCellsOf(const LevelCells& cells, const LevelCells::Area& area, const Window& window,
                  bool takesNodata, Monitor& monitor)
{
    Grid inner(window.columns, window.rows, {}, CellType::Float32);
    const auto isInWindow = [&](int x, int y) {
        return x >= window.column && x < window.column + window.columns && y >= window.row &&
               y < window.row + window.rows;
    };
    const auto indexOf = [&](int x, int y) {
        return inner.index(x - window.column, y - window.row);
    };
    std::vector<bool> isWater(inner.size());
    for (const auto& [row, first, end] : area.spans)
        for (int column = first; column < end; ++column)
            isWater[indexOf(column, row)] = true;
    const auto isLand = [&](int x, int y) { return std::abs(cells.at(x, y) - area.level) > 0; };
    const auto isOwn = [&](int x, int y) {
        return cells.at(x, y) == area.level && isInWindow(x, y) && isWater[indexOf(x, y)];
    };
    const auto forEachCell = [&](const auto& visit) {
        for (int y = window.row; y < window.row + window.rows; ++y) {
            monitor.poll();
            for (int x = window.column; x < window.column + window.columns; ++x)
                visit(x, y);
        }
    };
    if (takesNodata)
        forEachCell([&](int x, int y) {
            if (std::isnan(cells.at(x, y)))
                isWater[indexOf(x, y)] = anyRound(x, y, 2, isOwn) && !anyRound(x, y, 2, isLand);
        });
    const auto isDry = [&](int x, int y) { return isInWindow(x, y) && !isWater[indexOf(x, y)]; };
    forEachCell([&](int x, int y) {
        inner.floats()[indexOf(x, y)] =
            isDry(x, y) || anyRound(x, y, 1, isDry) ? static_cast<float>(noHeight) : 0;
    });
    return inner;
}

/// How far a chord may pass on either side of a ring, which has the area on its left.
struct Corridor {
    double inwards;
    double outwards;
    /// A ring along a side of this must not leave it.
    Box grid;

    [[nodiscard]] bool allows(Point2 from, Point2 to, Point2 passed) const
    {
        const bool isOnSide = !contains(grown(grid, -0.5), passed);
        const double least = isOnSide ? 0 : inwards;
        const double share = along(from, to, passed);
        if (!(share > 0 && share < 1))
            return squaredLength(passed - (share < 1 ? from : to)) <= square(least);
        const double left = cross(to - from, passed - from);
        return square(left) <= square(left > 0 ? outwards : least) * squaredLength(to - from);
    }
};

/// Takes the longest chord from each corner.
Ring withLongChords(Ring ring, const Corridor& corridor, Monitor& monitor)
{
    // A chord that fails may be followed by a longer one that does not.
    constexpr std::size_t patience = 12;
    ring.push_back(ring.front());
    Ring corners;
    std::vector<Point2> bends;
    for (std::size_t from = 0; from + 1 < ring.size();) {
        monitor.poll();
        corners.push_back(ring[from]);
        std::size_t best = from + 1;
        bends.clear();
        for (std::size_t to = from + 2; to < ring.size() && to <= best + patience; ++to) {
            if (ring[to] - ring[to - 1] != ring[to - 1] - ring[to - 2])
                bends.push_back(ring[to - 1]);
            if (std::ranges::all_of(bends, [&](Point2 bend) {
                    return corridor.allows(ring[from], ring[to], bend);
                }))
                best = to;
        }
        from = best;
    }
    return corners;
}

} // namespace

Polygon shorelineOf(const LevelCells& cells, const LevelCells::Area& area,
                    const ShorelineRules& rules, Monitor& monitor)
{
    const Grid& grid = cells.grid();
    const Box all{0, 0, grid.columns() - 1.0, grid.rows() - 1.0};
    Box box = emptyBox;
    for (const auto& [row, first, end] : area.spans)
        box = including(including(box, {1.0 * first, 1.0 * row}), {end - 1.0, 1.0 * row});
    box = intersection(grown(box, 3), all);
    const Window window{static_cast<int>(box.xMin), static_cast<int>(box.yMin),
                        static_cast<int>(box.xMax - box.xMin) + 1,
                        static_cast<int>(box.yMax - box.yMin) + 1};

    // The rings are two cells from the land. Half a diagonal from them is the nearest cell that
    // must be inside, and on their other side the nearest corner of a patch that slopes.
    constexpr double halfDiagonal = 0.7;
    const Corridor corridor{rules.placesFreely ? halfDiagonal : 0,
                            rules.isEverywhere ? halfDiagonal : 1.2, all};
    Polygon shore;
    for (Ring& ring : traceOutline(innerCellsOf(cells, area, window, rules.placesFreely, monitor),
                                   false, monitor)) {
        for (Point2& p : ring)
            p = p + Point2{box.xMin, box.yMin};
        Ring corners = withLongChords(std::move(ring), corridor, monitor);
        for (Point2& p : corners)
            p = grid.transform()(p + Point2{0.5, 0.5});
        if (corners.size() >= 3)
            shore.rings.push_back(std::move(corners));
    }
    return shore;
}

} // namespace tinsmith
