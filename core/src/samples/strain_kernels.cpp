#include "samples/kernels.h"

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

constexpr float knee = Strain::knee;
constexpr float steepness = Strain::steepness;

class StrainSums {
  public:
    HWY_INLINE StrainSums()
    {
        for (auto& part : sums_)
            for (Vector& sum : part)
                sum = hn::Zero(Floats());
    }

    /// `error` is the mesh less the sample, in limits; `b` and `c` are the weights of the second
    /// and third corners there. A lane without a sample has no error.
    HWY_INLINE void add(std::size_t part, Vector error, Vector b, Vector c)
    {
        const Floats d;
        auto& sums = sums_[part];
        sums[Worst] = hn::Max(sums[Worst], hn::Abs(error));
        const Vector e = hn::Min(hn::Abs(error), hn::Set(d, Strain::largestError));
        const Vector ee = hn::Mul(e, e);
        const Vector past = hn::Max(hn::Sub(e, hn::Set(d, knee)), hn::Zero(d));
        const Vector wall = hn::Mul(hn::Set(d, steepness), past);
        sums[Cost] = hn::Add(sums[Cost], hn::Add(hn::Mul(ee, ee), hn::Mul(wall, past)));
        const Vector slope = hn::CopySign(hn::Add(hn::Mul(hn::Add(ee, ee), e), wall), error);
        const Vector curvature =
            hn::Add(hn::Mul(hn::Set(d, 6), ee),
                    hn::IfThenElseZero(hn::Gt(past, hn::Zero(d)), hn::Set(d, steepness)));
        share(part, slope, curvature, b, c);
    }

    /// The same for places between the samples, which meet the wall too but have no say in
    /// whether the face fits. At a cliff they cannot be met, so their cost levels off.
    HWY_INLINE void addBetween(std::size_t part, Vector error, Vector b, Vector c)
    {
        const Floats d;
        constexpr float levelsOff = 0.3F;
        const Vector excess = hn::Sub(hn::Abs(error), hn::Set(d, knee));
        if (hn::AllFalse(d, hn::Gt(excess, hn::Zero(d))))
            return;
        const Vector past = hn::Min(hn::Max(excess, hn::Zero(d)), hn::Set(d, levelsOff));
        const Vector stiffness = hn::IfThenElseZero(hn::Eq(past, excess), hn::Set(d, steepness));
        sums_[part][Cost] =
            hn::Add(sums_[part][Cost], hn::Mul(hn::Set(d, steepness), hn::Mul(past, past)));
        share(part, hn::CopySign(hn::Mul(stiffness, past), error), stiffness, b, c);
    }

    [[nodiscard]] HWY_INLINE Strain total() const
    {
        const auto sum = [&](std::size_t which) HWY_ATTR {
            std::array<float, width> x;
            for (std::size_t part = 0; part < parts; ++part)
                hn::StoreU(sums_[part][which], Floats(), &x[part * lanes]);
            return ((x[0] + x[4]) + (x[2] + x[6])) + ((x[1] + x[5]) + (x[3] + x[7]));
        };
        Vector worst = sums_[0][Worst];
        for (std::size_t part = 1; part < parts; ++part)
            worst = hn::Max(worst, sums_[part][Worst]);
        return {.cost = sum(Cost),
                .worst = hn::GetLane(hn::MaxOfLanes(Floats(), worst)),
                .slope = {2 * sum(Slope), 2 * sum(Slope + 1), 2 * sum(Slope + 2)},
                .curvature = {2 * sum(Curvature), 2 * sum(Curvature + 1), 2 * sum(Curvature + 2)}};
    }

  private:
    /// Shares out half the derivatives of some costs among the corners.
    HWY_INLINE void share(std::size_t part, Vector slope, Vector curvature, Vector b, Vector c)
    {
        auto& sums = sums_[part];
        const std::array weights{hn::Sub(hn::Sub(hn::Set(Floats(), 1), b), c), b, c};
        for (std::size_t i = 0; i < 3; ++i) {
            sums[Slope + i] = hn::Add(sums[Slope + i], hn::Mul(slope, weights[i]));
            sums[Curvature + i] =
                hn::Add(sums[Curvature + i], hn::Mul(curvature, hn::Mul(weights[i], weights[i])));
        }
    }

    enum Sum : std::uint8_t { Worst, Cost, Slope, Curvature = Slope + 3, Count = Curvature + 3 };
    std::array<std::array<Vector, Count>, parts> sums_;
};

/// The gradients of the weights of the second and third corners, which are 0 at the first.
HWY_INLINE std::pair<Point2, Point2> weightGradients(const Triangle& t)
{
    const Point2 u = t[1].xy() - t[0].xy();
    const Point2 v = t[2].xy() - t[0].xy();
    const double scale = 1 / cross(u, v);
    return {scale * Point2{v.y, -v.x}, scale * Point2{-u.y, u.x}};
}

