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

inline void requireSound(const PointFile& file)
{
    for (const Point3& point : file.points)
        require(std::isfinite(point.x) && std::isfinite(point.y) && std::isfinite(point.z));
    require(file.skipped == 0 || !file.warnings.empty());
    for (const auto* messages : {&file.notes, &file.warnings}) {
        for (const Message& each : *messages)
            requireUtf8(each.text());
    }
}

} // namespace tinsmith::formats
