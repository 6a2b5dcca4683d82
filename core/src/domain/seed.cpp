#include "domain/seed.h"

#include "domain/grid_outline.h"
#include "domain/long_edges.h"
#include "domain/polygons.h"
#include "domain/rings.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {

Footprint footprintOf(const SourceMesh& source)
{
    Footprint footprint{{outlineOf(source.tin)}};
    if (Ring hull = hullOf(source.morePoints); hull.size() >= 3)
        footprint.polygons.push_back({{std::move(hull)}});
    return footprint;
}

Seeder::Seeder(const SampleSet& samples, const Domain& domain, Monitor& monitor)
    : samples_(samples), domain_(domain), monitor_(monitor), linework_(samples, domain),
      ground_(samples, linework_, domain.maxGap, monitor), flats_(domain.flats, samples.frame())
{
    if (domain.maxEdge && !(*domain.maxEdge > 0))
        throw Error(
            message("The longest edge must be greater than zero, not %1.", *domain.maxEdge));
    if (domain.maxGap && !(*domain.maxGap > 0))
        throw Error(message("The largest gap must be greater than zero, not %1.", *domain.maxGap));
    outline_ = samples.grid() != nullptr ? gridOutline() : pointsOutline();
    if (domain.maxGap && samples.grid() == nullptr) {
        withoutGaps_ = ground_.ringsWithoutGaps();
        straighten(*withoutGaps_, samples.frame().snap(), 0);
        if (withoutGaps_->empty())
            throw Error(message("No three samples are within %1 of each other, so nothing is left "
                                "to mesh. Allow a larger gap.",
                                *domain.maxGap));
    }
}

const BandSamples* Seeder::applyBand(double tolerance, bool isEverywhere)
{
    if (domain_.band.isPlain() && flats_.isEmpty())
        return nullptr;
    band_.emplace(samples_, Tolerances(domain_.band, tolerance, samples_.frame()), flats_,
                  isEverywhere ? &ground_.bareSurface() : nullptr, monitor_);
    ground_.aimAt(*band_);
    return &*band_;
}

std::vector<Ring> Seeder::gridOutline()
{
    const Grid& grid = *samples_.grid();
    if (samples_.summary().count == grid.size()) {
        const auto corners = cornersOf(samples_.summary().bounds);
        return {Ring(corners.begin(), corners.end())};
    }
    std::vector<Ring> rings = traceOutline(grid, domain_.bridgeVoids, monitor_);
    if (rings.empty())
        throw NoArea(message("No three valid cells of the raster are neighbours, so they make no "
                             "surface. Check the nodata value, or mesh the cells as points."));
    cutStaircases(rings, grid, monitor_);
    return rings;
}

std::vector<Ring> Seeder::pointsOutline()
{
    const SourceMesh* source = samples_.source();
    const auto [polygons, slack] = source != nullptr && domain_.footprint.polygons.empty()
                                       ? footprintOf(*source)
                                       : domain_.footprint;
    hasFootprint_ = !polygons.empty();
    std::vector<Ring> rings;
    if (polygons.empty())
        rings = {ground_.hull()};
    else
        rings = polygons.size() == 1 ? polygons.front().rings : unite(polygons, std::nullopt);
    straighten(rings, samples_.frame().snap(), polygons.empty() ? 0 : slack);
    if (!rings.empty())
        return rings;
    if (samples_.summary().count < 3)
        throw Error(message("A surface needs at least three points at different positions, and the "
                            "input has %1. Add points, or check the selection and the extent.",
                            samples_.summary().count));
    throw Error(message("All points lie on one line, so they make no surface. Add points beside "
                        "the line, or check which columns hold x and y."));
}

