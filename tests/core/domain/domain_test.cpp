// Nodata, boundaries, breaklines, gaps and long edges, for every builder.
#include <gmock/gmock.h>

#include "geometry/planar.h"
#include "support/builders.h"
#include "support/referee.h"
#include "support/terrain.h"

namespace tinsmith::test {
namespace {

using testing::HasSubstr;

/// Cell (column, row) has its centre at (column, row) on the map.
constexpr GeoTransform centred{-0.5, 1, 0, -0.5, 0, 1};

/// A void with an island in it, and a lone valid cell in a corner that is otherwise missing.
double lake(double x, double y)
{
    const double radius = std::hypot(x - 25, y - 20);
    return (radius > 4 && radius < 12) || (x + y < 8 && x + y > 0) ? noHeight : hills(x, y);
}

std::array<Samples, 2> gridAndPoints(const Surface& surface)
{
    return {Samples(gridOf(50, 40, surface, centred)),
            Samples(centresOf(gridOf(50, 40, surface, centred)))};
}

} // namespace

class Domains : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, Domains, everyBuilder());

TEST_P(Domains, NodataLeavesHolesAndIslandsUnlessBridged)
{
    const Samples samples(gridOf(50, 40, lake, centred));
    Domain domain;
    for (const bool bridged : {false, true}) {
        domain.bridgeVoids = bridged;
        const Result result = GetParam()(samples, domain, within(0.3));
        const Referee referee(result.tin);
        EXPECT_TRUE(isValid(result.tin));
        EXPECT_EQ(result.accuracy.uncovered, 1U);
        EXPECT_EQ(referee.measure(centresOf(gridOf(50, 40, lake, centred)), 0.3).overTolerance, 0U);
        EXPECT_TRUE(referee.heightAt({25, 20}));
        EXPECT_EQ(referee.heightAt({33, 20}).has_value(), bridged);
        EXPECT_FALSE(referee.heightAt({2, 2}));
    }
}

TEST_P(Domains, AConcaveBoundaryWithAHoleIsFilledAndFollowsTheGround)
{
    Domain domain;
    domain.boundary = {
        {{{{3.3, 2.1}, {70, 2.1}, {70, 20.6}, {20.2, 20.6}, {20.2, 35.7}, {3.3, 35.7}},
          {{8.5, 8.5}, {12.5, 8.5}, {8.5, 14.5}}}}};
    for (const Samples& samples : gridAndPoints(hills)) {
        const Result result = GetParam()(samples, domain, within(0.2));
        const Referee referee(result.tin);
        EXPECT_TRUE(isValid(result.tin));
        EXPECT_NEAR(areaOf(result.tin), (49 - 3.3) * 18.5 + 16.9 * 15.1 - 12, 1e-9);
        const Accuracy measured = referee.measure(centresOf(gridOf(50, 40, hills, centred)), 0.2);
        EXPECT_EQ(measured.overTolerance, 0U);
        EXPECT_EQ(measured.uncovered, result.accuracy.uncovered);
        for (int step = 8; step < 96; ++step)
            EXPECT_NEAR(referee.heightAt({step / 2.0, 2.1}).value_or(infinity),
                        hills(step / 2.0, 2.1), 0.4);
    }
}

TEST_P(Domains, ABowTieIsRepairedAndAnExtentCutsIt)
{
    Domain domain;
    domain.boundary = {{{{{10, 10}, {30, 30}, {30, 10}, {10, 30}}}}};
    domain.extent = Box{0, 0, 100, 20};
    for (const Samples& samples : gridAndPoints(hills))
        EXPECT_NEAR(areaOf(GetParam()(samples, domain, within(0.5)).tin), 100, 1e-9);
    domain.extent = Box{200, 200, 300, 300};
    EXPECT_THAT(errorOf([&] { (void)GetParam()(gridAndPoints(hills)[0], domain, within(1)); }),
                HasSubstr("leaves none"));
}

