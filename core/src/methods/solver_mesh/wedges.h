// Where lines leave no room for triangles of the minimum angle. Refinement that tried would go on
// for ever: see Shewchuk, "Delaunay Refinement Algorithms for Triangular Mesh Generation".
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>

#include "geometry/frame.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

/// The ground between two constrained edges of the seed that meet in a sharp corner, or that run so
/// close together that filling the gap would take absurdly many triangles. Needles may span it.
class Wedges {
  public:
    /// A constrained edge of the seed, with the lower vertex first.
    using Segment = std::pair<Vertex, Vertex>;
    static constexpr Segment noSegment{Vertex::None, Vertex::None};

    struct Wedge {
        Segment one;
        Segment other;
        /// None for a gap.
        Vertex corner = Vertex::None;
        /// Of the angle at the corner.
        double squaredSine = 0;
    };

    /// `quality` is the squared sine of the minimum angle. Keeps the references.
    Wedges(const Triangulation& seed, const Frame& frame, double quality);

    [[nodiscard]] const std::deque<Wedge>& all() const { return wedges_; }

    /// The one that a constrained edge is a piece of.
    [[nodiscard]] Segment segmentOf(Edge e) const;
    /// Call it for every new vertex.
    void add(Vertex v, Segment on);
    /// The vertices from that slot on are not those that were added.
    void resumeAfter(std::size_t slots);
    /// If the edge joins vertices on two segments, decides once whether these make a wedge.
    void judgeGapAcross(Edge rung);

    /// The wedge on whose two sides all the corners of the face lie, if there is one.
    [[nodiscard]] const Wedge* around(Face f) const;
    /// The wedge that the face spans, if that is all that is wrong with its shape.
    [[nodiscard]] const Wedge* excusing(Face f) const;

    /// How far along a constrained edge to split it for the sake of a wedge or of an acute corner,
    /// where vertices at equal distances from the corner keep out of each other's way.
    [[nodiscard]] std::optional<double> shareToSplit(Edge e) const;

  private:
    void enter(const Wedge& wedge);
    [[nodiscard]] bool isOn(Vertex v, Segment segment) const
    {
        return v == segment.first || v == segment.second || segments_[index(v)] == segment;
    }
    [[nodiscard]] std::optional<double> shareOppositeApex(Edge e) const;

    const Triangulation& mesh_;
    const Frame& frame_;
    double quality_;
    std::deque<Wedge> wedges_;
    /// By the ends of their segments.
    std::multimap<Vertex, std::size_t> wedgesAt_;
    /// By vertex: the segment that it was inserted on.
    std::vector<Segment> segments_;
    /// By vertex of the seed.
    std::vector<bool> isAcute_;
    /// Those that have been judged.
    std::set<std::pair<Segment, Segment>> gaps_;
    double inNarrowGaps_ = 0;
};

} // namespace tinsmith
