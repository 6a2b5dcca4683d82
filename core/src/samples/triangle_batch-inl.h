// Working out a small triangle's box and ramps costs as much as scanning it. For a batch, that is
// done with a triangle in each lane.
#if defined(TINSMITH_TRIANGLE_BATCH_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef TINSMITH_TRIANGLE_BATCH_INL_H
#undef TINSMITH_TRIANGLE_BATCH_INL_H
#else
#define TINSMITH_TRIANGLE_BATCH_INL_H
#endif

#include <span>

#include "samples/small_triangle-inl.h"

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

/// What SmallTriangle says of one triangle, for each of several.
class TriangleBatch {
  public:
    static constexpr std::size_t most = 32;
    /// How many places a box has. The weights are whole multiples of this.
    static constexpr int places = SmallTriangle::largest * SmallTriangle::largest;

    template <class Value> using Each = std::array<Value, most>;
    template <class Value> struct Ramps {
        Each<Value> corner;
        Each<Value> perColumn;
        Each<Value> perRow;
    };

    Each<std::int32_t> left;
    Each<std::int32_t> top;
    /// Negative for a triangle that is not small, whose other values mean nothing.
    Each<std::int32_t> columns;
    Each<std::int32_t> rows;
    std::array<Ramps<std::int32_t>, 3> weights;
    /// Near the first corner's height; `height` is the plane's above it.
    Each<float> base;
    Ramps<double> height;
    /// No term of that height is larger in the box.
    Each<double> reach;

    /// For at least one triangle and at most `most`.
    HWY_INLINE TriangleBatch(const Grid& grid, std::span<const Triangle> triangles, double snap)
    {
        // Filled up to whole vectors with the last.
        std::array<Corners, 3> corners;
        for (std::size_t i = 0; i < hwy::RoundUpTo(triangles.size(), hn::Lanes(D())); ++i)
            for (std::size_t c = 0; c < 3; ++c) {
                const Point3& p = triangles[std::min(i, triangles.size() - 1)][c];
                corners[c].x[i] = p.x;
                corners[c].y[i] = p.y;
                corners[c].z[i] = p.z;
            }
        for (std::size_t i = 0; i < triangles.size(); i += hn::Lanes(D()))
            setUp(i, {corners[0].at(i), corners[1].at(i), corners[2].at(i)}, grid, snap);
    }

    [[nodiscard]] HWY_INLINE bool isSmall(std::size_t i) const { return columns[i] >= 0; }

  private:
    using D = hn::CappedTag<double, 8>;
    using V = hn::Vec<D>;

    struct CornerLanes {
        V x;
        V y;
        V z;
    };
    struct Corners {
        Each<double> x;
        Each<double> y;
        Each<double> z;

        [[nodiscard]] HWY_INLINE CornerLanes at(std::size_t i) const
        {
            return {hn::LoadU(D(), &x[i]), hn::LoadU(D(), &y[i]), hn::LoadU(D(), &z[i])};
        }
    };

    static HWY_INLINE V all(double value) { return hn::Set(D(), value); }
    static HWY_INLINE void store(V values, double& first) { hn::StoreU(values, D(), &first); }
    static HWY_INLINE void store(V values, std::int32_t& first)
    {
        const hn::Rebind<std::int32_t, D> di;
        hn::StoreU(hn::DemoteTo(di, values), di, &first);
    }

    HWY_INLINE void setUp(std::size_t i, const std::array<CornerLanes, 3>& t, const Grid& grid,
                          double snap)
    {
        const auto& [a, b, c] = t;
        const V xMin = hn::Min(hn::Min(a.x, b.x), c.x);
        const V yMin = hn::Min(hn::Min(a.y, b.y), c.y);
        const V xMax = hn::Max(hn::Max(a.x, b.x), c.x);
        const V yMax = hn::Max(hn::Max(a.y, b.y), c.y);
        V excess = hn::Max(hn::Max(xMax - xMin, yMax - yMin) - all(SmallTriangle::largest - 1),
                           all(snap - SmallTriangle::largestSnap));
        excess =
            hn::Max(excess, hn::Max(xMax - all(grid.columns() - 1), yMax - all(grid.rows() - 1)));
        excess = hn::Max(excess, hn::Neg(hn::Min(xMin, yMin)));
        for (const CornerLanes& p : t)
            excess = hn::Max(excess, hn::Max(offSubcell(p.x), offSubcell(p.y)));

        const V x = hn::Ceil(xMin);
        const V y = hn::Ceil(yMin);
        const V across = hn::Floor(xMax) - x + all(1);
        const V down = hn::Floor(yMax) - y + all(1);
        store(x, left[i]);
        store(y, top[i]);
        store(hn::IfThenElse(hn::Gt(excess, all(0)), all(-1), across), columns[i]);
        store(down, rows[i]);

        const V scale = all(16 * 16 * places);
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const CornerLanes& from = t[(corner + 1) % 3];
            const CornerLanes& to = t[(corner + 2) % 3];
            const V perColumn = scale * (from.y - to.y);
            const V perRow = scale * (to.x - from.x);
            store(perColumn * (x - from.x) + perRow * (y - from.y), weights[corner].corner[i]);
            store(perColumn, weights[corner].perColumn[i]);
            store(perRow, weights[corner].perRow[i]);
        }

