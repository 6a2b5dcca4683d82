#include "samples/kernels.h"

#include <bit>

#include "samples/targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "samples/kernels.cpp"
#include <hwy/foreach_target.h>

#include "samples/small_triangle-inl.h"
#include "samples/span_triangle-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

template <class Cell> void surveyCells(std::span<Cell> cells, Range& range)
{
    const hn::CappedTag<Cell, padding> d;
    const auto huge = hn::Set(d, std::numeric_limits<Cell>::infinity());
    auto lowest = huge;
    auto highest = hn::Neg(huge);
    std::size_t infinite = 0;
    for (std::size_t i = 0; i < cells.size(); i += hn::Lanes(d)) {
        const auto z = hn::LoadU(d, cells.data() + i);
        const auto inRow = hn::FirstN(d, std::min(cells.size() - i, padding));
        const auto finite = hn::And(inRow, hn::Lt(hn::Abs(z), huge));
        range.finite += hn::CountTrue(d, finite);
        infinite += hn::CountTrue(d, hn::And(inRow, hn::Eq(hn::Abs(z), huge)));
        lowest = hn::Min(lowest, hn::IfThenElse(finite, z, lowest));
        highest = hn::Max(highest, hn::IfThenElse(finite, z, highest));
    }
    range.lowest = std::min<double>(range.lowest, hn::GetLane(hn::MinOfLanes(d, lowest)));
    range.highest = std::max<double>(range.highest, hn::GetLane(hn::MaxOfLanes(d, highest)));
    if (infinite > 0)
        std::ranges::replace_if(
            cells, [](Cell z) { return std::isinf(z); }, static_cast<Cell>(noHeight));
}

void surveyRow(Grid& grid, int row, Range& range)
{
    if (grid.type() == CellType::Float32)
        surveyCells(grid.floats().subspan(grid.index(0, row), grid.columns()), range);
    else
        surveyCells(grid.doubles().subspan(grid.index(0, row), grid.columns()), range);
}

template <class Cell>
HWY_INLINE Misfit misfitOf(const Cell* cells, int columns, const Plane& plane, int column, int row)
{
    const Point3 sample{1.0 * column, 1.0 * row, cells[row * columns + column]};
    return {sample, plane.errorAt(sample)};
}

/// The last bits of each error give way to the cell's place in the box, so one maximum finds both.
template <class Cell>
HWY_INLINE WorstCell worstInBox(const Cell* cells, int columns, const SmallTriangle& box,
                                const Triangle& t)
{
    constexpr int side = SmallTriangle::largest;
    const hn::CappedTag<float, padding> d;
    const hn::RebindToSigned<decltype(d)> di;
    const Plane plane(t);
    const auto base = static_cast<float>(t[0].z);
    const Ramp height = box.height(plane, base);
    auto worst = hn::Set(di, -1);
    for (int column = 0; column < box.columns; column += static_cast<int>(hn::Lanes(d))) {
        auto place = hn::Add(hn::Iota(di, 0), hn::Set(di, column));
        TriangleLanes lanes(d, box, t, height, hn::ConvertTo(d, place));
        const Cell* cell = cells + box.top * columns + box.left + column;
        for (int row = 0; row < box.rows; ++row, cell += columns, lanes.descend()) {
            const auto error = hn::Abs(hn::Sub(loadRelative(d, cell, base), lanes.height.value));
            const auto key =
                hn::Or(hn::And(hn::BitCast(di, error), hn::Set(di, -side * side)), place);
            // Nodata is NaN, which differs from itself.
            const auto counts = hn::RebindMask(di, hn::And(lanes.inside(), hn::Eq(error, error)));
            worst = hn::IfThenElse(counts, hn::Max(worst, key), worst);
            place = hn::Add(place, hn::Set(di, side));
        }
    }
    const std::int32_t key = hn::GetLane(hn::MaxOfLanes(di, worst));
    if (key < 0)
        return {{t[0]}, 0 * box.rounding(height, 0)}; // NaN if the plane overflowed
    const double error = std::bit_cast<float>(key | (side * side - 1));
    return {misfitOf(cells, columns, plane, box.left + key % side, box.top + key / side % side),
            error + box.rounding(height, error)};
}

