#include "methods/mender.h"

#include "band/band_samples.h"
#include "geometry/predicates.h"
#include "methods/flat_faces.h"
#include "methods/refiner.h"
#include "samples/subcell.h"

namespace tinsmith {
namespace {

/// Between lines that all but coincide a face is a sliver anyway, so only one that the rounding to
/// the map would flatten is ruled out.
bool isFlat(const Triangle& t, const Frame& frame)
{
    const std::size_t second = frame.isMirrored() ? 2 : 1;
    return !(doubleArea(t) > 0) ||
           !hasAreaAsWritten(frame.toMap(t[0].xy()), frame.toMap(t[second].xy()),
                             frame.toMap(t[3 - second].xy()));
}

/// A lattice's edge gives way to the ground's; no other constraint does.
bool givesWay(Constraints constraints) { return (constraints & ~constraint::lattice) == 0; }

/// The point of the line from `from` to `to` that is on the line through `a` and `b`.
Point3 crossingOf(const Point3& from, const Point3& to, Point2 a, Point2 b)
{
    const double before = cross(b - a, from.xy() - a);
    const double after = cross(b - a, to.xy() - a);
    return between(from, to, before != after ? std::clamp(before / (before - after), 0.0, 1.0) : 0);
}

} // namespace

std::optional<Peak> mendablePeak(const Triangulation& mesh, Edge e, const Job& job)
{
    if ((mesh.constraints(e) & constraint::breakline) != 0)
        return std::nullopt;
    const SurfaceSamples& surface = *job.samples.surface();
    const Point3& a = mesh.point(mesh.tail(e));
    const Point3& b = mesh.point(mesh.head(e));
    const Peak peak = surface.peaksAlong(a, b, job.limit).worst();
    if (std::abs(peak.error) <= job.limit)
        return std::nullopt;
    // No number of vertices helps beside one that contradicts the ground.
    const double atEnds = std::max(surface.errorAt(a, job.limit), surface.errorAt(b, job.limit));
    if (atEnds > job.limit && std::abs(peak.error) <= 2 * atEnds + job.limit)
        return std::nullopt;
    return peak;
}

std::vector<Edge> contradictingLinesAt(const Triangulation& mesh, Edge e, const Job& job)
{
    const auto contradicts = [&](Edge line) {
        const Point3& a = mesh.point(mesh.tail(line));
        const Point3& b = mesh.point(mesh.head(line));
        return std::abs(job.samples.surface()->peaksAlong(a, b, job.limit).worst().error) >
               job.limit;
    };
    std::vector<Edge> lines;
    Star star;
    for (const Vertex end : {mesh.tail(e), mesh.head(e)}) {
        mesh.starOf(end, star);
        for (const Edge far : star.rim)
            for (const Edge spoke : {next(far), previous(far)})
                if ((mesh.constraints(spoke) & constraint::breakline) != 0 && contradicts(spoke))
                    lines.push_back(spoke);
    }
    return lines;
}

void releaseCreases(Triangulation& mesh)
{
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if ((mesh.constraints(e) & constraint::crease) != 0)
                mesh.constrain(e, mesh.constraints(e) & ~constraint::crease);
}

Mender::Mender(Triangulation& mesh, const Job& job)
    : mesh_(mesh), job_(job), surface_(*job.samples.surface()), snap_(job.shape.frame.snap()),
      inserter_(mesh, job.shape)
{
}

Mender::Outcome Mender::mend(Face f)
{
    std::array<std::pair<Peak, Edge>, 3> edges;
    std::ranges::transform(edgesOf(f), edges.begin(), [&](Edge e) {
        return std::pair(mendablePeak(mesh_, e, job_).value_or(Peak()), e);
    });
    std::ranges::sort(edges, {}, [](const std::pair<Peak, Edge>& one) {
        return std::pair(-std::abs(one.first.error), one.second);
    });
    const Triangulation* tin = surface_.ground().tin();
    for (const auto& [peak, e] : edges) {
        if (peak.error == 0 || (tin != nullptr && !exists(peak.crossing)))
            continue;
        if ((mesh_.constraints(e) & constraint::seam) != 0)
            return Outcome::WaitsForSeam;
        const Point2 place =
            between(mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e)), peak.share).xy();
        Outcome outcome = Outcome::Stuck;
        if (tin == nullptr) {
            outcome = mendOnGrid(e, place);
        } else {
            const auto [near, far] = std::ranges::minmax(
                tin->point(tin->tail(peak.crossing)), tin->point(tin->head(peak.crossing)), {},
                [&](const Point3& end) { return squaredLength(end.xy() - place); });
            const BandSamples* band = surface_.band();
            outcome = band != nullptr ? mendOnTin(e, band->middleOver(near), band->middleOver(far))
                                      : mendOnTin(e, near, far);
            if (outcome == Outcome::Stuck)
                outcome = split(e, place);
        }
        if (outcome != Outcome::Stuck)
            return outcome;
    }
    return Outcome::Stuck;
}

