// A constrained Delaunay triangulation of lines as people draw them: crossing, touching,
// overlapping and nearly coincident. Noding them here, not beforehand, leaves every given vertex
// at its own coordinates and gives each crossing the height of the line that was there first.
#pragma once

#include "samples/sample_set.h"
#include "triangulation/delaunay.h"

namespace tinsmith {

class Arrangement {
  public:
    /// Everything added must lie within `bounds`.
    Arrangement(const SampleSet& samples, const Box& bounds, Monitor& monitor);
    Arrangement(const Arrangement&) = delete;
    Arrangement& operator=(const Arrangement&) = delete;

    /// Returns the vertex of each point. Points within snapping distance share one, which takes the
    /// first height that is not NaN.
    std::vector<Vertex> addPoints(std::span<const Point3> points);
    /// Each line is a list of points. The constraints that bound an area cancel where they are laid
    /// twice; the others add up.
    void addLines(std::span<const std::vector<Point3>> lines, Constraints constraints);
    void addRings(std::span<const Ring> rings, Constraints constraints);
    /// Lays the triangles' sides as breaklines between `vertices`, which stand for the mesh's.
    /// Returns whether each has become a face, which overlaps and T-junctions prevent.
    bool addFaces(const Tin& tin, std::span<const Vertex> vertices);
    /// Bends constraints through the vertices that all but lie on them, so that no face is flat.
    void heal();

    /// By face: whether it is enclosed by an odd number of rings of each of these constraints.
    [[nodiscard]] std::vector<bool> enclosedBy(Constraints all) const;
    /// Where a height was offered to a vertex that had another.
    [[nodiscard]] const std::vector<Disagreement>& disagreements() const { return disagreements_; }
    [[nodiscard]] Triangulation& mesh() { return mesh_; }

  private:
    struct Piece {
        Vertex from;
        Vertex to;
        Constraints constraints;
    };

    Vertex vertexAt(Point2 p, Face near);
    void offerHeight(Vertex v, double z);
    void offerHeight(Vertex v, const Piece& piece);
    void addSegment(const Piece& segment);
    void lay(const Piece& piece);
    void divide(const Piece& piece, Vertex at);
    void crossAt(const Piece& piece, Edge obstacle);
    void makeEdge(const Piece& piece);
    void mark(Edge e, Constraints constraints);

    const SampleSet& samples_;
    Shape shape_;
    Monitor& monitor_;
    Triangulation mesh_;
    DelaunayInserter inserter_;
    std::vector<Disagreement> disagreements_;
    std::vector<Piece> pending_;
    std::vector<Edge> crossed_;
    Star star_;
    std::size_t piecesLaid_ = 0;
};

} // namespace tinsmith
