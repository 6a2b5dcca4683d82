// Meshing scattered samples that are too many for memory, a tile at a time. Planning takes each
// point once, stores it, and fixes the outline and every vertex of every seam. A tile is then
// meshed inside seams that it cannot change, so neighbours cannot disagree.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

#include "tinsmith/review.h"
#include "tinsmith/tiles.h"

namespace tinsmith {

/// A fixed number, not the machine's memory, so that the mesh is the same everywhere.
inline constexpr double mostPointsInOnePiece = 20'000'000;

/// Where the caller keeps the points, such as in a file.
struct PointStorage {
    /// Only planning calls this.
    std::function<void(std::span<const Point3>)> append;
    /// Fills the span, from the point of that number on.
    std::function<void(std::size_t, std::span<Point3>)> read;
};

/// A run of stored points that lie close together.
struct PointBlock {
    Box bounds;
    std::size_t first = 0;
    std::size_t count = 0;
    std::uint64_t checksum = 0;
};

/// All that the plan fixes for one tile.
struct PointTile {
    /// Its samples are those in here, less any on the right and the upper side.
    Box box;
    /// The ground to mesh, which may be none.
    Polygon area;
    /// The sides that it shares with other tiles, with the tile on their left.
    std::vector<Breakline> seams;
    /// Its part of the constraints. The boundary and the extent are among the draped lines.
    std::vector<Breakline> breaklines;
    std::vector<Point3> keepPoints;
    /// Samples of other tiles, which shape the ground that lines are draped on.
    std::vector<Point3> neighbours;
};

/// With the stored points and the method, this decides every tile.
struct PointTiling {
    Units units = Units::Planar;
    Duplicates duplicates = Duplicates::Mean;
    double tolerance = 0;
    /// As in Domain.
    std::optional<Box> extent;
    std::optional<double> maxEdge;
    bool hasBoundary = false;
    /// Points with a coordinate that is not finite.
    std::size_t skipped = 0;
    HeightSpan heights;
    /// What planning has to say about the input as a whole.
    Review remarks;
    std::vector<PointBlock> blocks;
    std::vector<PointTile> tiles;
    /// As in Domain. Each flat has its level.
    ErrorBand band = {};
    std::vector<Flat> flats = {};
    /// As in Options. It applies to the merged mesh.
    bool drainage = false;
};

/// Holds one batch of points, or those of one tile, at a time.
class PointTilePlanner {
  public:
    /// A tile gets about the square of `tileSize` points, however dense they are. At least 2.
    PointTilePlanner(int tileSize, PointStorage storage);
    ~PointTilePlanner();

    /// Batches may overlap, and their order is that of Duplicates::First. Throws Error for a
    /// coordinate beyond 10^15.
    void add(std::vector<Point3> points);

    /// Throws Cancelled, or Error where a builder would and for what tiles cannot share: a vertex
    /// budget, Domain::maxGap and Guarantee::Everywhere.
    [[nodiscard]] PointTiling plan(const Domain& domain, const Options& options,
                                   Units units = Units::Planar,
                                   Duplicates duplicates = Duplicates::Mean,
                                   const Feedback& feedback = {}) const;

  private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Builds any tile, in any order, with the same result every time. `threads` is as in Options.
/// Throws Cancelled, or Error, also if the stored points have changed.
[[nodiscard]] Tile buildPointTile(const PointTiling& tiling, std::size_t number,
                                  const PointStorage& storage, const TileMethod& method,
                                  int threads = 0, const Feedback& feedback = {});

/// Asks for each tile once, in order, and joins them. The result includes PointTiling::remarks.
/// Throws Error rather than leave a crack.
[[nodiscard]] MergedTiles mergePointTiles(const PointTiling& tiling,
                                          const std::function<Tile(std::size_t)>& tileAt);

} // namespace tinsmith
