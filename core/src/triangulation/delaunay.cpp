#include "triangulation/delaunay.h"

namespace tinsmith {
namespace {

template <class Test>
void flipToDelaunay(Triangulation& mesh, const Shape& shape, std::vector<Edge> suspects,
                    Test mayFlip)
{
    // In one metric the flips end by themselves, well before this. One that varies with latitude
    // could go round in a cycle, and any point of that cycle is a valid mesh.
    std::size_t flipsLeft = 64 * mesh.faceSlots() + suspects.size() * suspects.size();
    while (!suspects.empty() && flipsLeft > 0) {
        const Edge e = suspects.back();
        suspects.pop_back();
        if (isDelaunay(mesh, shape, e) || !mayFlip(e) ||
            !shape.allowsEdge(mesh.xy(mesh.apex(e)), mesh.xy(mesh.apex(mesh.twin(e)))))
            continue;
        const Edge diagonal = mesh.flip(e);
        --flipsLeft;
        for (const Edge half : {diagonal, mesh.twin(diagonal)}) {
            suspects.push_back(next(half));
            suspects.push_back(previous(half));
        }
    }
}

} // namespace

void splitCavity(const Triangulation& mesh, const Location& where, Cavity& cavity)
{
    cavity.split = where.edge;
    cavity.faces.clear();
    cavity.rim.clear();
    if (!exists(where.edge)) {
        cavity.faces.push_back(where.face);
        for (const Edge e : edgesOf(where.face))
            cavity.rim.push_back(e);
        return;
    }
    for (const Edge half : {where.edge, mesh.twin(where.edge)})
        if (exists(half)) {
            cavity.faces.push_back(faceOf(half));
            cavity.rim.push_back(next(half));
            cavity.rim.push_back(previous(half));
        }
}

const Cavity& DelaunayInserter::plan(const Location& where, Point2 p)
{
    splitCavity(mesh_, where, cavity_);
    const Metric metric = shape_.frame.metricAt(p);
    const auto armTo = [&](Vertex v) { return Arm(mesh_.xy(v) - p, metric); };
    Arm tail = armTo(mesh_.tail(cavity_.rim.front()));
    for (pending_.clear(); !cavity_.rim.empty(); cavity_.rim.pop_back())
        pending_.push_back({cavity_.rim.back(), armTo(mesh_.head(cavity_.rim.back()))});
    // These are Lawson's flips, not yet carried out. A point in the circle beyond an edge makes a
    // convex quadrilateral in any metric, so `p` always sees the whole rim.
    while (!pending_.empty()) {
        Pending& last = pending_.back();
        const Edge e = last.edge;
        if (mesh_.isFree(e)) {
            const Edge beyond = mesh_.twin(e);
            const Vertex apex = mesh_.apex(beyond);
            const Arm arm = armTo(apex);
            int side = quickInCircle(last.head, tail, arm, metric);
            if (side == 0)
                side = exactInCircle(mesh_.xy(mesh_.head(e)), mesh_.xy(mesh_.tail(e)),
                                     mesh_.xy(apex), p, metric);
            if (side > 0 && shape_.allowsEdge(p, mesh_.xy(apex))) {
                cavity_.faces.push_back(faceOf(beyond));
                last.edge = previous(beyond);
                pending_.push_back({next(beyond), arm});
                continue;
            }
        }
        cavity_.rim.push_back(e);
        tail = last.head;
        pending_.pop_back();
    }
    return cavity_;
}

bool isDelaunay(const Triangulation& mesh, const Shape& shape, Edge e)
{
    if (!mesh.isFree(e))
        return true;
    const Point2 a = mesh.xy(mesh.tail(e));
    const Point2 b = mesh.xy(mesh.head(e));
    const Point2 c = mesh.xy(mesh.apex(e));
    const Point2 d = mesh.xy(mesh.apex(mesh.twin(e)));
    // The sum is the same from either diagonal, so a flip is never undone at once.
    return inCircle(a, b, c, d, shape.frame.metricAt(0.25 * ((a + b) + (c + d)))) <= 0;
}

void restoreDelaunay(Triangulation& mesh, const Shape& shape, std::vector<Edge> suspects)
{
    flipToDelaunay(mesh, shape, std::move(suspects), [](Edge) { return true; });
}

void restoreDelaunayWithin(Triangulation& mesh, const Shape& shape, std::span<const Face> faces)
{
    std::vector<Edge> suspects;
    for (const Face f : faces)
        for (const Edge e : edgesOf(f))
            suspects.push_back(e);
    flipToDelaunay(mesh, shape, std::move(suspects),
                   [&](Edge e) { return std::ranges::binary_search(faces, faceOf(mesh.twin(e))); });
}

Edge flipAway(Triangulation& mesh, Vertex from, Vertex to, std::vector<Edge> crossed,
              Monitor& monitor)
{
    const auto side = [&](Vertex v) { return orientation(mesh.xy(from), mesh.xy(to), mesh.xy(v)); };
    Edge made = Edge::None;
    for (std::size_t passesLeft = 16 + crossed.size() * crossed.size();
         !crossed.empty() && passesLeft > 0; --passesLeft) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < crossed.size(); ++i) {
            Edge e = crossed[i];
            if (mesh.canFlip(e)) {
                // The flip renumbers the near sides of its neighbours, but not their far sides.
                std::array<Edge*, 2> turned{};
                const auto turnAway = [&](Edge& other, Edge*& record) {
                    if (faceOf(other) == faceOf(e) || faceOf(other) == faceOf(mesh.twin(e))) {
                        other = mesh.twin(other);
                        record = &other;
                    }
                };
                if (kept > 0)
                    turnAway(crossed[kept - 1], turned[0]);
                if (i + 1 < crossed.size())
                    turnAway(crossed[i + 1], turned[1]);
                e = mesh.flip(e);
                for (Edge* other : turned)
                    if (other != nullptr)
                        *other = mesh.twin(*other);
            }
            if (side(mesh.tail(e)) * side(mesh.head(e)) < 0)
                crossed[kept++] = e;
            else if (std::minmax({mesh.tail(e), mesh.head(e)}) == std::minmax({from, to}))
                made = e;
        }
        crossed.resize(kept);
        if (kept > 64)
            monitor.poll();
    }
    return crossed.empty() ? made : Edge::None;
}

} // namespace tinsmith
