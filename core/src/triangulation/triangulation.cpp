#include "triangulation/triangulation.h"

#include "geometry/predicates.h"
#include "tinsmith/message.h"

namespace tinsmith {

Triangulation::Triangulation(const Box& box) : faces_(2, FaceRecord())
{
    for (const Point2 corner : cornersOf(box))
        vertices_.push_back({.point = withHeight(corner, noHeight), .hold = Hold::Pinned});
    const auto border = [](int corner) {
        return Side{Vertex{corner}, Edge::None, constraint::outline};
    };
    write(Face{0}, border(0), border(1), {Vertex{2}, edgeOf(Face{1}, 2), constraint::none});
    write(Face{1}, border(2), border(3), {Vertex{0}, edgeOf(Face{0}, 2), constraint::none});
    for (const Face f : faces())
        for (const Edge e : edgesOf(f))
            attach(e);
}

Edge Triangulation::firstSpoke(Vertex v) const
{
    Edge spoke = edgeFrom(v);
    while (exists(twin(spoke))) {
        spoke = next(twin(spoke));
        if (spoke == edgeFrom(v))
            break;
    }
    return spoke;
}

void Triangulation::starOf(Vertex v, Star& star) const
{
    star.centre = v;
    // Most stars are closed, so only one that runs into the outline is started again.
    for (Edge first = edgeFrom(v);; first = firstSpoke(v)) {
        star.rim.clear();
        star.ring.clear();
        Edge spoke = first;
        do {
            star.rim.push_back(next(spoke));
            star.ring.push_back(head(spoke));
            spoke = twin(previous(spoke));
        } while (exists(spoke) && spoke != first);
        if (exists(spoke))
            return;
        if (!exists(twin(first))) {
            star.ring.push_back(head(star.rim.back()));
            return;
        }
    }
}

Edge Triangulation::findEdge(Vertex a, Vertex b) const
{
    const Edge first = firstSpoke(a);
    Edge spoke = first;
    do {
        if (head(spoke) == b)
            return spoke;
        spoke = twin(previous(spoke));
    } while (exists(spoke) && spoke != first);
    return Edge::None;
}

void Triangulation::constrain(Edge e, Constraints constraints)
{
    for (const Edge half : {e, twin(e)})
        if (exists(half))
            edit(faceOf(half)).constraints[sideOf(half)] = constraints;
    if (pins(constraints)) {
        restrain(tail(e), Hold::Pinned);
        restrain(head(e), Hold::Pinned);
    }
}

void Triangulation::restrain(Vertex v, Hold hold)
{
    if (hold > at(v).hold)
        edit(v).hold = hold;
}

inline void Triangulation::write(Face f, const Side& a, const Side& b, const Side& c)
{
    FaceRecord& face = edit(f);
    face = {.corners = {a.tail, b.tail, c.tail},
            .twins = {a.twin, b.twin, c.twin},
            .constraints = {a.constraints, b.constraints, c.constraints},
            .revision = face.revision + 1};
}

inline void Triangulation::attach(Edge e)
{
    edit(tail(e)).edge = e;
    if (const Edge other = twin(e); exists(other))
        edit(faceOf(other)).twins[sideOf(other)] = e;
}

void Triangulation::requireRoomFor(std::size_t faces)
{
    // Four edge handles a face must fit 31 bits.
    constexpr std::size_t mostFaces = (std::size_t{1} << 29U) - 1;
    if (faces > mostFaces)
        throw Error(message("The mesh would have more than %1 triangles. Raise the tolerance, or "
                            "mesh a smaller area.",
                            mostFaces));
}

Vertex Triangulation::insert(const Point3& p, Cavity& cavity)
{
    requireRoomFor(faces_.size() + 2);
    const bool splits = exists(cavity.split);
    const bool open = splits && !exists(twin(cavity.split));
    const Constraints inherited = splits ? constraints(cavity.split) : constraint::none;
    const Vertex splitTail = splits ? tail(cavity.split) : Vertex::None;
    const Vertex splitHead = splits ? head(cavity.split) : Vertex::None;

    const std::size_t count = cavity.rim.size();
    // One more side holds the far end of the last.
    if (sides_.size() <= count)
        sides_.resize(count + 1);
    Side* const sides = sides_.data();
    for (std::size_t i = 0; i < count; ++i)
        sides[i] = side(cavity.rim[i]);
    sides[count].tail = head(cavity.rim.back());
    std::vector<Face>& fan = cavity.faces;
    if (trial_.open) {
        for (const Face f : fan)
            edit(f);
        for (std::size_t i = 0; i <= count; ++i)
            edit(sides[i].tail);
        for (const Side& rim : std::span(sides, count))
            if (exists(rim.twin))
                edit(faceOf(rim.twin));
    }
    while (fan.size() < count) {
        fan.push_back(static_cast<Face>(faces_.size()));
        faces_.push_back({});
    }
    const auto centre = static_cast<Vertex>(vertices_.size());
    const bool pinned = pins(inherited) && !open;
    vertices_.push_back({p, edgeOf(fan[0], 2), pinned ? Hold::Pinned : Hold::Free});

    // This loop is much of greedy insertion, so a trial has its records beforehand.
    FaceRecord* const faces = faces_.data();
    VertexRecord* const vertices = vertices_.data();
    const Face* const made = fan.data();
    Edge before = edgeOf(made[count - 1], 1);
    for (std::size_t i = 0; i < count; ++i) {
        const Side rim = sides[i];
        const Edge e = edgeOf(made[i], 0);
        FaceRecord& face = faces[index(made[i])];
        face.corners = {rim.tail, sides[i + 1].tail, centre};
        face.twins = {rim.twin, edgeOf(made[i + 1 < count ? i + 1 : 0], 2), before};
        face.constraints = {rim.constraints, constraint::none, constraint::none};
        face.settled = false;
        ++face.revision;
        before = edgeOf(made[i], 1);
        vertices[index(rim.tail)].edge = e;
        if (exists(rim.twin))
            faces[index(faceOf(rim.twin))].twins[sideOf(rim.twin)] = e;
    }
    if (open) {
        faces[index(made[0])].twins[2] = faces[index(made[count - 1])].twins[1] = Edge::None;
        vertices[index(sides[count].tail)].edge = before;
    }
    if (inherited != constraint::none)
        for (const Face f : fan)
            for (const std::size_t spoke : {1, 2})
                if (const Vertex end = corners(f)[2 - spoke]; end == splitTail || end == splitHead)
                    faces[index(f)].constraints[spoke] = inherited;
    return centre;
}

bool Triangulation::canFlip(Edge e) const
{
    if (!isFree(e))
        return false;
    const Point2 c = xy(apex(e));
    const Point2 d = xy(apex(twin(e)));
    return orientation(d, c, xy(tail(e))) > 0 && orientation(c, d, xy(head(e))) > 0;
}

Edge Triangulation::flip(Edge e)
{
    const Face left = faceOf(e);
    const Face right = faceOf(twin(e));
    const Side bc = side(next(e));
    const Side ca = side(previous(e));
    const Side ad = side(next(twin(e)));
    const Side db = side(previous(twin(e)));
    write(left, {db.tail, edgeOf(right, 0), constraint::none}, ca, ad);
    write(right, {ca.tail, edgeOf(left, 0), constraint::none}, db, bc);
    for (const Face f : {left, right}) {
        attach(edgeOf(f, 1));
        attach(edgeOf(f, 2));
    }
    return edgeOf(left, 0);
}

bool Triangulation::canMove(const Star& star, Point2 p) const
{
    return std::ranges::all_of(
        star.rim, [&](Edge e) { return orientation(xy(tail(e)), xy(head(e)), p) > 0; });
}

void Triangulation::remove(const Star& star, std::span<const RingTriangle> filling)
{
    sides_.clear();
    for (const Edge e : star.rim)
        sides_.push_back(side(e));
    if (star.isOpen())
        sides_.push_back({star.ring.back(), Edge::None, constraints(previous(star.rim.front()))});

    const auto sideFrom = [&](int from, int to) -> Side {
        if (to == (from + 1) % std::ssize(sides_))
            return sides_[from];
        for (std::size_t i = 0; i < filling.size(); ++i)
            for (std::size_t s = 0; s < 3; ++s)
                if (filling[i][s] == to && filling[i][(s + 1) % 3] == from)
                    return {star.ring[from], edgeOf(faceOf(star.rim[i]), s), constraint::none};
        throw std::logic_error("the filling does not triangulate the ring");
    };
    for (std::size_t i = 0; i < star.rim.size(); ++i) {
        const Face f = faceOf(star.rim[i]);
        if (i < filling.size()) {
            const auto [a, b, c] = filling[i];
            write(f, sideFrom(a, b), sideFrom(b, c), sideFrom(c, a));
        } else {
            edit(f) = {.revision = revision(f) + 1};
        }
    }
    for (std::size_t i = 0; i < filling.size(); ++i)
        for (const Edge e : edgesOf(faceOf(star.rim[i])))
            attach(e);
    edit(star.centre).edge = Edge::None;
    ++deadVertices_;
}

void Triangulation::carve(const std::vector<bool>& keep)
{
    Triangulation kept;
    std::vector<Face> newFace(faces_.size(), Face::None);
    for (const Face f : faces())
        if (keep[index(f)]) {
            newFace[index(f)] = static_cast<Face>(kept.faces_.size());
            kept.faces_.push_back(at(f));
        }
    std::vector<Vertex> newVertex(vertices_.size(), Vertex::None);
    std::vector<bool> onOutline(vertices_.size());
    for (const Face f : kept.faces())
        for (std::size_t s = 0; s < 3; ++s) {
            FaceRecord& face = kept.faces_[index(f)];
            Vertex& v = newVertex[index(face.corners[s])];
            if (v == Vertex::None) {
                v = static_cast<Vertex>(kept.vertices_.size());
                kept.vertices_.push_back(at(face.corners[s]));
                kept.edit(v).edge = edgeOf(f, s);
            }
            face.corners[s] = v;
            Edge& other = face.twins[s];
            other = exists(other) && keep[index(faceOf(other))]
                        ? edgeOf(newFace[index(faceOf(other))], sideOf(other))
                        : Edge::None;
            if (exists(other))
                continue;
            // The outline leaves a vertex twice only where two fans touch.
            if (onOutline[index(v)])
                kept.restrain(v, Hold::Fixed);
            onOutline[index(v)] = true;
        }
    *this = std::move(kept);
}

void Triangulation::beginTrial()
{
    trial_.open = true;
    trial_.vertexSlots = vertices_.size();
    trial_.faceSlots = faces_.size();
    trial_.deadVertices = deadVertices_;
    trial_.vertices.clear();
    trial_.faces.clear();
}

void Triangulation::undo()
{
    for (auto& old = trial_.vertices; !old.empty(); old.pop_back())
        vertices_[index(old.back().first)] = old.back().second;
    for (auto& old = trial_.faces; !old.empty(); old.pop_back())
        faces_[index(old.back().first)] = old.back().second;
    vertices_.resize(trial_.vertexSlots);
    faces_.resize(trial_.faceSlots);
    deadVertices_ = trial_.deadVertices;
    trial_.open = false;
}

void Triangulation::reserve(std::size_t vertices)
{
    vertices_.reserve(vertices);
    faces_.reserve(2 * vertices);
}

} // namespace tinsmith
