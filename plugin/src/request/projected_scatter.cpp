#include "request/projected_scatter.h"

#include <cmath>

#include "request/longitudes.h"
#include "support/errors.h"
#include "tinsmith/box.h"
#include "tinsmith/domain.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::plugin {
namespace {

double distance(Point2 a, Point2 b) { return std::hypot(a.x - b.x, a.y - b.y); }

/// The two places on a map of one point on its edge.
struct MapEdge {
    Point2 here;
    Point2 there;

    [[nodiscard]] bool isHere(Point2 p) const { return distance(p, here) <= distance(p, there); }
};

/// Halves the segment for as long as one half keeps most of its projected length, as only a jump
/// does for ever.
std::optional<MapEdge> edgeAlong(Point2 from, Point2 to, const Projection& projection)
{
    MapEdge edge;
    for (int halvings = 0; halvings < 30; ++halvings) {
        const Point2 middle{(from.x + to.x) / 2, (from.y + to.y) / 2};
        std::array<Point3, 3> p{{{from.x, from.y, 0}, {middle.x, middle.y, 0}, {to.x, to.y, 0}}};
        if (projection.tryApply(p) > 0)
            return std::nullopt;
        edge = {p[0].xy(), p[2].xy()};
        const double first = distance(p[0].xy(), p[1].xy());
        const double second = distance(p[1].xy(), p[2].xy());
        if (!(std::max(first, second) > 0.7 * (first + second)))
            return std::nullopt;
        (first > second ? to : from) = middle;
    }
    return edge;
}

std::optional<MapEdge> edgeWithin(const Box& box, const ScatterRoute& route)
{
    // The rim of a datum's grid of shifts is a jump too, but a short one.
    const double leastJump = route.intoDegrees ? fullTurn / 2 : 1e4;
    constexpr int pieces = 16;
    const auto corners = cornersOf(box);
    for (std::size_t side = 0; side < corners.size(); ++side) {
        const auto at = [&](double step) {
            const Point2 a = corners[side];
            const Point2 b = corners[(side + 1) % corners.size()];
            return Point2{a.x + (b.x - a.x) * step / pieces, a.y + (b.y - a.y) * step / pieces};
        };
        for (int step = 0; step < pieces; ++step) {
            const auto edge = edgeAlong(at(step), at(step + 1), route.projection);
            if (edge && distance(edge->here, edge->there) > leastJump)
                return edge;
        }
    }
    return std::nullopt;
}

/// A line is cut where it loses a point.
void keepOnly(Scatter& scatter, const std::function<bool(const Point3&)>& stays)
{
    std::vector<bool> continues(scatter.points.size());
    for (const auto& [first, count] : std::exchange(scatter.lines, {})) {
        for (std::size_t i = first + 1; i < first + count; ++i)
            continues[i] = stays(scatter.points[i - 1]);
    }
    auto& lines = scatter.lines;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < scatter.points.size(); ++i) {
        if (!stays(scatter.points[i]))
            continue;
        if (continues[i]) {
            if (lines.empty() || lines.back().first + lines.back().second != kept)
                lines.emplace_back(kept - 1, 1);
            ++lines.back().second;
        }
        scatter.points[kept++] = scatter.points[i];
    }
    scatter.points.resize(kept);
}

void projectPoints(Scatter& scatter, const ScatterRoute& route, const Reporter& reporter)
{
    constexpr std::size_t step = 1 << 14;
    const std::span points(scatter.points);
    std::size_t lost = 0;
    for (std::size_t first = 0; first < points.size(); first += step) {
        lost +=
            route.projection.tryApply(points.subspan(first, std::min(step, points.size() - first)));
        reporter.progress(static_cast<double>(first) / static_cast<double>(points.size()));
        // Failing is slow, and with the wrong CRS every point fails.
        if ((lost == std::min(step, points.size()) && first == 0) ||
            (lost > 0 && !scatter.triangles.empty()))
            route.projection.refuse(route.name);
    }
    if (lost == 0)
        return;
    keepOnly(scatter, [](const Point3& point) { return !std::isnan(point.x); });
    scatter.skipped += lost;
    reporter.warn(QObject::tr("%1: skipped %2 points that have no place in the CRS of the mesh.")
                      .arg(route.name, formatCount(lost)));
}

/// Flips the thin faces that projecting turned over, and drops those that it tore apart.
void mendFaces(Scatter& scatter, const std::optional<MapEdge>& edge)
{
    Tin tin{std::move(scatter.points), std::move(scatter.triangles)};
    if (edge) {
        std::erase_if(tin.triangles, [&](const auto& corners) {
            const Box box = boundsOf(std::array{tin.vertices[corners[0]], tin.vertices[corners[1]],
                                                tin.vertices[corners[2]]});
            return longerSide(box) > distance(edge->here, edge->there) / 2;
        });
    }
    const Folds folds = unfold(tin);
    if (edge || folds.found > 0)
        scatter.outline = outlineOf(tin);
    scatter.points = std::move(tin.vertices);
    scatter.triangles = std::move(tin.triangles);
}

