#include "tinsmith/tiles.h"

#include <set>

#include "support/grounds.h"
#include "support/many_threads.h"
#include "support/random_domains.h"
#include "support/referee.h"
#include "support/tiled.h"
#include "tiles/profile.h"
#include "tiles/seam_joiner.h"

namespace tinsmith::test {
namespace {

/// Vertices less edges plus faces: one for each piece, less one for each hole.
std::ptrdiff_t eulerNumber(const Tin& tin)
{
    std::set<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (const auto& t : tin.triangles)
        for (std::size_t k = 0; k < 3; ++k)
            edges.insert(std::minmax(t[k], t[(k + 1) % 3]));
    return std::ssize(tin.vertices) - std::ssize(edges) + std::ssize(tin.triangles);
}

const GeoTransform awkward{512345.678, 0.3, 0.01, 5123456.789, 0.02, -0.7};

} // namespace

TEST(Tiles, CoverTheGridAndShareOneLineOfCells)
{
    const Tiling tiling{11, 5, {}, Units::Planar, 4, 1, {}};
    ASSERT_EQ(tiling.count(), 3U);
    EXPECT_EQ(tiling.cellsOf(0), (Window{0, 0, 4, 5}));
    EXPECT_EQ(tiling.cellsOf(1), (Window{3, 0, 4, 5}));
    EXPECT_EQ(tiling.cellsOf(2), (Window{6, 0, 5, 5}));
    EXPECT_EQ(tiling.inputOf(1), (Window{2, 0, 6, 5}));
}

TEST(Tiles, AProfileKeepsTheFewestStations)
{
    // Splitting at the worst station first would keep the 3 as well as the 2.9 beside it.
    const std::vector<Station> ridge{{0, 0}, {1, 2.9}, {2, 3}, {3, 2}, {4, 1.2}, {5, 0}};
    const std::vector<Station> kept = simplified(ridge, 0.85);
    ASSERT_EQ(kept.size(), 3U);
    EXPECT_EQ(kept[1].distance, 1);
    const std::vector<Station> flat{{0, 0}, {1, 0, true}, {2, 0}, {3, 0}, {4, 0}, {5, 0}};
    EXPECT_EQ(simplified(flat, 1).size(), 3U);
    EXPECT_EQ(simplified(flat, 1, 2).size(), 4U);
}

TEST(Tiles, NeighboursMakeTheSameVerticesOnTheirSeam)
{
    const Grid grid = gridOf(
        81, 41,
        [](double x, double y) { return std::hypot(x - 43, y - 20) < 4 ? noHeight : hills(x, y); },
        awkward);
    Domain domain;
    domain.breaklines = {
        {withHeight(awkward({3.2, 5.1}), 4), withHeight(awkward({70.3, 9.9}), 9)},
        {withHeight(awkward({30, 33}), noHeight), withHeight(awkward({50, 28.4}), noHeight)}};
    domain.boundary = {
        {{{awkward({1, 2.2}), awkward({80, 1}), awkward({79, 40}), awkward({2, 37})}}}};
    const Tiling tiling = tilingOf(grid, 40, 0.1, domain);
    const auto onSeam = [&](std::size_t number) {
        std::set<std::array<double, 3>> found;
        for (const Point3& p : tileOf(grid, tiling, number).tin.vertices)
            if (std::abs(frameOf(tiling).fromMap(p.xy()).x - 40) < 1e-3)
                found.insert({p.x, p.y, p.z});
        return found;
    };
    EXPECT_GT(onSeam(0).size(), 6U);
    EXPECT_EQ(onSeam(0), onSeam(1));
}

TEST(Tiles, AVertexThatOneNeighbourLacksSplitsItsEdge)
{
    const Tiling tiling{5, 3, {-0.5, 1, 0, -0.5, 0, 1}, Units::Planar, 2, 1, {}};
    SeamJoiner joiner(frameOf(tiling));
    joiner.add({{{0, 0, 0}, {2, 0, 0}, {2, 2, 2}}, {{0, 1, 2}}}, seamsOf(tiling, 0));
    joiner.add({{{2, 0, 0}, {4, 0, 0}, {2, 0.5, 0.5}, {2, 1, 1}, {2 + 1e-9, 2, 2}},
                {{0, 1, 2}, {2, 1, 3}, {3, 1, 4}}},
               seamsOf(tiling, 1));
    const Tin tin = joiner.finish();
    EXPECT_TRUE(isValid(tin));
    EXPECT_EQ(tin.vertices.size(), 6U);
    EXPECT_EQ(tin.triangles.size(), 6U);
}

TEST(Tiles, ALineThatJustMissesASampleOnASeamSpoilsNoOther)
{
    const Grid grid = gridOf(13, 13, [](double, double) { return 10; });
    Domain domain;
    domain.breaklines = {{{1.5, 7.500002, 4}, {11.5, 7.500002, 4}}};
    const Result result = inTiles(grid, tilingOf(grid, 6, 0.25, domain));
    EXPECT_TRUE(keepsPromise(result.tin, centresOf(grid), 0.25));
}

TEST(Tiles, ASampleThatALineContradictsOnASeamCountsOnceAndIsWarnedOf)
{
    const Grid grid = gridOf(13, 13, [](double, double) { return 10; });
    Domain domain;
    domain.breaklines = {{{1.5, 3.5, 4}, {11.5, 3.5, 4}}};
    const Result result = inTiles(grid, tilingOf(grid, 6, 0.25, domain));
    EXPECT_EQ(Referee(result.tin).measure(centresOf(grid), 0.25).overTolerance, 11U);
    EXPECT_EQ(result.accuracy.overTolerance, 11U);
    EXPECT_NE(textOf(result.warnings).find("past the tolerance"), std::string::npos);
}

TEST(Tiles, SamplesUnderABridgeCountInTheFigures)
{
    // Two lone cells in a void across the seams: one within the tolerance, and one under a line.
    const Grid grid = gridOf(25, 25, [](int x, int y) {
        if (x == 10 && (y == 10 || y == 14))
            return y == 10 ? 10.125 : 13;
        return std::hypot(x - 12, y - 12) < 7 ? noHeight : 10;
    });
    Domain domain;
    domain.bridgeVoids = true;
    domain.breaklines = {{{1.5, 14.5, 10}, {23.5, 14.5, 10}}};
    const Result result = inTiles(grid, tilingOf(grid, 12, 0.25, domain));
    const Accuracy measured = Referee(result.tin).measure(centresOf(grid), 0.25);
    ASSERT_EQ(measured.overTolerance, 1U);
    ASSERT_EQ(measured.uncovered, 0U);
    EXPECT_EQ(result.accuracy.overTolerance, 1U);
    EXPECT_NEAR(result.accuracy.maxError, measured.maxError, 1e-9);
    EXPECT_NEAR(result.accuracy.rmse, measured.rmse, 1e-9);
    EXPECT_NE(textOf(result.warnings).find("past the tolerance"), std::string::npos);
}

TEST(Tiles, TheMergedHeightsSpanEveryTile)
{
    const Grid grid = gridOf(19, 7, [](double x, double y) { return x + y; });
    const Tiling tiling = tilingOf(grid, 6, 1);
    const HeightSpan heights =
        mergeTiles(tiling, [&](std::size_t number) { return tileOf(grid, tiling, number); }, {})
            .heights;
    EXPECT_EQ(std::pair(heights.lowest, heights.highest), std::pair(0.0, 24.0));
}

TEST(Tiles, AVoidLargerThanATileIsBridged)
{
    const Grid grid = gridOf(
        60, 60,
        [](double x, double y) {
            const bool isIsland = std::hypot(x - 20, y - 30) < 3 || (x == 38 && y == 25);
            return std::hypot(x - 30, y - 30) < 21 && !isIsland ? noHeight : hills(x, y);
        },
        awkward);
    Domain domain;
    domain.bridgeVoids = true;
    const Point2 from = awkward({5.3, 40.2});
    const Point2 to = awkward({55.1, 35.7});
    domain.breaklines = {{withHeight(from, noHeight), withHeight(to, noHeight)}};
    const Result result = inTiles(grid, tilingOf(grid, 12, 0.2, domain));
    EXPECT_TRUE(keepsPromise(result.tin, centresOf(grid), 0.2));
    EXPECT_EQ(eulerNumber(result.tin), 1);
    EXPECT_TRUE(Referee(result.tin).hasLine(from, to));
    EXPECT_EQ(result.accuracy.uncovered, 0U);
    EXPECT_EQ(textOf(result.warnings), "");
}

TEST(Tiles, WhatIsOutsideIsReportedOnceForTheWhole)
{
    const Grid grid =
        gridOf(30, 30, [](double x, double y) { return x > 8 ? hills(x, y) : noHeight; });
    Domain domain;
    domain.keepPoints = {{20.2, 10.5, noHeight}, {2, 2, 5}, {-50, 0, 5}};
    domain.breaklines = {{{100, 100, 0}, {200, 100, 0}}};
    EXPECT_EQ(textOf(inTiles(grid, tilingOf(grid, 6, 1, domain)).warnings),
              textOf(greedy(samplesOf(grid), domain, within(1)).warnings));
    domain.extent = {0, 0, 5, 5};
    EXPECT_NE(errorOf([&] { inTiles(grid, tilingOf(grid, 6, 1, domain)); }).find("No tile has"),
              std::string::npos);
}

TEST(ThinnedSeams, CostNextToNothingOnAnyNumberOfThreads)
{
    const auto many = allowManyThreads();
    const Grid grid = gridOf(200, 200, hills, awkward);
    const Tiling tiling = tilingOf(grid, 100, 0.1);
    const Tin thinned = inTiles(grid, tiling, CompactOptions{}, 1).tin;
    const auto whole =
        static_cast<double>(compact(samplesOf(grid), {}, within(0.1)).tin.triangles.size());
    EXPECT_LE(static_cast<double>(thinned.triangles.size()), 1.03 * whole);
    EXPECT_LT(thinned.triangles.size(),
              inTiles(grid, tiling, TileMethod(byDefault<compact>)).tin.triangles.size());
    const Tin again = inTiles(grid, tiling, CompactOptions{}, 5).tin;
    EXPECT_TRUE(again.vertices == thinned.vertices && again.triangles == thinned.triangles);
}

TEST(ThinnedSeams, KeepTheOptionsAndTheConstraints)
{
    const Grid grid = gridOf(61, 61, hills);
    Domain domain;
    domain.maxEdge = 7;
    const Point2 onSeam = grid.transform()({30.5, 12.25});
    const Point3 kept = withHeight(onSeam, 50);
    const Point2 from = grid.transform()({30.5, 35.5});
    const Point2 to = grid.transform()({30.5, 55.5});
    domain.keepPoints = {kept};
    domain.breaklines = {{withHeight(from, noHeight), withHeight(to, noHeight)}};
    const Result result = inTiles(grid, tilingOf(grid, 30, 0.5, domain), CompactOptions{});
    EXPECT_TRUE(keepsPromise(result.tin, centresOf(grid), 0.5));
    EXPECT_TRUE(hasVertex(result.tin, kept));
    EXPECT_TRUE(Referee(result.tin).hasLine(from, to));
    EXPECT_LE(longestEdgeOf(result.tin), 7 + 1e-9);

    const Tiling plain = tilingOf(grid, 30, 0.1);
    const CompactOptions strict{.fitHeights = false, .minAngle = 25};
    const Tin samples{centresOf(grid), {}};
    for (const Point3& vertex : inTiles(grid, plain, strict).tin.vertices)
        EXPECT_TRUE(hasVertex(samples, vertex));
    const Tin joined = inTiles(grid, plain,
                               [&](const Samples& s, const Domain& d, const Options& o,
                                   const Feedback&) { return compact(s, d, o, strict); })
                           .tin;
    EXPECT_GE(std::ranges::min(smallestAnglesOf(inTiles(grid, plain, strict).tin)),
              std::min(std::ranges::min(smallestAnglesOf(joined)), 25.0) - 1e-6);
}

class TiledBuilders : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, TiledBuilders,
                         testing::Values(Builder{"greedy", greedy},
                                         Builder{"compact", byDefault<compact>}));

