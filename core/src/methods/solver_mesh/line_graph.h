#pragma once

#include <optional>

#include "triangulation/triangulation.h"

namespace tinsmith {

/// A line in working coordinates.
using Polyline = std::vector<Point2>;

/// The vertices of a mesh and its constrained edges. Unlike a star, it has all the edges of a
/// vertex where the outline touches itself.
struct LineGraph {
    struct Link {
        Vertex to;
        Constraints constraints;
    };
    struct Node {
        Point3 point;
        Hold hold = Hold::Free;
        bool isLive = false;
        std::vector<Link> links = {};
    };

    /// The links on the outline of the mesh get constraint::outline, whatever put it there.
    explicit LineGraph(const Triangulation& mesh);

    [[nodiscard]] const Node& operator[](Vertex v) const { return nodes[index(v)]; }
    [[nodiscard]] Point2 xy(Vertex v) const { return nodes[index(v)].point.xy(); }

    /// The vertices after `from` on the straight line to `to`, which is the last of them unless the
    /// links give out.
    [[nodiscard]] std::vector<Vertex> follow(Vertex from, Vertex to) const;

    /// Calls visit(from, link) once for each edge.
    template <class Visit> void forEachLink(Visit visit) const
    {
        for (std::size_t i = 0; i < nodes.size(); ++i)
            for (const Link& link : nodes[i].links)
                if (i < index(link.to))
                    visit(static_cast<Vertex>(i), link);
    }

    /// By vertex.
    std::vector<Node> nodes;
    Box bounds = emptyBox;
};

} // namespace tinsmith
