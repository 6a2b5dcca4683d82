// Cutting a triangle into the pieces that lie over one face of another mesh each.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "geometry/planar.h"
#include "support/monitor.h"
#include "tinsmith/tin.h"

namespace tinsmith {

/// A convex, counter-clockwise part of a triangle, with its heights.
class Piece {
  public:
    explicit Piece(const Triangle& t) : corners_{t[0], t[1], t[2]} {}
    /// At a height of 0.
    explicit Piece(const Box& box);

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] const Point3& operator[](std::size_t i) const { return corners_[i]; }
    [[nodiscard]] const Point3* begin() const { return corners_.data(); }
    [[nodiscard]] const Point3* end() const { return corners_.data() + size_; }
    /// The corners 0, i + 1 and i + 2, for i below size() - 2.
    [[nodiscard]] Triangle fan(std::size_t i) const
    {
        return {corners_[0], corners_[i + 1], corners_[i + 2]};
    }

    /// Keeps the part where a linear function of the corner is not negative. Returns whether it
    /// has three corners left.
    template <class Depth> bool clip(Depth depthOf)
    {
        std::array<double, capacity> depths;
        double least = infinity;
        double most = -infinity;
        for (std::size_t i = 0; i < size_; ++i) {
            depths[i] = depthOf(corners_[i]);
            least = std::min(least, depths[i]);
            most = std::max(most, depths[i]);
        }
        if (most < 0)
            size_ = 0;
        else if (least < 0)
            cut(depths);
        return size_ >= 3;
    }
    bool clipTo(const Box& box);
    /// The triangle must be counter-clockwise.
    bool clipTo(const Triangle& t);

    [[nodiscard]] Box bounds() const;

  private:
    /// Each cut adds one, and rounding may add a few more.
    static constexpr std::size_t capacity = 12;

    void cut(const std::array<double, capacity>& depths);

    std::array<Point3, capacity> corners_;
    std::size_t size_ = 3;
};

constexpr Triangle relativeTo(Triangle t, Point2 origin)
{
    for (Point3& corner : t)
        corner = withHeight(corner.xy() - origin, corner.z);
    return t;
}

constexpr Box relativeTo(const Box& box, Point2 origin)
{
    return {box.xMin - origin.x, box.yMin - origin.y, box.xMax - origin.x, box.yMax - origin.y};
}

/// The faces of a mesh in a hierarchy of boxes. Queries may come from many threads.
class Overlay {
  public:
    /// The faces may have either orientation, and may overlap.
    Overlay(const Tin& ground, Monitor& monitor);

    /// Receives a piece and the face under it. Both have their positions relative to the first
    /// corner of the triangle that was cut, so that large coordinates cancel.
    using Visit = std::function<void(const Piece&, const Triangle&)>;

    /// The triangle must be counter-clockwise. The order of the pieces is always the same.
    void forEachPiece(const Triangle& t, const Visit& visit) const;

    /// Faces that lie together.
    struct Branch {
        Box box;
        std::size_t number;
    };
    /// Each face is in one, and none has more than `most`.
    [[nodiscard]] std::vector<Branch> branches(std::size_t most) const;

    /// Receives a face, counter-clockwise from its own first corner, and its number in the mesh.
    using VisitFace = std::function<void(const Triangle&, std::uint32_t)>;

    /// Visits at least the faces of a branch that touch the shape; branch 0 has them all. The
    /// positions of both are relative to `origin`.
    void forEachNear(const Piece& shape, Point2 origin, std::size_t branch,
                     const VisitFace& visit) const;

  private:
    /// The children of node i are 2i + 1 and 2i + 2.
    struct Node {
        Box box;
        /// Of the faces under it.
        std::uint32_t first;
        std::uint32_t count;
    };
    struct Entry {
        Point2 centre;
        std::uint32_t face;
    };

    /// Completes a node that knows which of the entries are under it.
    void divide(std::size_t number, std::span<Entry> all, const Tin& ground, Monitor& monitor);

    std::vector<Triangle> faces_;
    std::vector<std::uint32_t> numbers_;
    std::vector<Node> nodes_;
};

} // namespace tinsmith