TEST_P(TiledBuilders, TheMergedMeshKeepsThePromiseAndReportsItsTrueFigures)
{
    const Grid grid = gridOf(90, 70, hills, awkward);
    const Result result = inTiles(grid, tilingOf(grid, 25, 0.1), GetParam());
    EXPECT_TRUE(keepsPromise(result.tin, centresOf(grid), 0.1));
    EXPECT_EQ(eulerNumber(result.tin), 1);
    const Accuracy measured = Referee(result.tin).measure(centresOf(grid), 0.1);
    EXPECT_NEAR(result.accuracy.maxError, measured.maxError, 1e-7);
    EXPECT_NEAR(result.accuracy.rmse, measured.rmse, 1e-7);
    EXPECT_EQ(result.accuracy.uncovered, 0U);
}

TEST_P(TiledBuilders, ALongSeamOnRoughGroundKeepsTheGuaranteeEverywhere)
{
    // The seam runs now above the ground and now below it, by most of the tolerance.
    const Grid grid = gridOf(41, 41, [](double x, double y) {
        return 0.02 * x + (std::fmod(y, 40) == 0 ? 0 : 0.17 * std::sin(1.1 * y)) +
               0.2 * std::abs(x - 20) * std::sin(3 * x + y * y);
    });
    Tiling tiling = tilingOf(grid, 20, 0.25);
    tiling.guarantee = Guarantee::Everywhere;
    const Result result = inTiles(grid, tiling, GetParam());
    EXPECT_TRUE(isValid(result.tin));
    EXPECT_FALSE(isPast(surfaceErrorOf(result.tin, samplesOf(grid)), 0.25));
    EXPECT_EQ(textOf(result.warnings), "");
}

