// What must hold of a reader's result, whatever bytes it was given.
#pragma once

#include <cmath>
#include <cstdlib>

#include "formats/text/encoding.h"
#include "tin/connectivity.h"
#include "tinsmith/mesh_formats.h"
#include "tinsmith/point_file.h"

namespace tinsmith::formats {

inline void require(bool condition)
{
    if (!condition)
        std::abort();
}

inline void requireUtf8(const std::string& text) { require(toUtf8(text) == text); }

inline void requireUtf8(const std::vector<Message>& messages)
{
    for (const Message& each : messages)
        requireUtf8(each.text());
}

inline void requireFinite(const std::vector<Point3>& points)
{
    for (const Point3& point : points)
        require(std::isfinite(point.x) && std::isfinite(point.y) && std::isfinite(point.z));
}

inline void requireSound(const PointFile& file)
{
    requireFinite(file.points);
    require(file.skipped == 0 || !file.warnings.empty());
    requireUtf8(file.notes);
    requireUtf8(file.warnings);
}

inline void requireSound(const std::vector<NodeString>& strings, const Tin& tin)
{
    for (const NodeString& string : strings) {
        requireUtf8(string.name);
        for (const std::uint32_t node : string.nodes)
            require(node < tin.vertices.size());
    }
}

inline void requireSound(const MeshFile& file)
{
    const std::size_t triangles = file.tin.triangles.size();
    requireFinite(file.tin.vertices);
    require(triangles > 0);
    require(file.faceHeights.empty() || file.faceHeights.size() == triangles);
    require(file.labels.materials.empty() || file.labels.materials.size() == triangles);
    for (std::size_t t = 0; t < triangles; ++t)
        require(doubleArea(triangleOf(file.tin, t)) > 0);
    for (const auto& [material, name] : file.labels.materialNames)
        requireUtf8(name);
    requireSound(file.labels.strings, file.tin);
    requireUtf8(file.notes);
    requireUtf8(file.warnings);
}

} // namespace tinsmith::formats