TEST_P(Domains, BreaklinesKeepTheirHeightsAndContradictionsAreCounted)
{
    Domain domain;
    domain.breaklines = {{{5, 10, 30}, {25, 10, 40}, {25, 10, 40}},
                         {{15.5, 2.5, 1}, {15.5, 30.25, 1}}};
    domain.keepPoints = {{40.25, 30.5, 7}, {44, 5, noHeight}};
    for (const Samples& samples : gridAndPoints(hills)) {
        const Result result = GetParam()(samples, domain, within(0.5));
        const Referee referee(result.tin);
        EXPECT_TRUE(isValid(result.tin));
        EXPECT_TRUE(referee.hasLine({5, 10}, {25, 10}));
        EXPECT_TRUE(referee.hasLine({15.5, 2.5}, {15.5, 30.25}));
        for (int x = 5; x <= 25; ++x)
            EXPECT_NEAR(referee.heightAt({1.0 * x, 10}).value_or(0), 27.5 + x / 2.0, 1e-9);
        EXPECT_TRUE(hasVertex(result.tin, {40.25, 30.5, 7}));
        EXPECT_TRUE(hasVertex(result.tin, {44, 5, hills(44, 5)}));
        EXPECT_EQ(result.accuracy.overTolerance, 21U);
        EXPECT_THAT(textOf(result.warnings), HasSubstr("up to 34.25 at (15.5, 10)"));
        EXPECT_THAT(textOf(result.warnings), HasSubstr("21 samples are past the tolerance"));
    }
}

TEST_P(Domains, DrapedLinesAreClippedAndFollowTheGround)
{
    Domain domain;
    domain.breaklines = {{{-100, 12.3, noHeight}, {100, 12.3, noHeight}}};
    for (const Samples& samples : gridAndPoints(hills))
        for (const Options& options : {within(0.2), atMost(400)}) {
            const Result result = GetParam()(samples, domain, options);
            const Referee referee(result.tin);
            EXPECT_NEAR(areaOf(result.tin), 49 * 39, 1e-9);
            EXPECT_TRUE(referee.hasLine({0, 12.3}, {49, 12.3}));
            for (int x = 0; x < 50; ++x)
                EXPECT_NEAR(referee.heightAt({1.0 * x, 12.3}).value_or(infinity), hills(x, 12.3),
                            0.4);
        }
}

TEST_P(Domains, BreaklinesWithHeightsWidenTheHull)
{
    Domain domain;
    domain.breaklines = {{{20, 0, 5}, {20, 10, 5}}};
    const Samples samples(std::vector<Point3>{{0, 0, 0}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}});
    EXPECT_EQ(areaOf(GetParam()(samples, domain, within(0.1)).tin), 200);
}

TEST_P(Domains, GapsAreLeftOut)
{
    auto points = scatter(600, {0, 0, 20, 20}, hills);
    std::ranges::copy(scatter(600, {40, 0, 60, 20}, hills, 2), std::back_inserter(points));
    points.push_back({30, 50, 0});
    Domain domain;
    domain.maxGap = 5;
    const Result result = GetParam()(Samples(points), domain, within(0.3));
    EXPECT_TRUE(keepsPromise(result.tin, std::span(points).first(1200), 0.3));
    EXPECT_FALSE(Referee(result.tin).heightAt({30, 10}));
    EXPECT_EQ(result.accuracy.uncovered, 1U);
}

TEST_P(Domains, NoEdgeIsLongerThanAllowed)
{
    Domain domain;
    domain.maxEdge = 6;
    domain.breaklines = {{{2.5, 30.5, 0}, {45.5, 33.25, 0}}};
    for (const Samples& samples :
         gridAndPoints([](double x, double y) { return y < 15 ? hills(x, y) : 0; })) {
        const Result result = GetParam()(samples, domain, within(0.5));
        EXPECT_TRUE(isValid(result.tin));
        EXPECT_LE(longestEdgeOf(result.tin), 6 + 1e-9);
        EXPECT_EQ(result.accuracy.overTolerance, 0U);
        EXPECT_THAT(errorOf([&] { (void)GetParam()(samples, domain, atMost(20)); }),
                    HasSubstr("Allow at least"));
    }
}

TEST(Domain, ALineCutIntoShortEdgesKeepsItsOwnHeights)
{
    Domain domain;
    domain.maxEdge = 3;
    domain.breaklines = {{{2.5, 30.5, 50}, {42.5, 30.5, 70}}};
    for (const Samples& samples : gridAndPoints(hills)) {
        const Tin tin = greedy(samples, domain, within(100)).tin;
        const Referee referee(tin);
        for (int step = 0; step <= 40; ++step)
            EXPECT_NEAR(referee.heightAt({2.5 + step, 30.5}).value_or(0), 50 + step / 2.0, 1e-9);
    }
}

