#include "samples/kernels.h"

#include "samples/targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "samples/tally_kernels.cpp"
#include <hwy/foreach_target.h>

#include "samples/small_triangle-inl.h"
#include "samples/span_triangle-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

/// Sums run in this many lanes on every processor, in several vectors where one is too narrow.
constexpr int tallyWidth = 8;
using Doubles = hn::CappedTag<double, tallyWidth>;
constexpr int doubleLanes = hn::MaxLanes(Doubles());

HWY_INLINE void paintWhere(hn::Mask<Doubles> mask, hn::Vec<Doubles> height, double* surface)
{
    hn::StoreU(hn::IfThenElse(mask, height, hn::LoadU(Doubles(), surface)), Doubles(), surface);
}

void paint(const Grid& grid, const Triangle& t, double snap, const Band& band)
{
    const Doubles d;
    const Plane plane(t);
    const int bottom = band.top + band.rows - 1;
    const auto surfaceAt = [&](int column, int row) {
        return band.surface + grid.index(column, row - band.top);
    };
    if (auto small = SmallTriangle::of(grid, t, snap)) {
        SmallTriangle& box = *small;
        const int last = std::min(box.top + box.rows - 1, bottom);
        box.top = std::max(box.top, band.top);
        const Ramp height = box.height(plane, plane.origin.z);
        for (int column = 0; column < box.columns; column += doubleLanes) {
            TriangleLanes lanes(d, box, t, height, hn::Iota(d, column));
            for (int row = box.top; row <= last; ++row, lanes.descend())
                paintWhere(lanes.inside(), hn::Add(lanes.height.value, hn::Set(d, plane.origin.z)),
                           surfaceAt(box.left + column, row));
        }
        return;
    }
    SpanTriangle spans(grid, t, snap);
    spans.top = std::max(spans.top, band.top);
    spans.bottom = std::min(spans.bottom, bottom);
    spans.forEachSpan(1, [&](int row, int first, int count) HWY_ATTR {
        const auto rowHeight = hn::Set(d, plane.slope.y * (row - plane.origin.y));
        for (int column = first; column < first + count; column += doubleLanes) {
            const auto x = hn::Iota(d, column);
            const auto rise =
                hn::Add(hn::Mul(hn::Set(d, plane.slope.x), hn::Sub(x, hn::Set(d, plane.origin.x))),
                        rowHeight);
            paintWhere(hn::Lt(x, hn::Set(d, first + count)),
                       hn::Add(hn::Set(d, plane.origin.z), rise), surfaceAt(column, row));
        }
    });
}

HWY_INLINE auto loadDoubles(const double* cells) { return hn::LoadU(Doubles(), cells); }
HWY_INLINE auto loadDoubles(const float* cells)
{
    return hn::PromoteTo(Doubles(), hn::LoadU(hn::Rebind<float, Doubles>(), cells));
}

template <class Cell>
HWY_INLINE void tallyRow(const Cell* cells, double* surface, int columns, int row, double limit,
                         Tally& tally)
{
    const Doubles d;
    std::array<double, tallyWidth> squares{};
    auto worst = hn::Zero(d);
    std::size_t covered = 0;
    std::size_t overLimit = 0;
    for (int part = 0; part < tallyWidth; part += doubleLanes) {
        auto sum = hn::Zero(d);
        for (int column = part; column < columns; column += tallyWidth) {
            const auto any =
                hn::Abs(hn::Sub(hn::LoadU(d, surface + column), loadDoubles(cells + column)));
            // Nodata and uncovered cells give NaN, which differs from itself.
            const auto counts =
                hn::And(hn::Eq(any, any), hn::FirstN(d, std::min(columns - column, tallyWidth)));
            const auto error = hn::IfThenElseZero(counts, any);
            covered += hn::CountTrue(d, counts);
            overLimit += hn::CountTrue(d, hn::Gt(error, hn::Set(d, limit)));
            sum = hn::Add(sum, hn::Mul(error, error));
            worst = hn::Max(worst, error);
        }
        hn::StoreU(sum, d, &squares[part]);
    }
    tally.covered += covered;
    tally.overLimit += overLimit;
    for (const double sum : squares)
        tally.sumOfSquares += sum;
    if (const double largest = hn::GetLane(hn::MaxOfLanes(d, worst)); largest > tally.maxError) {
        int column = 0;
        while (std::abs(surface[column] - cells[column]) != largest)
            ++column;
        tally.maxError = largest;
        tally.worstAt = {1.0 * column, 1.0 * row};
    }
    std::fill_n(surface, columns, noHeight);
}

Tally tallyBand(const Grid& grid, const Band& band, double limit)
{
    Tally tally;
    for (int row = band.top; row < band.top + band.rows; ++row) {
        double* surface = band.surface + grid.index(0, row - band.top);
        if (grid.type() == CellType::Float32)
            tallyRow(&grid.floats()[grid.index(0, row)], surface, grid.columns(), row, limit,
                     tally);
        else
            tallyRow(&grid.doubles()[grid.index(0, row)], surface, grid.columns(), row, limit,
                     tally);
    }
    return tally;
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tinsmith::kernels {

HWY_EXPORT(paint);
HWY_EXPORT(tallyBand);

void paint(const Grid& grid, const Triangle& t, double snap, const Band& band)
{
    HWY_DYNAMIC_DISPATCH(paint)(grid, t, snap, band);
}

Tally tallyBand(const Grid& grid, const Band& band, double limit)
{
    return HWY_DYNAMIC_DISPATCH(tallyBand)(grid, band, limit);
}

} // namespace tinsmith::kernels
#endif
