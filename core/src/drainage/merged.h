// Draining a mesh that was made in tiles. Water crosses seams, so this comes after the merge, and
// reads the ground again in overlapping windows that have nothing to do with the tiles.
#pragma once

#include "tinsmith/point_tiles.h"

namespace tinsmith {

/// A ground that is too large to hold. Its boxes are in coordinates of its own.
struct WindowedGround {
    Box bounds;
    std::function<Point2(Point2)> fromMap;
    /// About how many samples there are in a box, and how many a window may hold.
    std::function<double(const Box&)> countIn;
    double mostInWindow = 0;
    /// At least those in the box; empty if there are none.
    std::function<std::optional<Samples>(const Box&)> samplesIn;
    std::function<Domain(const Box&)> domainIn;
};

/// Keeps the figures true. A pond is seen if some window holds all of it.
void drainMerged(MergedTiles& merged, const WindowedGround& ground, const Feedback& feedback,
                 int threads);

/// These keep the references.
[[nodiscard]] WindowedGround windowsOf(const Tiling& tiling, const CellReader& read);
[[nodiscard]] WindowedGround windowsOf(const PointTiling& tiling, const PointStorage& storage);

} // namespace tinsmith
