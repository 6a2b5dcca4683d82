// Greedy insertion that makes only vertices the format can store, and measures the samples where
// they really are. So the rounding of positions and of heights is part of the error it sees.
#pragma once

#include "samples/sample_set.h"
#include "tinsmith/tin.h"
#include "web/global_surface.h"
#include "web/tile_coordinates.h"

namespace tinsmith {

/// What all tiles of a zoom share.
struct Level {
    /// In degrees and metres.
    const SampleSet& samples;
    /// Between samples, in degrees of latitude.
    double spacing;
    /// Every vertex has a height that is a multiple of this power of two.
    double quantum;
    double tolerance;
};

/// Points of a tile's lattice that the samples alone would not give.
struct Scaffold {
    /// The corners, counter-clockwise from (0, 0); the rest of the edges; and enough points inside
    /// to follow the curve of the globe.
    std::vector<Point3> vertices;
    /// Beyond the data. Each becomes a vertex only if the mesh strays from it.
    std::vector<Point3> guides;
};

struct WebTile {
    /// In (u, v) and metres.
    Tin tin;
    double maxError = 0;
    std::size_t overTolerance = 0;
};

/// An edge depends on nothing but its place, so neighbours agree on it.
[[nodiscard]] Scaffold scaffoldOf(const TileAddress& tile, const Level& level,
                                  const GlobalSurface& surface);

/// For any thread.
[[nodiscard]] WebTile meshTile(const TileAddress& tile, const Level& level,
                               const Scaffold& scaffold, Monitor& monitor);

/// Appends the samples in a box of degrees, and those across the antimeridian moved into it.
void collectAround(const SampleSet& samples, const Box& box, std::vector<Point3>& found);

/// Halfway between the lowest and the highest sample within a step of the lattice point, if any.
[[nodiscard]] std::optional<double> heightOfSamples(const Level& level,
                                                    const TileCoordinates& coordinates, Point2 uv);

[[nodiscard]] inline double quantised(double z, const Level& level)
{
    return std::round(z / level.quantum) * level.quantum;
}

} // namespace tinsmith
