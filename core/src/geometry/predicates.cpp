#include "geometry/predicates.h"

#include <cstddef>
#include <span>

namespace tinsmith {
namespace {

/// Exactly what rounding took from the product of x and y.
double roundingOf(double x, double y, double product)
{
#ifdef _WIN32
    // Dekker's way, as MinGW's std::fma rounds more than once.
    const auto upperHalf = [](double value) {
        const double scaled = value * (0x1p27 + 1);
        return scaled - (scaled - value);
    };
    const double xHigh = upperHalf(x);
    const double yHigh = upperHalf(y);
    const double xLow = x - xHigh;
    const double yLow = y - yHigh;
    return xLow * yLow - (product - xHigh * yHigh - xLow * yHigh - xHigh * yLow);
#else
    return std::fma(x, y, -product);
#endif
}

/// An exact sum of doubles that do not overlap, smallest first and without zeros.
template <std::size_t Capacity> class Expansion {
  public:
    Expansion() {} // NOLINT(modernize-use-equals-default): that would zero the large array

    void add(double value)
    {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < size_; ++i) {
            const double sum = value + terms_[i];
            const double share = sum - value;
            const double lost = (value - (sum - share)) + (terms_[i] - share);
            if (lost != 0)
                terms_[kept++] = lost;
            value = sum;
        }
        if (value != 0)
            terms_[kept++] = value;
        size_ = kept;
    }

    /// Adds `sign * a * b`, which takes up to twice the product of their sizes in capacity.
    void addProduct(std::span<const double> a, std::span<const double> b, double sign = 1)
    {
        for (const double x : a)
            for (const double y : b) {
                const double product = x * y;
                add(sign * roundingOf(x, y, product));
                add(sign * product);
            }
    }

    [[nodiscard]] std::span<const double> terms() const { return {terms_.data(), size_}; }

    [[nodiscard]] int sign() const
    {
        if (size_ == 0)
            return 0;
        return terms_[size_ - 1] > 0 ? 1 : -1;
    }

  private:
    std::array<double, Capacity> terms_;
    std::size_t size_ = 0;
};

struct Difference {
    Expansion<2> x;
    Expansion<2> y;

    Difference(Point2 a, Point2 b)
    {
        x.add(a.x);
        x.add(-b.x);
        y.add(a.y);
        y.add(-b.y);
    }
};

Expansion<16> exactCross(const Difference& u, const Difference& v)
{
    Expansion<16> result;
    result.addProduct(u.x.terms(), v.y.terms());
    result.addProduct(u.y.terms(), v.x.terms(), -1);
    return result;
}

/// Cell centres are small integers, for which plain doubles are already exact.
bool isSmallInteger(Point2 p)
{
    constexpr double largest = 1 << 26;
    return std::abs(p.x) < largest && std::abs(p.y) < largest && p.x == static_cast<int>(p.x) &&
           p.y == static_cast<int>(p.y);
}

} // namespace

int exactOrientation(Point2 a, Point2 b, Point2 c)
{
    if (isSmallInteger(a) && isSmallInteger(b) && isSmallInteger(c)) {
        const auto wide = [](double x) { return static_cast<long long>(x); };
        const long long area =
            wide(b.x - a.x) * wide(c.y - a.y) - wide(b.y - a.y) * wide(c.x - a.x);
        return static_cast<int>(area > 0) - static_cast<int>(area < 0);
    }
    return exactCross({b, a}, {c, a}).sign();
}

int exactInCircle(Point2 a, Point2 b, Point2 c, Point2 d, const Metric& metric)
{
    // The corners of an upright rectangle, the common tie on a grid, share a circle unless the
    // metric is sheared.
    const auto isRectangle = [&](Point2 p, Point2 q, Point2 r) {
        return (p.x == d.x && p.y == q.y && q.x == r.x && r.y == d.y) ||
               (p.y == d.y && p.x == q.x && q.y == r.y && r.x == d.x);
    };
    if (metric.xy == 0 && (isRectangle(a, b, c) || isRectangle(b, c, a) || isRectangle(c, a, b)))
        return 0;
    // So do many other centres of square cells, and near each other doubles hold the sum exactly.
    if (metric.xy == 0 && metric.xx == metric.yy && isSmallInteger(a) && isSmallInteger(b) &&
        isSmallInteger(c) && isSmallInteger(d)) {
        const Arm u(a - d, {});
        const Arm v(b - d, {});
        const Arm w(c - d, {});
        // A determinant of 1 is then above the filter's doubt.
        if (u.size + v.size + w.size < 1e7)
            return quickInCircle(u, v, w, {});
    }

    const std::array<Difference, 3> arms{{{a, d}, {b, d}, {c, d}}};
    Expansion<std::size_t{3} * 2 * 48 * 16> determinant;
    for (std::size_t i = 0; i < 3; ++i) {
        Expansion<48> lifted;
        const auto addTerm = [&](const Expansion<2>& p, const Expansion<2>& q, double weight) {
            Expansion<8> product;
            product.addProduct(p.terms(), q.terms());
            lifted.addProduct(product.terms(), {&weight, 1});
        };
        addTerm(arms[i].x, arms[i].x, metric.xx);
        addTerm(arms[i].y, arms[i].y, metric.yy);
        if (metric.xy != 0)
            addTerm(arms[i].x, arms[i].y, 2 * metric.xy);
        determinant.addProduct(lifted.terms(),
                               exactCross(arms[(i + 1) % 3], arms[(i + 2) % 3]).terms());
    }
    return determinant.sign();
}

} // namespace tinsmith
