#include "samples/kernels.h"

#include <utility>

#include "samples/targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "samples/strain_kernels.cpp"
#include <hwy/foreach_target.h>

#include "samples/small_triangle-inl.h"
#include "samples/span_triangle-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

/// Sums run in this many lanes on every processor, in several vectors where one is too narrow.
constexpr std::size_t width = 8;
using Floats = hn::CappedTag<float, width>;
using Vector = hn::Vec<Floats>;
constexpr std::size_t lanes = hn::MaxLanes(Floats());
constexpr std::size_t parts = width / lanes;

/// What some places add to the strain: their cost, a quarter of its slope and a twelfth of its
/// curvature.
struct Terms {
    Vector cost;
    Vector slope;
    Vector curvature;
};

/// The part of `x` that is farther than `bound` from 0.
HWY_INLINE Vector beyond(Vector x, float bound)
{
    return hn::Sub(x, hn::Min(hn::Max(x, hn::Set(Floats(), -bound)), hn::Set(Floats(), bound)));
}

HWY_INLINE Terms termsOfWall(Vector past)
{
    const Floats d;
    const Vector slope = hn::Mul(hn::Set(d, Strain::steepness / 2), past);
    return {hn::Mul(slope, hn::Add(past, past)), slope,
            hn::IfThenZeroElse(hn::Eq(past, hn::Zero(d)), hn::Set(d, Strain::steepness / 6))};
}

/// `error` is the mesh less the sample, in limits. A lane without a sample has none.
HWY_INLINE Terms termsOfSamples(Vector error)
{
    const Terms wall = termsOfWall(beyond(error, Strain::knee));
    const Vector squared = hn::Mul(error, error);
    return {hn::Add(hn::Mul(squared, squared), wall.cost),
            hn::Add(hn::Mul(squared, error), wall.slope), hn::Add(squared, wall.curvature)};
}

/// Places between the samples meet the wall too. At a cliff they cannot be met, so their cost
/// levels off.
HWY_INLINE Terms termsBetween(Vector error)
{
    constexpr float levelsOff = 0.3F;
    const Vector past = beyond(error, Strain::knee);
    const auto isLevel = hn::Gt(hn::Abs(past), hn::Set(Floats(), levelsOff));
    const Terms wall = termsOfWall(hn::IfThenElse(isLevel, hn::Set(Floats(), levelsOff), past));
    return {wall.cost, hn::IfThenZeroElse(isLevel, wall.slope),
            hn::IfThenZeroElse(isLevel, wall.curvature)};
}

/// The sums of the terms, and their moments about the two axes of a plane. The moments tell how
/// the corners share the derivatives, for far less than a sum for each corner would take.
class StrainSums {
  public:
    HWY_INLINE StrainSums()
    {
        for (auto& part : sums_)
            for (Vector& sum : part)
                sum = hn::Zero(Floats());
    }

    HWY_INLINE void noteErrors(std::size_t part, Vector errors)
    {
        sums_[part][Worst] = hn::Max(sums_[part][Worst], hn::Abs(errors));
    }

    /// For places that have one `x` in each lane, with their moments in y.
    HWY_INLINE void add(std::size_t part, const Terms& terms, Vector x, Vector slopeY,
                        Vector curvatureY)
    {
        const auto grow = [&](Sum sum, Vector by)
                              HWY_ATTR { sums_[part][sum] = hn::Add(sums_[part][sum], by); };
        grow(Cost, terms.cost);
        grow(Slope, terms.slope);
        grow(SlopeX, hn::Mul(terms.slope, x));
        grow(SlopeY, slopeY);
        grow(Curvature, terms.curvature);
        grow(CurvatureX, hn::Mul(terms.curvature, x));
        grow(CurvatureY, curvatureY);
    }

    HWY_INLINE void add(std::size_t part, const Terms& terms, Vector x, Vector y)
    {
        add(part, terms, x, hn::Mul(terms.slope, y), hn::Mul(terms.curvature, y));
    }

    HWY_INLINE void addSamples(std::size_t part, Vector errors, Vector x, Vector y)
    {
        noteErrors(part, errors);
        add(part, termsOfSamples(errors), x, y);
    }

