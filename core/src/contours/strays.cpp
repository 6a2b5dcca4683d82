#include "contours/strays.h"

#include <map>

#include "contours/contour_mesh.h"
#include "support/disjoint_sets.h"

namespace tinsmith {
namespace {

/// In usual intervals: how far off a line may be that is above or below its neighbours on both
/// sides, and one that has neighbours on one side only, such as the ring round a summit.
constexpr double mostBetweenTwo = 2.5;
constexpr double mostBeyondOne = 5.5;
/// A line strays if this share of its edges does, and at least so many. Loose ends and the rim of
/// the map show some edges the wrong neighbour.
constexpr double strayShare = 0.9;
constexpr std::size_t fewestStrayEdges = 6;

double usualInterval(std::span<const double> levels)
{
    std::vector<double> intervals;
    for (std::size_t i = 1; i < levels.size(); ++i)
        intervals.push_back(levels[i] - levels[i - 1]);
    const auto median = intervals.begin() + std::ssize(intervals) / 2;
    std::ranges::nth_element(intervals, median);
    return *median;
}

/// From the contour to the nearest other level on its left; 0 if none is in sight.
double stepLeftOf(const Triangulation& mesh, std::span<const Nearest> nearest, Edge e)
{
    if (!exists(e))
        return 0;
    const double level = mesh.point(mesh.tail(e)).z;
    if (isGiven(mesh, mesh.apex(e)))
        return mesh.point(mesh.apex(e)).z - level;
    const Nearest& seen = nearest[index(mesh.apex(e))];
    for (const Sighting& line : {seen.contour, seen.otherLevel})
        if (line && mesh.point(mesh.tail(line.edge)).z != level)
            return mesh.point(mesh.tail(line.edge)).z - level;
    return 0;
}

} // namespace

std::vector<Point3> strayContours(const Triangulation& mesh, std::span<const Nearest> nearest,
                                  std::span<const double> levels)
{
    if (levels.size() < 3)
        return {};
    const double interval = usualInterval(levels);
    std::vector<Edge> edges;
    DisjointSets sameLine(mesh.vertexSlots());
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (mesh.isPrimary(e) && isContour(mesh, e)) {
                edges.push_back(e);
                sameLine.unite(index(mesh.tail(e)), index(mesh.head(e)));
            }

    struct Votes {
        std::size_t edges = 0;
        std::size_t stray = 0;
        /// As a multiple of what is allowed.
        double farthest = 0;
        Point3 place;
    };
    std::map<std::uint32_t, Votes> lines;
    for (const Edge e : edges) {
        const Point3& p = mesh.point(mesh.tail(e));
        const double left = stepLeftOf(mesh, nearest, e);
        const double right = stepLeftOf(mesh, nearest, mesh.twin(e));
        // The neighbour of a stray line is far from that, but fits on its other side.
        const bool isBetweenTwo = left != 0 && right != 0;
        const double step = isBetweenTwo == (std::abs(left) < std::abs(right)) ? left : right;
        if (step == 0)
            continue;
        Votes& votes = lines[sameLine.find(index(mesh.tail(e)))];
        ++votes.edges;
        const auto [low, high] = std::minmax({p.z, p.z + step});
        const auto above = std::ranges::upper_bound(levels, low + interval / 2);
        const bool skipsLevel = above != levels.end() && *above < high - interval / 2;
        const double most = interval * (isBetweenTwo ? mostBetweenTwo : mostBeyondOne);
        if (left * right < 0 || std::abs(step) <= most || !skipsLevel)
            continue;
        ++votes.stray;
        if (std::abs(step) / most > votes.farthest) {
            votes.farthest = std::abs(step) / most;
            votes.place = p;
        }
    }
    std::vector<Votes> strays;
    for (const auto& [line, votes] : lines)
        if (votes.stray >= fewestStrayEdges &&
            static_cast<double>(votes.stray) >= strayShare * static_cast<double>(votes.edges))
            strays.push_back(votes);
    std::ranges::stable_sort(strays, std::greater(), &Votes::farthest);
    std::vector<Point3> places(strays.size());
    std::ranges::transform(strays, places.begin(), &Votes::place);
    return places;
}

} // namespace tinsmith
