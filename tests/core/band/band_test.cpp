#include "band/band_checks.h"
#include "support/many_threads.h"

namespace tinsmith::test {
namespace {

constexpr std::array everySide{SafeSide::Either, SafeSide::NeverBelow, SafeSide::NeverAbove};

/// A tight zone with a hole, a loose one that overlaps it, and a thread between the cell centres.
Domain zoned(SafeSide side, double relative = 0)
{
    Domain domain;
    domain.band = {
        {{{{{{4.2, 3.1}, {21.3, 6.4}, {17.7, 22.2}, {2.9, 16.6}}, {{9, 9}, {14, 10}, {11, 15}}}},
          0.2},
         {rectangle({15.2, 12.3, 50, 50}), 2},
         {rectangle({24.7, 1.2, 24.9, 9.1}), 0.1}},
        relative,
        side};
    return domain;
}

class Bands : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, Bands, everyBuilder(), testing::PrintToStringParamName());

TEST_P(Bands, HoldAtEverySample)
{
    const Grid grid = gridOf(32, 32, hills);
    const std::vector<Point3> points = scatter(700, {0, 0, 32, 32}, hills);
    for (const SafeSide side : everySide)
        for (const auto& [samples, places] :
             {std::pair(samplesOf(grid), centresOf(grid)), std::pair(Samples(points), points)}) {
            const Domain domain = zoned(side, side == SafeSide::NeverAbove ? 0.05 : 0);
            const Result result = GetParam()(samples, domain, within(0.6));
            EXPECT_TRUE(isValid(result.tin));
            EXPECT_EQ(countOutside(result.tin, places, domain.band, 0.6), 0U);
            EXPECT_EQ(textOf(result.warnings), "");
            const Accuracy measured = Referee(result.tin).measure(places, 0.6);
            EXPECT_NEAR(result.accuracy.maxError, measured.maxError, 1e-9);
            EXPECT_NEAR(result.accuracy.rmse, measured.rmse, 1e-9);
            EXPECT_EQ(result.accuracy.overTolerance, 0U);
            EXPECT_GT(measured.maxError, 0.6) << "The loose zone is not used.";
        }
}

TEST_P(Bands, HoldEverywhere)
{
    const Grid grid = gridOf(28, 28, hills);
    const Tin faces = stretchedMeshOf(scatter(300, {0, 0, 28, 28}, hills), 3);
    const Referee ofFaces(faces);
    const std::vector<Point3> onFaces = scatter(4000, {0, 0, 28, 28}, [&](double x, double y) {
        return ofFaces.heightAt({x, y}).value_or(noHeight);
    });
    for (const SafeSide side : {SafeSide::Either, SafeSide::NeverBelow})
        for (const auto& [samples, places] : {std::pair(samplesOf(grid), placesOn(grid, 4000)),
                                              std::pair(Samples::ofMesh(faces), onFaces)}) {
            const Domain domain = zoned(side, side == SafeSide::Either ? 0.05 : 0);
            const Result result = GetParam()(samples, domain, everywhereWithin(0.6));
            EXPECT_EQ(countOutside(result.tin, places, domain.band, 0.6), 0U);
            EXPECT_TRUE(placesOutside(result.tin, samples, domain, 0.6).empty());
            EXPECT_NEAR(result.accuracy.surfaceError.value_or(0),
                        surfaceErrorOf(result.tin, samples), 1e-6);
            EXPECT_EQ(textOf(result.warnings), "");
        }
}

TEST_P(Bands, ABudgetLeavesTheMeshOnTheSafeSide)
{
    const Grid grid = gridOf(28, 28, hills);
    Domain domain;
    domain.band.side = SafeSide::NeverAbove;
    Options options = atMost(30);
    const Result bare = GetParam()(samplesOf(grid), domain, options);
    EXPECT_EQ(countOutside(bare.tin, centresOf(grid), domain.band, 1e9), 0U);
    EXPECT_EQ(textOf(bare.warnings), "");

    options.tolerance = 0.2;
    options.guarantee = Guarantee::Everywhere;
    const Result result = GetParam()(samplesOf(grid), domain, options);
    EXPECT_EQ(countOutside(result.tin, placesOn(grid, 2000), domain.band, 1e9), 0U);
    EXPECT_EQ(result.accuracy.overTolerance,
              countOutside(result.tin, centresOf(grid), domain.band, 0.2));
    EXPECT_THAT(textOf(result.warnings), HasSubstr("budget"));
}

TEST(Band, OneSideAtTwiceTheToleranceCostsNoMore)
{
    const Samples samples(gridOf(60, 60, hills));
    Domain above;
    above.band.side = SafeSide::NeverBelow;
    for (const auto build : {greedy, byDefault<compact>})
        EXPECT_LE(10 * build(samples, above, within(0.6), {}).tin.triangles.size(),
                  11 * build(samples, {}, within(0.3), {}).tin.triangles.size());
}

TEST(Band, ASampleOnABorderTakesTheTighterSide)
{
    const Grid grid =
        gridOf(21, 21, [](double x, double y) { return x == 10 && y == 10 ? 0.5 : 0; });
    const Point3 bump{10.5, 10.5, 0.5};
    const auto meshWith = [&](const std::vector<Zone>& zones, double general) {
        Domain domain;
        domain.band.zones = zones;
        return greedy(samplesOf(grid), domain, within(general)).tin;
    };
    const Polygon tip{{{bump.xy(), {20, 9}, {20, 12}}}};
    EXPECT_TRUE(hasVertex(meshWith({{tip, 0.1}}, 1), bump));
    const Zone west{rectangle({0, 0, 10.5, 21}), 1};
    EXPECT_TRUE(hasVertex(meshWith({west}, 0.1), bump));
    EXPECT_FALSE(hasVertex(meshWith({west, {rectangle({10.5, 0, 21, 21}), 2}}, 0.1), bump));
}

TEST(Band, AZoneOfZeroIsExact)
{
    const Grid grid = gridOf(30, 30, hills);
    Domain domain;
    domain.band.zones = {{rectangle({8, 8, 15, 15}), 0}};
    const Result result = compact(samplesOf(grid), domain, within(1));
    EXPECT_EQ(countOutside(result.tin, centresOf(grid), domain.band, 1), 0U);
    EXPECT_THAT(
        errorOf([&] { std::ignore = greedy(samplesOf(grid), domain, everywhereWithin(1)); }),
        HasSubstr("A tolerance of 0 cannot be kept everywhere"));
}

TEST(Band, GivenHeightsStayAndTheirMissesAreCounted)
{
    const Grid grid = gridOf(30, 30, hills);
    Domain domain;
    domain.band.side = SafeSide::NeverBelow;
    const Point3 low{20.5, 20.5, hills(20, 20) - 0.01};
    domain.keepPoints = {{5.5, 5.5, noHeight}, low};
    domain.breaklines = {{{1, 12, noHeight}, {28, 15, noHeight}}};
    const Result result = compact(samplesOf(grid), domain, within(1));
    EXPECT_TRUE(hasVertex(result.tin, {5.5, 5.5, hills(5, 5)}));
    EXPECT_TRUE(hasVertex(result.tin, low));
    EXPECT_EQ(countOutside(result.tin, centresOf(grid), domain.band, 1), 1U);
    EXPECT_EQ(result.accuracy.overTolerance, 1U);
    EXPECT_THAT(textOf(result.warnings), HasSubstr("(20.5, 20.5), because a kept point"));
    for (const Options& options : {atMost(60), Options{0.01, 60}})
        EXPECT_THAT(textOf(greedy(samplesOf(grid), domain, options).warnings),
                    HasSubstr("on the wrong side of the ground at (20.5, 20.5)"));
}

TEST(Band, RefusesWhatIsNoToleranceAndWarnsOfZonesElsewhere)
{
    const Samples samples(gridOf(8, 8, hills));
    const auto refusalOf = [&](const ErrorBand& band) {
        Domain domain;
        domain.band = band;
        return errorOf([&] { std::ignore = greedy(samples, domain, within(1)); });
    };
    EXPECT_THAT(refusalOf({{{rectangle({0, 0, 4, 4}), -1}}}), HasSubstr("zero or more"));
    EXPECT_THAT(refusalOf({{{rectangle({0, 0, noHeight, 4}), 1}}}), HasSubstr("not a number"));
    EXPECT_THAT(refusalOf({{}, 1.3}), HasSubstr("from 0 to 1"));
    Domain far;
    far.band.zones = {{rectangle({100, 100, 104, 104}), 0.1}};
    EXPECT_THAT(textOf(greedy(samples, far, within(1)).warnings), HasSubstr("No polygon of ZONES"));
}

TEST(Band, AssessmentFindsAZoneBetweenTheSamples)
{
    const Tin level{{{0.5, 0.5, 0}, {4.5, 0.5, 0}, {4.5, 4.5, 0}, {0.5, 4.5, 0}},
                    {{0, 1, 2}, {0, 2, 3}}};
    const Grid grid = gridOf(5, 5, [](double x, double /*y*/) { return x / 4; });
    Domain domain;
    domain.band.zones = {{rectangle({3.6, 1.6, 3.7, 1.7}), 0.5}};
    for (const Samples& samples : {samplesOf(grid), Samples(centresOf(grid))}) {
        const Residuals residuals(level, samples);
        EXPECT_TRUE(samplesOutside(residuals, samples, domain.band, 1).empty());
        EXPECT_EQ(samplesOutside(residuals, samples, {{}, 0, SafeSide::NeverBelow}, {}).size(),
                  20U);
        const std::vector<Residual> places = placesOutside(level, samples, domain, 1);
        ASSERT_EQ(places.size(), 1U);
        EXPECT_NEAR(places.front().error, -0.8, 1e-9);
    }
}

TEST(Band, IsTheSameOnAnyNumberOfThreads)
{
    const auto allowed = allowManyThreads();
    const Samples samples(gridOf(90, 90, hills));
    Options options = within(0.2);
    options.threads = 1;
    const Tin one =
        compact(samples, zoned(SafeSide::NeverBelow, 0.01), options, {Effort::Fast}).tin;
    options.threads = manyThreads;
    EXPECT_EQ(compact(samples, zoned(SafeSide::NeverBelow, 0.01), options, {Effort::Fast}).tin,
              one);
}

TEST(Band, HoldsAcrossTheSeamsOfTiles)
{
    const Grid grid = gridOf(34, 34, hills);
    const std::vector<Point3> points = scatter(1200, {0, 0, 34, 34}, hills);
    for (const SafeSide side : everySide) {
        const Domain domain = zoned(side, side == SafeSide::NeverAbove ? 0.05 : 0);
        for (const Guarantee guarantee : {Guarantee::AtSamples, Guarantee::Everywhere}) {
            Tiling tiling = tilingOf(grid, 12, 0.6, domain);
            tiling.guarantee = guarantee;
            for (const Result& result :
                 {inTiles(grid, tiling), inTiles(grid, tiling, CompactOptions{})}) {
                EXPECT_TRUE(isValid(result.tin));
                EXPECT_EQ(countOutside(result.tin, centresOf(grid), domain.band, 0.6), 0U);
                EXPECT_EQ(textOf(result.warnings), "");
                EXPECT_EQ(result.accuracy.overTolerance, 0U);
                EXPECT_NEAR(result.accuracy.rmse,
                            Referee(result.tin).measure(centresOf(grid), 1).rmse, 1e-6);
                EXPECT_TRUE(guarantee == Guarantee::AtSamples ||
                            placesOutside(result.tin, samplesOf(grid), domain, 0.6).empty());
            }
        }
        const Result result = Survey({points}, 14, within(0.6), domain).mesh().result;
        EXPECT_TRUE(isValid(result.tin));
        EXPECT_EQ(countOutside(result.tin, points, domain.band, 0.6), 0U);
        EXPECT_EQ(textOf(result.warnings), "");
    }
}

TEST(Band, TilesThatDifferInHeightAtASeamAreReported)
{
    const Grid grid = gridOf(20, 10, hills);
    const Tiling tiling = tilingOf(grid, 10, 0.6);
    const auto tileAt = [&](std::size_t number) {
        Tile tile = tileOf(grid, tiling, number);
        for (Point3& vertex : tile.tin.vertices)
            vertex.z += number == 1 ? 0.25 : 0;
        return tile;
    };
    const MergedTiles merged =
        mergeTiles(tiling, tileAt, [&](const Window& window) { return cut(grid, window); });
    EXPECT_THAT(textOf(merged.result.warnings), HasSubstr("differ in height by 0.25"));
}

TEST(BandProperties, EveryMissIsCountedAndExplained)
{
    checkProperty(60, [] {
        const GeoTransform transform = pickTransform();
        const Grid grid = pickRaggedGrid(transform);
        Pen pen(transform);
        Domain domain = pick(2) == 0 ? pen.domain() : Domain();
        const auto polygon = [&] {
            Polygon drawn;
            std::generate_n(std::back_inserter(drawn.rings.emplace_back()), 3 + pick(4),
                            [&] { return pen.point(); });
            return drawn;
        };
        for (int left = pick(4); left > 0; --left)
            domain.band.zones.push_back({polygon(), 0.3 + pick(4)});
        for (int left = pick(3); left > 0; --left)
            domain.flats.push_back(
                {polygon(), pick(2) == 0 ? std::optional(1.0 * pick(3)) : std::nullopt});
        domain.band.relative = 0.1 * pick(2);
        domain.band.side = everySide.at(pick(3));
        const Samples samples = pick(2) == 0 ? samplesOf(grid) : Samples(centresOf(grid));
        const Options options = pick(2) == 0 ? within(1) : everywhereWithin(1);
        Result result;
        const auto build = pick(2) == 0 ? greedy : byDefault<compact>;
        if (!errorOf([&] { result = build(samples, domain, options, {}); }).empty())
            return;
        require(isValid(result.tin));
        const std::string warnings = textOf(result.warnings);
        RC_ASSERT(warnings.find("bug") == std::string::npos);
        const bool warns = warnings.find("past the tolerance") != std::string::npos;
        RC_ASSERT((warns || countOutside(result.tin, centresOf(grid), domain.band, 1) == 0));
        RC_ASSERT((warns || options.guarantee != Guarantee::Everywhere ||
                   placesOutside(result.tin, samples, domain, 1).empty()));
    });
}

} // namespace
} // namespace tinsmith::test
