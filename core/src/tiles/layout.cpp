#include "tiles/layout.h"

namespace tinsmith {
namespace {

std::size_t piecesOf(int cells, int tileSize)
{
    return static_cast<std::size_t>(std::max(cells - 2, 0) / tileSize) + 1;
}

/// The first cell of a piece of a row or a column, and how many it has.
std::pair<int, int> piece(int cells, int tileSize, std::size_t number)
{
    const auto cut = [&](std::size_t i) {
        return static_cast<int>(i * static_cast<std::uint64_t>(cells - 1) /
                                piecesOf(cells, tileSize));
    };
    return {cut(number), cut(number + 1) - cut(number) + 1};
}

} // namespace

std::size_t Tiling::count() const { return piecesOf(columns, tileSize) * piecesOf(rows, tileSize); }

Window Tiling::cellsOf(std::size_t tile) const
{
    const std::size_t perRow = piecesOf(columns, tileSize);
    const auto [column, width] = piece(columns, tileSize, tile % perRow);
    const auto [row, height] = piece(rows, tileSize, tile / perRow);
    return {column, row, width, height};
}

Window Tiling::inputOf(std::size_t tile) const
{
    const Window own = cellsOf(tile);
    const int column = std::max(own.column - 1, 0);
    const int row = std::max(own.row - 1, 0);
    return {column, row, std::min(own.column + own.columns, columns - 1) + 1 - column,
            std::min(own.row + own.rows, rows - 1) + 1 - row};
}

Tiling snappedToSeams(Tiling tiling)
{
    if (tiling.columns < 2 || tiling.rows < 2 || tiling.tileSize < 1)
        throw Error(message("A raster of %1 by %2 cells cannot be cut into tiles of %3. It needs "
                            "at least two rows and two columns.",
                            tiling.columns, tiling.rows, tiling.tileSize));
    const Frame frame = frameOf(tiling);
    const auto snapped = [&](double position, int cells) {
        const auto pieces = static_cast<double>(piecesOf(cells, tiling.tileSize));
        const double line = std::round(position);
        const double number = std::ceil(line * pieces / (cells - 1));
        const double gap = std::abs(position - line);
        const bool moves =
            number > 0 && number < pieces && gap > frame.snap() / 4 && gap < 4.5 * frame.snap() &&
            piece(cells, tiling.tileSize, static_cast<std::size_t>(number)).first == line;
        return moves ? line : position;
    };
    const auto snapAll = [&](auto& points) {
        for (auto& p : points) {
            const Point2 cell = frame.fromMap({p.x, p.y});
            const Point2 onSeam{snapped(cell.x, tiling.columns), snapped(cell.y, tiling.rows)};
            if (onSeam != cell) {
                p.x = frame.toMap(onSeam).x;
                p.y = frame.toMap(onSeam).y;
            }
        }
    };
    snapAll(tiling.domain.keepPoints);
    std::ranges::for_each(tiling.domain.breaklines, snapAll);
    for (Polygon& polygon : tiling.domain.boundary)
        std::ranges::for_each(polygon.rings, snapAll);
    for (Flat& flat : tiling.domain.flats)
        std::ranges::for_each(flat.area.rings, snapAll);
    return tiling;
}

Window windowRound(const Box& box, const Tiling& tiling)
{
    const Box wide = grown(box, 4);
    const int column = static_cast<int>(std::max(wide.xMin, 0.0));
    const int row = static_cast<int>(std::max(wide.yMin, 0.0));
    return {column, row, static_cast<int>(std::min<double>(wide.xMax, tiling.columns)) - column,
            static_cast<int>(std::min<double>(wide.yMax, tiling.rows)) - row};
}

bool hasData(const Grid& grid)
{
    const auto isValid = [](auto z) { return std::isfinite(z); };
    return std::ranges::any_of(grid.floats(), isValid) ||
           std::ranges::any_of(grid.doubles(), isValid);
}

std::vector<Seam> seamsOf(const Tiling& tiling, std::size_t tile)
{
    const Window own = tiling.cellsOf(tile);
    const Box box = centresOf(own);
    std::vector<Seam> seams;
    for (const double y : {box.yMin, box.yMax})
        if (y > 0 && y < tiling.rows - 1)
            seams.push_back({{box.xMin, y}, {1, 0}, own.columns - 1});
    for (const double x : {box.xMin, box.xMax})
        if (x > 0 && x < tiling.columns - 1)
            seams.push_back({{x, box.yMin}, {0, 1}, own.rows - 1});
    return seams;
}

} // namespace tinsmith
