#include <numeric>

#include "band/band_checks.h"
#include "tinsmith/tiled_flats.h"

namespace tinsmith::test {
namespace {

/// It has an island, and crosses the outline.
const Polygon lake{{{{-5, 4.2}, {22.3, 6.1}, {25.4, 21.8}, {3.1, 24.7}},
                    {{10.2, 10.1}, {16.3, 11.2}, {12.1, 17.4}}}};
const std::vector<Point3> probes = scatter(600, {0, 0, 32, 32}, hills, 7);

testing::AssertionResult isLevelAt(const Tin& tin, const Polygon& polygon, double level,
                                   std::span<const Point3> places = probes)
{
    const HeightSpan heights = heightsIn(tin, places, polygon);
    if (heights.lowest == level && heights.highest == level)
        return isValid(tin);
    return testing::AssertionFailure() << "from " << heights.lowest << " to " << heights.highest;
}

std::vector<Point3> thoseIn(std::vector<Point3> points, const Polygon& polygon, bool inside = true)
{
    std::erase_if(points, [&](const Point3& p) { return encloses(polygon, p.xy()) != inside; });
    return points;
}

double medianIn(const std::vector<Point3>& points, const Polygon& polygon)
{
    std::vector<Point3> inside = thoseIn(points, polygon);
    std::ranges::sort(inside, {}, &Point3::z);
    return std::midpoint(inside[(inside.size() - 1) / 2].z, inside[inside.size() / 2].z);
}

class LevelPolygons : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, LevelPolygons, everyBuilder(),
                         testing::PrintToStringParamName());

TEST_P(LevelPolygons, AreExactAndTheirContradictionsCounted)
{
    const Grid grid = gridOf(32, 32, hills);
    const std::vector<Point3> points = scatter(700, {0, 0, 32, 32}, hills);
    Domain domain;
    domain.flats = {{lake}};
    for (const auto& [samples, places] :
         {std::pair(samplesOf(grid), centresOf(grid)), std::pair(Samples(points), points)})
        for (const Options& options : {within(0.5), everywhereWithin(0.5)}) {
            const Result result = GetParam()(samples, domain, options);
            EXPECT_TRUE(isLevelAt(result.tin, lake, medianIn(places, lake)));
            EXPECT_TRUE(Referee(result.tin).hasLine({22.3, 6.1}, {25.4, 21.8}));
            EXPECT_NEAR(areaOf(result.tin), areaOf(greedy(samples, {}, within(9)).tin), 1e-6);
            EXPECT_EQ(countOutside(result.tin, thoseIn(places, lake, false), {}, 0.5), 0U);
            EXPECT_EQ(result.accuracy.overTolerance, countOutside(result.tin, places, {}, 0.5));
            EXPECT_THAT(textOf(result.warnings), HasSubstr("because a flat gives that place"));
            EXPECT_THAT(textOf(result.warnings), testing::Not(HasSubstr("bug")));
        }
}

TEST(LevelPolygon, TheSmallerOfTwoKeepsItsAreaAndBothAreLevel)
{
    Domain domain;
    const Polygon pad = rectangle({8, 8, 14, 14});
    const Polygon beside = rectangle({24, 4, 30, 12});
    domain.flats = {{rectangle({4, 4, 24, 24}), 1}, {pad, 3}, {beside, 2}};
    const Result result = compact(Samples(gridOf(32, 32, hills)), domain, within(20));
    EXPECT_TRUE(isLevelAt(result.tin, pad, 3));
    EXPECT_TRUE(isLevelAt(result.tin, beside, 2));
    EXPECT_TRUE(isLevelAt(result.tin, {{domain.flats[0].area.rings[0], pad.rings[0]}}, 1));
    EXPECT_THAT(textOf(result.warnings), HasSubstr("2 pairs of flats overlap or touch"));
}

TEST(LevelPolygon, ComesBeforeOtherHeights)
{
    Domain domain;
    domain.flats = {{lake, 2}};
    domain.breaklines = {{{2, 8, 30}, {30, 9, 30}}, {{5, 1, noHeight}, {6, 30, noHeight}}};
    domain.keepPoints = {{20, 20, 30}};
    domain.maxEdge = 4;
    const Result result = compact(Samples(gridOf(32, 32, hills)), domain, within(0.5));
    EXPECT_TRUE(isLevelAt(result.tin, lake, 2));
    EXPECT_LE(longestEdgeOf(result.tin), 4.001);
    EXPECT_THAT(textOf(result.warnings), HasSubstr("The flat decides"));
}

TEST(LevelPolygon, WithoutSamplesTakesThoseOfItsBanks)
{
    const Polygon pond = rectangle({10, 10, 20, 20});
    const auto bowl = [](double x, double y) {
        return std::max({std::abs(x - 15), std::abs(y - 15), 8.0});
    };
    Domain domain;
    domain.flats = {{pond}};
    const Samples samples(thoseIn(scatter(900, {0, 0, 32, 32}, bowl), pond, false));
    EXPECT_TRUE(isLevelAt(greedy(samples, domain, within(0.5)).tin, pond, 8));
}

TEST(LevelPolygon, SpansTiles)
{
    const Grid grid = gridOf(32, 32, hills);
    Domain domain;
    domain.flats = {{lake}};
    domain.band.side = SafeSide::NeverBelow;
    Tiling tiling = tilingOf(grid, 8, 0.5, domain);
    std::ignore = settleFlats(tiling, [&](const Window& window) { return cut(grid, window); });
    const std::vector<Point3> cells = centresOf(grid);
    const std::vector<Point3> points = scatter(1200, {0, 0, 32, 32}, hills);
    for (const auto& [result, places] :
         {std::pair(inTiles(grid, tiling), cells),
          std::pair(inTiles(grid, tiling, CompactOptions{}), cells),
          std::pair(Survey({points}, 14, within(0.5), domain).mesh().result, points)}) {
        EXPECT_TRUE(isLevelAt(result.tin, lake, medianIn(places, lake)));
        EXPECT_EQ(countOutside(result.tin, thoseIn(places, lake, false), domain.band, 0.5), 0U);
        EXPECT_EQ(result.accuracy.overTolerance,
                  countOutside(result.tin, places, domain.band, 0.5));
    }
}

/// A sea at 0 with a ragged coast, an island, and a lagoon of its own.
double coast(double x, double y)
{
    const bool isIsland = std::hypot(x - 20, y - 40) < 5;
    const bool isLagoon = std::hypot(x - 68, y - 30) < 6;
    return (x < 45 + 8 * std::sin(y / 5) && !isIsland) || isLagoon ? 0 : 12 + hills(2 * x, 2 * y);
}

/// Just beside each centre that is three cells or more from the land.
std::vector<Point3> offshore(const Grid& grid)
{
    std::vector<Point3> places;
    for (const Point3& p : centresOf(grid)) {
        bool isOff = true;
        for (int y = -2; y <= 2; ++y)
            for (int x = -2; x <= 2; ++x)
                isOff &= coast(p.x - 0.5 + x, p.y - 0.5 + y) == 0;
        if (isOff)
            places.push_back({p.x + 1e-3, p.y + 1.7e-3, 0});
    }
    return places;
}

const Polygon allWater = rectangle({0, 0, 80, 80});

TEST(LevelArea, ASeaStaysLevelUnasked)
{
    const Grid grid =
        gridOf(80, 80, [](double x, double y) { return x + y < 14 ? noHeight : coast(x, y); });
    Domain above;
    above.band.side = SafeSide::NeverBelow;
    for (const auto& [domain, options] :
         {std::pair(Domain(), within(3)), std::pair(above, everywhereWithin(6))}) {
        const Result result = compact(samplesOf(grid), domain, options);
        EXPECT_TRUE(isLevelAt(result.tin, allWater, 0, offshore(grid)));
        EXPECT_EQ(result.levelAreas, 2U);
        EXPECT_THAT(textOf(result.notes), HasSubstr("exactly level, the largest at a height of 0"));
        EXPECT_EQ(textOf(result.warnings), "");
    }
}

TEST(LevelArea, StaysLevelWhereOnlyAZoneGivesAnyTolerance)
{
    const Grid grid = gridOf(80, 80, coast);
    Domain domain;
    domain.band.zones = {{rectangle({-1, -1, 78, 81}), 3}};
    const Result result = compact(samplesOf(grid), domain, within(0));
    EXPECT_EQ(result.levelAreas, 2U);
    EXPECT_TRUE(isLevelAt(result.tin, allWater, 0, offshore(grid)));
}

TEST(LevelArea, IsFoundAmongPointsAndAcrossTiles)
{
    const Grid grid = gridOf(80, 80, coast);
    const Result ofPoints = compact(Samples(centresOf(grid)), {}, within(3));
    EXPECT_TRUE(isLevelAt(ofPoints.tin, rectangle({0, 0, 30, 28}), 0, offshore(grid)));
    Tiling tiling = tilingOf(grid, 40, 3);
    tiling.keepsLevelAreas = true;
    const Result tiled = inTiles(grid, tiling, CompactOptions{});
    EXPECT_TRUE(isLevelAt(tiled.tin, rectangle({0, 0, 40, 80}), 0, offshore(grid)));
    EXPECT_TRUE(keepsPromise(tiled.tin, centresOf(grid), 3));
}

TEST(LevelArea, YieldsToACausewayAndASmallBudget)
{
    const Samples samples(gridOf(80, 80, coast));
    Domain domain;
    domain.breaklines = {{{2, 70.2, 1}, {30, 60.3, 1}}};
    const Result result = compact(samples, domain, within(3));
    EXPECT_NEAR(Referee(result.tin).heightAt({16, 65.25}).value_or(0), 1, 1e-9);
    EXPECT_EQ(textOf(result.warnings), "");
    const Result small = compact(samples, {}, atMost(12));
    EXPECT_LE(small.tin.vertices.size(), 12U);
    EXPECT_EQ(small.levelAreas, 0U);
    EXPECT_THAT(textOf(small.notes), HasSubstr("with this MAX_VERTICES"));
}

TEST(LevelArea, YieldsToTheSafeSideOnABudget)
{
    const Grid grid = gridOf(50, 50, [](double x, double y) {
        return x > 44 ? 50 * std::sin(x * x + 3 * y * y) : x == 20 && y == 20 ? 1 : 0;
    });
    Domain domain;
    domain.band.side = SafeSide::NeverBelow;
    const Result result = compact(samplesOf(grid), domain, atMost(120), {Effort::Fast});
    EXPECT_EQ(countOutside(result.tin, centresOf(grid), domain.band, 1e9), 0U);
    EXPECT_EQ(textOf(result.warnings), "");
    EXPECT_THAT(textOf(result.notes), HasSubstr("with this MAX_VERTICES"));
}

TEST(LevelArea, TheGroundBetweenBuildingsIsNoneButTheSeaBetweenIslandsIsOne)
{
    const auto areasAmong = [](auto rise) {
        const auto heights = [&](int x, int y) {
            return rise(std::max(0, 3 - std::max(std::abs(x % 12 - 6), std::abs(y % 12 - 6))));
        };
        return compact(Samples(gridOf(132, 132, heights)), {}, within(20), {Effort::Fast})
            .levelAreas;
    };
    EXPECT_EQ(areasAmong([](int inland) { return inland > 0 ? 9.0 : 0; }), 0U);
    EXPECT_EQ(areasAmong([](int inland) { return 3.0 * inland; }), 1U);
}

TEST(LevelArea, TheStepsOfARoundedSlopeAreNone)
{
    EXPECT_EQ(compact(Samples(gridOf(100, 100,
                                     [](double x, double) { return std::floor((x + 25) / 30); })),
                      {}, within(2), {Effort::Fast})
                  .levelAreas,
              0U);
}

} // namespace
} // namespace tinsmith::test
