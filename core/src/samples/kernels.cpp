#include "samples/kernels.h"

#include <bit>

#include "samples/targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "samples/kernels.cpp"
#include <hwy/foreach_target.h>

#include "samples/span_triangle-inl.h"
#include "samples/triangle_batch-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

template <class Cell>
std::size_t surveyCells(Cell* cells, std::size_t columns, std::size_t rows,
                        HeightBounds::Range* ranges)
{
    constexpr std::size_t side = HeightBounds::side;
    const hn::CappedTag<Cell, side> d;
    const auto huge = hn::Set(d, std::numeric_limits<Cell>::infinity());
    std::size_t finiteCells = 0;
    auto infinite = hn::FirstN(d, 0);
    for (std::size_t left = 0; left < columns; left += side) {
        auto lowest = huge;
        auto highest = hn::Neg(huge);
        for (std::size_t i = left; i < std::min(left + side, columns); i += hn::Lanes(d)) {
            const auto inRow = hn::FirstN(d, std::min(columns - i, side));
            for (std::size_t row = 0; row < rows; ++row) {
                const auto z = hn::LoadU(d, cells + row * columns + i);
                const auto finite = hn::And(inRow, hn::Lt(hn::Abs(z), huge));
                finiteCells += hn::CountTrue(d, finite);
                infinite = hn::Or(infinite, hn::Eq(hn::Abs(z), huge));
                lowest = hn::Min(lowest, hn::IfThenElse(finite, z, huge));
                highest = hn::Max(highest, hn::IfThenElse(finite, z, hn::Neg(huge)));
            }
        }
        *ranges++ = {hn::GetLane(hn::MinOfLanes(d, lowest)),
                     hn::GetLane(hn::MaxOfLanes(d, highest))};
    }
    if (!hn::AllFalse(d, infinite))
        std::replace_if(
            cells, cells + rows * columns, [](Cell z) { return std::isinf(z); },
            static_cast<Cell>(noHeight));
    return finiteCells;
}

std::size_t surveyBlocks(Grid& grid, int row, HeightBounds& bounds)
{
    const int top = row * HeightBounds::side;
    const auto survey = [&](auto cells) HWY_ATTR {
        return surveyCells(&cells[grid.index(0, top)], grid.columns(),
                           std::min(HeightBounds::side, grid.rows() - top), bounds.row(row));
    };
    return grid.type() == CellType::Float32 ? survey(grid.floats()) : survey(grid.doubles());
}

struct WorstCell {
    Misfit misfit;
    /// No cell that was read is farther from the plane than this. NaN if the plane overflowed.
    double ceiling;
};

/// Each cell of the box gets an integer key, so that one maximum finds both the worst error and its
/// cell:
///
///     | sign: outside, or nodata | the error's leading 21 bits | row, 5 bits | column, 5 bits |
template <class Cell>
HWY_INLINE WorstCell worstInBox(const Cell* cells, int columns, const TriangleBatch& batch,
                                std::size_t i, const Point3& origin)
{
    constexpr unsigned side = SmallTriangle::largest;
    constexpr int placeBits = TriangleBatch::places - 1;
    constexpr int errorBits = std::numeric_limits<std::int32_t>::max() - placeBits;
    // One more in the exponent carries NaN into the sign.
    constexpr int nodataCarry = 1 << 23;
    const hn::CappedTag<float, padding> d;
    const hn::RebindToSigned<decltype(d)> di;
    const Ramp height{batch.height.corner[i], batch.height.perColumn[i], batch.height.perRow[i]};
    const Cell* const topLeft = cells + batch.top[i] * columns + batch.left[i];
    auto worst = hn::Set(di, -1);
    auto x = hn::Iota(di, 0);
    for (int column = 0; column < batch.columns[i]; column += static_cast<int>(hn::Lanes(d))) {
        WeightLanes weights(di, batch, i, x);
        weights.carry(x, hn::Set(di, side));
        RampLanes heights(d, height, hn::ConvertTo(d, x));
        const Cell* cell = topLeft + column;
        for (int rows = batch.rows[i]; rows > 0; --rows, cell += columns) {
            const auto error =
                hn::BitCast(di, loadRelative(d, cell, batch.base[i]) - heights.value);
            const auto size = hn::And(error, hn::Set(di, errorBits)) + hn::Set(di, nodataCarry);
            worst =
                hn::Max(worst, hn::Or(size, hn::AndNot(hn::Set(di, errorBits), weights.signs())));
            weights.descend();
            heights.descend();
        }
        x = x + hn::Set(di, static_cast<int>(hn::Lanes(d)));
    }
    const std::int32_t key = hn::GetLane(hn::MaxOfLanes(di, worst));
    if (key < 0)
        return {{origin}, 0 * batch.reach[i]};
    const auto column = static_cast<int>(static_cast<unsigned>(key) % side);
    const auto row = static_cast<int>(static_cast<unsigned>(key) / side % side);
    const Point3 sample{1.0 * (batch.left[i] + column), 1.0 * (batch.top[i] + row),
                        topLeft[row * columns + column]};
    const double onPlane =
        origin.z + dot({height.perColumn, height.perRow}, sample.xy() - origin.xy());
    const double error = std::bit_cast<float>((key - nodataCarry) | placeBits);
    return {{sample, std::abs(onPlane - sample.z)},
            error + SmallTriangle::rounding(batch.rows[i], batch.reach[i] + error)};
}

