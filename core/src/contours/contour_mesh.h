// A triangulation of contours, in which a vertex has noHeight until the ground is known there.
#pragma once

#include "triangulation/triangulation.h"

namespace tinsmith {

/// What a contour is laid with. No lattice comes near this mesh, so its flag is free.
inline constexpr Constraints contourLine = constraint::breakline | constraint::lattice;

[[nodiscard]] inline bool isGiven(const Triangulation& mesh, Vertex v)
{
    return !std::isnan(mesh.point(v).z);
}

/// Where another line has given one end another height, a contour is only a breakline.
[[nodiscard]] inline bool isContour(const Triangulation& mesh, Edge e)
{
    return (mesh.constraints(e) & contourLine) == contourLine &&
           mesh.point(mesh.tail(e)).z == mesh.point(mesh.head(e)).z;
}

/// Whether the slope may change abruptly across the edge.
[[nodiscard]] inline bool isBreak(const Triangulation& mesh, Edge e)
{
    return (mesh.constraints(e) & constraint::breakline) != 0 && !isContour(mesh, e);
}

/// The constrained edge that follows this one, with the same faces on its left.
[[nodiscard]] inline Edge onwardFrom(const Triangulation& mesh, Edge line)
{
    Edge e = next(line);
    while (mesh.isFree(e))
        e = next(mesh.twin(e));
    return e;
}

/// The one that comes before it.
[[nodiscard]] inline Edge backFrom(const Triangulation& mesh, Edge line)
{
    Edge e = previous(line);
    while (mesh.isFree(e))
        e = previous(mesh.twin(e));
    return e;
}

/// Whether the line stops at the edge's head, in the open.
[[nodiscard]] inline bool endsLoose(const Triangulation& mesh, Edge line)
{
    return onwardFrom(mesh, line) == mesh.twin(line);
}

/// By vertex.
[[nodiscard]] inline std::vector<bool> verticesOnContours(const Triangulation& mesh)
{
    std::vector<bool> isOn(mesh.vertexSlots());
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (isContour(mesh, e))
                isOn[index(mesh.tail(e))] = isOn[index(mesh.head(e))] = true;
    return isOn;
}

} // namespace tinsmith
