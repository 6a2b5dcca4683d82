#include <gmpxx.h>
#include <gtest/gtest.h>

#include <random>

#include "geometry/frame.h"
#include "geometry/predicates.h"

namespace tinsmith::test {
namespace {

struct Exact {
    mpq_class x;
    mpq_class y;

    Exact(Point2 p, Point2 origin) : x(mpq_class(p.x) - origin.x), y(mpq_class(p.y) - origin.y) {}
    [[nodiscard]] mpq_class cross(const Exact& other) const { return x * other.y - y * other.x; }
    [[nodiscard]] mpq_class lifted(const Metric& m) const
    {
        return x * x * m.xx + 2 * x * y * m.xy + y * y * m.yy;
    }
};

} // namespace

TEST(Predicates, AgreeWithRationalArithmeticOnNearlyDegenerateLattices)
{
    std::mt19937 random(7);
    int ties = 0;
    for (const double origin : {0.0, 0.1, 21'500'000.0})
        for (const double step : {1.0, 0.1})
            for (const Metric& metric : {Metric{}, Metric{0.49, 0, 1.1}, Metric{2, 0.3, 1}})
                for (int i = 0; i < 600; ++i) {
                    const auto coordinate = [&] {
                        return origin + step * static_cast<double>(random() % 5);
                    };
                    const std::array<Point2, 4> p{{{coordinate(), coordinate()},
                                                   {coordinate(), coordinate()},
                                                   {coordinate(), coordinate()},
                                                   {coordinate(), coordinate()}}};
                    const Exact u(p[0], p[3]);
                    const Exact v(p[1], p[3]);
                    const Exact w(p[2], p[3]);
                    const int circle =
                        sgn(u.lifted(metric) * v.cross(w) + v.lifted(metric) * w.cross(u) +
                            w.lifted(metric) * u.cross(v));
                    ASSERT_EQ(orientation(p[3], p[0], p[1]), sgn(u.cross(v)));
                    ASSERT_EQ(inCircle(p[0], p[1], p[2], p[3], metric), circle);
                    ties += circle == 0 ? 1 : 0;
                }
    EXPECT_GT(ties, 1000);
}

TEST(Frame, MeasuresDegreesInMetresOnTheEllipsoid)
{
    // A degree of longitude and of latitude at 60 degrees, on WGS 84.
    const Frame frame(Box{0, 0, 20, 70}, Units::Degrees);
    EXPECT_NEAR(std::sqrt(frame.squaredDistance({10, 60}, {11, 60})), 55'800, 5);
    EXPECT_NEAR(std::sqrt(frame.squaredDistance({10, 59.5}, {10, 60.5})), 111'412, 10);

    // Row 5 of this grid is at 60 degrees.
    const Frame cells({0, 1, 0, 65.5, 0, -1}, 20, 20, Units::Degrees);
    EXPECT_NEAR(std::sqrt(cells.squaredDistance({10, 5}, {11, 5})), 55'800, 5);
}

} // namespace tinsmith::test
