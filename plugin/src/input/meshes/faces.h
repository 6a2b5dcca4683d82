// From the faces of any mesh to the triangles of a surface.
#pragma once

#include <span>
#include <vector>

#include "input/point_source.h"
#include "tinsmith/tin.h"

namespace tinsmith::plugin {

/// Faces of any number of corners, in either orientation. A missing height is NaN.
struct Faces {
    std::vector<Point3> vertices;
    std::vector<std::uint32_t> corners;
    /// For each face, the place in `corners` after its last.
    std::vector<std::size_t> ends;
    /// With a material for each face.
    MeshLabels labels = {};

    [[nodiscard]] std::span<const std::uint32_t> face(std::size_t number) const
    {
        const std::size_t first = number == 0 ? 0 : ends[number - 1];
        return std::span(corners).subspan(first, ends[number] - first);
    }

    void endFace() { ends.push_back(corners.size()); }

    /// A face with vertices of its own. It may repeat the first at its end.
    void addRing(std::span<const Point3> ring);
};

/// Gives each face its height at a new vertex in its middle, and each corner the mean of the faces
/// around it. Faces whose height is NaN go.
void setFaceHeights(Faces& faces, std::span<const double> heights);

/// Triangles as Scatter has them, with their outline. Larger faces are split as QGIS draws them.
/// Warns of triangles left out for a corner without a height, and fails if none is left.
[[nodiscard]] Scatter meshOf(const Faces& faces, const QString& name, const Reporter& reporter);

/// The same, left to the reading, which is not on the thread of the window.
[[nodiscard]] std::unique_ptr<PointSource> sourceOf(Faces faces, const QString& name);

/// From a mesh that is tidy already.
[[nodiscard]] Scatter meshOf(Tin tin);

/// Fails if triangles lie over one another in plan. It tries a few thousand places.
void requireOneSheet(const Scatter& mesh, const QString& name);

} // namespace tinsmith::plugin
