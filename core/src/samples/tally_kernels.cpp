#include "samples/kernels.h"

#include "samples/targets.h"
#include "support/prefetch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "samples/tally_kernels.cpp"
#include <hwy/foreach_target.h>

#include "samples/span_triangle-inl.h"
#include "samples/triangle_batch-inl.h"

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

HWY_INLINE Window commonPart(const Window& a, const Window& b)
{
    const int left = std::max(a.column, b.column);
    const int top = std::max(a.row, b.row);
    return {left, top, std::min(a.column + a.columns, b.column + b.columns) - left,
            std::min(a.row + a.rows, b.row + b.rows) - top};
}

HWY_INLINE void paintBox(const TriangleBatch& batch, std::size_t i, Canvas canvas)
{
    const Doubles d;
    const hn::Rebind<std::int32_t, Doubles> di;
    const Window part =
        commonPart({batch.left[i], batch.top[i], batch.columns[i], batch.rows[i]}, canvas.window);
    if (part.rows <= 0)
        return;
    const int row = part.row - batch.top[i];
    const Ramp height{batch.height.corner[i] + row * batch.height.perRow[i],
                      batch.height.perColumn[i], batch.height.perRow[i]};
    const auto base = hn::Set(d, batch.base[i]);
    auto x = hn::Iota(di, 0) + hn::Set(di, part.column - batch.left[i]);
    for (int column = 0; column < part.columns; column += doubleLanes) {
        WeightLanes weights(di, batch, i, x, row);
        RampLanes heights(d, height, hn::PromoteTo(d, x));
        double* surface = canvas.at(part.column + column, part.row);
        for (int rows = part.rows; rows > 0; --rows, surface += canvas.stride()) {
            paintWhere(hn::Ge(hn::PromoteTo(d, weights.signs()), hn::Zero(d)), heights.value + base,
                       surface);
            weights.descend();
            heights.descend();
        }
        x = x + hn::Set(di, doubleLanes);
    }
}

HWY_NOINLINE void paintSpans(const Grid& grid, const Triangle& t, double snap, Canvas canvas)
{
    const Doubles d;
    const Plane plane(t);
    const SpanTriangle spans(grid, t, snap);
    const Window part = commonPart(spans.window(), canvas.window);
    if (part.columns <= 0)
        return;
    spans.forEachSpanIn(part, 1, [&](int row, int first, int count) HWY_ATTR {
        const auto rowHeight = hn::Set(d, plane.slope.y * (row - plane.origin.y));
        for (int column = first; column < first + count; column += doubleLanes) {
            const auto x = hn::Iota(d, column);
            const auto rise =
                hn::Add(hn::Mul(hn::Set(d, plane.slope.x), hn::Sub(x, hn::Set(d, plane.origin.x))),
                        rowHeight);
            paintWhere(hn::Lt(x, hn::Set(d, first + count)),
                       hn::Add(hn::Set(d, plane.origin.z), rise), canvas.at(column, row));
        }
    });
}

void paint(const Grid& grid, std::span<const Triangle> triangles, double snap, const Canvas& canvas)
{
    forEachInBatches(grid, triangles, snap,
                     [&](const TriangleBatch& batch, std::size_t i, std::size_t number) HWY_ATTR {
                         if (batch.isSmall(i))
                             paintBox(batch, i, canvas);
                         else
                             paintSpans(grid, triangles[number], snap, canvas);
                     });
}

HWY_INLINE auto loadDoubles(const double* cells) { return hn::LoadU(Doubles(), cells); }
HWY_INLINE auto loadDoubles(const float* cells)
{
    return hn::PromoteTo(Doubles(), hn::LoadU(hn::Rebind<float, Doubles>(), cells));
}

template <class Cell>
HWY_INLINE void tallyRow(const Cell* cells, double* surface, int columns, Point2 start,
                         double limit, Tally& tally)
{
    const Doubles d;
    // What was painted past the end of the row does not count.
    std::fill_n(surface + columns, tallyWidth, noHeight);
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
            const auto counts = hn::Eq(any, any);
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
        tally.worstAt = {start.x + column, start.y};
    }
}

Tally tallyCanvas(const Grid& grid, const Canvas& canvas, double limit)
{
    const Window& window = canvas.window;
    const auto tallyCells = [&](auto cells) HWY_ATTR {
        constexpr int rowsAhead = 3;
        const int lastRow = window.row + window.rows - 1;
        Tally tally;
        for (int row = window.row; row <= lastRow; ++row) {
            prefetch(&cells[grid.index(window.column, std::min(row + rowsAhead, lastRow))],
                     window.columns * sizeof(cells[0]));
            tallyRow(&cells[grid.index(window.column, row)], canvas.at(window.column, row),
                     window.columns, {1.0 * window.column, 1.0 * row}, limit, tally);
        }
        return tally;
    };
    return grid.type() == CellType::Float32 ? tallyCells(grid.floats())
                                            : tallyCells(grid.doubles());
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tinsmith::kernels {

HWY_EXPORT(paint);
HWY_EXPORT(tallyCanvas);

void paint(const Grid& grid, std::span<const Triangle> triangles, double snap, const Canvas& canvas)
{
    HWY_DYNAMIC_DISPATCH(paint)(grid, triangles, snap, canvas);
}

Tally tallyCanvas(const Grid& grid, const Canvas& canvas, double limit)
{
    return HWY_DYNAMIC_DISPATCH(tallyCanvas)(grid, canvas, limit);
}

} // namespace tinsmith::kernels
#endif