    /// `origin` is where x and y are 0.
    [[nodiscard]] HWY_INLINE Strain total(const Triangle& t, Point2 origin) const
    {
        Vector worstLanes = sums_[0][Worst];
        for (std::size_t part = 1; part < parts; ++part)
            worstLanes = hn::Max(worstLanes, sums_[part][Worst]);
        const float worst = hn::GetLane(hn::MaxOfLanes(Floats(), worstLanes));
        if (!(worst <= Strain::largestError))
            return {.cost = Strain::largestCost, .worst = worst};

        const std::array<float, Count> sum = sumsOfLanes();
        Strain strain{.cost = sum[Cost], .worst = worst};
        const Point2 first = t[0].xy() - origin;
        const Point2 u = t[1].xy() - t[0].xy();
        const Point2 v = t[2].xy() - t[0].xy();
        const double perArea = 1 / cross(u, v);
        const auto shares = [&](Sum which) {
            const Point2 moment =
                perArea * (Point2{sum[which + 1], sum[which + 2]} - sum[which] * first);
            const auto b = static_cast<float>(cross(moment, v));
            const auto c = static_cast<float>(cross(u, moment));
            return std::array{sum[which] - b - c, b, c};
        };
        const std::array slope = shares(Slope);
        const std::array curvature = shares(Curvature);
        // A corner's curvature goes by the square of its weight. This guess at the mean of that,
        // from the mean weight, is right for evenly spread places and for one at the corner.
        const float perCurvature = 9 / (sum[Curvature] + std::numeric_limits<float>::epsilon());
        for (std::size_t i = 0; i < 3; ++i) {
            strain.slope[i] = 4 * slope[i];
            strain.curvature[i] =
                std::abs(curvature[i]) * (3 + std::abs(curvature[i]) * perCurvature);
        }
        return strain;
    }

  private:
    enum Sum : std::uint8_t {
        Cost,
        Slope,
        SlopeX,
        SlopeY,
        Curvature,
        CurvatureX,
        CurvatureY,
        Worst,
        Count
    };

    /// Each in the order ((0 + 4) + (2 + 6)) + ((1 + 5) + (3 + 7)).
    [[nodiscard]] HWY_INLINE std::array<float, Count> sumsOfLanes() const
    {
        std::array<float, Count> result;
#if HWY_TARGET == HWY_SCALAR
        for (std::size_t sum = 0; sum < Count; ++sum) {
            const auto pair = [&](std::size_t i) {
                return hn::GetLane(hn::Add(sums_[i][sum], sums_[i + 4][sum]));
            };
            result[sum] = (pair(0) + pair(2)) + (pair(1) + pair(3));
        }
#else
        // Four sums at a time, transposed on the way.
        const hn::Full128<float> d;
        const auto folded = [&](std::size_t sum) HWY_ATTR {
#if HWY_MAX_BYTES > 16
            return hn::Add(hn::LowerHalf(d, sums_[0][sum]), hn::UpperHalf(d, sums_[0][sum]));
#else
            return hn::Add(sums_[0][sum], sums_[1][sum]);
#endif
        };
        const auto foldedTwice = [&](std::size_t sum) HWY_ATTR {
            return hn::Add(hn::InterleaveLower(d, folded(sum), folded(sum + 1)),
                           hn::InterleaveUpper(d, folded(sum), folded(sum + 1)));
        };
        for (std::size_t sum = 0; sum < Count; sum += 4) {
            const auto lower = foldedTwice(sum);
            const auto upper = foldedTwice(sum + 2);
            hn::StoreU(hn::Add(hn::ConcatLowerLower(d, upper, lower),
                               hn::ConcatUpperUpper(d, upper, lower)),
                       d, &result[sum]);
        }
#endif
        return result;
    }

    // For NEON, GCC cannot inline a vector's constructor into that of a std::array.
    Vector sums_[parts][Count]; // NOLINT(modernize-avoid-c-arrays)
};

/// Sums terms down a column of vectors. The sum of the running sums gives the moment in y, with no
/// multiplication.
class ColumnSums {
  public:
    HWY_INLINE explicit ColumnSums(Floats d)
        : terms_{hn::Zero(d), hn::Zero(d), hn::Zero(d)}, slopeY_(hn::Zero(d)),
          curvatureY_(hn::Zero(d))
    {
    }

    HWY_INLINE void add(const Terms& row)
    {
        terms_ = {hn::Add(terms_.cost, row.cost), hn::Add(terms_.slope, row.slope),
                  hn::Add(terms_.curvature, row.curvature)};
        slopeY_ = hn::Sub(slopeY_, terms_.slope);
        curvatureY_ = hn::Sub(curvatureY_, terms_.curvature);
    }

    /// `end` is the y of the row after the last.
    HWY_INLINE void addTo(StrainSums& sums, std::size_t part, Vector x, float end) const
    {
        const Vector y = hn::Set(Floats(), end);
        sums.add(part, terms_, x, hn::Add(slopeY_, hn::Mul(terms_.slope, y)),
                 hn::Add(curvatureY_, hn::Mul(terms_.curvature, y)));
    }