template <class Cell>
HWY_NOINLINE Strain strainInSpans(const Cell* cells, int columns, const SpanTriangle& spans,
                                  const Triangle& t, double limit)
{
    const Floats d;
    const auto [towardsB, towardsC] = weightGradients(t);
    const auto set = [&](double value) HWY_ATTR { return hn::Set(d, static_cast<float>(value)); };
    const Point2 corner = Point2{1.0 * spans.left, 1.0 * spans.top} - t[0].xy();
    const std::array b{set(dot(towardsB, corner)), set(towardsB.x), set(towardsB.y)};
    const std::array c{set(dot(towardsC, corner)), set(towardsC.x), set(towardsC.y)};
    const std::array height{set(spans.corner), set(spans.perColumn), set(spans.perRow)};
    const Vector perLimit = set(1 / limit);
    StrainSums sums;
    spans.forEachSpan(1, [&](int row, int first, int count) HWY_ATTR {
        const Vector y = hn::Set(d, static_cast<float>(row - spans.top));
        const Vector end = hn::Set(d, static_cast<float>(first + count - spans.left));
        const Cell* cell = cells + row * columns + first;
        Vector x = hn::Add(hn::Iota(d, 0), hn::Set(d, static_cast<float>(first - spans.left)));
        do {
            for (std::size_t part = 0; part < parts; ++part) {
                const auto at = [&](const std::array<Vector, 3>& plane) HWY_ATTR {
                    return hn::Add(hn::Add(plane[0], hn::Mul(plane[2], y)), hn::Mul(plane[1], x));
                };
                const Vector error =
                    hn::Mul(hn::Sub(at(height), loadRelative(d, cell, spans.base)), perLimit);
                // Nodata is NaN, which differs from itself.
                sums.add(part,
                         hn::IfThenElseZero(hn::And(hn::Lt(x, end), hn::Eq(error, error)), error),
                         at(b), at(c));
                x = hn::Add(x, hn::Set(d, lanes));
                cell += lanes;
            }
            count -= width;
        } while (count > 0);
    });
    Strain strain = sums.total();
    strain.doubt = static_cast<float>(spans.rounding(strain.worst * limit) / limit);
    return strain;
}

/// Calls add(part, error, b, c), as StrainSums takes them, with the heights that `load` gives.
template <class Load, class Add>
HWY_INLINE void forEachVector(const SmallTriangle& box, const Triangle& t, const Ramp& height,
                              double limit, Load load, Add add)
{
    const Floats d;
    const Vector perLimit = hn::Set(d, static_cast<float>(1 / limit));
    const Vector perArea = hn::Set(d, static_cast<float>(1 / doubleArea(t)));
    for (int first = 0; first < box.columns; first += width)
        for (std::size_t part = 0; part < parts; ++part) {
            const int column = first + static_cast<int>(part * lanes);
            TriangleLanes ramps(d, box, t, height, hn::Iota(d, static_cast<float>(column)));
            for (int row = 0; row < box.rows; ++row, ramps.descend()) {
                const Vector error = hn::Mul(
                    hn::Sub(ramps.height.value, load(box.left + column, box.top + row)), perLimit);
                add(part, hn::IfThenElseZero(hn::And(ramps.inside(), hn::Eq(error, error)), error),
                    hn::Mul(ramps.b.value, perArea), hn::Mul(ramps.c.value, perArea));
            }
        }
}

template <class Cell>
HWY_INLINE Strain strainInBox(const Cell* cells, int columns, const SmallTriangle& box,
                              const Triangle& t, double limit)
{
    const auto base = static_cast<float>(t[0].z);
    const auto cell = [&](int column, int row) HWY_ATTR {
        return loadRelative(Floats(), cells + row * columns + column, base);
    };
    const Ramp height = box.height(Plane(t), base);
    StrainSums sums;
    forEachVector(box, t, height, limit, cell, [&](auto... terms) HWY_ATTR { sums.add(terms...); });

    // Small faces could meet every sample and still stray between them, so the middles of the
    // blocks of four cells count too. They are the cells of a grid that is shifted by a half.
    const auto middle = [&](int column, int row) HWY_ATTR {
        return hn::Mul(hn::Add(hn::Add(cell(column, row), cell(column + 1, row)),
                               hn::Add(cell(column, row + 1), cell(column + 1, row + 1))),
                       hn::Set(Floats(), 0.25F));
    };
    Triangle shifted = t;
    for (Point3& corner : shifted)
        corner = {corner.x - 0.5, corner.y - 0.5, corner.z};
    const SmallTriangle between(boundsOf(shifted));
    forEachVector(between, shifted, between.height(Plane(shifted), base), limit, middle,
                  [&](auto... terms) HWY_ATTR { sums.addBetween(terms...); });

    Strain strain = sums.total();
    strain.doubt = static_cast<float>(box.rounding(height, strain.worst * limit) / limit);
    return strain;
}

Strain strainOfCells(const Grid& grid, const Triangle& t, double snap, double limit)
{
    const auto sum = [&](const auto* cells) HWY_ATTR {
        const auto box = SmallTriangle::of(grid, t, snap);
        return box ? strainInBox(cells, grid.columns(), *box, t, limit)
                   : strainInSpans(cells, grid.columns(), SpanTriangle(grid, t, snap), t, limit);
    };
    return grid.type() == CellType::Float32 ? sum(grid.floats().data())
                                            : sum(grid.doubles().data());
}

Strain strainOfPoints(std::span<const Point3> samples, const Triangle& t, double limit)
{
    const Floats d;
    const Plane plane(t);
    const auto [towardsB, towardsC] = weightGradients(t);
    double worst = 0;
    StrainSums sums;
    for (std::size_t first = 0; first < samples.size(); first += width) {
        std::array<float, width> error{};
        std::array<float, width> b{};
        std::array<float, width> c{};
        for (std::size_t i = 0; i < width && first + i < samples.size(); ++i) {
            const Point3& sample = samples[first + i];
            const double exact = (plane.at(sample.xy()) - sample.z) / limit;
            worst = std::max(worst, std::abs(exact));
            error[i] = static_cast<float>(exact);
            b[i] = static_cast<float>(dot(towardsB, sample.xy() - t[0].xy()));
            c[i] = static_cast<float>(dot(towardsC, sample.xy() - t[0].xy()));
        }
        for (std::size_t part = 0; part < parts; ++part)
            sums.add(part, hn::LoadU(d, &error[part * lanes]), hn::LoadU(d, &b[part * lanes]),
                     hn::LoadU(d, &c[part * lanes]));
    }
    Strain strain = sums.total();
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
