#include <gmock/gmock.h>

#include "geometry/planar.h"
#include "support/builders.h"
#include "support/experiments.h"
#include "support/referee.h"
#include "tinsmith/lower_bound.h"

namespace tinsmith::test {
namespace {

/// Tries every triangulation of the unit square whose vertices are among the points. Its corners
/// must be, and no three may lie on a line.
class ExhaustiveSearch {
  public:
    ExhaustiveSearch(const std::vector<Point3>& points, double tolerance)
    {
        for (const Point3& a : points)
            for (const Point3& b : points)
                for (const Point3& c : points)
                    if (cross(b.xy() - a.xy(), c.xy() - a.xy()) > 0 &&
                        Referee(Tin{{a, b, c}, {{0, 1, 2}}})
                                .measure(points, tolerance)
                                .overTolerance == 0)
                        admissible_.push_back({a.xy(), b.xy(), c.xy()});
        extend({{{0, 0}, {1, 0}}, {{1, 0}, {1, 1}}, {{1, 1}, {0, 1}}, {{0, 1}, {0, 0}}});
    }

    /// By Euler's formula.
    [[nodiscard]] std::size_t fewestVertices() const { return fewestTriangles_ / 2 + 3; }

  private:
    using Corners = std::array<Point2, 3>;
    using Side = std::pair<Point2, Point2>;

    static bool isBeyondASide(const Corners& other, const Corners& of)
    {
        for (std::size_t i = 0; i < 3; ++i)
            if (std::ranges::all_of(other, [&](Point2 p) {
                    return cross(of[(i + 1) % 3] - of[i], p - of[i]) <= 0;
                }))
                return true;
        return false;
    }

    /// The ground to the left of the front's sides is not covered yet.
    void extend(const std::vector<Side>& front)
    {
        if (chosen_.size() + (front.size() + 2) / 3 >= fewestTriangles_)
            return;
        if (front.empty()) {
            fewestTriangles_ = chosen_.size();
            return;
        }
        for (const Corners& t : admissible_) {
            const auto isApart = [&](const Corners& other) {
                return isBeyondASide(t, other) || isBeyondASide(other, t);
            };
            if (Side(t[0], t[1]) != front.back() || !std::ranges::all_of(chosen_, isApart))
                continue;
            std::vector<Side> next = front;
            for (std::size_t i = 0; i < 3; ++i)
                if (std::erase(next, Side(t[i], t[(i + 1) % 3])) == 0)
                    next.emplace_back(t[(i + 1) % 3], t[i]);
            chosen_.push_back(t);
            extend(next);
            chosen_.pop_back();
        }
    }

    /// Counter-clockwise, and once from each corner.
    std::vector<Corners> admissible_;
    std::vector<Corners> chosen_;
    std::size_t fewestTriangles_ = 1000;
};

} // namespace

TEST(LowerBound, NeverExceedsWhatExhaustiveSearchFinds)
{
    int tight = 0;
    for (unsigned seed = 0; seed < 12; ++seed)
        for (const double tolerance : {0.002, 0.05, 0.3}) {
            const auto points = scatterWithCorners(10, franke, seed);
            const std::size_t bound = lowerBound(Samples(points), tolerance);
            const std::size_t fewest = ExhaustiveSearch(points, tolerance).fewestVertices();
            EXPECT_LE(bound, fewest);
            EXPECT_LE(fewest, greedy(Samples(points), {}, within(tolerance)).tin.vertices.size());
            tight += bound == fewest && bound > 4 ? 1 : 0;
        }
    EXPECT_GT(tight, 3);
}

TEST(LowerBound, CountsOnTrianglesThatAreNotDelaunay)
{
    // Two slopes that meet on the long diagonal of a kite.
    const auto roof = [](double /*x*/, double y) { return -std::abs(y); };
    std::vector<Point3> points = scatter(30, {-4, -0.5, 4, 0.5}, roof);
    points.insert(points.end(), {{-10, 0, 0}, {0, -1, -1}, {10, 0, 0}, {0, 1, -1}});
    EXPECT_EQ(lowerBound(Samples(points), 0.01), 4U);
    EXPECT_GT(greedy(Samples(points), {}, within(0.01)).tin.vertices.size(), 4U);
}

TEST(LowerBound, IsExactOnAPlaneAndAtNoTolerance)
{
    const auto plane = [](double x, double y) { return 3 * x - y; };
    EXPECT_EQ(lowerBound(Samples(gridOf(7, 6, plane)), 0), 4U);
    EXPECT_EQ(lowerBound(Samples(scatterWithCorners(40, franke, 1)), 0), 40U);
}

TEST(LowerBound, RefusesTooManyPoints)
{
    const Samples samples(scatter(mostSamplesForLowerBound + 1, unitSquare, franke));
    EXPECT_THAT(errorOf([&] { (void)lowerBound(samples, 1); }),
                testing::HasSubstr("at most " + toText(mostSamplesForLowerBound)));
}

} // namespace tinsmith::test
