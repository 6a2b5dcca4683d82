// A thin plate through the contours, held between their levels; see docs/relief.md.
#include "tinsmith/contours.h"

#include "band/flats.h"
#include "contours/contour_mesh.h"
#include "contours/infill.h"
#include "contours/repeats.h"
#include "contours/strays.h"
#include "contours/thin_plate.h"
#include "domain/seed.h"
#include "support/threads.h"

namespace tinsmith {
namespace {

bool isSameLevel(double a, double b) { return std::abs(a - b) <= 1e-6 + 2e-7 * std::abs(a); }

struct SortedLines {
    /// Each is exactly at one of the levels.
    std::vector<Breakline> contours;
    std::vector<Breakline> breaklines;
    std::vector<double> levels;
    /// How many contours were given, and how many of them repeated another.
    std::size_t given = 0;
    std::size_t repeats = 0;
};

SortedLines sorted(const std::vector<Breakline>& lines, Monitor& monitor)
{
    SortedLines result;
    for (const Breakline& line : lines)
        (isLevel(line) ? result.contours : result.breaklines).push_back(line);
    std::vector<double>& levels = result.levels;
    for (const Breakline& contour : result.contours)
        levels.push_back(contour.front().z);
    std::ranges::sort(levels);
    levels.erase(std::unique(levels.begin(), levels.end(), isSameLevel), levels.end());
    for (Breakline& contour : result.contours) {
        const double level = *std::prev(std::ranges::upper_bound(levels, contour.front().z));
        for (Point3& p : contour)
            p.z = level;
    }
    result.given = result.contours.size();
    result.repeats = dropRepeats(result.contours, monitor);
    return result;
}

/// Of the flats that have a height, segment by segment, as far as they are in the box.
std::vector<Breakline> shoresOf(std::span<const Flat> flats, const Box& box)
{
    std::vector<Breakline> shores;
    for (const auto& [area, level] : flats) {
        if (!level || std::isnan(*level))
            continue;
        for (const Ring& ring : area.rings)
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Point3 from = withHeight(ring[i], *level);
                const Point3 to = withHeight(ring[(i + 1) % ring.size()], *level);
                requireUsable(from);
                requireUsable(to);
                if (const auto part = partWithin(from, to, box))
                    shores.push_back({part->first, part->second});
            }
    }
    return shores;
}

/// What of the map the ground cannot follow.
struct Losses {
    std::vector<Disagreement> clashes;
    /// The given points that only a gap lies beside.
    std::size_t uncovered = 0;
};

std::size_t countUncovered(const Triangulation& mesh, std::span<const Vertex> vertices,
                           const std::vector<bool>& keep)
{
    std::vector<bool> isCovered(mesh.vertexSlots());
    for (const Face f : mesh.faces())
        for (const Vertex v : mesh.corners(f))
            if (keep[index(f)])
                isCovered[index(v)] = true;
    return std::ranges::count_if(vertices, [&](Vertex v) { return !isCovered[index(v)]; });
}

/// With the lines, the constraints and the spot heights, over their hull less the gaps.
Triangulation triangulate(const SortedLines& lines, const ContourMap& map, const Samples& given,
                          const Domain& domain, Losses& losses, Monitor& monitor)
{
    const SampleSet& set = given.set();
    Linework linework(set, domain);
    std::erase_if(linework.keepPoints, [](const Point3& p) { return std::isnan(p.z); });
    Arrangement arrangement(set, linework.bounds, monitor);
    // In this order, because where heights meet the first one stands.
    arrangement.addPoints(linework.keepPoints);
    arrangement.addLines(linework.breaklines, constraint::breakline);
    arrangement.addLines(lines.breaklines, constraint::breakline);
    arrangement.addLines(lines.contours, contourLine);
    if (!map.spotHeights.empty()) {
        const Samples spots(map.spotHeights, map.units, map.duplicates);
        losses.clashes = spots.set().summary().disagreements;
        arrangement.addPoints(spots.set().points());
    }
    Triangulation& mesh = arrangement.mesh();
    if (domain.maxGap)
        for (const auto* kind :
             {&std::as_const(linework.breaklines), &lines.breaklines, &lines.contours})
            arrangement.addPoints(pointsAlong(*kind, set.frame(), *domain.maxGap / 2));

    std::vector<Vertex> vertices;
    std::vector<Point3> points;
    for (const Vertex v : mesh.vertices())
        if (isGiven(mesh, v)) {
            vertices.push_back(v);
            points.push_back(mesh.point(v));
        }
    const Ring hull = hullOf(points);
    if (hull.size() < 3)
        return {};
    arrangement.addRings(std::array{hull}, constraint::outline);
    arrangement.heal();
    std::ranges::copy(arrangement.disagreements(), std::back_inserter(losses.clashes));

    // A shore is a contour that does not widen the hull. What it contradicts, the builder reports.
    if (const std::vector<Breakline> shores =
            shoresOf(domain.flats, grown(linework.bounds, longerSide(linework.bounds) / 8));
        !shores.empty()) {
        arrangement.addLines(shores, contourLine);
        if (domain.maxGap)
            arrangement.addPoints(pointsAlong(shores, set.frame(), *domain.maxGap / 2));
        arrangement.heal();
    }

    std::vector<bool> keep = arrangement.enclosedBy(constraint::outline);
    const Shape shape{set.frame(), domain.maxGap.value_or(infinity)};
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (!shape.allowsEdge(mesh.xy(mesh.tail(e)), mesh.xy(mesh.head(e))))
                keep[index(f)] = false;
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (keep[index(f)] && !keep[index(faceOf(mesh.twin(e)))])
                mesh.constrain(e, mesh.constraints(e) | constraint::outline);
    if (domain.maxGap)
        losses.uncovered = countUncovered(mesh, vertices, keep);
    mesh.carve(keep);
    return std::move(mesh);
}

/// With the builders' own reason, which they find for the same points.
[[noreturn]] void failWithoutArea(const Samples& given, const Domain& domain, Monitor& monitor)
{
    const Seeder seeder(given.set(), domain, monitor);
    throw Error(message("No three samples are within %1 of each other, so nothing is left "
                        "to mesh. Allow a larger gap.",
                        domain.maxGap.value_or(0)));
}

Tin plainTinOf(const Triangulation& mesh)
{
    Tin tin;
    std::vector<std::uint32_t> numbers(mesh.vertexSlots());
    for (const Vertex v : mesh.vertices()) {
        numbers[index(v)] = static_cast<std::uint32_t>(tin.vertices.size());
        tin.vertices.push_back(mesh.point(v));
    }
    for (const Face f : mesh.faces()) {
        const auto& [a, b, c] = mesh.corners(f);
        tin.triangles.push_back({numbers[index(a)], numbers[index(b)], numbers[index(c)]});
    }
    return tin;
}

void describe(const SortedLines& lines, const ContourMap& map, ContourGround& ground)
{
    ground.notes.push_back(message(
        "The ground is interpolated from %1 contours at %2 levels, %3 lines that are not level and "
        "count as breaklines, and %4 spot heights. Its %5 vertices are the samples.",
        lines.given, lines.levels.size(), lines.breaklines.size(), map.spotHeights.size(),
        ground.tin.vertices.size()));
    if (lines.repeats > 0)
        ground.notes.push_back(message(
            "%1 contours run along others of their level, and are left out there.", lines.repeats));
    if (lines.levels.size() < 2)
        ground.warnings.push_back(
            message("The contours have fewer than two levels, so they give no slope. If their "
                    "heights are in a field, name it in Z_FIELD."));
}

void warnOfClashes(std::vector<Disagreement> clashes, double tolerance, ContourGround& ground)
{
    std::erase_if(clashes, [&](const Disagreement& one) { return !isPast(one.spread, tolerance); });
    if (clashes.empty())
        return;
    const Disagreement worst = std::ranges::max(clashes, {}, &Disagreement::spread);
    std::ranges::sort(clashes, Precedes(), &Disagreement::position);
    const auto repeats = std::ranges::unique(clashes, {}, &Disagreement::position);
    ground.warnings.push_back(message(
        "At %1 places contours cross or touch each other, a breakline or a point at heights "
        "that differ by more than the tolerance, by up to %2 at (%3, %4). The ground can "
        "have only one of them there. Correct the lines or their heights.",
        clashes.size() - repeats.size(), worst.spread, worst.position.x, worst.position.y));
}

void warnOfStrays(std::span<const Point3> strays, ContourGround& ground)
{
    if (!strays.empty())
        ground.warnings.push_back(
            message("%1 contours are far above or below the lines beside them, such as the one of "
                    "height %2 at (%3, %4). The ground follows them, as a wall or a trench. Check "
                    "their heights.",
                    strays.size(), strays[0].z, strays[0].x, strays[0].y));
}

ContourGround interpolated(const ContourMap& map, const Domain& domain, const Options& options,
                           const Feedback& feedback)
{
    Monitor monitor(feedback);
    std::vector<Point3> points = map.spotHeights;
    for (const Breakline& line : map.lines) {
        std::ranges::for_each(line, requireUsable);
        points.insert(points.end(), line.begin(), line.end());
    }
    const Samples given(std::move(points), map.units, map.duplicates, {{}, feedback.cancelled});
    const Frame& frame = given.set().frame();
    const SortedLines lines = sorted(map.lines, monitor);
    if (domain.maxGap && !(*domain.maxGap > 0))
        failWithoutArea(given, domain, monitor);
    Losses losses;
    Triangulation mesh = triangulate(lines, map, given, domain, losses, monitor);
    if (mesh.vertexCount() == 0)
        failWithoutArea(given, domain, monitor);
    {
        const Monitor::Stage stage(monitor, 0.1, 0.3);
        addInfill(mesh, frame, monitor);
    }
    std::vector<Point3> strays;
    std::vector<HeightLeeway> leeways;
    {
        const std::vector<Nearest> nearest = nearestHeights(mesh, frame, monitor);
        strays = strayContours(mesh, nearest, lines.levels);
        leeways = leewayBetweenLevels(mesh, frame, nearest, lines.levels, monitor);
    }
    const Flats flats(domain.flats, frame);
    for (const Vertex v : mesh.vertices())
        if (const auto level = flats.levelNear(mesh.xy(v)); level && !isGiven(mesh, v))
            leeways[index(v)] = {*level, *level, *level};
    const Monitor::Stage stage(monitor, 0.4, 1);
    bendLeast(mesh, frame, leeways, monitor);

    ContourGround ground{plainTinOf(mesh), {}, {}};
    describe(lines, map, ground);
    warnOfStrays(strays, ground);
    if (losses.uncovered > 0)
        ground.warnings.push_back(message("%1 samples lie outside the mesh, because they have too "
                                          "few neighbours within MAX_GAP to make a triangle.",
                                          losses.uncovered));
    warnOfClashes(std::move(losses.clashes),
                  options.tolerance.value_or(defaultTolerance({given.lowest(), given.highest()})),
                  ground);
    return ground;
}

} // namespace

bool isLevel(std::span<const Point3> line)
{
    return std::ranges::all_of(line,
                               [&](const Point3& p) { return isSameLevel(line[0].z, p.z); }) &&
           std::ranges::any_of(line, [&](const Point3& p) { return p.xy() != line[0].xy(); });
}

ContourGround groundOf(const ContourMap& map, const Domain& domain, const Options& options,
                       const Feedback& feedback)
{
    return arenaFor(options.threads).execute([&] {
        return interpolated(map, domain, options, feedback);
    });
}

} // namespace tinsmith