TEST_P(TiledBuilders, TheGuaranteeEverywhereHoldsAcrossSeamsAndBridges)
{
    checkProperty(20, [] {
        const Grid grid = pickRaggedGrid(pickTransform());
        Domain domain;
        domain.bridgeVoids = pick(2) == 0;
        Tiling tiling = tilingOf(grid, 2 + pick(7), 0.25, domain);
        tiling.guarantee = Guarantee::Everywhere;
        const Result result = inTiles(grid, tiling, GetParam());
        require(isValid(result.tin));
        const double measured = surfaceErrorOf(result.tin, samplesOf(grid));
        RC_ASSERT(!isPast(measured, 0.25));
        RC_ASSERT(std::abs(result.accuracy.surfaceError.value() - measured) < 1e-6);
        RC_ASSERT(textOf(result.notes).find("Guarantee: everywhere") != std::string::npos);
    });
}

TEST_P(TiledBuilders, RandomVoidsCrossSeamsIntact)
{
    checkProperty(40, [] {
        const GeoTransform transform = pickTransform();
        const Grid grid = pickRaggedGrid(transform);
        Domain domain;
        domain.bridgeVoids = pick(2) == 0;
        const Result result = inTiles(grid, tilingOf(grid, 1 + pick(7), 1, domain), GetParam());
        require(isValid(result.tin));
        const Referee referee(result.tin);
        const Tin whole = greedy(samplesOf(grid), domain, within(1)).tin;
        RC_ASSERT(eulerNumber(result.tin) == eulerNumber(whole) || !domain.bridgeVoids);
        for (int row = 0; row < raggedSize; ++row)
            for (int column = 0; column < raggedSize; ++column) {
                const Point2 centre = transform({column + 0.5, row + 0.5});
                const bool covered = referee.heightAt(centre).has_value();
                if (std::isnan(grid.at(column, row)))
                    RC_ASSERT(covered == Referee(whole).heightAt(centre).has_value());
            }
        requireCoverage(grid, result, 1);
    });
}

