#include "point_tiles/skeleton.h"

#include <set>

#include "domain/long_edges.h"
#include "methods/findings.h"
#include "tiles/profile.h"
#include "tin/outline.h"

namespace tinsmith {
namespace {

/// Of the tolerance. The rest is left to the samples beside a seam, which would make slivers if
/// they needed vertices of their own.
constexpr double shareOfSeams = 0.7;

/// Extends the line to `end`, in pieces that no tile will want to split.
void extendSeam(Breakline& line, const Point3& end, const Shape& shape)
{
    const Point3 start = line.back();
    const double pieces = std::ceil(std::sqrt(shape.frame.squaredDistance(start.xy(), end.xy())) /
                                    (0.999 * shape.maxEdge));
    if (pieces <= 1) {
        line.push_back(end);
        return;
    }
    // In degrees the pieces differ in length, so each is measured again.
    for (int piece = 1; piece < pieces; ++piece)
        extendSeam(line, between(start, end, piece / pieces), shape);
    extendSeam(line, end, shape);
}

class Dealer {
  public:
    Dealer(const Seeder::Seed& seed, const Cuts& cuts, Ground& ground, const BandSamples* band,
           const Shape& shape, PointTiling& tiling)
        : mesh_(seed.mesh), cuts_(cuts), ground_(ground), band_(band), shape_(shape),
          tiling_(tiling), given_(seed.givenHeights.begin(), seed.givenHeights.end()),
          outlines_(tiling.tiles.size())
    {
    }

    /// Returns whether any of the user's lines is in the mesh.
    bool deal(Monitor& monitor)
    {
        for (const Face f : mesh_.faces()) {
            monitor.poll();
            for (const Edge e : edgesOf(f))
                deal(e);
        }
        for (std::size_t i = 0; i < outlines_.size(); ++i)
            tiling_.tiles[i].area.rings = ringsOf(
                outlines_[i], [&](std::uint32_t v) { return mesh_.xy(static_cast<Vertex>(v)); },
                AtPinch::AlongSameTriangles);
        return hasLines_;
    }

  private:
    [[nodiscard]] std::size_t tileOf(Edge e) const
    {
        return cuts_.tileAt(centroid(mesh_.triangle(faceOf(e))));
    }
    [[nodiscard]] bool has(Edge e, Constraints any) const
    {
        return (mesh_.constraints(e) & any) != 0;
    }

    void deal(Edge e)
    {
        const std::size_t own = tileOf(e);
        const Edge twin = mesh_.twin(e);
        const bool isSeam = exists(twin) && tileOf(twin) != own;
        if (isSeam || !exists(twin))
            outlines_[own].emplace_back(static_cast<std::uint32_t>(mesh_.tail(e)),
                                        static_cast<std::uint32_t>(mesh_.head(e)));
        if (!mesh_.isPrimary(e))
            return;
        hasLines_ |= has(e, constraint::breakline) || (has(e, constraint::draped) && !isSeam);
        PointTile& tile = tiling_.tiles[own];
        const Point3& a = mesh_.point(mesh_.tail(e));
        const Point3& b = mesh_.point(mesh_.head(e));
        if (isSeam) {
            const Breakline& seam = tile.seams.emplace_back(seamAlong(e));
            tiling_.tiles[tileOf(twin)].seams.emplace_back(seam.rbegin(), seam.rend());
        } else if (has(e, constraint::breakline)) {
            tile.breaklines.push_back({a, b});
        } else if (has(e, constraint::draped | constraint::clip)) {
            // Away from the seams, only the tile knows the ground.
            tile.breaklines.push_back({withHeight(a.xy(), noHeight), withHeight(b.xy(), noHeight)});
            for (const Point3& end : {a, b})
                if (given_.contains(end.xy()))
                    tile.keepPoints.push_back(end);
        }
    }

    /// The fewest, of the many that follow the ground closely.
    [[nodiscard]] std::vector<Point3> bendsBetween(const Point3& a, const Point3& b)
    {
        constexpr double closely = 0.1;
        const double tolerance = band_ != nullptr ? band_->widest() : tiling_.tolerance;
        std::vector<Point3> bends = ground_.profile(a, b, limitOf(closely * tolerance));
        std::vector<Station> stations{{0, a.z}};
        for (const Point3& p : bends)
            stations.push_back({along(a.xy(), b.xy(), p.xy()), p.z, false,
                                band_ != nullptr ? band_->widthAt(p) : 1});
        stations.push_back({1, b.z});
        const std::vector<Station> kept =
            simplified(stations, limitOf((shareOfSeams - closely) * tolerance));
        std::erase_if(bends, [&](const Point3& p) {
            return !std::ranges::binary_search(kept, along(a.xy(), b.xy(), p.xy()), {},
                                               &Station::distance);
        });
        return bends;
    }

