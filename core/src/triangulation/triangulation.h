// The one mesh that all methods edit. It knows nothing of samples or of the Delaunay rule.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "geometry/planar.h"
#include "support/pages.h"
#include "triangulation/handles.h"

namespace tinsmith {

/// The faces that make way for a new vertex, which must see every edge of the rim from inside.
struct Cavity {
    std::vector<Face> faces;
    /// Edges of those faces, counter-clockwise. Open if `split` is on the outline.
    std::vector<Edge> rim;
    /// The edge that the new vertex lies on, if any; the rim starts at its head.
    Edge split = Edge::None;
};

/// The faces round a vertex.
struct Star {
    Vertex centre = Vertex::None;
    /// The far edge of each face, counter-clockwise.
    std::vector<Edge> rim;
    /// The neighbours; rim[i] starts at ring[i]. On the outline there is one more than faces.
    std::vector<Vertex> ring;

    [[nodiscard]] bool isOpen() const { return ring.size() > rim.size(); }
};

/// A counter-clockwise triangle as three positions in Star::ring.
using RingTriangle = std::array<int, 3>;

/// Counter-clockwise faces in flat arrays. Vertices keep their handles; an edit may reuse the
/// handles of the faces it replaces, and of their edges. Every edge of the outline is constrained.
class Triangulation {
  public:
    Triangulation() = default;
    /// Two faces that fill the box, with noHeight at its corners.
    explicit Triangulation(const Box& box);

    [[nodiscard]] std::size_t vertexCount() const { return vertices_.size() - deadVertices_; }
    /// One more than the largest handle, for arrays indexed by handles. Removal leaves gaps.
    [[nodiscard]] std::size_t vertexSlots() const { return vertices_.size(); }
    [[nodiscard]] std::size_t faceSlots() const { return faces_.size(); }
    [[nodiscard]] bool isLive(Vertex v) const { return exists(at(v).edge); }
    [[nodiscard]] bool isLive(Face f) const { return at(f).corners[0] != Vertex::None; }

    /// The live ones among the handles that exist now; the mesh may be edited while iterating.
    [[nodiscard]] LiveHandles<Triangulation, Vertex> vertices() const
    {
        return {*this, vertices_.size()};
    }
    [[nodiscard]] LiveHandles<Triangulation, Face> faces() const { return {*this, faces_.size()}; }

    [[nodiscard]] const Point3& point(Vertex v) const { return at(v).point; }
    [[nodiscard]] Point2 xy(Vertex v) const { return at(v).point.xy(); }
    [[nodiscard]] Hold hold(Vertex v) const { return at(v).hold; }
    /// Some edge that starts at the vertex.
    [[nodiscard]] Edge edgeFrom(Vertex v) const { return at(v).edge; }
    [[nodiscard]] const std::array<Vertex, 3>& corners(Face f) const { return at(f).corners; }
    [[nodiscard]] Triangle triangle(Face f) const
    {
        const auto& [a, b, c] = corners(f);
        return {point(a), point(b), point(c)};
    }

    [[nodiscard]] Vertex tail(Edge e) const { return at(faceOf(e)).corners[sideOf(e)]; }
    [[nodiscard]] Vertex head(Edge e) const { return tail(next(e)); }
    /// The corner opposite the edge.
    [[nodiscard]] Vertex apex(Edge e) const { return tail(previous(e)); }
    /// The same edge seen from the neighbouring face; test it with exists().
    [[nodiscard]] Edge twin(Edge e) const { return at(faceOf(e)).twins[sideOf(e)]; }
    [[nodiscard]] Constraints constraints(Edge e) const
    {
        return at(faceOf(e)).constraints[sideOf(e)];
    }
    [[nodiscard]] bool isFree(Edge e) const { return constraints(e) == constraint::none; }
    /// True for exactly one of an edge and its twin.
    [[nodiscard]] bool isPrimary(Edge e) const { return twin(e) < e; }

    /// Fills `star`, reusing its memory.
    void starOf(Vertex v, Star& star) const;
    /// The edge from `a` to `b`, or None.
    [[nodiscard]] Edge findEdge(Vertex a, Vertex b) const;

