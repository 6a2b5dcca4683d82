#include <gmock/gmock.h>

#include "geometry/planar.h"
#include "support/grounds.h"
#include "support/many_threads.h"
#include "support/referee.h"
#include "tinsmith/history.h"

namespace tinsmith::test {
namespace {

using testing::HasSubstr;

double noisyHills(double x, double y) { return hills(x, y) + std::sin(x * x + 3 * y * y); }

/// A road with a kerb 15 cm high and `batter` wide, between two verges.
Tin roadWithKerb(double batter)
{
    return extrusionOf({{0, 0}, {3, 0.01}, {6, 0}, {6 + batter, 0.15}, {9, 0.16}, {12, 0.15}}, 20);
}

} // namespace

class Everywhere : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, Everywhere, everyBuilder());

TEST_P(Everywhere, IsTheDefaultForAMeshAloneAndTheLogSaysWhich)
{
    const Tin tin = stretchedMeshOf(scatter(300, {0, 0, 40, 40}, hills), 8);
    const Samples mesh = Samples::ofMesh(tin);
    const Result bounded = GetParam()(mesh, {}, within(0.2));
    EXPECT_EQ(bounded.guarantee, Guarantee::Everywhere);
    EXPECT_THAT(textOf(bounded.notes), HasSubstr("Guarantee: everywhere"));
    EXPECT_NEAR(bounded.accuracy.surfaceError.value_or(-1), surfaceErrorOf(bounded.tin, mesh),
                1e-9);
    EXPECT_LE(surfaceErrorOf(bounded.tin, mesh), 0.2);

    Options atSamples = within(0.2);
    atSamples.guarantee = Guarantee::AtSamples;
    for (const Result& result :
         {GetParam()(mesh, {}, atSamples), GetParam()(Samples(tin.vertices), {}, within(0.2))}) {
        EXPECT_EQ(result.guarantee, Guarantee::AtSamples);
        EXPECT_THAT(textOf(result.notes), HasSubstr("Guarantee: at the samples"));
        EXPECT_FALSE(result.accuracy.surfaceError);
        EXPECT_GT(surfaceErrorOf(result.tin, mesh), 0.4);
    }
}

TEST_P(Everywhere, AKerbSurvivesWithoutBreaklines)
{
    const Samples road = Samples::ofMesh(roadWithKerb(0.005));
    const Result result = GetParam()(road, {}, within(0.02));
    EXPECT_FALSE(isPast(surfaceErrorOf(result.tin, road), 0.02));
    EXPECT_LT(result.tin.triangles.size(), roadWithKerb(0.005).triangles.size());
    EXPECT_EQ(textOf(result.warnings), "");
}

TEST_P(Everywhere, AVerticalStepLeansAndIsReported)
{
    const Result result = GetParam()(Samples::ofMesh(roadWithKerb(0)), {}, within(0.02));
    EXPECT_TRUE(isValid(result.tin));
    EXPECT_NEAR(areaOf(result.tin), 240, 1e-9);
    EXPECT_THAT(textOf(result.warnings), HasSubstr("vertical steps, of up to 0.15 at (6, "));
    const Referee referee(result.tin);
    for (const double y : {0.0, 0.3, 7.5, 20.0}) {
        EXPECT_NEAR(referee.heightAt({5.999, y}).value(), 0, 0.02);
        EXPECT_NEAR(referee.heightAt({6.001, y}).value(), 0.15, 0.02);
    }
}

TEST_P(Everywhere, FacesThatOverlapAreReported)
{
    Tin bridge = extrusionOf({{0, 0}, {10, 0}}, 10);
    bridge.vertices.insert(bridge.vertices.end(), {{2, 2.5, 5}, {8, 3.5, 5}, {4, 7.5, 5}});
    bridge.triangles.push_back({22, 23, 24});
    const Result result = GetParam()(Samples::ofMesh(bridge), {}, within(0.1));
    EXPECT_THAT(textOf(result.warnings), HasSubstr("faces overlap"));
    EXPECT_GT(result.accuracy.surfaceError, 4);
    EXPECT_NEAR(areaOf(result.tin), 100, 1e-9);
}

