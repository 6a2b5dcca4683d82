#include "methods/solver_mesh/line_snapper.h"

#include "methods/solver_mesh/plan_geometry.h"

namespace tinsmith {

LineSnapper::LineSnapper(const LineGraph& graph, const Frame& frame, double distance,
                         std::size_t count)
    : frame_(frame), distance_(distance), index_(graph.bounds, graph.nodes.size() + count)
{
    graph.forEachLink(
        [&](Vertex from, const LineGraph::Link& link) { add(graph.xy(from), graph.xy(link.to)); });
    for (const LineGraph::Node& node : graph.nodes)
        if (node.isLive && node.links.empty())
            add(node.point.xy(), node.point.xy());
}

void LineSnapper::add(Point2 a, Point2 b)
{
    index_.add(a, b, static_cast<std::uint32_t>(segments_.size()));
    segments_.push_back({a, b});
}

void LineSnapper::add(const Polyline& line)
{
    for (std::size_t i = 1; i < line.size(); ++i)
        add(line[i - 1], line[i]);
}

Point2 LineSnapper::snapped(Point2 p) const
{
    const Metric metric = frame_.metricAt(p);
    const std::vector<std::uint32_t> near = index_.near(p, p, workingRadius(metric, distance_));
    std::optional<Point2> best;
    double least = square(distance_);
    const auto consider = [&](Point2 place) {
        if (const double squared = metric.squaredLength(place - p); squared < least) {
            least = squared;
            best = place;
        }
    };
    for (const std::uint32_t i : near)
        std::ranges::for_each(segments_[i], consider);
    if (!best)
        for (const std::uint32_t i : near)
            consider(nearestOnSegment(metric, segments_[i][0], segments_[i][1], p));
    return best.value_or(p);
}

Polyline LineSnapper::passedBy(Point2 a, Point2 b) const
{
    const Metric metric = frame_.metricAt(0.5 * (a + b));
    Polyline passed;
    for (const std::uint32_t i : index_.near(a, b, workingRadius(metric, distance_))) {
        // A segment that is there already has passed all that it is going to.
        if (std::ranges::is_permutation(segments_[i], std::array{a, b}))
            return {};
        for (const Point2 p : segments_[i])
            if (const double share = shareAlong(metric, a, b, p);
                p != b && share > 0 && share < 1 && distanceToSegment(metric, a, b, p) < distance_)
                passed.push_back(p);
    }
    std::ranges::sort(passed, {},
                      [&](Point2 p) { return std::tuple(shareAlong(metric, a, b, p), p.x, p.y); });
    return passed;
}

Polyline LineSnapper::snapped(const Polyline& line) const
{
    Polyline path;
    const auto extend = [&](Point2 p) {
        if (path.size() > 1 && p == path[path.size() - 2])
            path.pop_back();
        else if (path.empty() || p != path.back())
            path.push_back(p);
    };
    for (const Point2 given : line) {
        const Point2 p = snapped(given);
        if (!path.empty())
            std::ranges::for_each(passedBy(path.back(), p), extend);
        extend(p);
    }
    return path;
}

} // namespace tinsmith
