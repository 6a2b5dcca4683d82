// Polygons with a number each, and which of them hold a place.
#pragma once

#include <span>
#include <vector>

#include "geometry/frame.h"

namespace tinsmith {

[[nodiscard]] Box boundsOf(const Polygon& polygon);

/// The zones or flats that may reach into the box.
template <class Item>
[[nodiscard]] std::vector<Item> thoseNear(const std::vector<Item>& items, const Box& box)
{
    std::vector<Item> near;
    for (const Item& item : items)
        if (overlap(boundsOf(item.area), box))
            near.push_back(item);
    return near;
}

/// In working coordinates, and for many threads at once. A polygon holds what its rings enclose an
/// odd number of times, so it need not be valid.
class Regions {
  public:
    struct Region {
        /// On the map.
        const Polygon* area;
        double value;
    };
    struct Border {
        /// `a` has the lower y.
        Point2 a;
        Point2 b;
        std::size_t region;
        double value;

        /// From where to where in x it runs between two values of y that it reaches into.
        [[nodiscard]] std::pair<double, double> reach(double low, double high) const;
    };

    /// A place within `margin` of a border is on it. Where no polygon is, the value is `outside`.
    /// Throws Error for a position that is not usable.
    Regions(std::span<const Region> regions, double outside, const Frame& frame, double margin);

    /// Of zones or flats, with 0 inside and 1 outside.
    template <class Item>
    [[nodiscard]] static Regions maskOf(const std::vector<Item>& items, const Frame& frame,
                                        double margin = 0)
    {
        std::vector<Region> regions;
        regions.reserve(items.size());
        for (const Item& item : items)
            regions.push_back({&item.area, 0});
        return {regions, 1, frame, margin};
    }

    [[nodiscard]] bool isEmpty() const { return borders_.empty(); }
    [[nodiscard]] double outside() const { return outside_; }
    /// The lowest value of the polygons that hold the place. On a border it is that of either side.
    [[nodiscard]] double lowestAt(Point2 p) const;
    /// The same, but on a border it is the lowest of both sides.
    [[nodiscard]] double lowestNear(Point2 p) const;
    /// lowestNear() at (0, y), (1, y) and so on.
    void lowestAlong(double y, std::span<double> values) const;
    [[nodiscard]] bool isOnBorder(Point2 p) const
    {
        return meetsBorder(grown({p.x, p.y, p.x, p.y}, margin_));
    }
    /// Whether any polygon shares a place with the box. None may have the value of the outside.
    [[nodiscard]] bool reaches(const Box& box) const;

    /// Visits the borders that meet the box, some more than once.
    template <class Visit> void forEachBorderIn(const Box& box, Visit visit) const
    {
        if (!overlap(box, bounds_))
            return;
        const std::size_t end = firstInSlab_[slabOf(box.yMax) + 1];
        for (std::size_t i = firstInSlab_[slabOf(box.yMin)]; i < end; ++i) {
            const Border& border = borders_[i];
            if (border.b.y < box.yMin || border.a.y > box.yMax ||
                std::max(border.a.x, border.b.x) < box.xMin ||
                std::min(border.a.x, border.b.x) > box.xMax)
                continue;
            if (const auto [from, to] = border.reach(box.yMin, box.yMax);
                to >= box.xMin && from <= box.xMax)
                visit(border);
        }
    }

    /// Calls visit(border, number) for each of `count` places (0, y), (1, y) and so on that is
    /// within `distance` of a border in both x and y.
    template <class Visit>
    void forEachBeside(double y, std::size_t count, double distance, Visit visit) const
    {
        const auto last = static_cast<double>(count - 1);
        forEachBorderIn(grown({0, y, last, y}, distance), [&](const Border& border) {
            const auto [from, to] = border.reach(y - distance, y + distance);
            const auto end = static_cast<std::size_t>(std::clamp(to + distance, 0.0, last)) + 1;
            for (auto i = static_cast<std::size_t>(std::ceil(std::max(from - distance, 0.0)));
                 i < end; ++i)
                visit(border, i);
        });
    }

  private:
    [[nodiscard]] bool meetsBorder(const Box& box) const;
    [[nodiscard]] std::size_t slabOf(double y) const;
    /// Calls visit(border, x) where each crosses the line at `y`, polygon by polygon.
    template <class Visit> void forEachCrossing(double y, Visit visit) const;

    double outside_;
    double margin_;
    Box bounds_ = emptyBox;
    double slabsPerY_ = 0;
    /// Equal steps of y each have a copy of the borders that reach into them.
    std::vector<Border> borders_;
    std::vector<std::size_t> firstInSlab_;
};

} // namespace tinsmith