  private:
    Terms terms_;
    Vector slopeY_;
    Vector curvatureY_;
};

template <class Cell>
HWY_NOINLINE Strain strainInSpans(const Cell* cells, int columns, const SpanTriangle& spans,
                                  const Triangle& t, double limit)
{
    const Floats d;
    const Vector perLimit = hn::Set(d, static_cast<float>(1 / limit));
    StrainSums sums;
    spans.forEachSpan(1, [&](int row, int first, int count) HWY_ATTR {
        const auto y = static_cast<float>(row - spans.top);
        const Vector rowHeight = hn::Set(d, spans.corner + spans.perRow * y);
        const Vector end = hn::Set(d, static_cast<float>(first + count - spans.left));
        const Cell* cell = cells + row * columns + first;
        Vector x = hn::Add(hn::Iota(d, 0), hn::Set(d, static_cast<float>(first - spans.left)));
        do {
            for (std::size_t part = 0; part < parts; ++part) {
                const Vector height = hn::Add(rowHeight, hn::Mul(hn::Set(d, spans.perColumn), x));
                const Vector error =
                    hn::Mul(hn::Sub(height, loadRelative(d, cell, spans.base)), perLimit);
                // Nodata is NaN, which differs from itself.
                sums.addSamples(
                    part, hn::IfThenElseZero(hn::And(hn::Lt(x, end), hn::Eq(error, error)), error),
                    x, hn::Set(d, y));
                x = hn::Add(x, hn::Set(d, lanes));
                cell += lanes;
            }
            count -= width;
        } while (count > 0);
    });
    Strain strain = sums.total(t, {1.0 * spans.left, 1.0 * spans.top});
    strain.doubt = static_cast<float>(spans.rounding(strain.worst * limit) / limit);
    return strain;
}

/// The edge of a small triangle, as a ramp that exceeds any error on the inside and is negative on
/// the outside. So one comparison with the error rules out both the outside and nodata.
struct Fence {
    Vector value;
    Vector perRow;
    /// From a cell to the middle of the block below and to the right.
    Vector toMiddle;

    /// The ends are relative to the top left of the box. Every step is exact.
    HWY_INLINE Fence(std::array<float, 2> from, std::array<float, 2> to, Vector x)
    {
        const Floats d;
        constexpr float scale = 0x1p100F;
        const float perColumn = scale * (from[1] - to[1]);
        const float down = scale * (to[0] - from[0]);
        const float corner = scale * 0x1p-9F - (perColumn * from[0] + down * from[1]);
        value = hn::Add(hn::Set(d, corner), hn::Mul(hn::Set(d, perColumn), x));
        perRow = hn::Set(d, down);
        toMiddle = hn::Set(d, (perColumn + down) / 2);
    }

    [[nodiscard]] HWY_INLINE Vector atMiddle() const { return hn::Add(value, toMiddle); }
    HWY_INLINE void descend() { value = hn::Add(value, perRow); }
};