Mender::Outcome Mender::mendOnGrid(Edge e, Point2 place)
{
    // Vertices would close in on a lattice's edge for ever, as on a breakline: see heightFor().
    for (const Edge half : {e, mesh_.twin(e)})
        for (const Edge side : {half, next(half), previous(half)})
            if (exists(half) && mesh_.constraints(side) == constraint::lattice)
                mesh_.constrain(side, constraint::none);

    std::vector<Point3> centres;
    surface_.collect(grown({place.x, place.y, place.x, place.y}, 1), centres);
    std::ranges::stable_sort(centres, {},
                             [&](const Point3& p) { return squaredLength(p.xy() - place); });
    const auto tryAt = [&](const Point3& p, bool isSteinerPoint, Edge doomed) {
        const Location where = locate(mesh_, faceOf(e), p.xy(), snap_);
        return canInsert(mesh_, where) && !std::isnan(p.z)
                   ? insert(where, p, isSteinerPoint, doomed)
                   : Outcome::Stuck;
    };
    for (const Point3& centre : centres)
        if (const Outcome outcome =
                tryAt(centre, false, surface_.allowsSteinerPoints() ? e : Edge::None);
            outcome != Outcome::Stuck)
            return outcome;
    const Point2 round = onSubcell(place);
    const Outcome outcome = tryAt(withHeight(round, heightFor(e, round)), true, e);
    return outcome != Outcome::Stuck ? outcome : split(e, place);
}

Mender::Outcome Mender::split(Edge e, Point2 place)
{
    for (const Vertex end : {mesh_.tail(e), mesh_.head(e)})
        if (squaredLength(mesh_.xy(end) - place) <= square(snap_))
            return Outcome::Stuck;
    return insert({faceOf(e), e}, withHeight(place, heightFor(e, place)), true);
}

// A breakline may run above the ground here and below it there. Vertices at the ground's own height
// would then close in on it for ever, each making an edge to the line's far end that misses.
double Mender::heightFor(Edge e, Point2 p) const
{
    const GroundSurface& ground = surface_.ground();
    for (const Edge line : contradictingLinesAt(mesh_, e, job_)) {
        const Point2 a = mesh_.xy(mesh_.tail(line));
        const Point2 b = mesh_.xy(mesh_.head(line));
        const double length = std::sqrt(squaredLength(b - a));
        if (liesOn(a, b, p,
                   ground.tin() == nullptr ? std::min(1.0 / 32, length / 8) : length / 4096))
            return noHeight;
    }
    for (const Edge half : {e, mesh_.twin(e)})
        for (const Edge line : {next(half), previous(half)}) {
            if (!exists(half) || (mesh_.constraints(line) & constraint::breakline) == 0)
                continue;
            const Point3& a = mesh_.point(mesh_.tail(line));
            const Point3& b = mesh_.point(mesh_.head(line));
            const double length = std::sqrt(squaredLength(b.xy() - a.xy()));
            const auto isWithin = [&](double distance) {
                return liesOn(a.xy(), b.xy(), p, distance);
            };
            if (!isWithin(length / 8))
                continue;
            if (isWithin(16 * snap_))
                return noHeight;
            const Point3 foot = between(a, b, along(a.xy(), b.xy(), p));
            if (const double offset = foot.z - ground.heightAt(foot.xy());
                surface_.errorAt(foot, job_.limit) <= job_.limit && !std::isnan(offset))
                return ground.heightAt(p) + 0.999 * offset *
                                                surface_.widthAt(withHeight(p, foot.z)) /
                                                surface_.widthAt(foot);
        }
    return ground.heightAt(p);
}

Mender::Outcome Mender::mendOnTin(Edge e, const Point3& near, const Point3& far)
{
    const Point2 a = mesh_.xy(mesh_.tail(e));
    const Point2 b = mesh_.xy(mesh_.head(e));
    for (const Point3& end : {near, far})
        if (liesOn(a, b, end.xy(), snap_))
            return insert(locate(mesh_, faceOf(e), end.xy(), snap_), end, false);
    const int side = orientation(far.xy(), near.xy(), a);
    if (!givesWay(mesh_.constraints(e)) || side * orientation(far.xy(), near.xy(), b) >= 0)
        return Outcome::Stuck;

    const Edge towardsNear = side < 0 ? e : mesh_.twin(e);
    crossed_.clear();
    const Reach nearReach = follow(towardsNear, far, near);
    std::ranges::reverse(crossed_);
    crossed_.push_back(e);
    const Reach farReach = follow(mesh_.twin(towardsNear), near, far);
    Outcome outcome = Outcome::Changed;
    for (const Reach& reach : {nearReach, farReach})
        if (reach.where.face == Face::None)
            return Outcome::WaitsForSeam;
        else if (reach.where.vertex == Vertex::None) {
            outcome = insert(reach.where, reach.point, reach.isSteinerPoint);
            if (outcome != Outcome::Stuck)
                return outcome;
        }
    return outcome == Outcome::Stuck ? outcome
                                     : makeCrease(nearReach.where.vertex, farReach.where.vertex);
}

