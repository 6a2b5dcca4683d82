#include "methods/solver_mesh/outline_follower.h"

#include "methods/solver_mesh/plan_geometry.h"

namespace tinsmith {
namespace {

/// Of its length, how far a line drawn by hand strays. Inside the mesh a line may well be a weir
/// near the outline; outside it can mean nothing else.
constexpr double shareInwards = 0.03;
constexpr double shareOutwards = 0.25;
/// At how many places a line is compared with the outline, besides its vertices.
constexpr double probesAlongLine = 32;

double lengthOnGround(const Frame& frame, const Polyline& line)
{
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        length += groundDistance(frame, line[i - 1], line[i]);
    return length;
}

double distanceToLine(const Frame& frame, const Polyline& line, Point2 p)
{
    const Metric metric = frame.metricAt(p);
    double least = infinity;
    for (std::size_t i = 1; i < line.size(); ++i)
        least = std::min(least, distanceToSegment(metric, line[i - 1], line[i], p));
    return least;
}

} // namespace

OutlineFollower::OutlineFollower(const Triangulation& mesh, const Frame& frame, double inwards,
                                 double outwards)
    : frame_(frame), inwards_(inwards), outwards_(outwards)
{
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (!exists(mesh.twin(e))) {
                sidesFrom_.emplace(mesh.xy(mesh.tail(e)), sides_.size());
                sides_.push_back({mesh.xy(mesh.tail(e)), mesh.xy(mesh.head(e))});
            }
}

OutlineFollower::Foot OutlineFollower::footOf(Point2 p) const
{
    const Metric metric = frame_.metricAt(p);
    Foot best;
    double clearest = 0;
    for (std::size_t i = 0; i < sides_.size(); ++i) {
        const auto [from, to] = sides_[i];
        const Point2 place = nearestOnSegment(metric, from, to, p);
        const double distance = std::sqrt(metric.squaredLength(place - p));
        if (distance > best.distance)
            continue;
        // Of the two sides at a corner, the one that faces the point says which side it is on.
        const double offset = cross(to - from, p - from) / std::sqrt(squaredLength(to - from));
        if (distance < best.distance || std::abs(offset) > clearest) {
            best = {i, place, distance, offset > 0};
            clearest = std::abs(offset);
        }
    }
    return best;
}

void OutlineFollower::settle(Foot& foot, double distance) const
{
    const Point2 start = foot.place;
    const auto consider = [&](Point2 place) {
        if (const double away = groundDistance(frame_, start, place); away < distance) {
            distance = away;
            foot.place = place;
        }
    };
    consider(sides_[foot.side].from);
    consider(sides_[foot.side].to);
    for (const Foot& end : ends_)
        if (end.side == foot.side)
            consider(end.place);
}

Polyline OutlineFollower::walk(const Foot& from, const Foot& to, double length) const
{
    Polyline path{from.place};
    double walked = 0;
    for (std::size_t side = from.side; walked <= 2 * length;) {
        const Point2 here = path.back();
        const Point2 end = sides_[side].to;
        const bool arrives =
            to.place == end || (side == to.side && dot(to.place - here, end - here) > 0);
        if (const double total = walked + groundDistance(frame_, here, to.place);
            arrives && total >= length / 2 && total <= 2 * length) {
            path.push_back(to.place);
            return path;
        }
        walked += groundDistance(frame_, here, end);
        if (end != here)
            path.push_back(end);
        side = sidesFrom_.lower_bound(end)->second;
    }
    return {};
}

std::optional<OutlineFollower::Stretch> OutlineFollower::stretchAlong(const Polyline& line)
{
    const double length = lengthOnGround(frame_, line);
    if (!(length > 0))
        return std::nullopt;
    const double inwards = std::max(inwards_, shareInwards * length);
    const double outwards = std::max({inwards, outwards_, shareOutwards * length});
    Stretch stretch;
    const auto isNear = [&](const Foot& foot) {
        stretch.distance = std::max(stretch.distance, foot.distance);
        return foot.distance <= (foot.isFromInside ? inwards : outwards);
    };
    Foot first = footOf(line.front());
    Foot last = footOf(line.back());
    if (!isNear(first) || !isNear(last))
        return std::nullopt;
    Polyline probes;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const int steps = 1 + static_cast<int>(groundDistance(frame_, line[i - 1], line[i]) /
                                               length * probesAlongLine);
        for (int step = 0; step < steps; ++step)
            probes.push_back(line[i - 1] + 1.0 * step / steps * (line[i] - line[i - 1]));
    }
    if (!std::ranges::all_of(probes, [&](Point2 p) { return isNear(footOf(p)); }))
        return std::nullopt;

    for (Foot* foot : {&first, &last})
        settle(*foot, std::min(inwards_, length / 8));
    Polyline backwards = walk(last, first, length);
    std::ranges::reverse(backwards);
    // Round a hole both ways may be about as long, and round all of it they differ only in order.
    double least = infinity;
    for (const Polyline& way : {walk(first, last, length), backwards}) {
        if (way.empty())
            continue;
        double misfit = 0;
        for (const Point2 p : probes)
            misfit = std::max(misfit, distanceToLine(frame_, way, p));
        if (misfit > outwards + inwards_)
            continue;
        misfit += groundDistance(frame_, way[way.size() / 4], probes[probes.size() / 4]) / 1024;
        if (misfit < least) {
            least = misfit;
            stretch.points = way;
        }
    }
    if (stretch.points.empty())
        return std::nullopt;
    ends_.insert(ends_.end(), {first, last});
    return stretch;
}

} // namespace tinsmith