/// Of the cells that land on one side.
Polygon outlineOfSide(const ScatterRoute& route, const std::function<bool(Point2)>& isOnSide)
{
    const Grid& grid = *route.grid;
    Grid side(grid.columns(), grid.rows(), grid.transform(), CellType::Float32);
    std::vector<Point3> centres(grid.columns());
    for (int row = 0; row < grid.rows(); ++row) {
        for (int column = 0; column < grid.columns(); ++column) {
            const Point2 centre = grid.transform()({column + 0.5, row + 0.5});
            centres[column] = {centre.x, centre.y, grid.at(column, row)};
        }
        std::ignore = route.projection.tryApply(centres);
        std::ranges::transform(centres, &side.floats()[side.index(0, row)], [&](const Point3& p) {
            return std::isfinite(p.x + p.z) && isOnSide(p.xy()) ? 0.0F : NAN;
        });
    }
    Polygon outline = outlineOf(side, route.bridgeVoids);
    route.projection.apply(outline, route.name);
    return outline;
}

std::vector<Scatter> splitAt(const MapEdge& edge, const Scatter& whole, const ScatterRoute& route)
{
    std::vector<Scatter> sides;
    for (const bool here : {true, false}) {
        const auto isOnSide = [&](Point2 p) { return edge.isHere(p) == here; };
        Scatter& side = sides.emplace_back();
        side.points = whole.points;
        side.lines = whole.lines;
        keepOnly(side, [&](const Point3& p) { return isOnSide(p.xy()); });
        side.points.shrink_to_fit();
        std::ranges::copy_if(whole.voids, std::back_inserter(side.voids), isOnSide, &Point3::xy);
        side.outline = Polygon();
        if (route.grid && whole.outline)
            side.outline = outlineOfSide(route, isOnSide);
        else if (Ring hull = hullOf(side.points); hull.size() >= 3)
            side.outline->rings.push_back(std::move(hull));
    }
    sides.front().skipped = whole.skipped;
    return sides;
}

/// In degrees the map can go on past 180, unless the data goes round the globe.
bool carryPastEdge(Scatter& scatter)
{
    const auto eastward = [](double x) { return x < 0 ? x + fullTurn : x; };
    const auto [west, east] =
        std::ranges::minmax(scatter.points, {}, [&](const Point3& p) { return eastward(p.x); });
    if (eastward(east.x) - eastward(west.x) > fullTurn * 3 / 4)
        return false;
    moveEastings(scatter, eastward);
    return true;
}

} // namespace

Box boundsOf(std::span<const Point3> points)
{
    Box bounds = emptyBox;
    for (const Point3& point : points)
        bounds = including(bounds, point.xy());
    return bounds;
}

void moveEastings(Scatter& scatter, const std::function<double(double)>& change)
{
    const auto move = [&](auto& points) {
        for (auto& point : points)
            point.x = change(point.x);
    };
    move(scatter.points);
    move(scatter.voids);
    if (scatter.outline)
        std::ranges::for_each(scatter.outline->rings, move);
}

void joinAcrossSeam(Scatter& scatter)
{
    const Box bounds = boundsOf(scatter.points);
    // A grid has been placed already, and the corners of the whole globe are no one place.
    if ((scatter.outline && scatter.triangles.empty()) ||
        !(bounds.xMax - bounds.xMin > fullTurn * 3 / 4) || bounds.yMax - bounds.yMin > fullTurn / 4)
        return;
    constexpr double reach = fullTurn / 8;
    if (!std::ranges::all_of(scatter.points, [&](const Point3& p) {
            return p.x < bounds.xMin + reach || p.x > bounds.xMax - reach;
        }))
        return;
    const double middle = (bounds.xMin + bounds.xMax) / 2;
    if (middle > fullTurn / 4)
        moveEastings(scatter, [=](double x) { return x > middle ? x - fullTurn : x; });
    else
        moveEastings(scatter, [=](double x) { return x < middle ? x + fullTurn : x; });
    if (scatter.triangles.empty())
        return;
    Tin tin{std::move(scatter.points), std::move(scatter.triangles)};
    tidy(tin);
    scatter.outline = outlineOf(tin);
    scatter.points = std::move(tin.vertices);
    scatter.triangles = std::move(tin.triangles);
}

std::vector<Scatter> projected(Scatter scatter, const ScatterRoute& route, const Reporter& reporter)
{
    if (!route.projection.isIdentity() && !scatter.points.empty()) {
        std::optional<MapEdge> edge = edgeWithin(boundsOf(scatter.points), route);
        if (scatter.outline)
            route.projection.apply(*scatter.outline, route.name);
        route.projection.apply(scatter.voids, route.name);
        projectPoints(scatter, route, reporter);

        const auto isHere = [&](const Point3& p) { return edge->isHere(p.xy()); };
        if (edge && (std::ranges::all_of(scatter.points, isHere) ||
                     std::ranges::none_of(scatter.points, isHere) ||
                     (route.intoDegrees && carryPastEdge(scatter))))
            edge.reset();
        if (edge) {
            reporter.warn(QObject::tr("%1 crosses the edge of the map in the CRS of the mesh, so "
                                      "it is cut there and lies on both sides. For one piece, "
                                      "choose a CRS that is centred on it.")
                              .arg(route.name));
        }
        if (!scatter.triangles.empty())
            mendFaces(scatter, edge);
        else if (edge)
            return splitAt(*edge, scatter, route);
    }
    std::vector<Scatter> whole;
    whole.push_back(std::move(scatter));
    return whole;
}

} // namespace tinsmith::plugin
