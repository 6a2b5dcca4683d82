// What a tolerance means, and which one applies when none is given.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "tinsmith/geometry.h"

namespace tinsmith {

class Grid;
class Samples;

/// Where the tolerance holds.
enum class Guarantee : std::uint8_t {
    /// Everywhere for Samples::ofMesh(), and at the samples for the rest.
    Automatic,
    AtSamples,
    /// At every place of the ground between the samples too. The ground is a mesh's own faces, a
    /// grid's bilinear surface, or the Delaunay triangulation of points and their breaklines.
    Everywhere,
};

/// The largest error that is within the tolerance. It allows for the rounding of doubles.
[[nodiscard]] constexpr double allowanceFor(double tolerance)
{
    return tolerance * (1 + 1e-6) + 1e-7;
}

[[nodiscard]] constexpr bool isPast(double error, double tolerance)
{
    return (error < 0 ? -error : error) > allowanceFor(tolerance);
}

struct HeightSpan {
    double lowest = std::numeric_limits<double>::infinity();
    double highest = -std::numeric_limits<double>::infinity();

    /// NaN changes nothing.
    constexpr void include(double z) { include(HeightSpan{z, z}); }
    constexpr void include(const HeightSpan& other)
    {
        lowest = other.lowest < lowest ? other.lowest : lowest;
        highest = other.highest > highest ? other.highest : highest;
    }
    [[nodiscard]] constexpr bool isEmpty() const { return lowest > highest; }
};

/// Of the valid cells whose centres are in the extent, which is on the map.
[[nodiscard]] HeightSpan heightsWithin(const Grid& grid, const std::optional<Box>& extent);
/// Of the samples in the extent, or of them all if it holds none.
[[nodiscard]] HeightSpan heightsWithin(const Samples& samples, const std::optional<Box>& extent);

/// 1% of the span, which must not be empty.
[[nodiscard]] constexpr double defaultTolerance(const HeightSpan& heights)
{
    return (heights.highest - heights.lowest) / 100;
}

/// The smallest that Guarantee::Everywhere accepts on the grid, as a round number. Triangles can
/// only approach a bilinear cell, and this takes up to about four vertices for each.
[[nodiscard]] double smallestToleranceEverywhere(const Grid& grid);

/// Throws the Error that a builder would for a tolerance below that.
void requireToleranceEverywhere(double tolerance, double smallest);

} // namespace tinsmith