        // The slopes are Plane's, bit for bit.
        const CornerLanes u{b.x - a.x, b.y - a.y, b.z - a.z};
        const CornerLanes v{c.x - a.x, c.y - a.y, c.z - a.z};
        const V perArea = all(1) / (u.x * v.y - u.y * v.x);
        const V perColumn = perArea * (u.z * v.y - v.z * u.y);
        const V perRow = perArea * (v.z * u.x - u.z * v.x);
        const hn::Rebind<float, D> df;
        const auto near = hn::DemoteTo(df, a.z);
        const V corner =
            (a.z - hn::PromoteTo(D(), near)) + (perColumn * (x - a.x) + perRow * (y - a.y));
        hn::StoreU(near, df, &base[i]);
        store(corner, height.corner[i]);
        store(perColumn, height.perColumn[i]);
        store(perRow, height.perRow[i]);
        store(hn::Abs(corner) + hn::Abs(perColumn) * across + hn::Abs(perRow) * down, reach[i]);
    }

    static HWY_INLINE V offSubcell(V x)
    {
        return hn::Abs(x + all(subcellRounder) - all(subcellRounder) - x);
    }
};

/// The three weights of one of the triangles over a vector of columns, going down a row at a time.
template <class DI> class WeightLanes {
  public:
    /// `columns` and `row` count from the top left of its box.
    HWY_INLINE WeightLanes(DI di, const TriangleBatch& batch, std::size_t i, hn::Vec<DI> columns,
                           int row = 0)
    {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const TriangleBatch::Ramps<std::int32_t>& weight = batch.weights[corner];
            values_[corner] = hn::Set(di, weight.corner[i] + row * weight.perRow[i]) +
                              hn::Mul(hn::Set(di, weight.perColumn[i]), columns);
            perRow_[corner] = hn::Set(di, weight.perRow[i]);
        }
    }

    /// Has signs() carry a count in its lowest bits, which the weights leave free.
    HWY_INLINE void carry(hn::Vec<DI> first, hn::Vec<DI> perRow)
    {
        values_[0] = values_[0] + first;
        perRow_[0] = perRow_[0] + perRow;
    }

    /// Negative outside the triangle.
    [[nodiscard]] HWY_INLINE hn::Vec<DI> signs() const
    {
        return hn::Or(hn::Or(values_[0], values_[1]), values_[2]);
    }
    HWY_INLINE void descend()
    {
        for (std::size_t corner = 0; corner < 3; ++corner)
            values_[corner] = values_[corner] + perRow_[corner];
    }

  private:
    // For NEON, GCC cannot inline a vector's constructor into that of a std::array.
    hn::Vec<DI> values_[3]; // NOLINT(modernize-avoid-c-arrays)
    hn::Vec<DI> perRow_[3]; // NOLINT(modernize-avoid-c-arrays)
};

/// Calls visit(batch, i, number of the triangle) for each.
template <class Visit>
HWY_INLINE void forEachInBatches(const Grid& grid, std::span<const Triangle> triangles, double snap,
                                 Visit visit)
{
    for (std::size_t first = 0; first < triangles.size(); first += TriangleBatch::most) {
        const std::size_t count = std::min(TriangleBatch::most, triangles.size() - first);
        const TriangleBatch batch(grid, triangles.subspan(first, count), snap);
        for (std::size_t i = 0; i < count; ++i)
            visit(batch, i, first + i);
    }
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
