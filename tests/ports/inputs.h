// Inputs that are the same bits on every system: they use neither the maths library nor the
// standard distributions. They are full of ties, which is where libraries differ.
#pragma once

#include <cmath>

#include "geometry/planar.h"
#include "support/random.h"
#include "support/terrain.h"
#include "tinsmith/domain.h"

namespace tinsmith::test {

/// From 0 to 1, at the nodes of a lattice.
inline double noiseAt(double column, double row)
{
    std::uint64_t bits = static_cast<std::uint64_t>(column * 7919 + row * 104729) + 1;
    for (int round = 0; round < 2; ++round) {
        bits *= 0x9E3779B97F4A7C15U;
        bits ^= bits >> 29U;
    }
    return static_cast<double>(bits >> 44U) / (1U << 20U);
}

/// Hills and hollows of some tens of units, where neither coordinate is negative.
inline double relief(double x, double y)
{
    const auto blend = [](double a, double b, double t) {
        return a + (b - a) * t * t * (3 - 2 * t);
    };
    double height = 0;
    for (const double side : {37.0, 13.0, 4.3}) {
        const double column = std::floor(x / side);
        const double row = std::floor(y / side);
        const auto onLine = [&](double line) {
            return blend(noiseAt(column, line), noiseAt(column + 1, line), x / side - column);
        };
        height += side * blend(onLine(row), onLine(row + 1), y / side - row);
    }
    return height;
}

/// Whole units with a level sea, as many elevation models have.
inline double terraces(double x, double y) { return std::max(20.0, std::floor(relief(x, y))); }

inline double reliefWithVoid(double x, double y)
{
    return square(x - 30) + square(y - 14) < 20 || x + y < 9 ? noHeight : relief(x, y);
}

/// Where an input of about 60 by 50 units lies on the map.
struct Placement {
    Point2 origin;
    double unit = 1;

    [[nodiscard]] Point2 operator()(double x, double y) const
    {
        return {origin.x + unit * x, origin.y + unit * y};
    }
    [[nodiscard]] GeoTransform transform() const { return {origin.x, unit, 0, origin.y, 0, unit}; }
    [[nodiscard]] Polygon polygon(std::vector<Ring> rings) const
    {
        for (Ring& ring : rings)
            for (Point2& p : ring)
                p = (*this)(p.x, p.y);
        return {rings};
    }
};

/// Positions that are whole `steps` to the unit, so that some are the same.
inline std::vector<Point3> survey(const Placement& at, std::size_t count, std::uint32_t steps,
                                  const Surface& surface)
{
    Random random;
    std::vector<Point3> points(count);
    for (Point3& p : points) {
        const double x = 1.0 * random.below(60 * steps) / steps;
        const double y = 1.0 * random.below(50 * steps) / steps;
        p = withHeight(at(x, y), surface(x, y) + 0.01 * random.below(3));
    }
    return points;
}

/// Overlapping boundaries, one with a hole and one that crosses itself, and crossing breaklines.
inline Domain constraintsAt(const Placement& at)
{
    Domain domain;
    domain.boundary = {at.polygon({{{3.3, 4.1}, {41.7, 2.2}, {44.9, 46.3}, {5.2, 43.6}},
                                   {{12.1, 30.2}, {19.4, 31.7}, {15.3, 37.9}}}),
                       at.polygon({{{35.6, 9.3}, {57.1, 40.8}, {56.2, 7.7}, {33.4, 42.1}}})};
    domain.breaklines = {
        {withHeight(at(7.7, 9.1), noHeight), withHeight(at(38.3, 27.9), noHeight)},
        {withHeight(at(9.4, 24.6), relief(9.4, 24.6)), withHeight(at(23.1, 7.3), 25)}};
    domain.keepPoints = {withHeight(at(30.7, 38.2), noHeight)};
    return domain;
}

} // namespace tinsmith::test
