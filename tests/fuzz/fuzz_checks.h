// What must hold of a reader's result, whatever bytes it was given.
#pragma once

#include <cmath>
#include <cstdlib>

#include "formats/text/encoding.h"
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

} // namespace tinsmith::formats
