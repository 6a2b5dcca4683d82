// Cutting a triangle into the pieces that lie over one face of another mesh each.
#pragma once

#include <functional>
#include <span>

#include "geometry/planar.h"
#include "support/monitor.h"
#include "tinsmith/tin.h"

namespace tinsmith {

/// A convex, counter-clockwise part of a triangle, with its heights.
class Piece {
  public:
    explicit Piece(const Triangle& t) : corners_{t[0], t[1], t[2]} {}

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
        const Piece whole = *this;
        size_ = 0;
        double here = depthOf(whole[0]);
        for (std::size_t i = 0; i < whole.size() && size_ + 2 <= corners_.size(); ++i) {
            const Point3& next = whole[i + 1 < whole.size() ? i + 1 : 0];
            const double there = depthOf(next);
            if (here >= 0)
                corners_[size_++] = whole[i];
            if ((here < 0 && there > 0) || (here > 0 && there < 0))
                corners_[size_++] = between(whole[i], next, here / (here - there));
            here = there;
        }
        return size_ >= 3;
    }
    bool clipTo(const Box& box);

  private:
    /// Each cut adds one, and rounding may add a few more.
    std::array<Point3, 12> corners_;
    std::size_t size_ = 3;
};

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

  private:
    struct Node {
        Box box;
        /// Of the faces under it. Its first child follows it.
        std::uint32_t first;
        std::uint32_t count;
        std::uint32_t secondChild;
    };
    struct Entry {
        Point2 centre;
        std::uint32_t face;
    };

    void divide(std::span<Entry> entries, const Tin& ground, Monitor& monitor);

    std::vector<Triangle> faces_;
    std::vector<Node> nodes_;
};

} // namespace tinsmith
