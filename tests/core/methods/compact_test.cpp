// What compact adds to the promise of every builder.
#include <gmock/gmock.h>

#include "geometry/planar.h"
#include "support/builders.h"
#include "support/referee.h"
#include "support/terrain.h"

namespace tinsmith::test {
namespace {

std::size_t sliversOf(const Tin& tin, double degrees)
{
    return std::ranges::count_if(smallestAnglesOf(tin),
                                 [&](double angle) { return angle < degrees - 1e-3; });
}

} // namespace

TEST(Compact, MoreEffortLeavesFewerTriangles)
{
    const auto centres = centresOf(gridOf(70, 60, hills));
    const Samples samples(gridOf(70, 60, hills));
    const std::size_t ofGreedy = greedy(samples, {}, within(0.3)).tin.triangles.size();
    std::size_t before = ofGreedy;
    for (const Effort effort : {Effort::Fast, Effort::Normal, Effort::Best}) {
        const Tin tin = compact(samples, {}, within(0.3), {.effort = effort}).tin;
        EXPECT_TRUE(keepsPromise(tin, centres, 0.3));
        EXPECT_LT(tin.triangles.size(), before);
        before = tin.triangles.size();
    }
    EXPECT_LT(before, ofGreedy * 2 / 5);
}

TEST(Compact, TheBestEffortGetsOutOfTheLocalOptimum)
{
    const auto points = scatter(1500, {0, 0, 40, 40}, hills);
    const auto centres = centresOf(gridOf(40, 40, hills));
    for (const auto& [samples, given] :
         {std::pair(Samples(gridOf(40, 40, hills)), centres), std::pair(Samples(points), points)}) {
        const Tin best = compact(samples, {}, within(0.3), {.effort = Effort::Best}).tin;
        EXPECT_TRUE(keepsPromise(best, given, 0.3));
        EXPECT_LT(best.vertices.size(),
                  0.93 * compact(samples, {}, within(0.3)).tin.vertices.size());
    }
}

TEST(Compact, WhenTheTimeIsUpAtOnceTheGreedyMeshIsInHand)
{
    const Samples samples(gridOf(50, 40, hills));
    const Result result = compact(samples, {}, within(0.3), {.timeLimit = 1e-9});
    EXPECT_TRUE(keepsPromise(result.tin, centresOf(gridOf(50, 40, hills)), 0.3));
    EXPECT_EQ(result.tin.vertices.size(), greedy(samples, {}, within(0.3)).tin.vertices.size());
    EXPECT_THAT(textOf(result.notes), testing::HasSubstr("depends on the speed of the machine"));
    EXPECT_EQ(compact(samples, {}, atMost(100), {.timeLimit = 1e-9}).accuracy.maxError,
              greedy(samples, {}, atMost(100)).accuracy.maxError);
    for (const double seconds : {0.0, -1.0, noHeight})
        EXPECT_THAT(errorOf([&] { (void)compact(samples, {}, within(1), {.timeLimit = seconds}); }),
                    testing::HasSubstr("more than 0 seconds"));
}

TEST(Compact, WhereverTheTimeRunsOutTheMeshKeepsThePromise)
{
    const auto centres = centresOf(gridOf(50, 40, hills));
    const Samples samples(gridOf(50, 40, hills));
    for (const double seconds : {0.001, 0.004, 0.02, 0.1}) {
        EXPECT_TRUE(keepsPromise(compact(samples, {}, within(0.3), {.timeLimit = seconds}).tin,
                                 centres, 0.3));
        EXPECT_LE(compact(samples, {}, atMost(100), {.timeLimit = seconds}).tin.vertices.size(),
                  100U);
    }
}

TEST(Compact, WithTimeToSpareItEndsOnceNothingImproves)
{
    const Samples samples(gridOf(12, 12, hills));
    const Tin tin =
        compact(samples, {}, within(0.3), {.effort = Effort::Fast, .timeLimit = 1e6}).tin;
    EXPECT_TRUE(keepsPromise(tin, centresOf(gridOf(12, 12, hills)), 0.3));
    EXPECT_LT(tin.vertices.size(),
              compact(samples, {}, within(0.3), {.effort = Effort::Fast}).tin.vertices.size());
}

TEST(Compact, HeightsAreFittedByLeastSquares)
{
    // The corners are all that is needed, and each lies off the plane of the other cells.
    const auto tilted = [](int x, int y) {
        return 0.25 * x + (x % 19 == 0 && y % 19 == 0 ? 0.375 : 0);
    };
    const Samples samples(gridOf(20, 20, tilted));
    const Result result = compact(samples, {}, within(1));
    EXPECT_EQ(result.tin.vertices.size(), 4U);
    EXPECT_GT(greedy(samples, {}, within(1)).accuracy.rmse, 0.37);
    // The least is 0.037. The heights with the least strain give twice that.
    EXPECT_LT(result.accuracy.rmse, 0.05);
}

TEST(Compact, WithoutFittingEveryVertexIsASample)
{
    const auto centres = centresOf(gridOf(50, 40, hills));
    const auto points = scatter(2000, {0, 0, 50, 40}, hills);
    for (const auto& [samples, given] :
         {std::pair(Samples(gridOf(50, 40, hills)), centres), std::pair(Samples(points), points)}) {
        const Tin tin = compact(samples, {}, within(0.3), {.fitHeights = false}).tin;
        EXPECT_TRUE(keepsPromise(tin, given, 0.3));
        EXPECT_LT(tin.vertices.size(), greedy(samples, {}, within(0.3)).tin.vertices.size() * 0.6);
        for (const Point3& vertex : tin.vertices)
            EXPECT_NE(std::ranges::find(given, vertex), given.end());
    }
}

TEST(Compact, BetweenSparsePointsThereAreNoSpikes)
{
    const auto points = scatter(400, {0, 0, 100, 100}, hills);
    for (const Point3& vertex : compact(Samples(points), {}, within(0.5)).tin.vertices) {
        const auto sample = std::ranges::find(points, vertex.xy(), &Point3::xy);
        ASSERT_NE(sample, points.end());
        EXPECT_NEAR(vertex.z, sample->z, 0.5);
    }
}

TEST(Compact, OnRoughGroundTheMeshStaysCloseBetweenTheCells)
{
    const auto rough = [](double x, double y) { return hills(4 * x, 4 * y); };
    const auto middle = [&](double x, double y) {
        return (rough(x, y) + rough(x + 1, y) + rough(x, y + 1) + rough(x + 1, y + 1)) / 4;
    };
    const auto middles = centresOf(gridOf(49, 49, middle, {0.5, 1, 0, 0.5, 0, 1}));
    const Tin tin = compact(Samples(gridOf(50, 50, rough)), {}, within(0.8)).tin;
    EXPECT_LT(Referee(tin).measure(middles, 0.8).overTolerance, 0.003 * middles.size());
}

TEST(Compact, NoEditMakesASliver)
{
    const Samples samples(gridOf(70, 60, hills));
    const Tin start = greedy(samples, {}, within(0.3)).tin;
    for (const double angle : {10.0, 20.0}) {
        const Tin tin = compact(samples, {}, within(0.3), {.minAngle = angle}).tin;
        EXPECT_LE(sliversOf(tin, angle), sliversOf(start, angle));
        EXPECT_GE(std::ranges::min(smallestAnglesOf(tin)),
                  std::min(angle, std::ranges::min(smallestAnglesOf(start))) - 1e-3);
    }
    EXPECT_THAT(errorOf([&] { (void)compact(samples, {}, within(1), {.minAngle = 45}); }),
                testing::HasSubstr("from 0 to 30"));
}

TEST(Compact, PedrinisCliffNeedsEightVertices)
{
    const auto cliff = [](double x, double /*y*/) { return x < 50 ? 0.0 : 100.0; };
    for (const Effort effort : {Effort::Fast, Effort::Normal}) {
        const Tin tin = compact(Samples(gridOf(100, 100, cliff)), {}, within(0),
                                {.effort = effort, .minAngle = 0})
                            .tin;
        EXPECT_TRUE(keepsPromise(tin, centresOf(gridOf(100, 100, cliff)), 0));
        EXPECT_EQ(tin.vertices.size(), 8U);
    }
}

TEST(Compact, ABudgetBuysASmallerErrorThanGreedys)
{
    const Samples samples(gridOf(70, 60, hills));
    const Result result = compact(samples, {}, atMost(150));
    EXPECT_THAT(result.tin.vertices.size(), testing::AllOf(testing::Ge(140U), testing::Le(150U)));
    EXPECT_LT(result.accuracy.maxError, 0.5 * greedy(samples, {}, atMost(150)).accuracy.maxError);
}

TEST(Compact, ABudgetFindsWhereTheCountFallsAllAtOnce)
{
    // A plane half way up is within 2.5 of everything; any less takes hundreds of vertices.
    const auto blocks = [](int x, int y) { return 5.0 * ((x / 4 + y / 4) % 2); };
    const Samples samples(gridOf(40, 40, blocks));
    EXPECT_GT(greedy(samples, {}, atMost(60)).accuracy.maxError, 4.5);
    EXPECT_LT(compact(samples, {}, atMost(60)).accuracy.maxError, 3.5);
}

TEST(Compact, ABudgetThatTheToleranceFitsIsNotSpent)
{
    const auto centres = centresOf(gridOf(50, 40, hills));
    const Samples samples(gridOf(50, 40, hills));
    const std::size_t needed = compact(samples, {}, within(0.3)).tin.vertices.size();
    const auto given = [&](std::size_t budget) {
        Options options = within(0.3);
        options.maxVertices = budget;
        return compact(samples, {}, options);
    };
    const Result result = given(needed * 6 / 5);
    EXPECT_TRUE(keepsPromise(result.tin, centres, 0.3));
    EXPECT_EQ(textOf(result.warnings), "");
    EXPECT_TRUE(result.tin == given(needed * 100).tin);
    // With a budget the first vertices go in in another order, so the mesh is not the very same.
    EXPECT_LE(result.tin.vertices.size(), needed * 11 / 10);
}

} // namespace tinsmith::test
