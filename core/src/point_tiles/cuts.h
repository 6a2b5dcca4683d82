#pragma once

#include <span>
#include <vector>

#include "geometry/planar.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// A box that is cut in two, again and again, into tiles with equal shares of the points. So no
/// tile is empty or crowded, and a lake only makes its tiles larger.
class Cuts {
  public:
    /// `census` is a random choice of the points. There are fewer tiles than `wanted` if it has too
    /// few positions that are well over `snap` apart.
    Cuts(const Box& whole, std::vector<Point3> census, std::size_t wanted, double snap);

    [[nodiscard]] const std::vector<Box>& tiles() const { return tiles_; }
    /// From end to end, and without heights.
    [[nodiscard]] const std::vector<Breakline>& lines() const { return lines_; }
    [[nodiscard]] std::size_t tileAt(Point2 p) const;

  private:
    /// Its lower half is the next node. One without an axis is a tile.
    struct Node {
        double Point3::*axis = nullptr;
        double at = 0;
        std::size_t upperOrTile = 0;
    };

    void cut(const Box& box, std::span<Point3> census, std::size_t wanted, double snap);

    std::vector<Node> nodes_;
    std::vector<Box> tiles_;
    std::vector<Breakline> lines_;
};

} // namespace tinsmith
