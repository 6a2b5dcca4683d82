// Points in storage, in blocks that can be found by their place.
#pragma once

#include "tinsmith/point_tiles.h"

namespace tinsmith {

/// Whether the point is a tile's own, which on a side that two share is true for only one.
[[nodiscard]] constexpr bool owns(const Box& tile, Point2 p)
{
    return p.x >= tile.xMin && p.x < tile.xMax && p.y >= tile.yMin && p.y < tile.yMax;
}

/// Appends the points, which lie in `bounds`, in blocks of about that size. Points at one position
/// keep their order.
void storeInBlocks(std::span<const Point3> points, const Box& bounds, std::size_t blockSize,
                   const PointStorage& storage, std::vector<PointBlock>& blocks);

/// Those that the tile owns, with room for `spare` more. Throws Error if a block has changed.
[[nodiscard]] std::vector<Point3> storedPointsIn(const Box& tile,
                                                 std::span<const PointBlock> blocks,
                                                 const PointStorage& storage, std::size_t spare,
                                                 const Feedback& feedback);

/// The usual distance between the points there, whatever gaps and strays they have. It may be 0.
[[nodiscard]] double spacingIn(const Box& tile, std::span<const PointBlock> blocks);

} // namespace tinsmith