/// Small faces could meet every sample and still stray between them, so the middles of the blocks
/// of four cells count too. Each is scanned with the cell at its top left.
template <class Cell>
HWY_INLINE Strain strainInBox(const Cell* cells, const Grid& grid, const Triangle& t, double limit)
{
    const Floats d;
    const Box bounds = boundsOf(t);
    const SmallTriangle box({bounds.xMin - 0.5, bounds.yMin - 0.5, bounds.xMax, bounds.yMax});
    const Point2 origin{1.0 * box.left, 1.0 * box.top};
    const auto cornerAt = [&](std::size_t i) {
        return std::array{static_cast<float>(t[i].x - origin.x),
                          static_cast<float>(t[i].y - origin.y)};
    };
    const std::array corners{cornerAt(0), cornerAt(1), cornerAt(2)};
    const auto base = static_cast<float>(t[0].z);
    const double scale = 1 / limit;
    const Vector perLimit = hn::Set(d, static_cast<float>(scale));
    const Vector knee = hn::Set(d, static_cast<float>(Strain::knee * limit));
    const Ramp plane = box.height(Plane(t), base);
    const Vector toMiddle = hn::Set(d, static_cast<float>((plane.perColumn + plane.perRow) / 2));
    const std::ptrdiff_t stride = grid.columns();
    const int rowsBelow = grid.rows() - 1 - box.top;

    StrainSums sums;
    for (int first = 0; first < box.columns; first += width)
        for (std::size_t part = 0; part < parts; ++part) {
            const int column = first + static_cast<int>(part * lanes);
            const Vector x = hn::Add(hn::Iota(d, 0), hn::Set(d, static_cast<float>(column)));
            Fence a(corners[0], corners[1], x);
            Fence b(corners[1], corners[2], x);
            Fence c(corners[2], corners[0], x);
            RampLanes height(d, plane, x);
            const Cell* cell = cells + box.top * stride + box.left + column;
            Vector z = loadRelative(d, cell, base);
            Vector pair = hn::Add(z, loadRelative(d, cell + 1, base));
            Vector worst = hn::Zero(d);
            ColumnSums down(d);
            for (int row = 0; row < box.rows; ++row) {
                const Vector raw = hn::Mul(hn::Sub(height.value, z), perLimit);
                const Vector error = hn::IfThenElseZero(
                    hn::Lt(hn::Abs(raw), hn::Min(hn::Min(a.value, b.value), c.value)), raw);
                worst = hn::Max(worst, hn::Abs(error));
                down.add(termsOfSamples(error));

                cell += row < rowsBelow ? stride : 0;
                z = loadRelative(d, cell, base);
                // Not std::exchange: it is not compiled for the target, so it cannot pass vectors.
                const Vector above = pair;
                pair = hn::Add(z, loadRelative(d, cell + 1, base));
                const Vector between = hn::Sub(hn::Add(height.value, toMiddle),
                                               hn::Mul(hn::Add(above, pair), hn::Set(d, 0.25F)));
                const Vector size = hn::Abs(between);
                const auto isAtWall = hn::And(
                    hn::Gt(size, knee),
                    hn::Lt(size, hn::Min(hn::Min(a.atMiddle(), b.atMiddle()), c.atMiddle())));
                if (HWY_UNLIKELY(!hn::AllFalse(d, isAtWall)))
                    sums.add(part,
                             termsBetween(hn::IfThenElseZero(isAtWall, hn::Mul(between, perLimit))),
                             hn::Add(x, hn::Set(d, 0.5F)),
                             hn::Set(d, static_cast<float>(row) + 0.5F));
                a.descend();
                b.descend();
                c.descend();
                height.descend();
            }
            sums.noteErrors(part, worst);
            down.addTo(sums, part, x, static_cast<float>(box.rows));
        }
    Strain strain = sums.total(t, origin);
    strain.doubt = static_cast<float>(box.rounding(plane, strain.worst * limit) * scale);
    return strain;
}

Strain strainOfCells(const Grid& grid, const Triangle& t, double snap, double limit)
{
    const auto sum = [&](const auto* cells) HWY_ATTR {
        return SmallTriangle::of(grid, t, snap)
                   ? strainInBox(cells, grid, t, limit)
                   : strainInSpans(cells, grid.columns(), SpanTriangle(grid, t, snap), t, limit);
    };
    return grid.type() == CellType::Float32 ? sum(grid.floats().data())
                                            : sum(grid.doubles().data());
}

Strain strainOfPoints(std::span<const Point3> samples, const Triangle& t, double limit)
{
    const Floats d;
    const Plane plane(t);
    double worst = 0;
    StrainSums sums;
    for (std::size_t first = 0; first < samples.size(); first += width) {
        std::array<float, width> error{};
        std::array<float, width> x{};
        std::array<float, width> y{};
        for (std::size_t i = 0; i < width && first + i < samples.size(); ++i) {
            const Point3& sample = samples[first + i];
            const double exact = (plane.at(sample.xy()) - sample.z) / limit;
            worst = std::max(worst, std::abs(exact));
            error[i] = static_cast<float>(exact);
            x[i] = static_cast<float>(sample.x - t[0].x);
            y[i] = static_cast<float>(sample.y - t[0].y);
        }
        for (std::size_t part = 0; part < parts; ++part)
            sums.addSamples(part, hn::LoadU(d, &error[part * lanes]),
                            hn::LoadU(d, &x[part * lanes]), hn::LoadU(d, &y[part * lanes]));
    }
    Strain strain = sums.total(t, t[0].xy());
    strain.settle(worst);
    return strain;
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tinsmith::kernels {

HWY_EXPORT(strainOfCells);
HWY_EXPORT(strainOfPoints);

Strain strainOfCells(const Grid& grid, const Triangle& t, double snap, double limit)
{
    return HWY_DYNAMIC_DISPATCH(strainOfCells)(grid, t, snap, limit);
}

Strain strainOfPoints(std::span<const Point3> samples, const Triangle& t, double limit)
{
    return HWY_DYNAMIC_DISPATCH(strainOfPoints)(samples, t, limit);
}

} // namespace tinsmith::kernels
#endif
