#include "drainage/channels.h"

#include <unordered_set>

#include "domain/ground.h"
#include "geometry/predicates.h"
#include "methods/refiner.h"

namespace tinsmith {

ChannelCutter::ChannelCutter(Triangulation& mesh, const Job& job, const Runoff& runoff,
                             const Ponds& ponds, bool fitsHeights, ShapeKeeper* keeper)
    : mesh_(mesh), job_(job), runoff_(runoff), ponds_(ponds), fitsHeights_(fitsHeights),
      keeper_(keeper), snap_(job.shape.frame.snap()), inserter_(mesh, job.shape)
{
}

bool ChannelCutter::drain(const Pond& pond)
{
    // The next round goes on where this leaves off.
    // A keeper's edits cost several vertices each, so grading gets its turn sooner.
    const int mostEdits = keeper_ != nullptr ? 4 : 256;
    bool changed = false;
    std::unordered_set<Vertex> hopeless;
    for (const Node node : pond.vertices) {
        Vertex pit = pitBelow(static_cast<Vertex>(node), pond);
        for (int edits = 0; edits < mostEdits && pit != Vertex::None && !hopeless.contains(pit);
             ++edits) {
            job_.monitor.poll();
            if (isInHollow(pit))
                break;
            if (flipOpen(pit) || raiseToGround(pit) || cutFrom(pit) || notchOutline(pit)) {
                changed = true;
                pit = pitBelow(pit, pond);
            } else {
                hopeless.insert(pit);
            }
        }
        if (keeper_ != nullptr && changed)
            break;
    }
    return changed;
}

bool ChannelCutter::isInHollow(Vertex v) const
{
    const Node node = runoff_.nodeNear(mesh_.xy(v));
    return node != noNode && runoff_.endsAt(node) && !runoff_.isOutlet(node) &&
           squaredLength(runoff_.pointOf(node).xy() - mesh_.xy(v)) <= square(snap_);
}

Vertex ChannelCutter::pitBelow(Vertex start, const Pond& pond)
{
    const auto heightOf = [&](Vertex v) { return mesh_.point(v).z; };
    const auto isElsewhere = [&](Vertex v) {
        return index(v) < ponds_.numbers.size() && heightOf(v) <= ponds_.levels[index(v)] &&
               ponds_.numbers[index(v)] != ponds_.numbers[pond.bottom] &&
               ponds_.levels[index(v)] < pond.level;
    };
    std::vector<Vertex> flat{start};
    std::unordered_set<Vertex> seen{start};
    for (std::size_t done = 0; done < flat.size();) {
        const Vertex v = flat[done++];
        mesh_.starOf(v, star_);
        if (star_.isOpen() || isElsewhere(v))
            return Vertex::None;
        if (const Vertex lowest = std::ranges::min(star_.ring, {}, heightOf);
            heightOf(lowest) < heightOf(v)) {
            flat = {lowest};
            done = 0;
            continue;
        }
        for (const Vertex other : star_.ring)
            if (heightOf(other) == heightOf(v) && seen.insert(other).second)
                flat.push_back(other);
    }
    return std::ranges::min(flat);
}

bool ChannelCutter::flipOpen(Vertex pit)
{
    // The squared sine of 10 degrees.
    constexpr double fairShape = 0.03;
    const Point3 p = mesh_.point(pit);
    const Metric metric = job_.shape.frame.metricAt(p.xy());
    const auto shapeOf = [&](const Triangle& t) {
        return metric.quality(t[0].xy(), t[1].xy(), t[2].xy());
    };
    mesh_.starOf(pit, star_);
    for (const Edge e : star_.rim) {
        if (!mesh_.canFlip(e))
            continue;
        const Point3 beyond = mesh_.point(mesh_.apex(mesh_.twin(e)));
        const double poorest = std::min({fairShape, shapeOf(mesh_.triangle(faceOf(e))),
                                         shapeOf(mesh_.triangle(faceOf(mesh_.twin(e))))});
        const auto isGood = [&](const Triangle& t) {
            return (keeper_ != nullptr ? keeper_->admits(t) : shapeOf(t) >= poorest) &&
                   job_.samples.fits(t, job_.limit);
        };
        if (beyond.z < p.z && job_.shape.allowsEdge(p.xy(), beyond.xy()) &&
            isGood({p, mesh_.point(mesh_.tail(e)), beyond}) &&
            isGood({p, beyond, mesh_.point(mesh_.head(e))}))
            return flip(e);
    }
    return false;
}

bool ChannelCutter::raiseToGround(Vertex pit)
{
    if (!mayFitAt(mesh_.xy(pit)) || mesh_.hold(pit) == Hold::Fixed ||
        (mesh_.marks(pit) & isOnChannel) != 0)
        return false;
    const double ground = job_.ground->at(mesh_.xy(pit)).z;
    mesh_.starOf(pit, star_);
    double rim = infinity;
    for (const Vertex v : star_.ring)
        if (mesh_.point(v).z > mesh_.point(pit).z)
            rim = std::min(rim, mesh_.point(v).z);
    if (!(mesh_.point(pit).z < ground))
        return false;
    return setHeight(pit, std::min(ground, rim));
}

bool ChannelCutter::cutFrom(Vertex pit)
{
    const double water = mesh_.point(pit).z;
    struct Step {
        Point2 place;
        Location where;
    };
    std::vector<Step> way;
    std::optional<Step> dam;
    double highest = water;
    Face near = faceOf(mesh_.edgeFrom(pit));
    for (Node node = runoff_.nodeNear(mesh_.xy(pit)); node != noNode;
         node = runoff_.downstreamOf(node)) {
        const Point2 p = runoff_.pointOf(node).xy();
        const Step step{p, locate(mesh_, near, p, snap_)};
        if (step.where.face == Face::None ||
            job_.samples.isExempt(mesh_.triangle(step.where.face))) {
            way.push_back(step);
            break;
        }
        near = step.where.face;
        if (step.where.vertex == pit || bedAt(p, water).z > water)
            continue;
        way.push_back(step);
        const bool isVertex = step.where.vertex != Vertex::None;
        const double z =
            isVertex ? mesh_.point(step.where.vertex).z : Plane(mesh_.triangle(near)).at(p);
        if (z < water - limitOf(0))
            break;
        if (z > highest + limitOf(0) &&
            (!isVertex || mesh_.hold(step.where.vertex) != Hold::Fixed)) {
            highest = z;
            dam = step;
        }
    }
    if (dam && lower(dam->where, dam->place, water))
        return true;

    // No node is too high, so the dam lies between two of them.
    Vertex from = pit;
    for (const auto& [place, where] : way) {
        if (where.vertex == Vertex::None || !(exists(mesh_.findEdge(from, where.vertex)) ||
                                              exists(mesh_.findEdge(where.vertex, from))))
            return join(from, place, water);
        if (mesh_.point(where.vertex).z > water)
            return lower(where, place, water);
        from = where.vertex;
    }
    return false;
}

std::optional<Point2> ChannelCutter::outlineNear(Vertex v, double reach)
{
    const Point2 p = mesh_.xy(v);
    mesh_.starOf(v, star_);
    std::vector<Edge> ahead(star_.rim.begin(), star_.rim.end());
    std::unordered_set<Edge> seen;
    std::optional<Point2> nearest;
    while (!ahead.empty()) {
        const Edge e = ahead.back();
        ahead.pop_back();
        const Point2 a = mesh_.xy(mesh_.tail(e));
        const Point2 b = mesh_.xy(mesh_.head(e));
        const Point2 foot = a + nearestAlong(a, b, p) * (b - a);
        const double distance = std::sqrt(squaredLength(foot - p));
        if (distance > reach || (mesh_.constraints(e) & constraint::breakline) != 0 ||
            !seen.insert(e).second)
            continue;
        if (const Edge beyond = mesh_.twin(e); exists(beyond)) {
            ahead.insert(ahead.end(), {next(beyond), previous(beyond)});
        } else if ((mesh_.constraints(e) & constraint::outline) != 0) {
            nearest = foot;
            reach = distance;
        }
    }
    return nearest;
}

bool ChannelCutter::notchOutline(Vertex pit)
{
    const Point3 water = mesh_.point(pit);
    const Node node = runoff_.nodeNear(water.xy());
    if (node == noNode || !runoff_.isOutlet(node))
        return false;
    const std::optional<Point2> foot = outlineNear(pit, runoff_.outlineSlack());
    if (!foot)
        return false;
    const Location where = locate(mesh_, faceOf(mesh_.edgeFrom(pit)), *foot, snap_);
    if (where.vertex != Vertex::None)
        return join(pit, *foot, water.z);
    // No cell has a say in the height there.
    const Point3 bed = withHeight(*foot, water.z);
    if (!canInsert(mesh_, where) || !exists(where.edge) || job_.samples.sampleAt(*foot) ||
        job_.samples.isExempt(mesh_.triangle(where.face)))
        return false;
    if (keeper_ != nullptr)
        return keeper_->approach(where.face, bed);
    if (!canSplit(mesh_, where.edge, *foot))
        return false;
    mesh_.setMarks(inserter_.insert(where, bed), isOnChannel);
    return true;
}

bool ChannelCutter::lower(const Location& where, Point2 p, double water)
{
    const Point3 bed = bedAt(p, water);
    if (const Vertex v = where.vertex; v != Vertex::None) {
        if (mesh_.hold(v) == Hold::Fixed || !(bed.z < mesh_.point(v).z) || !setHeight(v, bed.z))
            return false;
        mesh_.setMarks(v, isOnChannel);
        return true;
    }
    if (!canInsert(mesh_, where) || job_.samples.isExempt(mesh_.triangle(where.face)))
        return false;
    if (keeper_ != nullptr)
        return keeper_->approach(where.face, bed);
    if (!(bed.z <= water) || (exists(where.edge) && !canSplit(mesh_, where.edge, bed.xy())))
        return false;
    mesh_.setMarks(inserter_.insert(where, bed), isOnChannel);
    return true;
}

bool ChannelCutter::join(Vertex from, Point2 to, double water)
{
    const Point2 start = mesh_.xy(from);
    const auto side = [&](Vertex v) { return orientation(start, to, mesh_.xy(v)); };
    const auto isOnTheWay = [&](Vertex v) {
        return squaredLength(mesh_.xy(v) - to) <= square(snap_) ||
               liesOn(start, to, mesh_.xy(v), snap_);
    };
    const auto lowerAt = [&](Face near, Point2 p) {
        return lower(locate(mesh_, near, p, snap_), p, water);
    };
    mesh_.starOf(from, star_);
    if (const auto next = std::ranges::find_if(star_.ring, isOnTheWay); next != star_.ring.end()) {
        const Vertex v = *next;
        return mesh_.point(v).z > water
                   ? lower({.vertex = v}, mesh_.xy(v), water)
                   : squaredLength(mesh_.xy(v) - to) > square(snap_) && join(v, to, water);
    }
    const auto ahead = std::ranges::find_if(
        star_.rim, [&](Edge e) { return side(mesh_.tail(e)) <= 0 && side(mesh_.head(e)) > 0; });
    if (ahead == star_.rim.end())
        return false;

    // Each edge that is crossed runs from the right of the way to its left.
    std::vector<Edge> crossed;
    for (Edge e = *ahead;;) {
        const Point2 a = mesh_.xy(mesh_.tail(e));
        const Point2 b = mesh_.xy(mesh_.head(e));
        if (orientation(a, b, to) >= 0 || liesOn(a, b, to, snap_))
            return lowerAt(faceOf(e), to);
        if (!mesh_.isFree(e)) {
            const double before = cross(to - start, a - start);
            const double share = before / (before - cross(to - start, b - start));
            if (lowerAt(faceOf(e), a + share * (b - a)))
                return true;
            if ((mesh_.constraints(e) & ~(constraint::lattice | constraint::crease)) != 0)
                return false;
        }
        crossed.push_back(e);
        const Edge beyond = mesh_.twin(e);
        const Vertex v = mesh_.apex(beyond);
        if (isOnTheWay(v))
            return keeper_ != nullptr ? nearEdge(from, v, crossed.front(), water)
                                      : makeEdge(from, v, std::move(crossed));
        e = side(v) > 0 ? next(beyond) : previous(beyond);
    }
}

bool ChannelCutter::makeEdge(Vertex from, Vertex to, std::vector<Edge> crossed)
{
    std::vector<Face> faces;
    for (const Edge e : crossed)
        faces.insert(faces.end(), {faceOf(e), faceOf(mesh_.twin(e))});
    std::ranges::sort(faces);
    faces.erase(std::unique(faces.begin(), faces.end()), faces.end());
    mesh_.beginTrial();
    for (const Edge e : crossed)
        mesh_.constrain(e, constraint::none);
    const Edge made = flipAway(mesh_, from, to, std::move(crossed), job_.monitor);
    if (exists(made)) {
        mesh_.constrain(made, constraint::crease);
        restoreDelaunayWithin(mesh_, Shape{job_.shape.frame}, faces);
    }
    const bool isSound =
        exists(made) && std::ranges::all_of(faces, [&](Face f) {
            return std::ranges::all_of(edgesOf(f), [&](Edge e) {
                return job_.shape.allowsEdge(mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e)));
            });
        });
    if (isSound)
        mesh_.keep();
    else
        mesh_.undo();
    return isSound;
}

