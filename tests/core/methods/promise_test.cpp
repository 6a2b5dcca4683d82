// The promise, for every builder, on inputs without constraints.
#include <gmock/gmock.h>
#include <hwy/targets.h>

#include "support/builders.h"
#include "support/many_threads.h"
#include "support/referee.h"
#include "support/terrain.h"

namespace tinsmith::test {

using testing::HasSubstr;

class Promise : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, Promise, everyBuilder());

TEST_P(Promise, HoldsOnGridsHoweverTheyLie)
{
    const std::array<GeoTransform, 4> transforms{{{0, 1, 0, 0, 0, 1},
                                                  {21'500'000, 2, 0, 6'700'000, 0, -3},
                                                  {1000, 0.8, 0.6, 2000, 0.6, -0.8},
                                                  {1000, 1, 0.5, 2000, 0, -2}}};
    for (const GeoTransform& transform : transforms)
        for (const CellType type : {CellType::Float32, CellType::Float64}) {
            Grid grid = gridOf(
                60, 45, [](double x, double y) { return 4000 + hills(x, y); }, transform, type);
            const auto centres = centresOf(grid);
            const Result result = GetParam()(Samples(std::move(grid)), {}, within(0.2));
            EXPECT_TRUE(keepsPromise(result.tin, centres, 0.2));
            const Accuracy measured = Referee(result.tin).measure(centres, 0.2);
            EXPECT_NEAR(result.accuracy.maxError, measured.maxError, 1e-7);
            EXPECT_NEAR(result.accuracy.rmse, measured.rmse, 1e-7);
            EXPECT_EQ(result.accuracy.overTolerance + result.accuracy.uncovered, 0U);
            EXPECT_LT(result.tin.vertices.size(), centres.size() / 3);
        }
}

TEST_P(Promise, HoldsOnPointsFarFromTheOrigin)
{
    const auto points = scatter(3000, {21'500'000, 6'700'000, 21'500'080, 6'700'050}, hills);
    for (const double tolerance : {0.0, 0.3}) {
        const Result result = GetParam()(Samples(points), {}, within(tolerance));
        EXPECT_TRUE(keepsPromise(result.tin, points, tolerance));
        EXPECT_NEAR(result.accuracy.rmse, Referee(result.tin).measure(points, tolerance).rmse,
                    1e-7);
        EXPECT_EQ(result.accuracy.overTolerance + result.accuracy.uncovered, 0U);
    }
}

TEST_P(Promise, HoldsOnLatticesWhoseRowsAreStraightOnlyUpToRounding)
{
    for (const double origin : {0.0, 500'000.0})
        for (const double tolerance : {0.0, 0.5}) {
            const auto points =
                centresOf(gridOf(25, 30, hills, {origin, 0.3, 0.1, origin, -0.1, 0.3}));
            EXPECT_TRUE(keepsPromise(GetParam()(Samples(points), {}, within(tolerance)).tin, points,
                                     tolerance));
        }
}

TEST_P(Promise, HoldsOnPointsOnACircleAndAlongTracks)
{
    std::vector<Point3> circle;
    std::vector<Point3> tracks;
    for (int i = 0; i < 400; ++i) {
        circle.push_back({50 * std::cos(i / 64.0), 50 * std::sin(i / 64.0), hills(i, 0)});
        tracks.push_back({i * 0.25, 7, hills(i, 1)});
        tracks.push_back({31.1, i * 0.25 + 0.1, hills(2, i)});
    }
    for (const auto& points : {circle, tracks})
        EXPECT_TRUE(keepsPromise(GetParam()(Samples(points), {}, within(0.1)).tin, points, 0.1));
}

TEST_P(Promise, RoundingIsNotError)
{
    const auto plane = [](double x, double y) { return 1234.56789 + 0.1 * x - 0.37 * y; };
    EXPECT_EQ(GetParam()(Samples(gridOf(200, 150, plane)), {}, within(0)).tin.vertices.size(), 4U);
    const auto lattice = centresOf(gridOf(40, 30, plane, {0, 0.3, 0.1, 0, -0.1, 0.3}));
    EXPECT_EQ(GetParam()(Samples(lattice), {}, within(0)).tin.vertices.size(), 4U);
}

TEST_P(Promise, ABudgetComesFirstAndIsReported)
{
    const Samples samples(gridOf(60, 60, hills));
    Options options = atMost(50);
    const Result unlimited = GetParam()(samples, {}, options);
    EXPECT_TRUE(isValid(unlimited.tin));
    EXPECT_THAT(unlimited.tin.vertices.size(), testing::AllOf(testing::Ge(40U), testing::Le(50U)));
    EXPECT_EQ(textOf(unlimited.warnings), "");

    options.tolerance = 0.01;
    const Result limited = GetParam()(samples, {}, options);
    EXPECT_LE(limited.tin.vertices.size(), 50U);
    EXPECT_EQ(limited.accuracy.overTolerance,
              Referee(limited.tin).measure(centresOf(gridOf(60, 60, hills)), 0.01).overTolerance);
    EXPECT_THAT(textOf(limited.warnings),
                HasSubstr("the error reached is " + toText(limited.accuracy.maxError)));
    EXPECT_THAT(errorOf([&] { (void)GetParam()(samples, {}, atMost(3)); }),
                HasSubstr("at least 4"));
}

TEST_P(Promise, TheMeshIsTheSameOnAnyThreadsAndInstructionSet)
{
    // Large enough to be cut into patches.
    const auto build = [&](int threads) {
        Options options = within(0.25);
        options.threads = threads;
        const auto rough = [](double x, double y) { return hills(2 * x, 2 * y); };
        return std::array{
            GetParam()(Samples(gridOf(130, 110, rough, {}, CellType::Float32)), {}, options).tin,
            GetParam()(Samples(gridOf(40, 30, rough)), {}, options).tin,
            GetParam()(Samples(scatter(2000, {0, 0, 60, 50}, rough)), {}, options).tin};
    };
    const auto expected = build(1);
    const auto allowed = allowManyThreads();
    EXPECT_TRUE(build(manyThreads) == expected);
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        EXPECT_TRUE(build(0) == expected) << hwy::TargetName(target);
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST_P(Promise, ProgressRisesToOneAndACancelIsHeard)
{
    const Samples samples(gridOf(120, 120, hills));
    std::vector<double> shares;
    int polls = 0;
    (void)GetParam()(samples, {}, within(0.05),
                     {[&](double share) { shares.push_back(share); }, [&] { return ++polls < 0; }});
    ASSERT_GT(shares.size(), 3U);
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(shares.back(), 1);
    int left = polls / 2;
    EXPECT_THROW((void)GetParam()(samples, {}, within(0.05), {{}, [&] { return --left < 0; }}),
                 Cancelled);
}

} // namespace tinsmith::test
