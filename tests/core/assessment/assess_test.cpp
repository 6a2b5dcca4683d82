#include "tinsmith/assess.h"

#include "geometry/planar.h"
#include "support/property.h"
#include "support/referee.h"
#include "support/terrain.h"
#include "tinsmith/greedy.h"

namespace tinsmith::test {
namespace {

/// The plane z = x, with one triangle clockwise.
const Tin ramp{{{0, 0, 0}, {10, 0, 10}, {10, 10, 10}, {0, 10, 0}}, {{0, 1, 2}, {0, 3, 2}}};

TEST(Assess, GivesTheFiguresWorkedOutByHand)
{
    const Samples samples({{0, 0, -1}, {5, 5, 5}, {10, 3, 8}, {2, 7, 6}, {11, 5, 0}});
    const Residuals residuals(ramp, samples);
    const Assessment found = assess(residuals, 2);
    EXPECT_EQ(std::tuple(found.covered, found.uncovered, found.overTolerance),
              std::tuple(4U, 1U, 1U));
    EXPECT_EQ(std::tuple(found.maxError, found.lowestError, found.highestError, found.meanError),
              std::tuple(4, -4, 2, -0.25));
    EXPECT_DOUBLE_EQ(found.rmse, std::sqrt(21.0 / 4));
    EXPECT_DOUBLE_EQ(found.percentile95, 3.7);
    EXPECT_EQ(found.range, 4);
    for (const std::size_t bin : {0, 20, 25, 30})
        EXPECT_EQ(found.histogram[bin], 1U) << bin;
    EXPECT_EQ(worstByCell(residuals, {0, 0, 12, 12}, 2, 1).back().sample, (Point3{2, 7, 6}));

    const Assessment west = assess(Residuals(ramp, samples, Box{0, 0, 5, 5}), {});
    EXPECT_EQ(std::tuple(west.covered, west.uncovered, west.maxError), std::tuple(2U, 0U, 1));
}

TEST(Assess, AgreesWithTheRefereeOnAMeshOfOtherSamples)
{
    checkProperty(20, [] {
        const Tin tin = greedy(Samples(scatter(60, {0, 0, 30, 30}, hills, pick(1000))), {}, {}).tin;
        Grid grid =
            gridOf(25, 20, [](double x, double y) { return pick(9) == 0 ? noHeight : hills(x, y); },
                   {-2, 1.25, 0.25 * pick(3), 28, 0.25 * pick(3), -1.5});
        const std::vector<Point3> centres = centresOf(grid);
        const Accuracy wanted = Referee(tin).measure(centres, 2);
        const Samples samples = pick(2) == 0 ? Samples(std::move(grid)) : Samples(centres);
        const Assessment found = assess(Residuals(tin, samples), 2);
        RC_ASSERT(found.uncovered == wanted.uncovered);
        RC_ASSERT(found.overTolerance == wanted.overTolerance);
        RC_ASSERT(std::abs(found.maxError - wanted.maxError) < 1e-9);
        RC_ASSERT(std::abs(found.rmse - wanted.rmse) < 1e-9);
    });
}

TEST(Assess, CountsOverlapsAndRefusesAMeshElsewhere)
{
    Tin folded = ramp;
    folded.triangles.push_back({0, 1, 3});
    EXPECT_EQ(Residuals(folded, Samples({{4, 1, 0}, {9, 8, 0}, {5, 5, 0}})).overlapped(), 1U);
    const Residuals away(ramp, Samples({{40, 1, 0}}));
    EXPECT_NE(errorOf([&] { static_cast<void>(assess(away, {})); }).find("covers none"),
              std::string::npos);
}

TEST(Assess, WhereTrianglesOverlapTheOneThatASampleIsDeepestInCounts)
{
    Tin tin{{{0, 0, 1}, {9, 0, 1}, {0, 9, 1}, {1.9, 0, 7}, {9, 0, 7}, {1.9, 9, 7}},
            {{0, 1, 2}, {3, 4, 5}}};
    for (int order = 0; order < 2; ++order, std::swap(tin.triangles[0], tin.triangles[1]))
        EXPECT_DOUBLE_EQ(Residuals(tin, Samples({{2, 2, 0}}))[0].error, 1);
}

TEST(Assess, GivesTheSmallestAndTheMedianOfTheTrianglesSmallestAngles)
{
    Tin tin;
    for (const double degrees : {20, 5, 40, 30, 10}) {
        const auto first = static_cast<std::uint32_t>(tin.vertices.size());
        const double height = std::tan(degrees * std::acos(-1) / 180);
        tin.vertices.insert(tin.vertices.end(),
                            {{degrees, 0, 0}, {degrees + 1, 0, 0}, {degrees, height, 0}});
        tin.triangles.push_back({first, first + 1, first + 2});
    }
    const Quality quality = qualityOf(tin, Units::Planar);
    EXPECT_NEAR(quality.smallestAngle, 5, 1e-9);
    EXPECT_NEAR(quality.medianAngle, 20, 1e-9);
}

TEST(Assess, JudgesTrianglesOnTheGround)
{
    const Quality flat = qualityOf(ramp, Units::Planar);
    EXPECT_EQ(std::tuple(flat.area, flat.histogram[9]), std::tuple(100, 2U));
    EXPECT_DOUBLE_EQ(flat.longestEdge, std::sqrt(200));

    // At 60 degrees north a degree of longitude is half as long as one of latitude.
    const Tin north{{{0, 60, 0}, {0.02, 60, 0}, {0, 60.01, 0}}, {{0, 1, 2}}};
    const Quality ground = qualityOf(north, Units::Degrees);
    EXPECT_NEAR(ground.smallestAngle, 45, 0.1);
    EXPECT_NEAR(ground.area, 1116 * 1114 / 2.0, 1000);
}

} // namespace
} // namespace tinsmith::test