TEST_P(Everywhere, TooSmallAToleranceIsRefusedWithOneThatWorks)
{
    const auto noisy = [] { return gridOf(12, 12, noisyHills); };
    const double smallest = smallestToleranceEverywhere(noisy());
    const Samples samples(noisy());
    EXPECT_THAT(errorOf([&] { std::ignore = GetParam()(samples, {}, everywhereWithin(0)); }),
                HasSubstr("The smallest that works is " + toText(smallest) + "."));
    const Result result = GetParam()(samples, {}, everywhereWithin(smallest));
    EXPECT_FALSE(isPast(surfaceErrorOf(result.tin, samples), smallest));

    const Samples plane(gridOf(12, 12, [](double x, double y) { return 0.1 * x - 0.3 * y; }));
    EXPECT_EQ(GetParam()(plane, {}, everywhereWithin(0)).tin.triangles.size(), 2U);
}

TEST_P(Everywhere, ABudgetIsKeptAndItsTrueErrorGiven)
{
    for (const Samples& samples :
         {Samples(gridOf(30, 30, noisyHills)),
          Samples::ofMesh(stretchedMeshOf(scatter(500, {0, 0, 40, 40}, hills), 8))}) {
        Options options = everywhereWithin(0.01);
        options.maxVertices = 150;
        const Result result = GetParam()(samples, {}, options);
        EXPECT_LE(result.tin.vertices.size(), 150U);
        EXPECT_NEAR(result.accuracy.surfaceError.value_or(-1), surfaceErrorOf(result.tin, samples),
                    1e-9);
        EXPECT_THAT(textOf(result.warnings), HasSubstr("The budget of 150 vertices ran out"));
    }
}

TEST_P(Everywhere, TheMeshIsTheSameOnAnyNumberOfThreads)
{
    const auto many = allowManyThreads();
    for (const Samples& samples :
         {Samples(gridOf(64, 64, noisyHills)),
          Samples::ofMesh(stretchedMeshOf(scatter(4000, {0, 0, 80, 80}, noisyHills), 4))}) {
        Options options = everywhereWithin(0.5);
        options.threads = 1;
        const Result alone = GetParam()(samples, {}, options);
        EXPECT_FALSE(isPast(surfaceErrorOf(alone.tin, samples), 0.5));
        options.threads = 4;
        EXPECT_TRUE(GetParam()(samples, {}, options).tin == alone.tin);
    }
}

TEST_P(Everywhere, TheConstraintToBlameIsNamed)
{
    const Samples level(gridOf(9, 9, [](double, double) { return 1; }));
    Domain line;
    line.breaklines = {{{2, 3, 4}, {6, 3, 4}}};
    const std::string warning = textOf(GetParam()(level, line, everywhereWithin(0.1)).warnings);
    // On Windows, GoogleTest's expressions have no brackets.
    ASSERT_THAT(warning, testing::ContainsRegex("^The mesh is up to 3 from the ground at "
                                                "\\(., 3\\), .* because a breakline "));
    EXPECT_THAT(warning[warning.find('(') + 1], testing::AnyOf('2', '3', '4', '5', '6'));
    EXPECT_EQ(warning.find('\n'), warning.size() - 1);
    Domain point;
    point.keepPoints = {{4.5, 4.5, 3}};
    EXPECT_THAT(textOf(GetParam()(level, point, within(0.1)).warnings),
                testing::StartsWith("1 samples are past the tolerance, by an error of up to 2 at "
                                    "(4.5, 4.5), because a kept point"));
    point.breaklines = {{{1.5, 1.5, 2}, {3.5, 1.5, 2}}};
    EXPECT_THAT(
        textOf(GetParam()(level, point, within(0.1)).warnings),
        testing::AllOf(HasSubstr("up to 2 at (4.5, 4.5), because a kept point"),
                       HasSubstr("3 samples are past the tolerance, by an error of up to 1")));
}

