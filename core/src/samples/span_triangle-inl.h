// What the kernels share. Highway includes it once for each instruction set, hence the odd guard.
#if defined(TINSMITH_SPAN_TRIANGLE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TINSMITH_SPAN_TRIANGLE_INL_H
#undef TINSMITH_SPAN_TRIANGLE_INL_H
#else
#define TINSMITH_SPAN_TRIANGLE_INL_H
#endif

#include <hwy/highway.h>

#include "samples/silhouette.h"
#include "tinsmith/window.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Heights relative to `base`, which keeps the digits that single precision would lose.
template <class D> HWY_INLINE auto loadRelative(D d, const float* cells, float base)
{
    return hn::Sub(hn::LoadU(d, cells), hn::Set(d, base));
}

template <class D> HWY_INLINE auto loadRelative(D d, const double* cells, float base)
{
#if HWY_TARGET == HWY_SCALAR
    return hn::Set(d, static_cast<float>(*cells - base));
#else
    const hn::Half<D> half;
    const hn::Rebind<double, decltype(half)> wide;
    const auto lower = hn::Sub(hn::LoadU(wide, cells), hn::Set(wide, base));
    const auto upper = hn::Sub(hn::LoadU(wide, cells + hn::Lanes(wide)), hn::Set(wide, base));
    return hn::Combine(d, hn::DemoteTo(half, upper), hn::DemoteTo(half, lower));
#endif
}

/// A triangle of any size on the grid: its rows, and its plane in single precision from the top
/// left cell.
struct SpanTriangle {
    Silhouette shape;
    int left;
    int right;
    int top;
    int bottom;
    float base;
    float corner;
    float perColumn;
    float perRow;

    HWY_INLINE SpanTriangle(const Grid& grid, const Triangle& t, double snap)
        : shape(t, snap), left(std::max(0, static_cast<int>(std::ceil(shape.bounds.xMin)))),
          right(std::min(grid.columns() - 1, static_cast<int>(std::floor(shape.bounds.xMax)))),
          top(std::max(0, static_cast<int>(std::ceil(shape.bounds.yMin)))),
          bottom(std::min(grid.rows() - 1, static_cast<int>(std::floor(shape.bounds.yMax)))),
          base(static_cast<float>(t[0].z))
    {
        const Plane plane(t);
        corner = static_cast<float>(plane.at({1.0 * left, 1.0 * top}) - base);
        perColumn = static_cast<float>(plane.slope.x);
        perRow = static_cast<float>(plane.slope.y);
    }

    /// What single precision can hide in an error of this size.
    [[nodiscard]] HWY_INLINE double rounding(double error) const
    {
        const double terms = std::abs(corner) + std::abs(1.0 * perColumn) * (right - left) +
                             std::abs(1.0 * perRow) * (bottom - top);
        return 0x1p-21 * (terms + error);
    }

    [[nodiscard]] HWY_INLINE Window window() const
    {
        return {left, top, right - left + 1, bottom - top + 1};
    }

    /// Calls visit(row, first column, number of cells) for every `stride`th row.
    template <class Visit> HWY_INLINE void forEachSpan(int stride, Visit visit) const
    {
        forEachSpanIn(window(), stride, visit);
    }

    /// The same for a part of window().
    template <class Visit>
    HWY_INLINE void forEachSpanIn(const Window& part, int stride, Visit visit) const
    {
        const int firstColumn = part.column;
        const int lastColumn = part.column + part.columns - 1;
        const int lastRow = part.row + part.rows - 1;
        constexpr int batch = 8;
        const hn::CappedTag<double, batch> d;
        const hn::Rebind<std::int32_t, decltype(d)> di;
        for (int row = part.row + stride / 2; row <= lastRow; row += batch * stride) {
            std::array<std::int32_t, batch> from;
            std::array<std::int32_t, batch> to;
            for (std::size_t i = 0; i < batch; i += hn::Lanes(d)) {
                const auto rows =
                    hn::Add(hn::Set(d, row),
                            hn::Mul(hn::Iota(d, static_cast<double>(i)), hn::Set(d, stride)));
                const auto y = hn::Sub(rows, hn::Set(d, shape.bounds.yMin));
                const auto x = [&](const Silhouette::Line& line) HWY_ATTR {
                    return hn::Add(hn::Set(d, line.start), hn::Mul(hn::Set(d, line.slope), y));
                };
                const auto low =
                    hn::Max(hn::Max(x(shape.left[0]), x(shape.left[1])), hn::Set(d, firstColumn));
                const auto high =
                    hn::Min(hn::Min(x(shape.right[0]), x(shape.right[1])), hn::Set(d, lastColumn));
                hn::StoreU(hn::DemoteTo(di, hn::Ceil(hn::Min(low, hn::Set(d, lastColumn + 1)))), di,
                           &from[i]);
                hn::StoreU(hn::DemoteTo(di, hn::Floor(hn::Max(high, hn::Set(d, firstColumn - 1)))),
                           di, &to[i]);
            }
            for (int i = 0, y = row; i < batch && y <= lastRow; ++i, y += stride)
                visit(y, from[i], to[i] - from[i] + 1);
        }
    }
};

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