TEST(Domain, AContradictionJustPastTheToleranceIsPlacedOnTheMapAndNotBlamedOnTheBudget)
{
    const Samples flat(gridOf(9, 9, [](double, double) { return 0; }, {1000, 2, 0, 5000, 0, -2}));
    Options options = within(1);
    options.maxVertices = 1000;
    Domain domain;
    domain.keepPoints = {{1007, 4991, 1}};
    EXPECT_EQ(greedy(flat, domain, options).accuracy.overTolerance, 0U);
    domain.keepPoints[0].z = 1.00001;
    const Result result = greedy(flat, domain, options);
    EXPECT_EQ(result.accuracy.overTolerance, 1U);
    EXPECT_THAT(textOf(result.warnings), HasSubstr("(1007, 4991)"));
    EXPECT_THAT(textOf(result.warnings), testing::Not(HasSubstr("budget")));
}

TEST(Domain, ARingThatStartsBetweenTwoAlmostEqualPointsStillCloses)
{
    const Samples samples(gridOf(12, 12, hills, centred));
    for (int turn = 0; turn < 200; ++turn) {
        const Point2 centre{5.3, 5.6};
        Domain domain;
        Ring ring;
        for (int i = 0; i < 7; ++i) {
            const Point2 p =
                centre + 4 * Point2{std::cos(turn + 0.9 * i), std::sin(turn + 0.9 * i)};
            ring.push_back(p);
            // Each is within snapping distance of the corner, but not of the other.
            for (const double side : {-7e-7, 7e-7})
                domain.keepPoints.push_back({p.x + side, p.y, noHeight});
        }
        domain.boundary = {{{ring}}};
        ASSERT_TRUE(isValid(greedy(samples, domain, within(1)).tin)) << turn;
    }
}

TEST(Domain, TheOutlineCutsAcrossAStaircase)
{
    // Valid where 3y >= x: the steps' outer corners are in line, so one edge serves them all.
    const Tin tin =
        greedy(
            Samples(gridOf(91, 40, [](double x, double y) { return 3 * y >= x ? 0 : noHeight; })),
            {}, within(0))
            .tin;
    EXPECT_EQ(tin.vertices.size(), 4U);
}

TEST(Domain, AFootprintKeepsAProjectedGridsHoles)
{
    const auto bend = [](Point2 p) { return Point2{p.x + 1e-4 * p.y * p.y, -p.y}; };
    const Grid grid = gridOf(50, 40, lake, centred);
    std::vector<Point3> points = centresOf(grid);
    for (Point3& p : points)
        p = withHeight(bend(p.xy()), p.z);
    Domain domain;
    domain.footprint = {{outlineOf(grid, false)}, 0.25};
    for (Ring& ring : domain.footprint.polygons[0].rings)
        std::ranges::transform(ring, ring.begin(), bend);
    const Result result = greedy(Samples(points), domain, within(0.3));
    EXPECT_TRUE(keepsPromise(result.tin, std::span(points).subspan(1), 0.3));
    EXPECT_FALSE(Referee(result.tin).heightAt(bend({36, 20})));
}

TEST(Domain, ARingThatIsAllAtOnePointEnclosesNothing)
{
    Domain domain;
    domain.boundary = {{{{{3, 1}, {3, 1}, {3, 1}}, {{2, 2}, {10, 2}, {2, 8}}}}};
    const Samples samples(gridOf(14, 14, hills, centred));
    EXPECT_NEAR(areaOf(greedy(samples, domain, within(1)).tin), 24, 1e-9);
}

TEST(Domain, ASpikeOfTheBoundaryThatIsAllButFlatIsMeshed)
{
    const std::vector<Point3> points = centresOf(gridOf(14, 14, hills, {0, 1, 0, 0, 0, -1}));
    Domain domain;
    domain.breaklines = {{{2.5, 1.5, 7}, {6.5, -15.5, 7}, {7.88, -0.030000000000000027, 8}}};
    domain.boundary = {{{{{3.13, -5.85}, {10.5, -15.5}, {3.37999999997, -10.89000000003}}}},
                       {{{{16.010003, -5.000001},
                          {3.13, -5.85},
                          {8.7700000000002003, -0.72999999999989995},
                          {3.13, -5.8499999999999694},
                          {11.80000200099, -6.96333400201}}}}};
    domain.keepPoints = {{3.13, -5.8499999999999694, noHeight}, {11.6400000002, -5.5899999997, 3}};
    EXPECT_TRUE(isValid(greedy(Samples(points), domain, within(0.25)).tin));
}

} // namespace tinsmith::test
