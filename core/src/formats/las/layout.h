// The public header block of a LAS file, after the ASPRS "LAS Specification 1.4".
#pragma once

#include <cstddef>
#include <cstdint>
#include <iosfwd>

#include "tinsmith/geometry.h"

namespace tinsmith::formats {

struct LasLayout {
    std::uint64_t fileSize = 0;
    int minorVersion = 0;
    bool compressed = false;
    Box bounds;

    int pointFormat = 0;
    std::size_t pointSize = 0;
    std::uint64_t pointOffset = 0;
    std::uint64_t pointCount = 0;
    Point3 scale;
    Point3 offset;

    /// The variable-length records before the points, and the extended ones after them.
    std::uint64_t recordOffset = 0;
    std::uint32_t recordCount = 0;
    std::uint64_t extendedRecordOffset = 0;
    std::uint32_t extendedRecordCount = 0;
};

/// Unless the file is compressed, all its points are then known to be there and to be finite.
/// Throws Error otherwise.
[[nodiscard]] LasLayout readLasLayout(std::istream& in);

} // namespace tinsmith::formats