TEST_P(Everywhere, ALineJustPastTheToleranceDrawsNoVertexBesideItPastToo)
{
    const auto blocks = [](int x, int y) { return y > 5 && x % 4 < 2 ? 10.0 : 0; };
    Domain domain;
    domain.breaklines = {{{1.5, 4.7, 1.5}, {22.5, 6.1, 1.5}}};
    const Result result = GetParam()(Samples(gridOf(24, 12, blocks)), domain, everywhereWithin(1));
    EXPECT_THAT(textOf(result.warnings), HasSubstr("because a breakline"));
    EXPECT_THAT(textOf(result.warnings), testing::Not(HasSubstr("bug")));
}

TEST(Ground, VerticesDoNotCloseInOnALineThatRunsAboveAndBelowIt)
{
    const auto wave = [](double x, double y) { return 40 * std::sin((x - 2) / 5.4) + hills(x, y); };
    const Point3 a{2.5, 5.5, wave(2, 5)};
    const Point3 b{36.5, 7.5, wave(36, 7)};
    Domain domain;
    domain.breaklines = {{a, b}};
    const Result result = greedy(Samples(gridOf(40, 14, wave)), domain, everywhereWithin(2));
    const auto isBeside = [&](const Point3& p) {
        return liesOn(a.xy(), b.xy(), p.xy(), 0.01) && !liesOn(a.xy(), b.xy(), p.xy(), 1e-9);
    };
    EXPECT_EQ(std::ranges::count_if(result.tin.vertices, isBeside), 0);
    EXPECT_THAT(textOf(result.warnings), HasSubstr("because a breakline"));
    EXPECT_THAT(textOf(result.warnings), testing::Not(HasSubstr("bug")));
}

TEST(Ground, LocDelWithNoToleranceStillChoosesItsOwnEdges)
{
    const Tin given = stretchedMeshOf(scatter(200, {0, 0, 40, 40}, hills), 8);
    const Result result = locDel(Samples::ofMesh(given), {}, {});
    EXPECT_EQ(result.tin.vertices.size(), given.vertices.size());
    EXPECT_EQ(result.guarantee, Guarantee::AtSamples);
    EXPECT_GT(surfaceErrorOf(result.tin, Samples::ofMesh(given)), 0.1);
    EXPECT_EQ(textOf(result.warnings), "");
}

TEST(Ground, CompactAtTheSamplesStraysNoFartherThanGreedy)
{
    const auto canyon = [](double x, double y) {
        return hills(x, y) + 6 * std::tanh(2 * (x - 0.37 * y - 20));
    };
    for (const Samples& samples :
         {Samples(gridOf(90, 90, canyon)), Samples(gridOf(60, 60, noisyHills))})
        for (const Options& options : {within(0.5), within(1), atMost(400)})
            for (const bool fitHeights : {true, false})
                EXPECT_LE(
                    surfaceErrorOf(compact(samples, {}, options, {Effort::Normal, fitHeights}).tin,
                                   samples),
                    1.1 * surfaceErrorOf(greedy(samples, {}, options).tin, samples));
}

TEST(Ground, TheHistoryOfAMeshGivesTheErrorEverywhere)
{
    const Samples mesh = Samples::ofMesh(stretchedMeshOf(scatter(150, {0, 0, 40, 40}, hills), 8));
    const GreedyHistory history(mesh, {}, 1000);
    ASSERT_GT(history.curve().size(), 10U);
    for (const Milestone& milestone : history.curve()) {
        const Tin tin = history.tinAt(milestone);
        EXPECT_TRUE(isValid(tin));
        EXPECT_NEAR(surfaceErrorOf(tin, mesh), milestone.error, 1e-3);
    }
}

} // namespace tinsmith::test
