// Where the slope from the rim of the data ends, and the ground is at height 0.
//
//     . . . . . . .      The globe is divided into small squares, the same for all tiles of a zoom.
//     o o o o o . .      Those that the rim touches are # and the two rows round them, outside the
//     x x x x o o .      data, are x and o. A triangle that is not level at 0 may not reach past
//     # # # x x o .      o. If one does, it is cut back by a vertex at height 0 amid an
//         # # x o .      x. Two rows leave room for long edges along a slanting rim.
//     data  # x o .
#pragma once

#include <set>
#include <unordered_map>

#include "web/global_surface.h"

namespace tinsmith {

class Toe {
  public:
    /// `rim` is GlobalSurface::rim(). The squares are at most `width` degrees wide, if a tile can
    /// store positions that close.
    Toe(int zoom, double width, std::span<const Box> rim, const GlobalSurface& surface,
        Monitor& monitor);

    /// If not, the tile is all data, all void, or level at 0.
    [[nodiscard]] bool rimTouches(const TileAddress& tile) const { return tiles_.contains(tile); }

    /// Where the toe meets a tile's edge, in steps from its start. Both neighbours get the same.
    [[nodiscard]] std::vector<double> placesOnEdge(const TileAddress& tile, Point2 start,
                                                   Point2 direction) const;

    /// Appends positions inside the tile, best first, that would cut the segment back. None if it
    /// stays within the toe.
    void collectCuts(const TileAddress& tile, Point2 from, Point2 to,
                     std::vector<Point2>& cuts) const;

  private:
    enum class Zone : std::uint8_t { Rim, Inner, Outer, Other };

    /// Counted from 180° W and from the south pole.
    struct Square {
        std::int64_t x = 0;
        std::int64_t y = 0;

        friend auto operator<=>(const Square&, const Square&) = default;
    };
    struct SquareHash {
        std::size_t operator()(const Square& square) const;
    };

    [[nodiscard]] Square wrapped(Square square) const;
    [[nodiscard]] Square squareAt(const TileAddress& tile, Point2 uv) const;
    [[nodiscard]] Point2 middleOfSquareAt(Point2 uv) const;
    [[nodiscard]] Zone zoneOf(Square square) const;
    [[nodiscard]] std::vector<Square> markRim(int zoom, std::span<const Box> rim, Monitor& monitor);
    [[nodiscard]] std::vector<Square> unmarkedAround(const std::vector<Square>& squares) const;

    /// Squares along a tile, and from pole to pole.
    std::int64_t perTile_ = 1;
    std::int64_t rows_ = 1;
    std::unordered_map<Square, Zone, SquareHash> zones_;
    std::set<TileAddress> tiles_;
};

} // namespace tinsmith