Seeder::Seed Seeder::seed(double drape)
{
    Box bounds = linework_.bounds;
    for (const Ring& ring : linework_.clip.value_or(std::vector<Ring>()))
        for (const Point2 p : ring)
            bounds = including(bounds, p);
    Arrangement arrangement(samples_, bounds, monitor_);
    Triangulation& mesh = arrangement.mesh();

    // In this order, because where heights meet the first one stands.
    const std::vector<Vertex> kept = arrangement.addPoints(linework_.keepPoints);
    arrangement.addLines(linework_.breaklines, constraint::breakline);
    arrangement.addLines(linework_.shores, constraint::breakline);
    Constraints bounding = constraint::none;
    const auto bound = [&](const std::vector<Ring>& rings, Constraints constraints) {
        arrangement.addRings(rings, constraints);
        bounding |= constraints;
    };
    if (!withoutGaps_ || hasFootprint_)
        bound(outline_, constraint::outline);
    if (withoutGaps_)
        bound(*withoutGaps_, constraint::gap);
    if (linework_.clip)
        bound(*linework_.clip, constraint::clip);
    arrangement.addLines(linework_.draped, constraint::draped);
    arrangement.heal();

    const std::vector<bool> inside = arrangement.enclosedBy(bounding);
    if (std::ranges::find(inside, true) == inside.end())
        throw NoArea(message("The boundary or the extent leaves none of the data. Check that they "
                             "overlap the input, and their CRS."));
    Seed seed{.mesh = {},
              .disagreements = arrangement.disagreements(),
              .keptPointsOutside = domain_.keepPoints.size()};
    if (!flats_.isEmpty())
        seed.overruled = flats_.levelVertices(mesh);
    for (const Vertex v : mesh.vertices())
        if (!std::isnan(mesh.point(v).z))
            seed.givenHeights.push_back(mesh.xy(v));
    // A peak or a benchmark stays on the ground, which on a safe side is the edge of the band.
    for (const Vertex v : kept)
        if (band_ && std::isnan(mesh.point(v).z))
            mesh.move(v, withHeight(mesh.xy(v), ground_.bareAt(mesh.xy(v)).z));
    drapeOn(mesh, inside, drape);

    Star star;
    for (std::size_t i = 0; i < kept.size(); ++i) {
        mesh.restrain(kept[i], Hold::Fixed);
        if (!std::isnan(linework_.keepPoints[i].z))
            seed.keptHeights.push_back(mesh.xy(kept[i]));
    }
    const std::vector<bool> keep = drapes() ? arrangement.enclosedBy(bounding) : inside;
    const auto isKept = [&](Edge e) { return keep[index(faceOf(e))]; };
    for (const Vertex v : kept) {
        mesh.starOf(v, star);
        seed.keptPointsOutside -= std::ranges::any_of(star.rim, isKept) ? 1 : 0;
    }
    mesh.carve(keep);
    // The edges cannot tell a shore from a breakline along it.
    for (const auto* lines : {&linework_.breaklines, &linework_.draped})
        for (const Breakline& line : *lines)
            if (flats_.isOnShore(0.5 * (line[0].xy() + line[1].xy())))
                seed.hasBreaklines = true;
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            seed.hasBreaklines =
                seed.hasBreaklines ||
                ((mesh.constraints(e) & (constraint::breakline | constraint::draped)) != 0 &&
                 !flats_.isOnShore(0.5 * (mesh.xy(mesh.tail(e)) + mesh.xy(mesh.head(e)))));
    if (domain_.maxEdge) {
        splitLongEdges(mesh, shape(), band_ ? *band_ : samples_, ground_, monitor_);
        flats_.levelFaces(mesh);
    }
    seed.mesh = std::move(mesh);
    return seed;
}

void Seeder::drapeOn(Triangulation& mesh, const std::vector<bool>& inside, double tolerance)
{
    struct Line {
        Vertex from;
        Vertex to;
        Hold hold;
    };
    std::vector<Line> lines;
    for (const Face f : mesh.faces()) {
        if (!inside[index(f)])
            continue;
        for (const Edge e : edgesOf(f)) {
            if (const Point3 p = mesh.point(mesh.tail(e)); std::isnan(p.z))
                mesh.move(mesh.tail(e), withHeight(p.xy(), ground_.at(p.xy()).z));
            const Constraints constraints = mesh.constraints(e);
            const bool follows = (constraints & (constraint::clip | constraint::draped)) != 0 &&
                                 (constraints & constraint::breakline) == 0;
            if (follows && (mesh.isPrimary(e) || !inside[index(faceOf(mesh.twin(e)))]))
                lines.push_back(
                    {mesh.tail(e), mesh.head(e),
                     (constraints & constraint::draped) != 0 ? Hold::Fixed : Hold::Pinned});
        }
    }

    DelaunayInserter inserter(mesh, Shape{samples_.frame()});
    // Halving keeps the fans small, where going from one end would drag a long edge along.
    const std::function<void(const Line&, std::span<const Point3>)> insert =
        [&](const Line& line, std::span<const Point3> points) {
            if (points.empty())
                return;
            const std::size_t half = points.size() / 2;
            const Edge e = mesh.findEdge(line.from, line.to);
            if (!canSplit(mesh, e, points[half].xy()))
                return;
            const Vertex v = inserter.insert({faceOf(e), e}, points[half]);
            mesh.restrain(v, line.hold);
            insert({line.from, v, line.hold}, points.first(half));
            insert({v, line.to, line.hold}, points.subspan(half + 1));
        };
    for (const Line& line : tolerance < infinity ? lines : std::vector<Line>()) {
        monitor_.poll();
        insert(line, ground_.profile(mesh.point(line.from), mesh.point(line.to), tolerance));
    }
}

Point2 Seeder::toMap(Point2 p) const
{
    const auto given = linework_.givenAs.find(p);
    return given != linework_.givenAs.end() ? given->second : samples_.frame().toMap(p);
}

} // namespace tinsmith
