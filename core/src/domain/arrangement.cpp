#include "domain/arrangement.h"

#include "domain/insertion_order.h"
#include "domain/rings.h"
#include "geometry/predicates.h"
#include "support/random.h"
#include "tinsmith/message.h"

namespace tinsmith {
namespace {

constexpr Constraints areaBounds = constraint::outline | constraint::clip | constraint::gap;

[[noreturn]] void failTangled(Point2 place)
{
    throw Error(message("Lines near (%1, %2) are too tangled to be told apart. Snap them together "
                        "or remove the repeated ones.",
                        place.x, place.y));
}

} // namespace

Arrangement::Arrangement(const SampleSet& samples, const Box& bounds, Monitor& monitor)
    : samples_(samples), shape_{samples.frame()}, monitor_(monitor),
      mesh_(grown(bounds, longerSide(bounds) + 16 * samples.frame().snap())),
      inserter_(mesh_, shape_)
{
}

Vertex Arrangement::vertexAt(Point2 p, Face near)
{
    const Location where = locate(mesh_, near, p, shape_.frame.snap());
    if (where.vertex != Vertex::None)
        return where.vertex;
    Piece under{Vertex::None, Vertex::None, constraint::none};
    if (exists(where.edge))
        under = {mesh_.tail(where.edge), mesh_.head(where.edge), mesh_.constraints(where.edge)};
    const Cavity& cavity = inserter_.plan(where, p);
    // The walk stops at the first edge that is near enough, and so can miss a vertex beyond it.
    if (exists(where.edge))
        for (const Edge e : cavity.rim)
            for (const Edge side : {e, exists(mesh_.twin(e)) ? previous(mesh_.twin(e)) : e})
                if (squaredLength(mesh_.xy(mesh_.tail(side)) - p) <=
                    square(shape_.frame.snap() / 4))
                    return mesh_.tail(side);
    const Vertex v = inserter_.insert(withHeight(p, noHeight));
    offerHeight(v, under);
    return v;
}

void Arrangement::offerHeight(Vertex v, double z)
{
    const Point3 p = mesh_.point(v);
    if (std::isnan(p.z))
        mesh_.move(v, withHeight(p.xy(), z));
    else if (std::abs(p.z - z) > 0)
        disagreements_.push_back({p.xy(), std::abs(p.z - z)});
}

void Arrangement::offerHeight(Vertex v, const Piece& piece)
{
    if ((piece.constraints & constraint::breakline) == 0 || v == piece.from || v == piece.to)
        return;
    offerHeight(v, nearestBetween(mesh_.point(piece.from), mesh_.point(piece.to), mesh_.xy(v)).z);
    mesh_.restrain(v, Hold::Fixed);
}

std::vector<Vertex> Arrangement::addPoints(std::span<const Point3> points)
{
    std::vector<Vertex> vertices(points.size());
    mesh_.reserve(mesh_.vertexSlots() + points.size());
    Face near{0};
    std::size_t done = 0;
    for (const std::uint32_t i : insertionOrder(points, monitor_)) {
        if (++done % 1024 == 0)
            monitor_.poll();
        vertices[i] = vertexAt(points[i].xy(), near);
        near = faceOf(mesh_.edgeFrom(vertices[i]));
    }
    for (std::size_t i = 0; i < points.size(); ++i)
        offerHeight(vertices[i], points[i].z);
    return vertices;
}

void Arrangement::addLines(std::span<const std::vector<Point3>> lines, Constraints constraints)
{
    std::vector<Point3> points;
    for (const std::vector<Point3>& line : lines)
        points.insert(points.end(), line.begin(), line.end());
    std::vector<Vertex> vertices = addPoints(points);

    std::size_t first = 0;
    for (const std::vector<Point3>& line : lines) {
        // A point near two vertices may snap to either, and a ring must still close.
        if (!line.empty() && line.front().xy() == line.back().xy())
            vertices[first + line.size() - 1] = vertices[first];
        for (std::size_t i = first + 1; i < first + line.size(); ++i)
            addSegment({vertices[i - 1], vertices[i], constraints});
        first += line.size();
    }
}

void Arrangement::addSegment(const Piece& segment)
{
    // A segment can meet each edge once. More work than that is rounding going in circles.
    std::size_t workLeft = 1000 + 16 * mesh_.faceSlots();
    pending_.push_back(segment);
    while (!pending_.empty()) {
        const Piece piece = pending_.back();
        pending_.pop_back();
        if (--workLeft == 0)
            failTangled(shape_.frame.toMap(mesh_.xy(piece.from)));
        if (++piecesLaid_ % 16 == 0)
            monitor_.poll();
        lay(piece);
    }
}

bool Arrangement::addFaces(const Tin& tin, std::span<const Vertex> vertices)
{
    const auto faceWith = [&](const std::array<std::uint32_t, 3>& corners) {
        const Edge e = mesh_.findEdge(vertices[corners[0]], vertices[corners[1]]);
        return exists(e) && mesh_.apex(e) == vertices[corners[2]] ? faceOf(e) : Face::None;
    };
    // Searches start from the corner with the fewest edges, as the hub of a fan has very many.
    std::vector<std::uint32_t> degrees(vertices.size());
    for (const auto& corners : tin.triangles)
        for (const std::uint32_t corner : corners)
            ++degrees[corner];
    const auto degreeOf = [&](std::uint32_t corner) { return degrees[corner]; };
    std::vector<std::array<std::uint32_t, 3>> laid;
    for (auto corners : tin.triangles) {
        std::ranges::rotate(corners, std::ranges::min_element(corners, {}, degreeOf));
        const Face f = faceWith(corners);
        if (f == Face::None)
            laid.push_back(corners);
        else
            for (const Edge e : edgesOf(f))
                if (mesh_.isFree(e))
                    mesh_.constrain(e, constraint::breakline);
    }

    // In their own order, each of a row of long faces would cross as many edges as the first.
    Random random;
    for (std::uint32_t i = 1; i < laid.size(); ++i)
        std::swap(laid[i], laid[random.below(i + 1)]);
    // More crossings than this are not a surface with flaws, but a solid or a heap of surfaces.
    const std::size_t mostVertices = 2 * mesh_.vertexCount() + 1000;
    for (const auto& corners : laid) {
        for (std::size_t i = 0; i < 3; ++i) {
            const auto [from, to] =
                std::ranges::minmax(corners[i], corners[(i + 1) % 3], {}, degreeOf);
            addSegment({vertices[from], vertices[to], constraint::breakline});
        }
        if (mesh_.vertexCount() > mostVertices)
            failTangled(tin.vertices[corners[0]].xy());
    }
    return std::ranges::all_of(laid, [&](const auto& t) { return faceWith(t) != Face::None; });
}

void Arrangement::addRings(std::span<const Ring> rings, Constraints constraints)
{
    std::vector<std::vector<Point3>> lines(rings.size());
    std::ranges::transform(rings, lines.begin(), closedLineOf);
    addLines(lines, constraints);
}

void Arrangement::lay(const Piece& piece)
{
    if (piece.from == piece.to)
        return;
    if (const Edge e = mesh_.findEdge(piece.from, piece.to); exists(e))
        return mark(e, piece.constraints);
    const Point2 a = mesh_.xy(piece.from);
    const Point2 b = mesh_.xy(piece.to);
    const auto isInTheWay = [&](Vertex v) {
        return liesOn(a, b, mesh_.xy(v), shape_.frame.snap());
    };
    const auto side = [&](Vertex v) { return orientation(a, b, mesh_.xy(v)); };

    mesh_.starOf(piece.from, star_);
    const auto ahead = std::ranges::find_if(
        star_.rim, [&](Edge e) { return side(mesh_.tail(e)) <= 0 && side(mesh_.head(e)) > 0; });
    Edge e = *ahead;
    for (const Vertex v : {mesh_.tail(e), mesh_.head(e)})
        if (side(v) == 0 || isInTheWay(v))
            return divide(piece, v);

    // Every edge that the walk crosses runs from the right of the piece to its left.
    crossed_.clear();
    while (mesh_.isFree(e)) {
        crossed_.push_back(e);
        const Edge beyond = mesh_.twin(e);
        const Vertex v = mesh_.apex(beyond);
        if (v == piece.to)
            return makeEdge(piece);
        if (side(v) == 0 || isInTheWay(v))
            return divide(piece, v);
        e = side(v) > 0 ? next(beyond) : previous(beyond);
    }
    crossAt(piece, e);
}

void Arrangement::divide(const Piece& piece, Vertex at)
{
    offerHeight(at, piece);
    pending_.push_back({at, piece.to, piece.constraints});
    pending_.push_back({piece.from, at, piece.constraints});
}

void Arrangement::crossAt(const Piece& piece, Edge obstacle)
{
    const Piece earlier{mesh_.tail(obstacle), mesh_.head(obstacle), mesh_.constraints(obstacle)};
    const Point2 a = mesh_.xy(piece.from);
    const Point2 direction = mesh_.xy(piece.to) - a;
    const double right = std::abs(cross(direction, mesh_.xy(earlier.from) - a));
    const double left = std::abs(cross(direction, mesh_.xy(earlier.to) - a));
    const double share = right + left > 0 ? right / (right + left) : 0.5;
    const Point2 crossing = between(mesh_.point(earlier.from), mesh_.point(earlier.to), share).xy();

    // The rounded crossing is on neither line, so both are laid again through it.
    mesh_.constrain(obstacle, constraint::none);
    const Vertex v = vertexAt(samples_.sampleAt(crossing).value_or(withHeight(crossing, 0)).xy(),
                              faceOf(obstacle));
    if (const Edge stale = mesh_.findEdge(earlier.from, earlier.to); exists(stale))
        restoreDelaunay(mesh_, shape_, {stale});
    if (std::isnan(mesh_.point(v).z))
        offerHeight(v, earlier);
    divide(piece, v);
    pending_.push_back({v, earlier.to, earlier.constraints});
    pending_.push_back({earlier.from, v, earlier.constraints});
}

void Arrangement::makeEdge(const Piece& piece)
{
    std::vector<Face> changed;
    for (const Edge e : crossed_)
        changed.insert(changed.end(), {faceOf(e), faceOf(mesh_.twin(e))});
    const Edge made = flipAway(mesh_, piece.from, piece.to, crossed_, monitor_);
    if (!exists(made))
        failTangled(shape_.frame.toMap(mesh_.xy(piece.from)));
    mark(made, piece.constraints);

    std::ranges::sort(changed);
    changed.erase(std::unique(changed.begin(), changed.end()), changed.end());
    std::vector<Edge> suspects;
    for (const Face f : changed)
        for (const Edge e : edgesOf(f))
            suspects.push_back(e);
    restoreDelaunay(mesh_, shape_, std::move(suspects));
}

void Arrangement::mark(Edge e, Constraints constraints)
{
    const Constraints before = mesh_.constraints(e);
    mesh_.constrain(e,
                    ((before ^ constraints) & areaBounds) | ((before | constraints) & ~areaBounds));
    if ((constraints & ~areaBounds) != 0) {
        mesh_.restrain(mesh_.tail(e), Hold::Fixed);
        mesh_.restrain(mesh_.head(e), Hold::Fixed);
    }
}

void Arrangement::heal()
{
    // Each pass mends what the flips of the one before uncovered; two are nearly always enough.
    bool changed = true;
    for (int pass = 0; changed && pass < 32; ++pass) {
        monitor_.poll();
        changed = false;
        for (const Face f : mesh_.faces())
            for (const Edge e : edgesOf(f)) {
                const Piece piece{mesh_.tail(e), mesh_.head(e), mesh_.constraints(e)};
                if (!exists(mesh_.twin(e)) || !liesOn(mesh_.xy(piece.from), mesh_.xy(piece.to),
                                                      mesh_.xy(mesh_.apex(e)), shape_.frame.snap()))
                    continue;
                offerHeight(mesh_.apex(e), piece);
                mesh_.constrain(e, constraint::none);
                mark(next(e), piece.constraints);
                mark(previous(e), piece.constraints);
                restoreDelaunay(mesh_, shape_, {e, next(e), previous(e)});
                changed = true;
            }
    }
}

std::vector<bool> Arrangement::enclosedBy(Constraints all) const
{
    std::vector<bool> seen(mesh_.faceSlots());
    std::vector<bool> enclosed(mesh_.faceSlots());
    std::vector<std::pair<Face, Constraints>> pending{
        {faceOf(mesh_.edgeFrom(Vertex{0})), constraint::none}};
    while (!pending.empty()) {
        const auto [f, within] = pending.back();
        pending.pop_back();
        enclosed[index(f)] = (within & all) == all;
        for (const Edge e : edgesOf(f))
            if (const Edge beyond = mesh_.twin(e); exists(beyond) && !seen[index(faceOf(beyond))]) {
                seen[index(faceOf(beyond))] = true;
                pending.emplace_back(faceOf(beyond), within ^ mesh_.constraints(e));
            }
    }
    // A ring that rounding has opened would leave an outline that later edits walk through.
    for (const Face f : mesh_.faces())
        for (const Edge e : edgesOf(f))
            if (enclosed[index(f)] && (mesh_.constraints(e) & all) == 0 &&
                !(exists(mesh_.twin(e)) && enclosed[index(faceOf(mesh_.twin(e)))]))
                failTangled(shape_.frame.toMap(mesh_.xy(mesh_.tail(e))));
    return enclosed;
}

} // namespace tinsmith
