// Most triangles on a grid are a few cells across. Setting up row spans costs more than scanning
// their whole box, where three ramps say which cells are inside.
#if defined(TINSMITH_SMALL_TRIANGLE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TINSMITH_SMALL_TRIANGLE_INL_H
#undef TINSMITH_SMALL_TRIANGLE_INL_H
#else
#define TINSMITH_SMALL_TRIANGLE_INL_H
#endif

#include <optional>

#include <hwy/highway.h>

#include "samples/subcell.h"
#include "tinsmith/grid.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// A linear function of the cell, from the top left of a box.
struct Ramp {
    double corner;
    double perColumn;
    double perRow;
};

/// A ramp over one vector of columns, going down a row at a time.
template <class D> struct RampLanes {
    hn::Vec<D> value;
    hn::Vec<D> perRow;

    HWY_INLINE RampLanes(D d, const Ramp& ramp, hn::Vec<D> columns)
        : value(hn::Add(set(d, ramp.corner), hn::Mul(set(d, ramp.perColumn), columns))),
          perRow(set(d, ramp.perRow))
    {
    }
    HWY_INLINE void descend() { value = hn::Add(value, perRow); }

    static HWY_INLINE hn::Vec<D> set(D d, double x)
    {
        return hn::Set(d, static_cast<hn::TFromD<D>>(x));
    }
};

/// A small triangle whose corners are multiples of 1/16 of a cell. Its weights are then exact in
/// single precision, and a cell that is outside is farther off than any usual Frame::snap().
class SmallTriangle {
  public:
    static constexpr int largest = 32;
    static constexpr double largestSnap = 5e-5;

    int left;
    int top;
    int columns;
    int rows;

    /// No corner of the box may be more than half a cell before the grid.
    HWY_INLINE explicit SmallTriangle(const Box& box)
        : left(static_cast<int>(box.xMin + 15.0 / 16)), top(static_cast<int>(box.yMin + 15.0 / 16)),
          columns(static_cast<int>(box.xMax + 1) - left), rows(static_cast<int>(box.yMax + 1) - top)
    {
    }

    /// Empty if the triangle is not of this kind.
    static HWY_INLINE std::optional<SmallTriangle> of(const Grid& grid, const Triangle& t,
                                                      double snap)
    {
        const auto [xMin, yMin, xMax, yMax] = boundsOf(t);
        const auto offSubcell = [](double x) { return std::abs(onSubcell(x) - x); };
        const double off = (offSubcell(t[0].x) + offSubcell(t[0].y)) +
                           (offSubcell(t[1].x) + offSubcell(t[1].y)) +
                           (offSubcell(t[2].x) + offSubcell(t[2].y));
        const double overhang = std::max(std::max(-xMin, xMax - (grid.columns() - 1)),
                                         std::max(-yMin, yMax - (grid.rows() - 1)));
        const double excess = std::max(xMax - xMin, yMax - yMin) - (largest - 1);
        if (std::max(std::max(off, overhang), std::max(excess, snap - largestSnap)) > 0)
            return std::nullopt;
        return SmallTriangle({xMin, yMin, xMax, yMax});
    }

    /// The weight of a corner times twice the area; no weight is negative inside.
    [[nodiscard]] HWY_INLINE Ramp weight(const Triangle& t, std::size_t corner) const
    {
        const Point2 from = t[(corner + 1) % 3].xy();
        const Point2 side = t[(corner + 2) % 3].xy() - from;
        return {cross(side, Point2{1.0 * left, 1.0 * top} - from), -side.y, side.x};
    }
    /// The plane's height above `base`.
    [[nodiscard]] HWY_INLINE Ramp height(const Plane& plane, double base) const
    {
        return {plane.at({1.0 * left, 1.0 * top}) - base, plane.slope.x, plane.slope.y};
    }
    /// What single precision can hide in that height and an error of this size.
    [[nodiscard]] HWY_INLINE double rounding(const Ramp& height, double error) const
    {
        return rounding(rows, std::abs(height.corner) + std::abs(height.perColumn) * columns +
                                  std::abs(height.perRow) * rows + error);
    }
    /// The same for a ramp down so many rows, whose terms add up to `size` at most.
    [[nodiscard]] static HWY_INLINE double rounding(int rows, double size)
    {
        return 0x1p-24 * (rows + 8) * size;
    }
};

/// The weights and the height of a small triangle over one vector of columns.
template <class D> struct TriangleLanes {
    RampLanes<D> a;
    RampLanes<D> b;
    RampLanes<D> c;
    RampLanes<D> height;

    HWY_INLINE TriangleLanes(D d, const SmallTriangle& box, const Triangle& t, const Ramp& plane,
                             hn::Vec<D> columns)
        : a(d, box.weight(t, 0), columns), b(d, box.weight(t, 1), columns),
          c(d, box.weight(t, 2), columns), height(d, plane, columns)
    {
    }
    [[nodiscard]] HWY_INLINE auto inside() const
    {
        return hn::Ge(hn::Min(hn::Min(a.value, b.value), c.value), hn::Zero(D()));
    }
    HWY_INLINE void descend()
    {
        a.descend();
        b.descend();
        c.descend();
        height.descend();
    }
};

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