    [[nodiscard]] Breakline seamAlong(Edge e)
    {
        const Point3& a = mesh_.point(mesh_.tail(e));
        const Point3& b = mesh_.point(mesh_.head(e));
        Breakline line{a};
        if (!has(e, constraint::breakline))
            for (const Point3& p : bendsBetween(a, b))
                extendSeam(line, p, shape_);
        extendSeam(line, b, shape_);
        return line;
    }

    const Triangulation& mesh_;
    const Cuts& cuts_;
    Ground& ground_;
    /// Null if there is none.
    const BandSamples* band_;
    Shape shape_;
    PointTiling& tiling_;
    std::set<Point2, Precedes> given_;
    std::vector<std::vector<Link>> outlines_;
    bool hasLines_ = false;
};

bool drapes(const PointTile& tile)
{
    const auto lacksHeight = [](const Point3& p) { return std::isnan(p.z); };
    return std::ranges::any_of(tile.keepPoints, lacksHeight) ||
           std::ranges::any_of(tile.breaklines,
                               [&](const Breakline& line) { return lacksHeight(line.front()); });
}

/// The far corners of the ground's triangles that reach into a tile that needs its ground.
void addNeighbours(const SampleSet& rims, Ground& ground, const Cuts& cuts, PointTiling& tiling)
{
    std::vector<bool> needs;
    needs.reserve(tiling.tiles.size());
    for (const PointTile& tile : tiling.tiles)
        needs.push_back(tiling.maxEdge || drapes(tile));
    if (needs.size() == 1 || std::ranges::find(needs, true) == needs.end())
        return;
    const Tin tin = ground.tin();
    std::set<std::pair<std::size_t, std::uint32_t>> wanted;
    for (const auto& corners : tin.triangles)
        for (const std::uint32_t near : corners)
            if (const std::size_t own = cuts.tileAt(tin.vertices[near].xy()); needs[own])
                for (const std::uint32_t far : corners)
                    if (!contains(grown(cuts.tiles()[own], 4 * rims.frame().snap()),
                                  tin.vertices[far].xy()))
                        wanted.emplace(own, far);
    for (const auto& [own, far] : wanted)
        tiling.tiles[own].neighbours.push_back(tin.vertices[far]);
}

/// The snapping distance follows a mesh's largest coordinate, and the seams were rounded at that of
/// the whole. So a tile nearer to the origin gets the farthest sample too.
void matchSnapping(const SampleSet& rims, const Cuts& cuts, PointTiling& tiling)
{
    std::vector<Box> bounds(tiling.tiles.size(), emptyBox);
    for (const Point3& p : rims.points()) {
        Box& own = bounds[cuts.tileAt(p.xy())];
        own = including(own, p.xy());
    }
    const Point3 farthest = std::ranges::max(
        rims.points(), {}, [](const Point3& p) { return std::max(std::abs(p.x), std::abs(p.y)); });
    for (std::size_t i = 0; i < bounds.size(); ++i)
        if (Frame(bounds[i], tiling.units).snap() < rims.frame().snap())
            tiling.tiles[i].neighbours.push_back(farthest);
}

} // namespace

void dealOutTiles(const Samples& rims, const Domain& domain, const Cuts& cuts, Monitor& monitor,
                  PointTiling& tiling)
{
    Domain withCuts = domain;
    std::ranges::copy(cuts.lines(), std::back_inserter(withCuts.breaklines));
    withCuts.flats = tiling.flats;
    Seeder seeder(rims.set(), withCuts, monitor);
    const BandSamples* band = seeder.applyBand(tiling.tolerance, false);
    const Shape shape = seeder.shape();
    // The seeder has checked the length. Splitting the edges is for the tiles.
    withCuts.maxEdge.reset();
    Seeder::Seed seed = seeder.seed(infinity);
    requireFewEnough(seed.mesh, shape);

    for (const Box& box : cuts.tiles())
        tiling.tiles.emplace_back().box = box;
    for (const Point3& p : domain.keepPoints)
        tiling.tiles[cuts.tileAt(p.xy())].keepPoints.push_back(p);
    seed.hasBreaklines = Dealer(seed, cuts, seeder.ground(), band, shape, tiling).deal(monitor);
    addNeighbours(rims.set(), seeder.ground(), cuts, tiling);
    matchSnapping(rims.set(), cuts, tiling);

    const Job job{rims.set(), shape,   limitOf(tiling.tolerance),
                  noBudget,   monitor, tiling.remarks.notes};
    warnOfInput(seed, domain, job, true, tiling.remarks.warnings);
}

} // namespace tinsmith
