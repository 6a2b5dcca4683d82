// The positions that a quantized-mesh tile can store.
#pragma once

#include "geometry/planar.h"
#include "tinsmith/pyramid.h"

namespace tinsmith {

/// The largest u, v and height in a tile.
inline constexpr int lastStep = 32767;

/// In degrees.
[[nodiscard]] inline double tileSideAt(int zoom) { return std::ldexp(180.0, -zoom); }

/// Between a tile's (u, v) and degrees. Neighbours get the same bits along their common edge.
class TileCoordinates {
  public:
    explicit TileCoordinates(const TileAddress& tile)
        : origin_{1.0 * tile.x, 1.0 * tile.y}, side_(tileSideAt(tile.zoom))
    {
    }

    /// In degrees.
    [[nodiscard]] double step() const { return side_ / lastStep; }

    [[nodiscard]] Point2 toDegrees(Point2 uv) const
    {
        return side_ * (origin_ + Point2{uv.x / lastStep, uv.y / lastStep}) - Point2{180, 90};
    }
    [[nodiscard]] Point2 fromDegrees(Point2 p) const { return 1 / step() * (p - toDegrees({})); }

  private:
    Point2 origin_;
    double side_;
};

} // namespace tinsmith
