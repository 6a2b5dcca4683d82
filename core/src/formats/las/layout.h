// The public header block of a LAS file, after the ASPRS "LAS Specification" 1.4 and 1.5.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <vector>

#include "tinsmith/geometry.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {

/// As they are stored, before scale and offset.
using LasCoordinates = std::array<std::int32_t, 3>;

struct LasLayout {
    std::uint64_t fileSize = 0;
    int minorVersion = 0;
    bool compressed = false;
    /// The header's WKT bit.
    bool crsIsWkt = false;
    Box bounds;
    double lowest = 0;
    double highest = 0;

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

    std::vector<Message> warnings;

    /// Formats 6 to 10, which keep the class and the returns in wider fields.
    [[nodiscard]] bool hasExtendedPoints() const { return pointFormat >= 6; }

    [[nodiscard]] Point3 positionOf(const LasCoordinates& stored) const
    {
        return {stored[0] * scale.x + offset.x, stored[1] * scale.y + offset.y,
                stored[2] * scale.z + offset.z};
    }

    /// Writers round the bounds and the points differently, so two steps of the scale are allowed.
    /// Bounds left at zero say nothing.
    [[nodiscard]] bool isWithinBounds(const Point3& p) const
    {
        const auto isBetween = [](double value, double low, double high, double step) {
            const double slack = 2 * std::abs(step);
            return (low == 0 && high == 0) || (value >= low - slack && value <= high + slack);
        };
        return isBetween(p.x, bounds.xMin, bounds.xMax, scale.x) &&
               isBetween(p.y, bounds.yMin, bounds.yMax, scale.y) &&
               isBetween(p.z, lowest, highest, scale.z);
    }
};

/// From the start of a point's record, in any format.
[[nodiscard]] LasCoordinates coordinatesAt(const char* record);

/// All the points are then known to be finite and, unless the file is compressed, to be there.
/// Throws Error otherwise.
[[nodiscard]] LasLayout readLasLayout(std::istream& in);

} // namespace tinsmith::formats
