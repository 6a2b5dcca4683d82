#include "tinsmith/review.h"

#include <set>

#include "domain/rings.h"
#include "samples/sample_set.h"

namespace tinsmith {
namespace {

Box mapBoundsOf(const SampleSet& samples)
{
    return samples.frame().boundsOnMap(samples.summary().bounds);
}

double turnFor(const Box& box, const Box& area)
{
    for (const double turn : {0, 360, -360})
        if (box.xMin + turn <= area.xMax && box.xMax + turn >= area.xMin)
            return turn;
    return 0;
}

/// Up to five heights at either end that are farther from all the others than those span.
void findBlunders(std::span<const Point3> points, Review& found)
{
    constexpr std::size_t most = 5;
    if (points.size() < 10 * most)
        return;
    std::array<Point3, most + 1> lowest;
    std::array<Point3, most + 1> highest;
    std::ranges::partial_sort_copy(points, lowest, std::less(), &Point3::z, &Point3::z);
    std::ranges::partial_sort_copy(points, highest, std::greater(), &Point3::z, &Point3::z);
    for (const auto& [near, far] : {std::pair(lowest, highest), std::pair(highest, lowest)})
        for (std::size_t count = most; count > 0; --count) {
            const double span = std::abs(far.back().z - near[count].z);
            if (span > 0 && std::abs(near[count].z - near[count - 1].z) > span) {
                found.warnings.push_back(message(
                    "Heights far from all the others, which may be blunders: %1, such as %2 at "
                    "(%3, %4), where the rest end at %5. They are meshed like any sample; correct "
                    "or remove them if they are wrong.",
                    count, near[0].z, near[0].x, near[0].y, near[count].z));
                break;
            }
        }
}

/// Points spread evenly over their hull would put sixteen in each of the squares counted here.
void findEmptyGround(std::span<const Point3> points, Review& found)
{
    const std::size_t stride = points.size() / 20'000 + 1;
    std::vector<Point3> some;
    for (std::size_t i = 0; i < points.size(); i += stride)
        some.push_back(points[i]);
    const Ring hull = hullOf(some);
    if (some.size() < 200 || hull.size() < 3)
        return;
    const double squares = static_cast<double>(some.size()) / 16;
    const double side = std::sqrt(signedArea(hull) / squares);
    if (!(side > 0))
        return;
    std::set<Point2, Precedes> occupied;
    for (const Point3& p : some)
        occupied.insert({std::floor(p.x / side), std::floor(p.y / side)});
    if (static_cast<double>(occupied.size()) < 0.6 * squares)
        found.notes.push_back(message("Much of the ground inside the hull of the samples has none "
                                      "near it, and is meshed all the same. To leave it out, set "
                                      "MAX_GAP or BOUNDARY."));
}

/// `isLevel` for a whole shape at that height, as CAD programs put a flat drawing at 0.
bool isFarFrom(const HeightSpan& heights, double z, bool isLevel)
{
    const double span = heights.highest - heights.lowest;
    const double margin = isLevel && z == 0 ? span / 10 : span;
    return span > 0 && (z < heights.lowest - margin || z > heights.highest + margin);
}

void findLinesAtOtherHeights(const HeightSpan& heights, const std::vector<Breakline>& lines,
                             Review& found)
{
    std::size_t strays = 0;
    Point3 example;
    for (const Breakline& line : lines) {
        const bool isLevel =
            std::ranges::all_of(line, [&](const Point3& p) { return p.z == line.front().z; });
        const auto stray = std::ranges::find_if(
            line, [&](const Point3& p) { return isFarFrom(heights, p.z, isLevel); });
        if (stray != line.end() && strays++ == 0)
            example = *stray;
    }
    if (strays > 0)
        found.warnings.push_back(message(
            "Breaklines far above or below every sample: %1, such as one at a height of %2 at (%3, "
            "%4). They keep those heights. Check their unit and datum, or remove their heights to "
            "have them follow the ground.",
            strays, example.z, example.x, example.y));
}

/// Over water there may be no sample to contradict them.
void findFlatsAtOtherHeights(const HeightSpan& heights, const std::vector<Flat>& flats,
                             Review& found)
{
    std::size_t strays = 0;
    Point3 example;
    for (const auto& [area, level] : flats)
        if (level && !area.rings.empty() && !area.rings.front().empty() &&
            isFarFrom(heights, *level, true) && strays++ == 0)
            example = withHeight(area.rings.front().front(), *level);
    if (strays > 0)
        found.warnings.push_back(message(
            "Flats far above or below every sample: %1, such as one at a height of %2 at (%3, %4). "
            "They keep those heights. Check their unit and datum, or remove their heights to have "
            "them take that of the ground.",
            strays, example.z, example.x, example.y));
}

/// A raster cuts such lines off, but they would stretch the hull of points.
void findLinesElsewhere(const Box& area, const std::vector<Breakline>& lines, Review& found)
{
    Box reach = emptyBox;
    for (const Breakline& line : lines)
        for (const Point3& p : line)
            if (!std::isnan(p.z))
                reach = including(reach, p.xy());
    if (reach.xMin <= reach.xMax && !overlap(reach, grown(area, longerSide(area))))
        found.warnings.push_back(
            message("The breaklines lie near (%1, %2), far from the samples near (%3, %4). Check "
                    "the CRS of both, and which column is the easting.",
                    reach.xMin, reach.yMin, area.xMin, area.yMin));
}

Review reviewGrid(const HeightSpan& heights, const Domain& domain)
{
    Review found;
    findLinesAtOtherHeights(heights, domain.breaklines, found);
    findFlatsAtOtherHeights(heights, domain.flats, found);
    if (domain.maxGap)
        found.warnings.push_back(message("MAX_GAP is ignored, because it is for points. A raster's "
                                         "gaps are its nodata."));
    return found;
}

} // namespace

Review review(const Samples& samples, const Domain& domain)
{
    const SampleSet& set = samples.set();
    const HeightSpan heights{samples.lowest(), samples.highest()};
    if (set.grid() != nullptr)
        return reviewGrid(heights, domain);
    Review found;
    findBlunders(set.points(), found);
    findLinesAtOtherHeights(heights, domain.breaklines, found);
    findFlatsAtOtherHeights(heights, domain.flats, found);
    findLinesElsewhere(mapBoundsOf(set), domain.breaklines, found);
    if (!domain.maxGap) {
        if (domain.boundary.empty() && domain.footprint.polygons.empty() && set.source() == nullptr)
            findEmptyGround(set.points(), found);
        return found;
    }
    const Box& box = set.summary().bounds;
    if (square(*domain.maxGap) >
        set.frame().squaredDistance({box.xMin, box.yMin}, {box.xMax, box.yMax}))
        found.warnings.push_back(
            message("MAX_GAP is wider than all the samples together, so it leaves nothing out. If "
                    "they are in degrees and it is in metres, set CRS."));
    return found;
}

Review review(const Tiling& tiling, const HeightSpan& heights)
{
    return reviewGrid(heights, tiling.domain);
}

Box turnOnto(Box box, const Box& area)
{
    const double turn = turnFor(box, area);
    box.xMin += turn;
    box.xMax += turn;
    return box;
}

void matchLongitudes(Domain& domain, const Samples& samples)
{
    matchLongitudes(domain, mapBoundsOf(samples.set()));
}

void matchLongitudes(Domain& domain, const Box& area)
{
    const auto turnOf = [&](const auto& points) {
        Box box = emptyBox;
        for (const auto& p : points)
            box = including(box, {p.x, p.y});
        return turnFor(box, area);
    };
    const auto move = [](auto&& points, double turn) {
        for (auto& p : points)
            p.x += turn;
    };
    if (domain.extent)
        domain.extent = turnOnto(*domain.extent, area);
    const auto turnPolygon = [&](Polygon& polygon) {
        const double turn = polygon.rings.empty() ? 0 : turnOf(polygon.rings.front());
        for (Ring& ring : polygon.rings)
            move(ring, turn);
    };
    std::ranges::for_each(domain.boundary, turnPolygon);
    std::ranges::for_each(domain.band.zones, turnPolygon, &Zone::area);
    std::ranges::for_each(domain.flats, turnPolygon, &Flat::area);
    for (Breakline& line : domain.breaklines)
        move(line, turnOf(line));
    for (Point3& point : domain.keepPoints)
        point.x += turnOf(std::array{point});
}

} // namespace tinsmith
