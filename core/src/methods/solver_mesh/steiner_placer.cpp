#include "methods/solver_mesh/steiner_placer.h"

#include "domain/ground.h"
#include "geometry/predicates.h"
#include "methods/solver_mesh/ground_heights.h"
#include "methods/solver_mesh/plan_geometry.h"
#include "methods/solver_mesh/solver_lines.h"
#include "samples/subcell.h"

namespace tinsmith {
namespace {

/// The square of how many times closer together than their feature's size vertices may get.
constexpr double mostShrinkage = 32 * 32;
/// In snapping distances, the shortest edge whose angles survive rounding.
constexpr double shortestInSnaps = 16;
/// Other places than the off-centre: sideways in lengths of the base, and up in shares of its
/// height.
constexpr std::array<Point2, 6> nearOffCentre{
    {{0, 0.7}, {0.45, 0.85}, {-0.45, 0.85}, {0.4, 0.55}, {-0.4, 0.55}, {0, 0.45}}};

} // namespace

SteinerPlacer::SteinerPlacer(Triangulation& seed, const Job& job, double quality)
    : mesh_(seed), job_(job), quality_(quality),
      offCentre_(0.475 * (1 + std::sqrt(1 - quality)) / std::sqrt(quality)),
      spacing_(sampleSpacing(seed, job.samples)), wedges_(seed, job.shape.frame, quality),
      inserter_(seed, Shape{job.shape.frame}), scales_(seed.vertexSlots(), infinity)
{
    for (const Face f : seed.faces()) {
        const Triangle t = seed.triangle(f);
        const Metric metric = job.shape.frame.metricAt(centroid(t));
        for (const Edge e : edgesOf(f)) {
            const double width =
                square(2 * groundArea(metric, t)) /
                metric.squaredLength(seed.xy(seed.head(e)) - seed.xy(seed.tail(e)));
            for (const Vertex v : seed.corners(f))
                scales_[index(v)] = std::min(scales_[index(v)], width);
        }
    }
}

void SteinerPlacer::resumeAfter(std::size_t slots)
{
    scales_.resize(slots);
    scales_.resize(mesh_.vertexSlots());
    wedges_.resumeAfter(slots);
    loans_.erase(loans_.lower_bound(static_cast<Vertex>(slots)), loans_.end());
}

SteinerPlacer::Circle SteinerPlacer::circleOf(Face f)
{
    metric_ = job_.shape.frame.metricAt(centroid(mesh_.triangle(f)));
    const Edge base = std::ranges::min(edgesOf(f), {}, [&](Edge e) {
        return metric_.squaredLength(mesh_.xy(mesh_.head(e)) - mesh_.xy(mesh_.tail(e)));
    });
    const Point2 a = mesh_.xy(mesh_.tail(base));
    const Point2 b = mesh_.xy(mesh_.head(base));
    const Point2 apex = mesh_.xy(mesh_.apex(base));
    const double twiceArea = cross(b - a, apex - a) * std::sqrt(metric_.determinant());
    constexpr double farthest = 1e6;
    const double rise = twiceArea > 0 ? metric_.dot(a - apex, b - apex) / twiceArea / 2 : farthest;
    return {base, a + 0.5 * (b - a), b - a, leftOf(metric_, b - a), std::min(rise, farthest)};
}

Point2 SteinerPlacer::rounded(Point2 p, const Circle& circle) const
{
    const bool isCoarse =
        std::min(squaredLength(circle.along), squaredLength(circle.across)) >= 0.8;
    return job_.samples.grid() != nullptr && isCoarse ? onSubcell(p) : p;
}

SteinerPlacer::Prospect SteinerPlacer::appraise(Face f, Point2 p)
{
    Prospect prospect{p};
    const Point2 from = centroid(mesh_.triangle(f));
    Face at = f;
    for (std::size_t stepsLeft = mesh_.faceSlots();; --stepsLeft) {
        Edge exit = Edge::None;
        for (const Edge e : edgesOf(at)) {
            const Point2 a = mesh_.xy(mesh_.tail(e));
            const Point2 b = mesh_.xy(mesh_.head(e));
            if (orientation(a, b, p) < 0 &&
                (!exists(exit) || (orientation(from, p, a) <= 0 && orientation(from, p, b) >= 0)))
                exit = e;
        }
        if (!exists(exit))
            break;
        if (!mesh_.isFree(exit))
            prospect.obstacle = exit;
        if (!mesh_.isFree(exit) || stepsLeft == 0)
            return prospect;
        at = faceOf(mesh_.twin(exit));
    }
    const Cavity& cavity = inserter_.plan({at}, p);
    if (std::ranges::find(cavity.faces, f) != cavity.faces.end()) {
        prospect.where = {at};
        appraiseCavity(cavity, prospect);
    }
    return prospect;
}

void SteinerPlacer::appraiseCavity(const Cavity& cavity, Prospect& prospect) const
{
    const Point2 p = prospect.place;
    const double shortest = square(shortestInSnaps * job_.shape.frame.snap());
    bool isSound = true;
    for (const Edge e : cavity.rim) {
        const Point2 a = mesh_.xy(mesh_.tail(e));
        const Point2 b = mesh_.xy(mesh_.head(e));
        prospect.clearance = std::min(
            {prospect.clearance, metric_.squaredLength(a - p), metric_.squaredLength(b - p)});
        isSound = isSound && squaredLength(a - p) > shortest;
        if (metric_.quality(p, a, b) >= quality_)
            continue;
        ++prospect.smallAngles;
        isSound =
            isSound && orientation(a, b, p) > 0 && !liesOn(a, b, p, job_.shape.frame.snap() / 4);
        if (mesh_.isFree(e))
            continue;
        prospect.room = std::min(prospect.room, square(distanceToSegment(metric_, a, b, p)));
        if (!exists(cavity.split) && metric_.dot(a - p, b - p) < 0)
            prospect.obstacle = e;
    }
    prospect.room = std::min(prospect.room, prospect.clearance);
    if (!isSound || exists(prospect.obstacle) || prospect.clearance < leastClearance_)
        prospect.where = {};
}

bool SteinerPlacer::isOnHull(Edge e) const
{
    return job_.samples.grid() == nullptr && job_.samples.surface() == nullptr &&
           !exists(mesh_.twin(e)) &&
           (mesh_.constraints(e) & (constraint::clip | constraint::breakline)) == 0;
}

Point2 SteinerPlacer::stepInwards(Edge e) const
{
    const Point2 left = leftOf(metric_, mesh_.xy(mesh_.head(e)) - mesh_.xy(mesh_.tail(e)));
    return spacing_ / 4 / std::sqrt(metric_.squaredLength(left)) * left;
}

bool SteinerPlacer::insert(const Prospect& prospect, double z, double scale)
{
    if (!prospect.isPossible())
        return false;
    const Point2 p = prospect.place;
    const Edge e = prospect.where.edge;
    const bool onHull = exists(e) && isOnHull(e);
    if (std::isnan(z))
        z = onHull ? heightOnHull(job_, p, stepInwards(e)) : heightForVertex(job_, p);
    const Wedges::Segment segment = exists(e) ? wedges_.segmentOf(e) : Wedges::noSegment;
    const bool isOnLine =
        exists(e) && (mesh_.constraints(e) & (constraint::breakline | constraint::draped)) != 0;
    const Vertex v = inserter_.insert(prospect.where, withHeight(p, z));
    if (isOnLine)
        mesh_.restrain(v, Hold::Fixed);
    loans_.erase(v);
    if (onHull)
        loans_[v] = infinity;
    made_ = inserter_.fan();
    wedges_.add(v, segment);
    scales_.resize(index(v));
    scales_.push_back(std::max(scale, prospect.room));
    return true;
}

Point3 SteinerPlacer::pointToSplit(Edge e, const std::optional<Point3>& place) const
{
    const Point3& a = mesh_.point(mesh_.tail(e));
    const Point3& b = mesh_.point(mesh_.head(e));
    const bool hasHeights = (mesh_.constraints(e) & constraint::breakline) != 0;
    constexpr double leastShare = 0.3;
    double share = 0.5;
    if (place) {
        const double foot = shareAlong(metric_, a.xy(), b.xy(), place->xy());
        share = std::clamp(foot, leastShare, 1 - leastShare);
        if (share == foot && !hasHeights &&
            liesOn(a.xy(), b.xy(), place->xy(), job_.shape.frame.snap() / 4))
            return *place;
        // A sample just inside the hull lends its height.
        if (const Point2 p = between(a, b, share).xy();
            share == foot && isOnHull(e) &&
            metric_.squaredLength(p - place->xy()) < square(spacing_ / 16))
            return withHeight(p, place->z);
    } else if (const auto inWedge = wedges_.shareToSplit(e)) {
        const Point3 p = between(a, b, *inWedge);
        return withHeight(p.xy(), hasHeights ? p.z : noHeight);
    }
    const Point3 p = between(a, b, share);
    if (hasHeights)
        return p;
    const Point2 round = onSubcell(p.xy());
    const bool rounds = job_.samples.grid() != nullptr && squaredLength(b.xy() - a.xy()) >= 1 &&
                        orientation(a.xy(), b.xy(), round) == 0;
    return withHeight(rounds ? round : p.xy(), noHeight);
}

bool SteinerPlacer::splitAt(Edge e, const Point3& p, double scale)
{
    for (const Vertex end : {mesh_.tail(e), mesh_.head(e)})
        if (metric_.squaredLength(mesh_.xy(end) - p.xy()) * mostShrinkage < scale)
            return false;
    if (!canSplit(mesh_, e, p.xy()))
        return false;
    Prospect prospect{p.xy(), {faceOf(e), e}};
    appraiseCavity(inserter_.plan(prospect.where, p.xy()), prospect);
    return insert(prospect, p.z, scale);
}

bool SteinerPlacer::split(Edge e, const std::optional<Point3>& place)
{
    metric_ = job_.shape.frame.metricAt(mesh_.xy(mesh_.tail(e)));
    return splitAt(e, pointToSplit(e, place), 0);
}

bool SteinerPlacer::mendAngle(Face f)
{
    const Circle circle = circleOf(f);
    wedges_.judgeGapAcross(circle.base);
    const double scale =
        std::min(scales_[index(mesh_.tail(circle.base))], scales_[index(mesh_.head(circle.base))]);
    const double rise = std::min(circle.rise, offCentre_);
    const auto at = [&](Point2 offset) {
        return appraise(
            f, rounded(circle.middle + offset.x * circle.along + offset.y * rise * circle.across,
                       circle));
    };
    const Prospect offCentre = at({0, 1});
    // Where a face is this thin, those beyond the new vertex will be too thin wherever it goes.
    constexpr double hopeless = 4;
    if (!offCentre.isClean() && circle.rise < hopeless * offCentre_)
        for (const Point2 offset : nearOffCentre)
            if (const Prospect other = at(offset); other.isClean())
                return insert(other, noHeight, scale);
    if (exists(offCentre.obstacle))
        return splitAt(offCentre.obstacle, pointToSplit(offCentre.obstacle, std::nullopt), scale);
    return offCentre.clearance * mostShrinkage >= scale && insert(offCentre, noHeight, scale);
}

bool SteinerPlacer::shrink(Face f)
{
    const Circle circle = circleOf(f);
    const Prospect centre = appraise(f, rounded(circle.centre(), circle));
    if (exists(centre.obstacle))
        return split(centre.obstacle);
    // The circle is not empty where the mesh is not Delaunay.
    return insert(centre, noHeight, 0) ||
           insert(appraise(f, centroid(mesh_.triangle(f))), noHeight, 0);
}

bool SteinerPlacer::borrowCorner(Face f, const Point3& sample)
{
    const Point2 p = sample.xy();
    const auto away = [&](Vertex v) { return metric_.squaredLength(mesh_.xy(v) - p); };
    const Vertex v = std::ranges::min(mesh_.corners(f), {}, away);
    const Point3 from = mesh_.point(v);
    const bool isFree = mesh_.hold(v) == Hold::Free;
    const auto loan = loans_.find(v);
    if ((!isFree && loan == loans_.end()) || job_.samples.sampleAt(from.xy()))
        return false;
    mesh_.starOf(v, star_);
    if (isFree &&
        (!star_.isOpen() || liesOn(mesh_.xy(star_.ring.front()), mesh_.xy(star_.ring.back()), p,
                                   job_.shape.frame.snap() / 4))) {
        Prospect prospect{p, {f}};
        appraiseCavity({{}, star_.rim}, prospect);
        if (!prospect.isPossible())
            return false;
        mesh_.move(v, sample);
        scales_[index(v)] = std::min(scales_[index(v)], prospect.room);
    } else {
        // Along their hull the triangles of points are slivers, whose heights say less about a
        // place than a sample beside it does.
        const double side = groundDistance(job_.shape.frame, mesh_.xy(star_.ring.front()),
                                           mesh_.xy(star_.ring.back()));
        if (!isOnHull(previous(star_.rim.front())) || away(v) > square(side / 4) ||
            from.z == sample.z || (loan != loans_.end() && away(v) >= loan->second))
            return false;
        loans_[v] = away(v);
        mesh_.move(v, withHeight(from.xy(), sample.z));
    }
    made_.resize(star_.rim.size());
    std::ranges::transform(star_.rim, made_.begin(), faceOf);
    return true;
}

bool SteinerPlacer::approach(Face f, const Point3& place)
{
    const Circle circle = circleOf(f);
    const Point2 centre = circle.centre();
    // A vertex close to another would take a ring of small triangles round the two.
    const double enough = metric_.squaredLength(centre - mesh_.xy(mesh_.tail(circle.base))) / 4;
    if (!std::isnan(place.z) && borrowCorner(f, place))
        return true;
    Prospect best{};
    Edge obstacle = Edge::None;
    for (const double share : {0.0, 0.3, 0.6, 1.0}) {
        const Point2 p =
            share == 0 ? place.xy() : rounded(place.xy() + share * (centre - place.xy()), circle);
        const Prospect prospect = appraise(f, p);
        if (!exists(obstacle))
            obstacle = prospect.obstacle;
        // No vertex farther in does anything for a place on the edge.
        if (share == 0 && exists(obstacle) &&
            liesOn(mesh_.xy(mesh_.tail(obstacle)), mesh_.xy(mesh_.head(obstacle)), p,
                   job_.shape.frame.snap()))
            break;
        if (prospect.isClean()) {
            best = prospect;
            break;
        }
        if (prospect.isPossible() && prospect.clearance >= enough &&
            (!best.isPossible() || prospect.smallAngles < best.smallAngles))
            best = prospect;
    }
    if (best.isPossible())
        return insert(best, best.place == place.xy() ? place.z : noHeight, 0);
    return exists(obstacle) ? split(obstacle, place) : shrink(f);
}

} // namespace tinsmith
