// Greedy insertion that makes only vertices the format can store, and measures the samples where
// they really are. So the rounding of positions and of heights is part of the error it sees.
//
// It shares Refiner's queue and inserter but not its loop. Refiner keeps its mesh in the samples'
// coordinates and inserts the worst sample itself. Here the mesh is in whole u and v, where its
// predicates are exact for what is stored; the samples are in degrees; and one sample can take up
// to four vertices, none of them a sample.
#pragma once

#include "samples/sample_set.h"
#include "tinsmith/tin.h"
#include "web/global_surface.h"
#include "web/tile_coordinates.h"
#include "web/toe.h"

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
    const Toe& toe;
    /// The other tiles are level at 0.
    const std::set<TileAddress>& withData;
};

struct WebTile {
    /// In (u, v) and metres.
    Tin tin;
    double maxError = 0;
    std::size_t overTolerance = 0;
};

/// The vertices that the samples alone would not give: the corners, counter-clockwise from (0, 0);
/// the rest of the edges; and enough points inside to follow the curve of the globe. An edge
/// depends on nothing but its place, so neighbours agree on it.
[[nodiscard]] std::vector<Point3> scaffoldOf(const TileAddress& tile, const Level& level,
                                             const GlobalSurface& surface);

/// For any thread.
[[nodiscard]] WebTile meshTile(const TileAddress& tile, const Level& level,
                               const std::vector<Point3>& scaffold, Monitor& monitor);

/// Appends the samples in a box of degrees, and those across the antimeridian moved into it.
void collectAround(const SampleSet& samples, const Box& box, std::vector<Point3>& found);

/// Halfway between the lowest and the highest sample within a step of the position, if any.
[[nodiscard]] std::optional<double> heightOfSamples(const Level& level,
                                                    const TileCoordinates& coordinates, Point2 uv);

[[nodiscard]] inline double quantised(double z, const Level& level)
{
    return std::round(z / level.quantum) * level.quantum;
}

} // namespace tinsmith