Mender::Reach Mender::follow(Edge e, const Point3& from, const Point3& to)
{
    // Each edge runs from the right of the line to its left.
    while (true) {
        const Edge beyond = mesh_.twin(e);
        const Face f = faceOf(beyond);
        const Vertex apex = mesh_.apex(beyond);
        const Point2 p = mesh_.xy(apex);
        if (squaredLength(p - to.xy()) <= square(snap_) || liesOn(from.xy(), to.xy(), p, snap_))
            return {{.face = f, .vertex = apex}, to};
        e = orientation(from.xy(), to.xy(), p) > 0 ? next(beyond) : previous(beyond);
        const Point2 a = mesh_.xy(mesh_.tail(e));
        const Point2 b = mesh_.xy(mesh_.head(e));
        if ((mesh_.constraints(e) & constraint::seam) != 0)
            return {};
        if (liesOn(a, b, to.xy(), snap_))
            return {{f, e}, to};
        if (orientation(a, b, to.xy()) >= 0)
            return {{f}, to};
        if (!givesWay(mesh_.constraints(e)))
            return {{f, e}, crossingOf(from, to, a, b), true};
        crossed_.push_back(e);
    }
}

Mender::Outcome Mender::makeCrease(Vertex from, Vertex to)
{
    changed_.clear();
    for (const Edge e : crossed_)
        changed_.insert(changed_.end(), {faceOf(e), faceOf(mesh_.twin(e))});
    std::ranges::sort(changed_);
    changed_.erase(std::unique(changed_.begin(), changed_.end()), changed_.end());
    const Face middle = faceOf(crossed_[crossed_.size() / 2]);

    mesh_.beginTrial();
    for (const Edge e : crossed_)
        mesh_.constrain(e, constraint::none);
    const Edge crease = flipAway(mesh_, from, to, crossed_, job_.monitor);
    bool isSound = exists(crease);
    bool isShortEnough = true;
    if (isSound) {
        mesh_.constrain(crease, constraint::crease);
        restoreDelaunayWithin(mesh_, Shape{job_.shape.frame}, changed_);
        for (const Face f : changed_) {
            isSound = isSound && !isFlat(mesh_.triangle(f), job_.shape.frame);
            for (const Edge e : edgesOf(f))
                isShortEnough = isShortEnough && job_.shape.allowsEdge(mesh_.xy(mesh_.tail(e)),
                                                                       mesh_.xy(mesh_.head(e)));
        }
    }
    if (isSound && isShortEnough) {
        mesh_.keep();
        return Outcome::Changed;
    }
    mesh_.undo();
    // Short pieces of the crease are Delaunay edges, and need no long ones beside them.
    constexpr double shortestPiece = 1.0 / 64;
    const Point2 p = 0.5 * (mesh_.xy(from) + mesh_.xy(to));
    if (isShortEnough || job_.shape.frame.squaredDistance(mesh_.xy(from), mesh_.xy(to)) <
                             square(shortestPiece * job_.shape.maxEdge))
        return Outcome::Stuck;
    return insert(locate(mesh_, middle, p, snap_), withHeight(p, surface_.ground().heightAt(p)),
                  true);
}

Mender::Outcome Mender::insert(const Location& where, Point3 p, bool isSteinerPoint, Edge doomed)
{
    const Edge e = where.edge;
    const bool isOnBreakline = exists(e) && (mesh_.constraints(e) & constraint::breakline) != 0;
    if (where.face == Face::None || where.vertex != Vertex::None || std::isnan(p.z) ||
        (exists(e) && !canSplit(mesh_, e, p.xy())) ||
        (!isOnBreakline && surface_.isExempt({p, p, p})) ||
        ((isSteinerPoint || isOnBreakline) && !surface_.allowsSteinerPoints()))
        return Outcome::Stuck;
    if (isOnBreakline) {
        const Point3& a = mesh_.point(mesh_.tail(e));
        const Point3& b = mesh_.point(mesh_.head(e));
        p.z = between(a, b, along(a.xy(), b.xy(), p.xy())).z;
    }

    const Cavity& cavity = inserter_.plan(where, p.xy());
    if (touchesSeam(mesh_, cavity))
        return Outcome::WaitsForSeam;
    if (exists(doomed) && (std::ranges::find(cavity.faces, faceOf(doomed)) == cavity.faces.end() ||
                           std::ranges::find(cavity.rim, doomed) != cavity.rim.end()))
        return Outcome::Stuck;
    if (std::ranges::any_of(cavity.rim, [&](Edge side) {
            return isFlat({mesh_.point(mesh_.tail(side)), mesh_.point(mesh_.head(side)), p},
                          job_.shape.frame);
        }))
        return Outcome::Stuck;
    const Vertex v = inserter_.insert(p);
    if (isOnBreakline)
        mesh_.restrain(v, Hold::Fixed);
    changed_ = inserter_.fan();
    return Outcome::Changed;
}

} // namespace tinsmith
