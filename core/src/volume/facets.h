// Any ground as triangles. A cell of a grid is two, which are twisted as the cell is.
#pragma once

#include "tinsmith/volume.h"
#include "volume/quadric.h"

namespace tinsmith {

struct Facet {
    /// Counter-clockwise.
    Triangle corners;
    /// The height is the plane's, plus this times the weights of the second and the third corner.
    double twist = 0;
    /// Of its face in a mesh.
    std::uint32_t number = 0;

    [[nodiscard]] Quadric quadricAt(Point2 origin) const;
};

/// Queries may come from many threads, and always answer in the same order.
class Facets {
  public:
    virtual ~Facets() = default;

    /// A few thousand facets that lie together.
    using Block = Overlay::Branch;
    [[nodiscard]] std::span<const Block> blocks() const { return blocks_; }
    [[nodiscard]] Box bounds() const;
    /// The mean area of a facet.
    [[nodiscard]] double grain() const { return grain_; }
    /// How far inside the area that it was cut to the ground may end: a raster's is up to a cell
    /// and a half.
    [[nodiscard]] double margin() const { return margin_; }

    /// Finds at least the facets that touch the shape, or those of a block that share an area with
    /// it. The positions of both are relative to `origin`.
    virtual void find(const Piece& shape, Point2 origin, const Block* block,
                      std::vector<Facet>& found) const = 0;

    /// NaN where there is no ground.
    [[nodiscard]] double heightAt(Point2 p) const;

  protected:
    std::vector<Block> blocks_;
    double grain_ = 0;
    double margin_ = 0;
};

/// Brings vertices of the terrain onto the map of the comparison. Those that have no place there
/// lose their height.
void place(std::span<Point3> vertices, const Terrain& terrain, Monitor& monitor);

[[nodiscard]] std::unique_ptr<Facets> facetsOf(std::span<const Triangle> triangles,
                                               Monitor& monitor);

/// Throws Error for a mesh that covers much ground twice, and warns of one that covers a little.
[[nodiscard]] std::unique_ptr<Facets> facetsOf(const Terrain& terrain,
                                               std::vector<Message>& warnings, Monitor& monitor);

} // namespace tinsmith
