#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "input/raster.h"
#include "support/reporter.h"
#include "tinsmith/samples.h"

namespace tinsmith::plugin {

/// A raster, and what brings it into line with the other inputs.
struct PlacedBand {
    std::shared_ptr<RasterBand> band;
    /// Multiplies its heights.
    double heightFactor = 1;
    /// Added to its longitudes: whole turns, in degrees.
    double turn = 0;

    [[nodiscard]] GeoTransform transform() const;
};

/// On the map, to the outer sides of the cells.
[[nodiscard]] Box areaOf(const Window& window, const GeoTransform& transform);

/// One or more rasters whose cells line up, read as one grid. Columns and rows are those of the
/// first raster, so they are negative for a neighbour above it or to its left.
class Mosaic {
  public:
    explicit Mosaic(const PlacedBand& first);

    /// Adds a raster of the same CRS if its cells line up with ours.
    [[nodiscard]] bool tryAdd(const PlacedBand& raster);

    [[nodiscard]] const Window& bounds() const { return mBounds; }
    [[nodiscard]] GeoTransform transform() const { return mTiles.front().raster.transform(); }

    [[nodiscard]] Box area() const { return areaOf(mBounds, transform()); }
    /// In the order in which they were added.
    [[nodiscard]] std::vector<PlacedBand> rasters() const;
    /// How many cells the rasters have in the window, with any overlap counted for each.
    [[nodiscard]] double cellsIn(const Window& window) const;
    /// A mosaic for each group of rasters that touch.
    [[nodiscard]] std::vector<Mosaic> islands() const;

    /// The cells needed to mesh a box, or all of them. It has no cells if the box misses us.
    [[nodiscard]] Window windowFor(const std::optional<Box>& box) const;

    /// Reads any window, in Float32 if that holds every height exactly. Cells that no raster
    /// covers are nodata. Fails if the window will not fit in memory.
    [[nodiscard]] Grid read(const Window& window, Duplicates overlaps,
                            const Reporter& reporter) const;

  private:
    struct Tile {
        PlacedBand raster;
        Window place;
    };

    template <class Cell>
    void fill(std::span<Cell> cells, const Window& window, Duplicates overlaps,
              const Reporter& reporter) const;

    std::vector<Tile> mTiles;
    Window mBounds;
};

} // namespace tinsmith::plugin
