// Terrain for the web: Cesium's quantized-mesh tiles on the geographic tiling scheme.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "tinsmith/message.h"
#include "tinsmith/samples.h"
#include "tinsmith/window.h"

namespace tinsmith {

inline constexpr int finestTerrainZoom = 22;

/// Zoom 0 has two tiles; x counts east from 180° W, and y north from the south pole.
struct TileAddress {
    int zoom = 0;
    int x = 0;
    int y = 0;

    friend auto operator<=>(const TileAddress&, const TileAddress&) = default;
};

/// Between the grid's map and longitude and latitude on WGS 84. Both leave heights alone, give NaN
/// where there is no such place, and are called on the caller's thread only.
struct Georeference {
    std::function<void(std::span<Point3>)> toDegrees;
    std::function<void(std::span<Point3>)> toMap;
    /// Of the map.
    Units units = Units::Planar;
};

struct PyramidOptions {
    /// In metres, at the finest zoom; it doubles with each coarser one. Empty: 1% of the range.
    std::optional<double> tolerance;
    /// Empty: the first zoom with at most 256 cells along a tile.
    std::optional<int> finestZoom;
    /// A cell's height in metres is its value times the factor, plus the offset.
    double factor = 1;
    double offset = 0;
    /// 0 uses every core. The tiles do not depend on it.
    int threads = 0;
    /// A file to make and remove again, for the samples beyond `samplesAtOnce`: some 30 bytes
    /// for each. Empty keeps it all in memory. The tiles do not depend on it.
    std::filesystem::path scratchFile = {};
    /// A zoom with more samples than this under a tile holds only some of them at a time. It keeps
    /// the same promises with slightly different tiles.
    std::size_t samplesAtOnce = 2'000'000;
};

/// A grid that need not fit in memory.
struct GridSource {
    int columns = 0;
    int rows = 0;
    GeoTransform transform;
    /// Called on the caller's thread, once for each part of the grid.
    std::function<Grid(const Window&)> read;
};

/// A rectangle of tiles that includes its sides.
struct TileRange {
    int firstX = 0;
    int firstY = 0;
    int lastX = 0;
    int lastY = 0;
};

struct Zoom {
    std::vector<TileRange> available;
    std::size_t tiles = 0;
    double tolerance = 0;
    /// Of the tiles as stored, at every sample.
    double maxError = 0;
    std::size_t overTolerance = 0;
};

struct Pyramid {
    /// From zoom 0 on.
    std::vector<Zoom> zooms;
    /// Of the samples, in degrees.
    Box bounds;
    /// Of the samples, in metres.
    double lowest = 0;
    double highest = 0;
    std::vector<Message> notes;
    std::vector<Message> warnings;

    [[nodiscard]] std::size_t tileCount() const;
};

/// Receives the bytes of a .terrain file, on the caller's thread.
using TileSink = std::function<void(const TileAddress&, const std::string&)>;

/// Makes the tiles that touch the data, their siblings, and both roots. At every zoom the ground is
/// at height 0 from close beyond the data, and voids are bridged. Throws Error or Cancelled.
[[nodiscard]] Pyramid buildPyramid(const Grid& grid, const Georeference& georeference,
                                   const PyramidOptions& options, const TileSink& sink,
                                   const Feedback& feedback = {});

/// The same in bounded memory, if the options name a scratch file.
[[nodiscard]] Pyramid streamPyramid(const GridSource& source, const Georeference& georeference,
                                    const PyramidOptions& options, const TileSink& sink,
                                    const Feedback& feedback = {});

/// The same for the scattered samples within the extent, on the map. The data ends at their hull.
/// In gaps between them, points of their triangulation count as samples too.
[[nodiscard]] Pyramid pyramidOfPoints(const Samples& points, const std::optional<Box>& extent,
                                      const Georeference& georeference,
                                      const PyramidOptions& options, const TileSink& sink,
                                      const Feedback& feedback = {});

} // namespace tinsmith
