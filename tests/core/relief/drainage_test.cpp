#include "tinsmith/drainage.h"

#include <gmock/gmock.h>

#include "drainage/merged.h"
#include "methods/pipeline.h"
#include "methods/refiner.h"
#include "support/grounds.h"
#include "support/many_threads.h"
#include "support/random_domains.h"
#include "tinsmith/solver_mesh.h"

namespace tinsmith::test {
namespace {

/// Narrow, winding valleys that all drain, and which a coarse mesh dams.
double valleys(double x, double y)
{
    return 0.08 * y + 5 * std::abs(std::sin((x + 3 * std::sin(y / 5)) / 6));
}

Grid valleyGrid(const Window& w = {0, 0, 70, 90})
{
    // Rounding the bends to whole cells leaves each valley a floor of neighbouring cells.
    return gridOf(
        w.columns, w.rows,
        [&](double column, double row) {
            const double y = row + w.row;
            const double x = column + w.column + std::round(4 * std::sin(y / 5));
            return 0.05 * y + 0.7 * std::abs(std::remainder(x, 14));
        },
        transformOf(w, {}));
}

/// Inner vertices whose neighbours are all higher, found without the product's flood.
std::size_t sinksOf(const Tin& tin)
{
    std::vector<bool> drains(tin.vertices.size());
    std::vector<std::int64_t> balance(tin.vertices.size());
    for (const auto& t : tin.triangles)
        for (std::size_t i = 0; i < 3; ++i) {
            const std::uint32_t next = t[(i + 1) % 3];
            const std::uint32_t previous = t[(i + 2) % 3];
            balance[t[i]] += std::int64_t{next} - previous;
            if (std::min(tin.vertices[next].z, tin.vertices[previous].z) <= tin.vertices[t[i]].z)
                drains[t[i]] = true;
        }
    std::size_t count = 0;
    for (std::size_t v = 0; v < drains.size(); ++v)
        count += !drains[v] && balance[v] == 0 ? 1 : 0;
    return count;
}

Options drained(Options options)
{
    options.drainage = true;
    return options;
}

/// A square of side 10 with its corners at 5 and its middle at `z`.
Tin funnelTo(double z)
{
    return {{{0.5, 0.5, 5}, {10.5, 0.5, 5}, {10.5, 10.5, 5}, {0.5, 10.5, 5}, {5.5, 5.5, z}},
            {{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}};
}

TEST(FalsePits, AreDeepPondsOverNoHollowOfTheGround)
{
    const auto count = [](const Surface& ground, double tolerance) {
        return falsePitsOf(funnelTo(4), Samples(gridOf(11, 11, ground)), {}, tolerance).size();
    };
    const Surface level = [](double, double) { return 5; };
    EXPECT_EQ(count(level, 3.9), 1U);
    EXPECT_EQ(count(level, 4), 0U);
    EXPECT_EQ(count([](double x, double y) { return x == 3 && y == 7 ? 4.9 : 5; }, 1), 0U);
    // A hollow drains over a corner of its cell.
    EXPECT_EQ(count([](double x, double y) { return x == y && x <= 5 ? 4 + x / 10 : 5; }, 1), 1U);
    EXPECT_EQ(count([](double x, double y) { return x == 5 && y == 5 ? noHeight : 5; }, 1), 0U);

    Tin loose;
    for (const Tin whole = funnelTo(4); auto corners : whole.triangles) {
        for (std::uint32_t& v : corners) {
            loose.vertices.push_back(whole.vertices[v]);
            v = static_cast<std::uint32_t>(loose.vertices.size() - 1);
        }
        loose.triangles.push_back({corners[2], corners[1], corners[0]});
    }
    const std::vector<FalsePit> pits = falsePitsOf(loose, Samples::ofMesh(funnelTo(6)), {}, 1);
    ASSERT_EQ(pits.size(), 1U);
    EXPECT_EQ(pits[0].bottom, (Point3{5.5, 5.5, 4}));
    EXPECT_EQ(pits[0].depth, 1);
}

TEST(FalsePits, CountWhereTheOutlineCutsAcrossANotch)
{
    // Water stands on the last cell of its row, which is beside the missing one.
    const Samples notched(
        gridOf(11, 11, [](double x, double y) { return x == 10 && y == 5 ? noHeight : 5; }));
    Tin tin = funnelTo(4);
    tin.vertices[1].x = tin.vertices[2].x = 10.2;
    EXPECT_EQ(falsePitsOf(tin, notched, {}, 1).size(), 1U);
}

class Drained : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, Drained, everyBuilder());

TEST_P(Drained, HasNoSinkWhereTheGroundHasNone)
{
    const Samples samples(valleyGrid());
    ASSERT_GT(sinksOf(GetParam()(samples, {}, within(1.2)).tin), 0U);
    for (const Options& options : {within(1.2), everywhereWithin(1.2)}) {
        const Result result = GetParam()(samples, {}, drained(options));
        EXPECT_EQ(sinksOf(result.tin), 0U);
        EXPECT_EQ(result.accuracy.falsePits, 0U);
        EXPECT_TRUE(keepsPromise(result.tin, centresOf(valleyGrid()), 1.2));
        EXPECT_EQ(textOf(result.warnings), "");
        if (options.guarantee == Guarantee::Everywhere) {
            EXPECT_FALSE(isPast(surfaceErrorOf(result.tin, samples), 1.2));
        }
    }
}

TEST_P(Drained, WorksOnPointsAndMeshes)
{
    const std::vector<Point3> points = scatter(1500, {0, 0, 50, 60}, valleys);
    for (const Samples& samples : {Samples(points), Samples::ofMesh(stretchedMeshOf(points, 2))}) {
        const Result result = GetParam()(samples, {}, drained(within(1)));
        EXPECT_EQ(falsePitsOf(result.tin, samples, {}, 0).size(), 0U);
        EXPECT_TRUE(keepsPromise(result.tin, points, 1));
        EXPECT_FALSE(isPast(result.accuracy.surfaceError.value_or(0), 1));
    }
}

TEST_P(Drained, OpensAValleyThatEndsOnARaggedEdge)
{
    const auto grid = [] {
        return gridOf(30, 30, [](double x, double y) {
            return 7 * y < 3 * x + 1 ? noHeight : 0.2 * y + 2 * std::abs(x - 15);
        });
    };
    const Samples samples(grid());
    const Result plain = GetParam()(samples, {}, within(0.5));
    ASSERT_GT(sinksOf(plain.tin), 0U);
    const Result result = GetParam()(samples, {}, drained(within(0.5)));
    EXPECT_EQ(sinksOf(result.tin), 0U);
    EXPECT_EQ(result.accuracy.falsePits, 0U);
    EXPECT_EQ(result.accuracy.uncovered, plain.accuracy.uncovered);
    EXPECT_EQ(result.accuracy.overTolerance, 0U);
    EXPECT_TRUE(isValid(result.tin));
}

TEST(Drainage, LeavesRealHollowsAndTheSamplesOwnHeights)
{
    const Samples bowl(
        gridOf(30, 30, [](double x, double y) { return std::hypot(x - 14, y - 14); }));
    const Result kept = greedy(bowl, {}, drained(within(0.5)));
    EXPECT_EQ(kept.tin, greedy(bowl, {}, within(0.5)).tin);
    EXPECT_FALSE(greedy(bowl, {}, within(0.5)).accuracy.falsePits);

    const Grid grid = valleyGrid();
    for (const Point3& p : greedy(Samples(valleyGrid()), {}, drained(within(1.2))).tin.vertices)
        ASSERT_EQ(p.z, grid.at(static_cast<int>(p.x), static_cast<int>(p.y)));
}

TEST(Drainage, MakesRoomWithinABudget)
{
    const Samples samples(valleyGrid());
    const Result plain = greedy(samples, {}, atMost(250));
    ASSERT_GT(sinksOf(plain.tin), 0U);
    const Result result = greedy(samples, {}, drained(atMost(250)));
    EXPECT_LE(result.tin.vertices.size(), 250U);
    EXPECT_EQ(sinksOf(result.tin), 0U);

    // A tolerance that the budget can meet comes first.
    Options both = within(1.2);
    both.maxVertices = samples.size();
    both.maxVertices = greedy(samples, {}, both).tin.vertices.size();
    const Result tight = greedy(samples, {}, drained(both));
    EXPECT_LE(tight.tin.vertices.size(), both.maxVertices);
    EXPECT_EQ(tight.accuracy.overTolerance, 0U);
    EXPECT_EQ(tight.accuracy.falsePits, falsePitsOf(tight.tin, samples, {}, 1.2).size());
}

TEST(Drainage, CountsWhatALeveeDamsAndCutsThroughADrapedLine)
{
    const Samples samples(valleyGrid());
    Domain domain;
    domain.breaklines = {{{0.5, 40, 20}, {69.5, 40, 20}}};
    const Result dammed = greedy(samples, domain, drained(within(1.2)));
    EXPECT_GT(dammed.accuracy.falsePits, 0U);
    EXPECT_EQ(dammed.accuracy.falsePits, falsePitsOf(dammed.tin, samples, domain, 1.2).size());
    EXPECT_THAT(textOf(dammed.warnings), testing::HasSubstr("false pits are left"));
    EXPECT_EQ(Referee(dammed.tin).heightAt({30, 40}), 20);

    domain.breaklines = {{{0.5, 40.5, noHeight}, {69.5, 40.5, noHeight}}};
    domain.boundary = {{{{{3, 8.5}, {66, 8.5}, {60, 85}, {5, 80}}}}};
    domain.maxEdge = 15;
    const Result draped = greedy(samples, domain, drained(within(1.2)));
    EXPECT_EQ(sinksOf(draped.tin), 0U);
    for (const auto& corners : draped.tin.triangles) {
        const auto [low, high] = std::ranges::minmax(
            corners, {}, [&](std::uint32_t v) { return draped.tin.vertices[v].y; });
        ASSERT_FALSE(draped.tin.vertices[low].y < 40.49 && draped.tin.vertices[high].y > 40.51);
    }
    EXPECT_LE(longestEdgeOf(draped.tin), 15 + 1e-9);
}

TEST(Drainage, ChangesOnlyHeightsForAMethodThatKeepsShapes)
{
    const Samples samples(valleyGrid());
    const auto fine = [](Triangulation& mesh, Job job) {
        job.limit /= 2;
        refine(mesh, job);
    };
    const Tin plain = runMethod(samples, {}, within(2), {}, fine, {.keepsShapes = true}).tin;
    const Tin tin = runMethod(samples, {}, drained(within(2)), {}, fine, {.keepsShapes = true}).tin;
    EXPECT_LT(sinksOf(tin), sinksOf(plain));
    EXPECT_EQ(tin.triangles, plain.triangles);
    EXPECT_TRUE(std::ranges::equal(tin.vertices, plain.vertices, {}, &Point3::xy, &Point3::xy));
    EXPECT_TRUE(keepsPromise(tin, centresOf(valleyGrid()), 2));
}

TEST(Drainage, KeepsTheBoundsOfASolversMesh)
{
    const Samples samples(valleyGrid());
    const SolverMeshOptions own{.minAngle = 28, .maxArea = 60, .minEdge = 0.3};
    ASSERT_GT(sinksOf(solverMesh(samples, {}, within(0.6), own).result.tin), 0U);
    const SolverMesh made = solverMesh(samples, {}, drained(within(0.6)), own);
    const Tin& tin = made.result.tin;
    EXPECT_EQ(sinksOf(tin), 0U);
    EXPECT_EQ(textOf(made.result.warnings), "");
    EXPECT_TRUE(keepsPromise(tin, centresOf(valleyGrid()), 0.6));
    EXPECT_GE(std::ranges::min(smallestAnglesOf(tin)), 28);
    EXPECT_GE(made.shortestEdge, 0.3);
    for (const auto& [a, b, c] : tin.triangles)
        ASSERT_LE(doubleArea({tin.vertices[a], tin.vertices[b], tin.vertices[c]}) / 2, 60);
}

TEST(Drainage, MakesRoomWithinASolversBudget)
{
    const Samples samples(valleyGrid());
    ASSERT_GT(sinksOf(solverMesh(samples, {}, atMost(500), {}).result.tin), 0U);
    const Result result = solverMesh(samples, {}, drained(atMost(500)), {}).result;
    EXPECT_LE(result.tin.vertices.size(), 500U);
    EXPECT_EQ(result.accuracy.falsePits, 0U);
    EXPECT_GE(std::ranges::min(smallestAnglesOf(result.tin)), SolverMeshOptions().minAngle);
}

TEST(Drainage, IsTheSameOnAnyThreads)
{
    const auto control = allowManyThreads();
    const Samples samples(valleyGrid());
    Options options = drained(within(1.2));
    options.threads = 1;
    const Tin one = compact(samples, {}, options).tin;
    options.threads = manyThreads;
    EXPECT_EQ(one, compact(samples, {}, options).tin);
}

TEST(Drainage, CrossesTheSeamsOfTilesInOneWindowOrMany)
{
    Tiling tiling{70, 90, {}, Units::Planar, 16, 1.2, {}};
    const CellReader read = valleyGrid;
    const auto merge = [&] {
        const TileBuilder builder(tiling, greedy);
        return mergeTiles(
            tiling, [&](std::size_t i) { return builder.build(i, read(tiling.inputOf(i))); }, read);
    };
    MergedTiles inMany = merge();
    ASSERT_GT(sinksOf(inMany.result.tin), 0U);
    WindowedGround ground = windowsOf(tiling, read);
    ground.mostInWindow = 3000;
    drainMerged(inMany, ground, {}, 0);
    tiling.drainage = true;
    const std::vector<Point3> centres = centresOf(valleyGrid());
    for (const Result& result : {merge().result, inMany.result}) {
        EXPECT_EQ(result.accuracy.falsePits, 0U);
        EXPECT_EQ(falsePitsOf(result.tin, Samples(valleyGrid()), {}, 1.2).size(), 0U);
        EXPECT_TRUE(keepsPromise(result.tin, centres, 1.2));
        const Accuracy measured = Referee(result.tin).measure(centres, 1.2);
        EXPECT_NEAR(result.accuracy.rmse, measured.rmse, 1e-6);
        EXPECT_GE(result.accuracy.maxError, measured.maxError - 1e-9);
    }
}

TEST(Drainage, KeepsThePromiseAndCountsTrulyInAnyDomain)
{
    checkProperty(100, [] {
        const GeoTransform transform = pickTransform();
        Grid grid = pickRaggedGrid(transform);
        for (double& z : grid.doubles())
            z = std::round(z) + pick(3);
        const Domain domain = Pen(transform).domain();
        const bool isCompact = pick(2) == 0;
        Options options = within(1 + pick(3));
        options.guarantee = pick(3) == 0 ? Guarantee::Everywhere : Guarantee::AtSamples;
        std::optional<Samples> samples;
        const auto build = [&](const Options& how) {
            return isCompact ? compact(*samples, domain, how) : greedy(*samples, domain, how);
        };
        Result plain;
        if (!errorOf([&] {
                 samples.emplace(std::move(grid));
                 plain = build(options);
             }).empty())
            return;
        const Result result = build(drained(options));
        require(isValid(result.tin));
        RC_ASSERT(result.accuracy.uncovered == plain.accuracy.uncovered);
        RC_ASSERT(result.accuracy.overTolerance <= plain.accuracy.overTolerance);
        RC_ASSERT(result.accuracy.falsePits.value_or(99) ==
                  falsePitsOf(result.tin, *samples, domain, *options.tolerance).size());
    });
}

} // namespace
} // namespace tinsmith::test
