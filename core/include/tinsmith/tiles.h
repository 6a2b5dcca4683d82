// Meshing a grid that is too large for memory, a tile at a time. Neighbours share a row or a column
// of cells, the seam, and each works out the same vertices on it without asking the other.
#pragma once

#include <functional>
#include <limits>
#include <memory>

#include "tinsmith/build.h"
#include "tinsmith/compact.h"
#include "tinsmith/window.h"

namespace tinsmith {

/// A fixed number, not the machine's memory, so that the mesh is the same everywhere.
inline constexpr double mostCellsInOnePiece = 100'000'000;

/// With the cells and the method, this decides every tile.
struct Tiling {
    /// At least 2 each.
    int columns = 0;
    int rows = 0;
    GeoTransform transform;
    Units units = Units::Planar;
    /// The longest side of a tile, in cells from the first centre to the last; at least 1. The
    /// tiles are about equal.
    int tileSize = 4096;
    /// As in Options.
    double tolerance = 0;
    Domain domain;
    /// Automatic is AtSamples.
    Guarantee guarantee = Guarantee::Automatic;
    /// Whether seams are exactly level where the cells are, so that compact() can keep a sea level
    /// across them.
    bool keepsLevelAreas = false;
    /// As in Options. It applies to the merged mesh.
    bool drainage = false;

    /// Tiles are numbered from 0, row by row.
    [[nodiscard]] std::size_t count() const;
    /// The cells that the tile's mesh spans.
    [[nodiscard]] Window cellsOf(std::size_t tile) const;
    /// The cells needed to build the tile: one more all round, to see where nodata meets a seam.
    [[nodiscard]] Window inputOf(std::size_t tile) const;
};

/// A sample on a seam, which the neighbour may have measured too.
struct SeamSample {
    int column = 0;
    int row = 0;
    double error = 0;
    /// Counts only if the domain has a band; otherwise the error says it.
    bool isOutsideBand = false;
};

struct Tile {
    /// Empty if there is nothing to mesh here.
    Tin tin;
    /// The valid cells within the extent, less those that belong to an earlier tile as well.
    std::size_t samples = 0;
    HeightSpan heights;

    /// Over the samples that the mesh covers, those on the seams included.
    std::size_t covered = 0;
    std::size_t overTolerance = 0;
    double maxError = 0;
    double sumOfSquares = 0;
    std::vector<SeamSample> onSeams;

    std::vector<Message> warnings;
    /// As in Accuracy.
    std::optional<double> surfaceError = std::nullopt;
    /// As in Result.
    std::size_t levelAreas = 0;
};

/// greedy(), or compact() with its options.
using TileMethod =
    std::function<Result(const Samples&, const Domain&, const Options&, const Feedback&)>;

/// Builds any tile, in any order, with the same result every time.
class TileBuilder {
  public:
    /// `threads` is as in Options. Throws Error if the tiling is unusable.
    TileBuilder(const Tiling& tiling, TileMethod method, int threads = 0);
    ~TileBuilder();

    /// `input` holds the cells of Tiling::inputOf(). Throws Error or Cancelled.
    [[nodiscard]] Tile build(std::size_t number, Grid input, const Feedback& feedback = {}) const;

  private:
    struct State;
    std::unique_ptr<const State> state_;
};

struct MergedTiles {
    /// As from one piece, except that samples beyond the extent do not count as uncovered.
    Result result;
    std::size_t covered = 0;
    HeightSpan heights;
};

using CellReader = std::function<Grid(const Window&)>;

/// Asks for each tile once, in order, and joins them without a crack. It reads cells only to
/// bridge voids that cross a seam, on at most `threads` (0 for every core), and reports no
/// progress. Throws Error if every tile is empty.
[[nodiscard]] MergedTiles mergeTiles(const Tiling& planned,
                                     const std::function<Tile(std::size_t)>& tileAt,
                                     const CellReader& read, const Feedback& feedback = {},
                                     int threads = 0);

/// The same for tiles that compact() made with these options. It then thins the mesh along each
/// seam, for which it reads the cells beside it, up to about 1,024 to either side.
[[nodiscard]] MergedTiles mergeCompactTiles(const Tiling& planned,
                                            const std::function<Tile(std::size_t)>& tileAt,
                                            const CellReader& read, const CompactOptions& options,
                                            const Feedback& feedback = {}, int threads = 0);

} // namespace tinsmith