TEST_P(TiledBuilders, RandomLineworkCrossesSeamsIntact)
{
    checkProperty(80, [] {
        const GeoTransform transform = pickTransform();
        const bool ragged = pick(2) == 0;
        const Grid grid =
            ragged ? pickRaggedGrid(transform) : gridOf(raggedSize, raggedSize, hills, transform);
        const Domain domain = Pen(transform).domain();
        Result whole;
        if (!errorOf([&] { whole = greedy(samplesOf(grid), domain, within(0.25)); }).empty())
            return;
        Result result;
        const Tiling tiling = tilingOf(grid, 2 + pick(6), 0.25, domain);
        if (const std::string error = errorOf([&] { result = inTiles(grid, tiling, GetParam()); });
            !error.empty()) {
            // The outline may cut across a staircase differently, and so miss a small boundary.
            RC_ASSERT(error.substr(0, 11) == "No tile has");
            RC_ASSERT((ragged || areaOf(whole.tin) < 1e-4));
            return;
        }
        require(isValid(result.tin));
        RC_ASSERT(longestEdgeOf(result.tin) <= domain.maxEdge.value_or(infinity) + 1e-5);
        const Referee referee(result.tin);
        RC_ASSERT(referee.measure(centresOf(grid), 0.25).overTolerance <=
                  result.accuracy.overTolerance);
        if (ragged)
            return;
        RC_ASSERT(std::abs(areaOf(result.tin) - areaOf(whole.tin)) < 1e-3);
        if (!domain.boundary.empty())
            return;
        RC_ASSERT(eulerNumber(result.tin) == 1);
        RC_ASSERT(result.accuracy.uncovered == 0U);
        for (const Breakline& line : domain.breaklines)
            for (std::size_t i = 1; i < line.size(); ++i)
                if (const Point2 a = line[i - 1].xy(), b = line[i].xy();
                    referee.heightAt(a) && referee.heightAt(b) && squaredLength(b - a) > 1e-6)
                    RC_ASSERT(referee.hasLine(a, b));
    });
}

} // namespace tinsmith::test
