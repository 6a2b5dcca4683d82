// Plain geometric values, in the map coordinates of the samples.
#pragma once

#include <cstdint>
#include <vector>

namespace tinsmith {

/// With Degrees, x is the longitude; shapes are judged and lengths given in metres on the ground.
enum class Units : std::uint8_t { Planar, Degrees };

struct Point2 {
    double x = 0;
    double y = 0;

    friend bool operator==(const Point2&, const Point2&) = default;
};

struct Point3 {
    double x = 0;
    double y = 0;
    double z = 0;

    [[nodiscard]] constexpr Point2 xy() const { return {x, y}; }
    friend bool operator==(const Point3&, const Point3&) = default;
};

/// A rectangle that includes its sides.
struct Box {
    double xMin = 0;
    double yMin = 0;
    double xMax = 0;
    double yMax = 0;
};

/// A closed line of either orientation. Repeating the first point at the end is optional.
using Ring = std::vector<Point2>;

/// The ground enclosed by an odd number of the rings: a shell and its holes, or several of them.
struct Polygon {
    std::vector<Ring> rings;
};

} // namespace tinsmith