template <class Cell>
HWY_INLINE WorstCell worstInSpans(const Cell* cells, int columns, const SpanTriangle& spans,
                                  const Triangle& t, int stride)
{
    const hn::CappedTag<float, padding> d;
    const hn::RebindToSigned<decltype(d)> di;
    const int lanes = static_cast<int>(hn::Lanes(d));
    const auto lane = hn::Iota(di, 0);
    auto worst = hn::Set(d, -1);
    auto worstAt = hn::Zero(di);
    spans.forEachSpan(stride, [&](int row, int first, int count) HWY_ATTR {
        const auto rowHeight =
            hn::Set(d, spans.corner + spans.perRow * static_cast<float>(row - spans.top));
        int cell = row * columns + first;
        auto x = hn::Add(lane, hn::Set(di, first - spans.left));
        do {
            const auto plane =
                hn::Add(rowHeight, hn::Mul(hn::Set(d, spans.perColumn), hn::ConvertTo(d, x)));
            const auto error = hn::Abs(hn::Sub(loadRelative(d, cells + cell, spans.base), plane));
            // Nodata is NaN, which is greater than nothing.
            const auto worse =
                hn::And(hn::Gt(error, worst), hn::RebindMask(d, hn::Lt(lane, hn::Set(di, count))));
            worst = hn::IfThenElse(worse, error, worst);
            worstAt = hn::IfThenElse(hn::RebindMask(di, worse), hn::Set(di, cell), worstAt);
            x = hn::Add(x, hn::Set(di, lanes));
            cell += lanes;
            count -= lanes;
        } while (count > 0);
    });
    const auto largest = hn::MaxOfLanes(d, worst);
    const float error = hn::GetLane(largest);
    if (error < 0)
        return {{t[0]}, 0 * spans.rounding(0)}; // NaN if the plane overflowed
    const auto never = hn::Set(di, std::numeric_limits<std::int32_t>::max());
    const int cell =
        hn::GetLane(hn::MinOfLanes(di, hn::IfThenElse(hn::RebindMask(di, hn::Eq(worst, largest)),
                                                      hn::Add(worstAt, lane), never)));
    return {misfitOf(cells, columns, Plane(t), cell % columns, cell / columns),
            error + spans.rounding(error)};
}

template <class Cell>
HWY_NOINLINE WorstCell worstOfLarge(const Cell* cells, const Grid& grid, const Triangle& t,
                                    double snap, double enough)
{
    constexpr int glanceRows = 12;
    const SpanTriangle spans(grid, t, snap);
    const int stride = enough < infinity ? (spans.bottom - spans.top + 1) / glanceRows : 0;
    for (int step = std::max(stride, 1);; step = 1)
        if (const WorstCell worst = worstInSpans(cells, grid.columns(), spans, t, step);
            step == 1 || worst.misfit.error > enough)
            return worst;
}

WorstCell worstCell(const Grid& grid, const Triangle& t, double snap, double enough)
{
    const auto search = [&](const auto* cells) HWY_ATTR {
        const auto box = SmallTriangle::of(grid, t, snap);
        return box ? worstInBox(cells, grid.columns(), *box, t)
                   : worstOfLarge(cells, grid, t, snap, enough);
    };
    return grid.type() == CellType::Float32 ? search(grid.floats().data())
                                            : search(grid.doubles().data());
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tinsmith::kernels {

HWY_EXPORT(surveyRow);
HWY_EXPORT(worstCell);

void surveyRow(Grid& grid, int row, Range& range)
{
    HWY_DYNAMIC_DISPATCH(surveyRow)(grid, row, range);
}

WorstCell worstCell(const Grid& grid, const Triangle& t, double snap, double enough)
{
    return HWY_DYNAMIC_DISPATCH(worstCell)(grid, t, snap, enough);
}

} // namespace tinsmith::kernels
#endif