bool ChannelCutter::nearEdge(Vertex from, Vertex to, Edge first, double water)
{
    const Point3 start = mesh_.point(from);
    const Point3 end = mesh_.point(to);
    if (mesh_.canFlip(first) && mesh_.apex(mesh_.twin(first)) == to &&
        keeper_->admits({start, mesh_.point(mesh_.tail(first)), end}) &&
        keeper_->admits({start, end, mesh_.point(mesh_.head(first))}) && flip(first))
        return true;
    const Point2 middle = between(start, end, 0.5).xy();
    return lower(locate(mesh_, faceOf(first), middle, snap_), middle, water);
}

Point3 ChannelCutter::bedAt(Point2 p, double water) const
{
    Point3 bed = job_.ground->at(p);
    if (bed.z > water && mayFitAt(p))
        bed.z = std::max(water, bed.z - 0.99 * job_.limit * job_.samples.widthAt(bed));
    return bed;
}

bool ChannelCutter::setHeight(Vertex v, double z)
{
    const auto edit = [&] {
        mesh_.move(v, withHeight(mesh_.xy(v), z));
        mesh_.starOf(v, star_);
        std::vector<Face> faces;
        for (const Edge e : star_.rim) {
            faces.push_back(faceOf(e));
            mesh_.setSettled(faceOf(e), false);
        }
        return faces;
    };
    return keeper_ != nullptr ? keeper_->attempt(edit) : !edit().empty();
}

bool ChannelCutter::flip(Edge e)
{
    if (keeper_ == nullptr) {
        mesh_.constrain(mesh_.flip(e), constraint::crease);
        return true;
    }
    return keeper_->attempt([&] {
        const Edge made = mesh_.flip(e);
        return std::vector{faceOf(made), faceOf(mesh_.twin(made))};
    });
}

} // namespace tinsmith