template <class Cell>
HWY_INLINE WorstCell worstInSpans(const Cell* cells, int columns, const SpanTriangle& spans,
                                  const Plane& plane, const Window& part, int stride)
{
    const hn::CappedTag<float, padding> d;
    const hn::RebindToSigned<decltype(d)> di;
    const int lanes = static_cast<int>(hn::Lanes(d));
    const auto lane = hn::Iota(di, 0);
    auto worst = hn::Set(d, -1);
    auto worstAt = hn::Zero(di);
    spans.forEachSpanIn(part, stride, [&](int row, int first, int count) HWY_ATTR {
        const auto rowHeight =
            hn::Set(d, spans.corner + spans.perRow * static_cast<float>(row - spans.top));
        int cell = row * columns + first;
        auto x = hn::Add(lane, hn::Set(di, first - spans.left));
        do {
            const auto height =
                hn::Add(rowHeight, hn::Mul(hn::Set(d, spans.perColumn), hn::ConvertTo(d, x)));
            const auto error = hn::Abs(hn::Sub(loadRelative(d, cells + cell, spans.base), height));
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
        return {{plane.origin}, 0 * spans.rounding(0)};
    const auto never = hn::Set(di, std::numeric_limits<std::int32_t>::max());
    const int cell =
        hn::GetLane(hn::MinOfLanes(di, hn::IfThenElse(hn::RebindMask(di, hn::Eq(worst, largest)),
                                                      hn::Add(worstAt, lane), never)));
    const int row = cell / columns;
    const Point3 sample{1.0 * (cell % columns), 1.0 * row, cells[cell]};
    return {{sample, plane.errorAt(sample)}, error + spans.rounding(error)};
}

/// Calls read(window) for each stretch of blocks, between these rows, whose bounds allow an error
/// above `known`. The plane is taken at their corners as Plane::at() would, whose rounding keeps
/// order, so no cell exceeds its block's bound.
template <class Read>
HWY_INLINE void forEachDoubt(const HeightBounds& bounds, const SpanTriangle& spans,
                             const Plane& plane, int top, int bottom, double known, Read read)
{
    constexpr int side = HeightBounds::side;
    const auto [from, to] = spans.shape.xRange(top, bottom);
    const auto left = static_cast<int>(std::clamp<double>(from, spans.left, spans.right + 1));
    const auto right = static_cast<int>(std::clamp<double>(to, spans.left - 1, spans.right));
    const auto riseOver = [](double slope, double origin, int first, int last) {
        const double one = slope * (first - origin);
        const double other = slope * (last - origin);
        return std::pair(std::min(one, other), std::max(one, other));
    };
    const auto [leastByRow, mostByRow] = riseOver(plane.slope.y, plane.origin.y, top, bottom);
    const HeightBounds::Range* ranges = bounds.row(top / side);
    int start = left;
    const auto readUpTo = [&](int end) HWY_ATTR {
        if (end > start)
            read(Window{start, top, end - start, bottom - top + 1});
    };
    for (int first = left; first <= right; first = (first / side + 1) * side) {
        const int last = std::min(first / side * side + side - 1, right);
        const auto [least, most] = riseOver(plane.slope.x, plane.origin.x, first, last);
        const auto [lowest, highest] = ranges[first / side];
        if (highest - (plane.origin.z + (least + leastByRow)) <= known &&
            plane.origin.z + (most + mostByRow) - lowest <= known) {
            readUpTo(first);
            start = last + 1;
        }
    }
    readUpTo(right + 1);
}

template <class Cell>
HWY_NOINLINE WorstCell worstOfLarge(const Cell* cells, const Grid& grid, const HeightBounds& bounds,
                                    const Search& search, const Triangle& t)
{
    constexpr int glanceRows = 12;
    const SpanTriangle spans(grid, t, search.snap);
    const Plane plane(t);
    WorstCell worst{{t[0]}, 0};
    const auto read = [&](const Window& part, int stride = 1) HWY_ATTR {
        const WorstCell found = worstInSpans(cells, grid.columns(), spans, plane, part, stride);
        if (found.misfit.error > worst.misfit.error)
            worst.misfit = found.misfit;
        if (found.ceiling > worst.ceiling || std::isnan(found.ceiling))
            worst.ceiling = found.ceiling;
    };
    if (const int stride = spans.window().rows / glanceRows;
        stride > 1 && search.enough < infinity) {
        read(spans.window(), stride);
        if (worst.misfit.error > search.enough)
            return worst;
    }
    for (int top = spans.top; top <= spans.bottom;) {
        const int end =
            std::min((top / HeightBounds::side + 1) * HeightBounds::side, spans.bottom + 1);
        forEachDoubt(bounds, spans, plane, top, end - 1,
                     std::max(worst.misfit.error, search.negligible), read);
        top = end;
    }
    return worst;
}

bool worstCells(const Grid& grid, const HeightBounds& bounds, const Search& search,
                std::span<const Triangle> triangles, std::span<Misfit> misfits)
{
    const auto searchIn = [&](const auto* cells) HWY_ATTR {
        bool hasDoubt = false;
        forEachInBatches(grid, triangles, search.snap,
                         [&](const TriangleBatch& batch, std::size_t i, std::size_t number)
                             HWY_ATTR {
                                 const Triangle& t = triangles[number];
                                 const auto [misfit, ceiling] =
                                     batch.isSmall(i)
                                         ? worstInBox(cells, grid.columns(), batch, i, t[0])
                                         : worstOfLarge(cells, grid, bounds, search, t);
                                 misfits[number] = misfit;
                                 // One test instead of two, since which of them holds cannot be
                                 // predicted.
                                 if (static_cast<int>(misfit.error > search.limit) +
                                         static_cast<int>(ceiling <= search.limit) ==
                                     0) {
                                     misfits[number].error = noHeight;
                                     hasDoubt = true;
                                 }
                             });
        return hasDoubt;
    };
    return grid.type() == CellType::Float32 ? searchIn(grid.floats().data())
                                            : searchIn(grid.doubles().data());
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tinsmith::kernels {

HWY_EXPORT(surveyBlocks);
HWY_EXPORT(worstCells);

std::size_t surveyBlocks(Grid& grid, int row, HeightBounds& bounds)
{
    return HWY_DYNAMIC_DISPATCH(surveyBlocks)(grid, row, bounds);
}

bool worstCells(const Grid& grid, const HeightBounds& bounds, const Search& search,
                std::span<const Triangle> triangles, std::span<Misfit> misfits)
{
    return HWY_DYNAMIC_DISPATCH(worstCells)(grid, bounds, search, triangles, misfits);
}

} // namespace tinsmith::kernels
#endif
