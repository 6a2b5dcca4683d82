#include <map>
#include <numbers>

#include "tiles/profile.h"
#include "web/tile_mesher.h"

namespace tinsmith {
namespace {

double cutAt(int piece, int pieces) { return std::round(1.0 * piece * lastStep / pieces); }

/// Viewers draw straight triangles, which sag below the globe by a chord squared over 8 radii.
int piecesForCurvature(const TileAddress& tile, double tolerance)
{
    constexpr double radius = 6378137;
    const double side = tileSideAt(tile.zoom) * std::numbers::pi / 180 * radius;
    const double pieces = std::ceil(side / std::sqrt(2 * radius * tolerance));
    return static_cast<int>(std::clamp(pieces, std::ceil(std::ldexp(16.0, -tile.zoom)), 32.0));
}

class Scaffolder {
  public:
    Scaffolder(const TileAddress& tile, const Level& level, const GlobalSurface& surface)
        : tile_(tile), level_(level), surface_(surface), coordinates_(tile),
          pieces_(piecesForCurvature(tile, level.tolerance))
    {
    }

    [[nodiscard]] std::vector<Point3> run() const
    {
        const auto corners = cornersOf({0, 0, lastStep, lastStep});
        std::vector<Point3> scaffold = withHeights({corners.begin(), corners.end()}, Need::Always);
        for (const double side : {0, lastStep}) {
            addEdge({0, side}, {1, 0}, scaffold);
            addEdge({side, 0}, {0, 1}, scaffold);
        }
        for (const Point3& p : withHeights(innerPoints(pieces_), Need::Always))
            scaffold.push_back(p);
        return scaffold;
    }

  private:
    enum class Need : std::uint8_t { OnData, Always };

    static std::vector<Point2> innerPoints(int pieces)
    {
        std::vector<Point2> points;
        for (int row = 1; row < pieces; ++row)
            for (int column = 1; column < pieces; ++column)
                points.push_back({cutAt(column, pieces), cutAt(row, pieces)});
        return points;
    }

    /// Those of the points that are on the kind of ground needed.
    [[nodiscard]] std::vector<Point3> withHeights(const std::vector<Point2>& points,
                                                  Need need) const
    {
        std::vector<Point2> degrees;
        for (const Point2 uv : points) {
            const Point2 p = coordinates_.toDegrees(uv);
            degrees.push_back({p.x == 180 ? -180 : p.x, p.y});
        }
        const std::vector<GlobalSurface::Spot> spots = surface_.find(degrees);
        std::vector<Point3> found;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const GlobalSurface::Kind kind = spots[i].kind;
            const auto sampled = heightOfSamples(level_, coordinates_, points[i]);
            const bool onData = sampled || kind == GlobalSurface::Kind::Data;
            if (need == Need::Always || onData)
                found.push_back(withHeight(
                    points[i],
                    quantised(sampled ? *sampled : surface_.heightAt(spots[i]), level_)));
        }
        return found;
    }

    /// Twice for each cell, and on both sides of each sample that no inner vertex could reach.
    [[nodiscard]] std::vector<double> placesOnData(Point2 start, Point2 step) const
    {
        std::vector<double> places;
        const auto stride = static_cast<int>(
            std::clamp<double>(level_.spacing / coordinates_.step() / 2, 1, lastStep / 64.0));
        for (int place = 0; place < lastStep; place += stride)
            places.push_back(place);
        const Point2 from = coordinates_.toDegrees(start);
        const Point2 to = coordinates_.toDegrees(start + lastStep * step);
        std::vector<Point3> near;
        collectAround(level_.samples, grown({from.x, from.y, to.x, to.y}, coordinates_.step()),
                      near);
        for (const Point3& sample : near) {
            const double place = std::floor(dot(coordinates_.fromDegrees(sample.xy()), step));
            for (const double beside : {place, place + 1})
                places.push_back(std::clamp<double>(beside, 0, lastStep));
        }
        std::ranges::sort(places);
        places.erase(std::unique(places.begin(), places.end()), places.end());
        return places;
    }

    void addEdge(Point2 start, Point2 step, std::vector<Point3>& vertices) const
    {
        std::map<double, Station> stations;
        const auto add = [&](const std::vector<double>& places, Need need) {
            std::vector<Point2> points;
            points.reserve(places.size());
            for (const double place : places)
                points.push_back(start + place * step);
            for (const Point3& p : withHeights(points, need))
                stations[dot(p.xy(), step)] = {dot(p.xy(), step), p.z, need == Need::Always};
        };
        std::vector<double> cuts;
        for (int i = 0; i <= pieces_; ++i)
            cuts.push_back(cutAt(i, pieces_));
        if (level_.withData.contains(tile_))
            add(placesOnData(start, step), Need::OnData);
        add(level_.toe.placesOnEdge(tile_, start, step), Need::Always);
        add(cuts, Need::Always);

        std::vector<Station> inOrder;
        inOrder.reserve(stations.size());
        for (const auto& entry : stations)
            inOrder.push_back(entry.second);
        // The other half is for the rounding of heights, and the samples right beside the edge.
        for (const Station& station : simplified(inOrder, level_.tolerance / 2))
            if (station.distance > 0 && station.distance < lastStep)
                vertices.push_back(withHeight(start + station.distance * step, station.z));
    }

    TileAddress tile_;
    const Level& level_;
    const GlobalSurface& surface_;
    TileCoordinates coordinates_;
    int pieces_;
};

} // namespace

void collectAround(const SamplesAtHand& samples, const Box& box, std::vector<Point3>& found)
{
    samples.collect(box, found);
    if (box.xMin >= -180 && box.xMax <= 180)
        return;
    const auto across = [&](double turn) {
        const std::size_t first = found.size();
        samples.collect(Box{box.xMin + turn, box.yMin, box.xMax + turn, box.yMax}, found);
        for (Point3& p : std::span(found).subspan(first))
            p.x -= turn;
    };
    across(360);
    across(-360);
}

std::optional<double> heightOfSamples(const Level& level, const TileCoordinates& coordinates,
                                      Point2 uv)
{
    std::vector<Point3> near;
    collectAround(level.samples,
                  grown(including(emptyBox, coordinates.toDegrees(uv)), coordinates.step()), near);
    if (near.empty())
        return std::nullopt;
    const auto [lowest, highest] = std::ranges::minmax(near, {}, &Point3::z);
    return (lowest.z + highest.z) / 2;
}

std::vector<Point3> scaffoldOf(const TileAddress& tile, const Level& level,
                               const GlobalSurface& surface)
{
    return Scaffolder(tile, level, surface).run();
}

} // namespace tinsmith
