#include <map>

#include "domain/seed.h"
#include "tiles/local_domains.h"
#include "tiles/seam_lines.h"
#include "tiles/vertex_finder.h"

namespace tinsmith {
namespace {

/// Copies the tile's own cells out of its input, and counts them into the tile.
Grid crop(const Tiling& tiling, std::size_t number, const Grid& input, Tile& tile)
{
    const Window from = tiling.inputOf(number);
    const Window own = tiling.cellsOf(number);
    Grid grid(own.columns, own.rows, transformOf(own, tiling.transform), input.type());
    const auto copy = [&](auto source, auto target) {
        for (int row = 0; row < own.rows; ++row) {
            const auto cells = source.subspan(
                input.index(own.column - from.column, own.row - from.row + row), own.columns);
            std::ranges::copy(cells, target.begin() + grid.index(0, row));
            if (row == 0 && own.row > 0)
                continue;
            const int first = own.column > 0 ? 1 : 0;
            const auto& extent = tiling.domain.extent;
            if (!extent) {
                tile.samples += std::count_if(cells.begin() + first, cells.end(),
                                              [](auto z) { return std::isfinite(z); });
                continue;
            }
            for (int column = first; column < own.columns; ++column) {
                const Point2 p = grid.transform()({column + 0.5, row + 0.5});
                if (std::isfinite(cells[column]) && contains(*extent, p))
                    ++tile.samples;
            }
        }
    };
    if (input.type() == CellType::Float32)
        copy(input.floats(), grid.floats());
    else
        copy(input.doubles(), grid.doubles());
    return grid;
}

/// A tile's own transform rounds differently from its neighbour's. This gives the vertices on its
/// seams the very numbers that both started from.
void restore(const std::vector<Point3>& knots, const Frame& frame, Tin& tin)
{
    VertexFinder finder(frame);
    for (std::size_t i = 0; i < knots.size(); ++i)
        finder.add(knots[i], i);
    // A constraint can put a second vertex that close, and only one may take the knot's place.
    std::map<std::size_t, Point3*> nearest;
    for (Point3& vertex : tin.vertices)
        if (const auto knot = finder.find(vertex)) {
            const auto gap = [&](const Point3* p) {
                return squaredLength(p->xy() - knots[*knot].xy());
            };
            Point3*& best = nearest.try_emplace(*knot, &vertex).first->second;
            best = gap(&vertex) < gap(best) ? &vertex : best;
        }
    for (const auto& [knot, vertex] : nearest)
        *vertex = knots[knot];
}

std::vector<SeamSample> measureSeams(const std::vector<Seam>& seams, const Tin& tin,
                                     const Frame& frame, const Tolerances& tolerances,
                                     const std::function<double(Point2)>& heightAt)
{
    std::vector<Point2> cells;
    cells.reserve(tin.vertices.size());
    for (const Point3& vertex : tin.vertices)
        cells.push_back(frame.fromMap(vertex.xy()));
    const double snap = frame.snap();
    std::map<Point2, double, Precedes> errors;
    const auto measureEdge = [&](const Seam& seam, std::uint32_t a, std::uint32_t b) {
        const double start = seam.along(cells[a]);
        const double end = seam.along(cells[b]);
        for (int i = static_cast<int>(std::ceil(std::min(start, end) - snap));
             i <= std::max(start, end) + snap; ++i) {
            const double share = a == b ? 0 : std::clamp((i - start) / (end - start), 0.0, 1.0);
            const double z = between(tin.vertices[a], tin.vertices[b], share).z;
            if (const double error = z - heightAt(seam.at(i)); !std::isnan(error))
                errors.emplace(seam.at(i), error);
        }
    };
    for (const Seam& seam : seams) {
        const auto isOn = [&](std::uint32_t v) { return std::abs(seam.across(cells[v])) <= snap; };
        for (const auto& t : tin.triangles)
            for (std::size_t i = 0; i < 3; ++i)
                if (const std::uint32_t other = t[(i + 1) % 3]; isOn(t[i]))
                    measureEdge(seam, t[i], isOn(other) ? other : t[i]);
    }
    std::vector<SeamSample> samples;
    samples.reserve(errors.size());
    for (const auto& [cell, error] : errors)
        samples.push_back({static_cast<int>(cell.x), static_cast<int>(cell.y), std::abs(error),
                           !tolerances.isPlain() &&
                               tolerances.excess(withHeight(cell, heightAt(cell)), error) > 0});
    return samples;
}

} // namespace

struct TileBuilder::State {
    State(Tiling given, TileMethod how, int threads)
        : tiling(snappedToSeams(std::move(given))), method(std::move(how)), domains(tiling),
          frame(frameOf(tiling)), options(domains.options(threads)),
          seamLines(tiling, domains.clip())
    {
    }

    Tiling tiling;
    TileMethod method;
    LocalDomains domains;
    Frame frame;
    Options options;
    SeamLines seamLines;
};

TileBuilder::TileBuilder(const Tiling& tiling, TileMethod method, int threads)
    : state_(std::make_unique<State>(tiling, std::move(method), threads))
{
}

TileBuilder::~TileBuilder() = default;

Tile TileBuilder::build(std::size_t number, Grid input, const Feedback& feedback) const
{
    const Tiling& tiling = state_->tiling;
    const auto heightsIn = [](const Grid& grid, const Window& window) {
        return [&grid, window](Point2 cell) {
            const double z = grid.at(static_cast<int>(cell.x) - window.column,
                                     static_cast<int>(cell.y) - window.row);
            return std::isfinite(z) ? z : noHeight;
        };
    };
    const std::vector<Seam> seams = seamsOf(tiling, number);
    std::vector<Breakline> lines;
    std::vector<Point3> knots;
    for (const Seam& seam : seams)
        for (Breakline& line :
             state_->seamLines.linesOn(seam, heightsIn(input, tiling.inputOf(number)))) {
            knots.insert(knots.end(), line.begin(), line.end());
            lines.push_back(std::move(line));
        }

    Tile tile;
    input = crop(tiling, number, input, tile);
    if (!hasData(input))
        return tile;
    const Samples samples(std::move(input), tiling.units);
    tile.heights = {samples.lowest(), samples.highest()};
    Result result;
    try {
        result =
            state_->method(samples, state_->domains.of(tiling.cellsOf(number), std::move(lines)),
                           state_->options, feedback);
    } catch (const NoArea&) {
        return tile;
    }
    tile.tin = std::move(result.tin);
    restore(knots, state_->frame, tile.tin);
    tile.covered = samples.size() - result.accuracy.uncovered;
    tile.overTolerance = result.accuracy.overTolerance;
    tile.maxError = result.accuracy.maxError;
    tile.surfaceError = result.accuracy.surfaceError;
    tile.sumOfSquares = square(result.accuracy.rmse) * static_cast<double>(tile.covered);
    tile.onSeams = measureSeams(seams, tile.tin, state_->frame, state_->seamLines.tolerances(),
                                heightsIn(*samples.set().grid(), tiling.cellsOf(number)));
    tile.levelAreas = result.levelAreas;
    tile.warnings = std::move(result.warnings);
    return tile;
}

} // namespace tinsmith
