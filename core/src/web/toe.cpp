#include "web/toe.h"

#include "web/tile_coordinates.h"

namespace tinsmith {
namespace {

std::int64_t floorOf(double value) { return static_cast<std::int64_t>(std::floor(value)); }

} // namespace

Toe::Toe(int zoom, double width, std::span<const Box> rim, const GlobalSurface& surface,
         Monitor& monitor)
{
    // Two steps wide, a square still has a middle that is not on the tile's edge.
    constexpr std::int64_t mostPerTile = (lastStep + 1) / 2;
    while (perTile_ < mostPerTile && tileSideAt(zoom) > width * static_cast<double>(perTile_))
        perTile_ *= 2;
    rows_ = perTile_ << zoom;

    // A square that the rim does not touch is all inside the data or all outside.
    const std::vector<Square> beside = unmarkedAround(markRim(zoom, rim, monitor));
    const double side = 180 / static_cast<double>(rows_);
    std::vector<Point2> middles;
    middles.reserve(beside.size());
    for (const Square& square : beside)
        middles.push_back({(static_cast<double>(square.x) + 0.5) * side - 180,
                           (static_cast<double>(square.y) + 0.5) * side - 90});
    const std::vector<GlobalSurface::Spot> spots = surface.find(middles);
    std::vector<Square> inner;
    for (std::size_t i = 0; i < beside.size(); ++i)
        if (spots[i].kind == GlobalSurface::Kind::Outside) {
            zones_.emplace(beside[i], Zone::Inner);
            inner.push_back(beside[i]);
        }
    monitor.poll();
    for (const Square& square : unmarkedAround(inner))
        zones_.emplace(square, Zone::Outer);
}

std::size_t Toe::SquareHash::operator()(const Square& square) const
{
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15;
    return static_cast<std::size_t>(static_cast<std::uint64_t>(square.y) * goldenRatio +
                                    static_cast<std::uint64_t>(square.x));
}

Toe::Square Toe::wrapped(Square square) const
{
    const std::int64_t columns = 2 * rows_;
    return {(square.x % columns + columns) % columns,
            std::clamp<std::int64_t>(square.y, 0, rows_ - 1)};
}

Toe::Square Toe::squareAt(const TileAddress& tile, Point2 uv) const
{
    const Point2 within = static_cast<double>(perTile_) / lastStep * uv;
    return wrapped({tile.x * perTile_ + floorOf(within.x), tile.y * perTile_ + floorOf(within.y)});
}

Point2 Toe::middleOfSquareAt(Point2 uv) const
{
    const double side = lastStep / static_cast<double>(perTile_);
    const auto middle = [&](double at) { return std::round((std::floor(at / side) + 0.5) * side); };
    return {middle(uv.x), middle(uv.y)};
}

Toe::Zone Toe::zoneOf(Square square) const
{
    const auto found = zones_.find(square);
    return found != zones_.end() ? found->second : Zone::Other;
}

std::vector<Toe::Square> Toe::markRim(int zoom, std::span<const Box> rim, Monitor& monitor)
{
    const double perDegree = static_cast<double>(rows_) / 180;
    // A vertex takes its height from the samples within a step.
    const double reach = 1.01 * tileSideAt(zoom) / lastStep;
    std::vector<Square> marked;
    for (std::size_t i = 0; i < rim.size(); ++i) {
        if (i % 4096 == 0)
            monitor.poll();
        const Box box = grown(rim[i], reach);
        const Square first{floorOf((box.xMin + 180) * perDegree),
                           floorOf((box.yMin + 90) * perDegree)};
        const Square last{floorOf((box.xMax + 180) * perDegree),
                          floorOf((box.yMax + 90) * perDegree)};
        for (std::int64_t y = first.y; y <= last.y; ++y)
            for (std::int64_t x = first.x; x <= last.x; ++x)
                if (const Square square = wrapped({x, y}); zones_.emplace(square, Zone::Rim).second)
                    marked.push_back(square);
    }
    for (const Square& square : marked)
        tiles_.insert(
            {zoom, static_cast<int>(square.x / perTile_), static_cast<int>(square.y / perTile_)});
    return marked;
}

std::vector<Toe::Square> Toe::unmarkedAround(const std::vector<Square>& squares) const
{
    std::vector<Square> around;
    for (const Square& square : squares)
        for (const int up : {-1, 0, 1})
            for (const int right : {-1, 0, 1})
                if (const Square next = wrapped({square.x + right, square.y + up});
                    !zones_.contains(next))
                    around.push_back(next);
    std::ranges::sort(around);
    around.erase(std::unique(around.begin(), around.end()), around.end());
    return around;
}

std::vector<double> Toe::placesOnEdge(const TileAddress& tile, Point2 start, Point2 direction) const
{
    const Point2 across{direction.y, direction.x};
    std::vector<double> places;
    for (std::int64_t i = 0; i < perTile_; ++i) {
        const double place =
            std::round((static_cast<double>(i) + 0.5) * lastStep / static_cast<double>(perTile_));
        const Point2 onEdge = start + place * direction;
        if (zoneOf(squareAt(tile, onEdge + across)) == Zone::Inner ||
            zoneOf(squareAt(tile, onEdge - across)) == Zone::Inner)
            places.push_back(place);
    }
    return places;
}

void Toe::collectCuts(const TileAddress& tile, Point2 from, Point2 to,
                      std::vector<Point2>& cuts) const
{
    const double squares = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)) *
                           static_cast<double>(perTile_) / lastStep;
    const auto strides = static_cast<int>(2 * squares) + 1;
    const auto inside = [](double at) { return std::clamp(at, 0.5, lastStep - 0.5); };
    std::optional<Point2> inner;
    bool isOutside = false;
    // If the first few places are vertices already, the segment is as short as it can be.
    constexpr int mostCuts = 8;
    for (int i = 0, found = 0; i <= strides && found < mostCuts; ++i) {
        const Point2 exact = from + 1.0 * i / strides * (to - from);
        const Point2 p{inside(exact.x), inside(exact.y)};
        const Zone zone = zoneOf(squareAt(tile, p));
        if (zone == Zone::Inner)
            inner = middleOfSquareAt(p);
        if (zone != Zone::Other) {
            isOutside = zone != Zone::Rim;
        } else if (isOutside) {
            cuts.push_back(inner.value_or(middleOfSquareAt(p)));
            cuts.push_back(middleOfSquareAt(p));
            ++found;
        }
    }
}

} // namespace tinsmith