    /// Changes whenever the face is replaced, so that queued work can tell that it is stale.
    [[nodiscard]] std::uint32_t revision(Face f) const { return at(f).revision; }
    /// A method's note that it has nothing left to do here. Replacing the face clears it; moving a
    /// corner does not.
    [[nodiscard]] bool isSettled(Face f) const { return at(f).settled; }
    void setSettled(Face f, bool settled) { faces_[index(f)].settled = settled; }
    /// A few bits for the method's own use, which start as 0 and which undo() leaves unspecified.
    /// A bit that one patch clears is clear once the patches are joined.
    [[nodiscard]] std::uint8_t marks(Vertex v) const { return at(v).marks; }
    void setMarks(Vertex v, std::uint8_t marks) { vertices_[index(v)].marks = marks; }
    void clearMarks()
    {
        for (const Vertex v : vertices())
            setMarks(v, 0);
    }

    /// Sets both sides of the edge, and pins its ends if the constraints do.
    void constrain(Edge e, Constraints constraints);
    /// Takes freedom away; never gives it back.
    void restrain(Vertex v, Hold hold);

    /// Replaces the cavity by a fan round `p`, whose faces are left in cavity.faces. A split edge
    /// hands its constraints to both halves.
    Vertex insert(const Point3& p, Cavity& cavity);

    /// Whether the edge is free and its two faces form a strictly convex quadrilateral.
    [[nodiscard]] bool canFlip(Edge e) const;
    /// Returns the new diagonal, from d to c.
    ///
    ///     a-----c        a-----c
    ///     | \ e |   =>   |   / |
    ///     |   \ |        | /   |
    ///     d-----b        d-----b
    Edge flip(Edge e);

    /// Whether every face of the star stays counter-clockwise with its centre at `p`.
    [[nodiscard]] bool canMove(const Star& star, Point2 p) const;
    void move(Vertex v, const Point3& p) { edit(v).point = p; }

    [[nodiscard]] bool canRemove(Vertex v) const { return hold(v) == Hold::Free; }
    /// Replaces the star by a triangulation of its ring. filling[i] becomes the face of
    /// star.rim[i].
    void remove(const Star& star, std::span<const RingTriangle> filling);

    /// Drops the faces for which `keep` is false, and the vertices left unused, and renumbers the
    /// rest. Edges between kept and dropped faces must be constrained.
    void carve(const std::vector<bool>& keep);

    /// From here until keep() or undo(), edits are recorded. Trials do not nest.
    void beginTrial();
    void keep() { trial_.open = false; }
    void undo();

    /// Makes room for that many vertex slots, and their faces.
    void reserve(std::size_t vertices);
    [[nodiscard]] std::size_t capacity() const { return vertices_.capacity(); }

  private:
    friend class Patch;

    struct VertexRecord {
        Point3 point;
        Edge edge = Edge::None;
        Hold hold = Hold::Free;
        std::uint8_t marks = 0;
    };
    struct FaceRecord {
        std::array<Vertex, 3> corners{Vertex::None, Vertex::None, Vertex::None};
        std::array<Edge, 3> twins{Edge::None, Edge::None, Edge::None};
        std::array<Constraints, 3> constraints{};
        bool settled = false;
        std::uint32_t revision = 0;
    };
    /// What a new face inherits from an edge of the rim.
    struct Side {
        Vertex tail;
        Edge twin;
        Constraints constraints;
    };
    struct Trial {
        bool open = false;
        std::size_t vertexSlots = 0;
        std::size_t faceSlots = 0;
        std::size_t deadVertices = 0;
        std::vector<std::pair<Vertex, VertexRecord>> vertices;
        std::vector<std::pair<Face, FaceRecord>> faces;
    };

    [[nodiscard]] const VertexRecord& at(Vertex v) const { return vertices_[index(v)]; }
    [[nodiscard]] const FaceRecord& at(Face f) const { return faces_[index(f)]; }
    VertexRecord& edit(Vertex v)
    {
        if (trial_.open)
            trial_.vertices.emplace_back(v, at(v));
        return vertices_[index(v)];
    }
    FaceRecord& edit(Face f)
    {
        if (trial_.open)
            trial_.faces.emplace_back(f, at(f));
        return faces_[index(f)];
    }
    /// Throws Error if handles cannot number that many faces.
    static void requireRoomFor(std::size_t faces);
    [[nodiscard]] Side side(Edge e) const { return {tail(e), twin(e), constraints(e)}; }
    /// The edge from `v` that is farthest clockwise, or any if the star is closed.
    [[nodiscard]] Edge firstSpoke(Vertex v) const;
    void write(Face f, const Side& a, const Side& b, const Side& c);
    /// Points the edge's tail and its twin back at it.
    void attach(Edge e);

    LargeArray<VertexRecord> vertices_;
    LargeArray<FaceRecord> faces_;
    std::size_t deadVertices_ = 0;
    Trial trial_;
    std::vector<Side> sides_;
};

} // namespace tinsmith
