#include "methods/solver_mesh/wedges.h"

#include "methods/solver_mesh/plan_geometry.h"

namespace tinsmith {
namespace {

/// The squared sine of 60 degrees.
constexpr double acuteCorner = 0.75;
/// A gap is a narrow one if it is this many times as long as it is wide.
constexpr double narrowGap = 64;
/// The most of that ratio for a gap that gets well-shaped triangles, and for all such gaps
/// together. Each unit takes about ten triangles.
constexpr double narrowestFilledGap = 10'000;
constexpr double mostInNarrowGaps = 100'000;

/// How many times as long as it is wide the gap is, where `c` to `d` runs beside `a` to `b`.
double slendernessOf(const Metric& metric, Point2 a, Point2 b, Point2 c, Point2 d)
{
    const Point2 first = nearestOnSegment(metric, a, b, c);
    const Point2 last = nearestOnSegment(metric, a, b, d);
    const double one = distanceToSegment(metric, c, d, first);
    const double other = distanceToSegment(metric, c, d, last);
    // Close to the logarithmic mean, which is what counts where the gap tapers.
    const double width = (2 * std::sqrt(one * other) + (one + other) / 2) / 3;
    return first == last ? 0 : std::sqrt(metric.squaredLength(last - first)) / width;
}

} // namespace

Wedges::Wedges(const Triangulation& seed, const Frame& frame, double quality)
    : mesh_(seed), frame_(frame), quality_(quality), segments_(seed.vertexSlots(), noSegment),
      isAcute_(seed.vertexSlots())
{
    for (const Face f : mesh_.faces())
        for (const Edge e : edgesOf(f)) {
            if (mesh_.isFree(e))
                continue;
            Edge back = previous(e);
            while (mesh_.isFree(back))
                back = previous(mesh_.twin(back));
            const Vertex corner = mesh_.tail(e);
            const Point2 one = mesh_.xy(mesh_.head(e)) - mesh_.xy(corner);
            const Point2 other = mesh_.xy(mesh_.tail(back)) - mesh_.xy(corner);
            if (cross(one, other) <= 0)
                continue;
            const double squaredSine =
                squaredSineBetween(frame_.metricAt(mesh_.xy(corner)), one, other);
            if (squaredSine < acuteCorner)
                isAcute_[index(corner)] = true;
            if (squaredSine < quality_)
                enter({segmentOf(e), segmentOf(back), corner, squaredSine});
        }
}

void Wedges::enter(const Wedge& wedge)
{
    for (const auto& [first, second] : {wedge.one, wedge.other})
        wedgesAt_.insert({{first, wedges_.size()}, {second, wedges_.size()}});
    wedges_.push_back(wedge);
}

void Wedges::judgeGapAcross(Edge rung)
{
    const auto [one, other] =
        std::minmax(segments_[index(mesh_.tail(rung))], segments_[index(mesh_.head(rung))]);
    if (one == noSegment || isOn(other.first, one) || isOn(other.second, one) ||
        !gaps_.emplace(one, other).second)
        return;
    const double slenderness =
        slendernessOf(frame_.metricAt(mesh_.xy(mesh_.tail(rung))), mesh_.xy(one.first),
                      mesh_.xy(one.second), mesh_.xy(other.first), mesh_.xy(other.second));
    if (slenderness <= narrowGap)
        return;
    if (slenderness <= narrowestFilledGap && inNarrowGaps_ < mostInNarrowGaps)
        inNarrowGaps_ += slenderness;
    else
        enter({one, other});
}

Wedges::Segment Wedges::segmentOf(Edge e) const
{
    const Vertex tail = mesh_.tail(e);
    const Vertex head = mesh_.head(e);
    for (const Vertex v : {tail, head})
        if (segments_[index(v)] != noSegment)
            return segments_[index(v)];
    return std::minmax(tail, head);
}

void Wedges::add(Vertex v, Segment on)
{
    segments_.resize(index(v), noSegment);
    segments_.push_back(on);
}

void Wedges::resumeAfter(std::size_t slots)
{
    segments_.resize(slots, noSegment);
    segments_.resize(mesh_.vertexSlots(), noSegment);
}

const Wedges::Wedge* Wedges::around(Face f) const
{
    if (wedges_.empty())
        return nullptr;
    const std::array<Vertex, 3>& corners = mesh_.corners(f);
    const Segment on = segments_[index(corners[0])];
    const auto [first, last] = wedgesAt_.equal_range(on != noSegment ? on.first : corners[0]);
    for (auto entry = first; entry != last; ++entry) {
        const Wedge& wedge = wedges_[entry->second];
        if (std::ranges::all_of(
                corners, [&](Vertex v) { return isOn(v, wedge.one) || isOn(v, wedge.other); }))
            return &wedge;
    }
    return nullptr;
}

const Wedges::Wedge* Wedges::excusing(Face f) const
{
    const Wedge* wedge = around(f);
    if (wedge == nullptr)
        return nullptr;
    const Metric metric = frame_.metricAt(centroid(mesh_.triangle(f)));
    const auto sideFrom = [&](Edge e) { return mesh_.xy(mesh_.head(e)) - mesh_.xy(mesh_.tail(e)); };
    const Edge rung =
        std::ranges::min(edgesOf(f), {}, [&](Edge e) { return metric.squaredLength(sideFrom(e)); });
    for (const Segment& side : {wedge->one, wedge->other})
        if (isOn(mesh_.tail(rung), side) && isOn(mesh_.head(rung), side))
            return nullptr;
    for (const Edge e : {rung, next(rung)})
        if (squaredSineBetween(metric, sideFrom(e), -1 * sideFrom(previous(e))) < quality_)
            return nullptr;
    return wedge;
}

std::optional<double> Wedges::shareOppositeApex(Edge e) const
{
    const Wedge* wedge = around(faceOf(e));
    if (wedge == nullptr)
        return std::nullopt;
    const Point2 a = mesh_.xy(mesh_.tail(e));
    const Point2 b = mesh_.xy(mesh_.head(e));
    const Point2 apex = mesh_.xy(mesh_.apex(e));
    const Metric metric = frame_.metricAt(apex);
    const auto distance = [&](Point2 p, Point2 q) {
        return std::sqrt(metric.squaredLength(q - p));
    };
    double share = shareAlong(metric, a, b, apex);
    if (wedge->corner != Vertex::None) {
        const Point2 corner = mesh_.xy(wedge->corner);
        share = (distance(corner, apex) - distance(corner, a)) /
                (distance(corner, b) - distance(corner, a));
    }
    const double shorterPiece = std::min(share, 1 - share) * distance(a, b);
    if (shorterPiece > distance(apex, a + share * (b - a)) / 2)
        return share;
    return std::nullopt;
}

std::optional<double> Wedges::shareToSplit(Edge e) const
{
    for (const Edge half : {e, mesh_.twin(e)})
        if (const auto share = exists(half) ? shareOppositeApex(half) : std::nullopt)
            return half == e ? *share : 1 - *share;
    const auto isAcute = [&](Vertex v) { return index(v) < isAcute_.size() && isAcute_[index(v)]; };
    if (isAcute(mesh_.tail(e)) == isAcute(mesh_.head(e)))
        return std::nullopt;
    // Ruppert's concentric shells: the power of two that is nearest the middle.
    const double length = groundDistance(frame_, mesh_.xy(mesh_.tail(e)), mesh_.xy(mesh_.head(e)));
    const double share = std::ldexp(1.0, std::ilogb(length / 1.5)) / length;
    return isAcute(mesh_.tail(e)) ? share : 1 - share;
}

} // namespace tinsmith
