// The bounds of solverMesh on angles, areas and edges, beside the tolerance.
#include <gmock/gmock.h>
#include <numbers>

#include "methods/solver_mesh/plan_geometry.h"
#include "solver_mesh/solver_checks.h"
#include "support/many_threads.h"
#include "support/random_domains.h"
#include "tinsmith/assess.h"
#include "tinsmith/mesh_quality.h"

namespace tinsmith::test {
namespace {

using testing::HasSubstr;

TEST(SolverMesh, KeepsTheAngleAndTheTolerance)
{
    const Grid grid = solverHills();
    const std::vector<Point3> points = scatter(400, {0, 0, 40, 40}, hills);
    for (const double angle : {0.0, 25.0, 30.0, 33.0})
        for (const bool isGrid : {true, false}) {
            const SolverMesh made = solverMesh(isGrid ? Samples(solverHills()) : Samples(points),
                                               {}, within(0.2), {.minAngle = angle});
            const Tin& tin = made.result.tin;
            EXPECT_TRUE(keepsPromise(tin, isGrid ? centresOf(grid) : points, 0.2));
            EXPECT_EQ(countUnder(tin, angle), 0U) << angle;
            EXPECT_EQ(made.underAngle, 0U);
            EXPECT_NEAR(made.smallestAngle, std::ranges::min(smallestAnglesOf(tin)), 1e-6);
            EXPECT_EQ(textOf(made.result.warnings), "");
        }
}

TEST(SolverMesh, TakesFewerTrianglesThanGreedyDoesWithNoAngle)
{
    const Samples samples(gridOf(80, 80, hills));
    EXPECT_LT(solverMesh(samples, {}, within(0.2)).result.tin.triangles.size(),
              greedy(samples, {}, within(0.2)).tin.triangles.size());
}

TEST(SolverMesh, KeepsTheToleranceEverywhere)
{
    Options options = within(0.3);
    options.guarantee = Guarantee::Everywhere;
    for (const Samples& samples :
         {Samples(solverHills()), Samples(scatter(60, {0, 0, 20, 20}, hills))}) {
        const SolverMesh made = solverMesh(samples, {}, options);
        for (const Residual& worst : surfaceErrors(made.result.tin, samples, {}))
            ASSERT_LE(std::abs(worst.error), allowanceFor(0.3));
        EXPECT_EQ(countUnder(made.result.tin, 25), 0U);
    }
}

TEST(SolverMesh, NeedsNoTinyTrianglesForAToleranceOfZero)
{
    const Surface rough = [](double x, double y) { return hills(9 * x, 7 * y); };
    const SolverMesh made = solverMesh(Samples(gridOf(12, 12, rough)), {}, within(0));
    EXPECT_TRUE(keepsPromise(made.result.tin, centresOf(gridOf(12, 12, rough)), 0));
    EXPECT_GT(made.shortestEdge, 0.1);
    EXPECT_LT(made.result.tin.vertices.size(), 3U * 12 * 12);
}

TEST(SolverMesh, JudgesAnglesAndAreasOnTheGround)
{
    const GeoTransform farNorth{10, 0.01, 0, 68, 0, -0.01};
    const SolverMesh made = solverMesh(Samples(gridOf(40, 40, hills, farNorth), Units::Degrees), {},
                                       within(0.5), {.minAngle = 30, .maxArea = 4e6});
    const Tin& tin = made.result.tin;
    EXPECT_GE(std::ranges::min(meshQualityOf(tin, Units::Degrees).smallestAngle), 30);
    EXPECT_GT(countUnder(tin, 30), 0U);
    // A square degree there is about 42 by 111.5 km.
    for (std::size_t t = 0; t < tin.triangles.size(); ++t)
        ASSERT_LE(doubleArea(triangleOf(tin, t)) / 2 * 41'800 * 111'500, 4e6);
}

TEST(SolverMesh, KeepsTheLargestAreaAndTheLongestEdge)
{
    const Samples samples(solverHills());
    const Tin tin = solverMesh(samples, {}, within(1), {.maxArea = 6}).result.tin;
    for (std::size_t t = 0; t < tin.triangles.size(); ++t)
        ASSERT_LE(doubleArea(triangleOf(tin, t)) / 2, 6);
    EXPECT_LT(tin.triangles.size(), 1.7 * 1600 / 6);

    Domain domain;
    domain.maxEdge = 4;
    const Tin bounded = solverMesh(samples, domain, within(1)).result.tin;
    EXPECT_LE(longestEdgeOf(bounded), 4);
    EXPECT_EQ(countUnder(bounded, 25), 0U);
}

TEST(SolverMesh, GradesTheSizes)
{
    const SolverMesh made =
        solverMesh(Samples(solverHills(levelGround)), {}, within(1),
                   {.regions = {{.polygons = {rectangleOf({18, 18, 21, 21})}, .maxArea = 0.1}}});
    EXPECT_LE(made.areaRatio, 4);
}

TEST(SolverMesh, LeavesNoLoneSmallTriangleToSetTheTimeStep)
{
    const Samples bank(solverHills([](double x, double y) {
        return 2 * std::tanh(x - 20 + 4 * std::sin(y / 5)) + std::sin(x * y / 40) / 2;
    }));
    // Over several meshes, since any one may have a triangle that the ground calls for.
    double sum = 0;
    for (const double tolerance : {0.15, 0.2, 0.25, 0.3}) {
        const Tin tin = solverMesh(bank, {}, within(tolerance)).result.tin;
        std::vector<double> radii;
        radii.reserve(tin.triangles.size());
        for (std::size_t t = 0; t < tin.triangles.size(); ++t)
            radii.push_back(inscribedRadius(Metric{}, triangleOf(tin, t)));
        std::ranges::sort(radii);
        sum += radii.front() / radii[radii.size() / 50];
    }
    EXPECT_GT(sum / 4, 0.88);
}

TEST(SolverMesh, TheShortestEdgeComesBeforeTheTolerance)
{
    const Surface cliff = [](double x, double y) { return x + 0.3 * y < 25 ? 0 : 10; };
    const SolverMesh made =
        solverMesh(Samples(solverHills(cliff)), {}, within(0.1), {.minEdge = 2});
    const Tin& tin = made.result.tin;
    EXPECT_GE(std::ranges::min(meshQualityOf(tin, Units::Planar).shortestEdge), 2);
    EXPECT_EQ(countUnder(tin, 25), 0U);
    const std::size_t over = Referee(tin).measure(centresOf(solverHills(cliff)), 0.1).overTolerance;
    EXPECT_GT(over, 0U);
    EXPECT_EQ(made.result.accuracy.overTolerance, over);
    ASSERT_EQ(made.result.warnings.size(), 1U);
    EXPECT_THAT(textOf(made.result.warnings),
                testing::AllOf(HasSubstr("MIN_EDGE"), HasSubstr(toText(over) + " samples")));
}

TEST(SolverMesh, WarnsOfShortEdgesThatLinesForce)
{
    Domain domain;
    domain.breaklines = {{{10, 10, 5}, {10.2, 10, 5}}};
    EXPECT_THAT(
        textOf(solverMesh(Samples(solverHills(levelGround)), domain, within(1), {.minEdge = 2})
                   .result.warnings),
        HasSubstr("shorter than MIN_EDGE"));
}

TEST(SolverMesh, KeepsTheAngleWithinABudget)
{
    const Samples samples(solverHills());
    double before = infinity;
    for (const std::size_t budget : {20, 80, 240}) {
        const SolverMesh made = solverMesh(samples, {}, atMost(budget));
        EXPECT_LE(made.result.tin.vertices.size(), budget);
        EXPECT_GE(made.result.tin.vertices.size(), budget * 3 / 4);
        EXPECT_EQ(countUnder(made.result.tin, 25), 0U);
        EXPECT_LT(made.result.accuracy.maxError,
                  std::exchange(before, made.result.accuracy.maxError));
    }
    Options both = within(0.01);
    both.maxVertices = 50;
    EXPECT_THAT(textOf(solverMesh(samples, {}, both).result.warnings), HasSubstr("budget of 50"));
    EXPECT_THAT(errorOf([&] { std::ignore = solverMesh(samples, {}, both, {.maxArea = 4}); }),
                HasSubstr("a budget of 50 is too small"));
}

TEST(SolverMesh, CountsASharpCornerAndLeavesItOneThinTriangle)
{
    for (const double rise : {8.0, 13.0}) {
        Domain domain;
        domain.breaklines = {{{35, 10, 5}, {5, 10, 5}, {35, 10 + rise, 5}}};
        const SolverMesh made =
            solverMesh(Samples(solverHills(levelGround)), domain, within(1), {.maxArea = 10});
        ASSERT_EQ(made.sharpCorners.size(), 1U);
        EXPECT_EQ(made.sharpCorners[0].place, (Point3{5, 10, 5}));
        EXPECT_NEAR(std::tan(made.sharpCorners[0].degrees * std::numbers::pi / 180), rise / 30,
                    1e-9);
        EXPECT_EQ(countUnder(made.result.tin, 25), 1U);
        EXPECT_EQ(made.underAngle, 1U);
        EXPECT_NEAR(made.smallestAngle, made.sharpCorners[0].degrees, 1e-6);
        EXPECT_THAT(textOf(made.result.warnings), HasSubstr("At 1 corners"));
    }
}

TEST(SolverMesh, ACornerJustWideEnoughIsNotSharp)
{
    for (const double degrees : {30.0, 30.5, 35.0, 50.0}) {
        Domain domain;
        const double rise = 30 * std::tan(degrees * std::numbers::pi / 180);
        domain.boundary = {{{{{2, 2}, {32, 2}, {32, 2 + rise}}}}};
        const SolverMesh made =
            solverMesh(Samples(solverHills()), domain, within(0.3), {.minAngle = 30});
        EXPECT_EQ(made.sharpCorners.size(), 0U);
        EXPECT_EQ(countUnder(made.result.tin, 30), 0U) << degrees;
    }
}

TEST(SolverMesh, JoinsLinesThatDifferByRoundingButNotAWall)
{
    const auto meshWith = [](double top) {
        Domain domain;
        domain.breaklines = {{{5, 10, 5}, {35, 20, 5}}, {{8, 11.00001, top}, {32, 19.00002, top}}};
        return solverMesh(Samples(solverHills(levelGround)), domain, within(1));
    };
    const SolverMesh joined = meshWith(5);
    EXPECT_EQ(joined.underAngle, 0U);
    EXPECT_GT(joined.shortestEdge, 0.5);

    const SolverMesh wall = meshWith(5.9);
    EXPECT_TRUE(hasVertex(wall.result.tin, {8, 11.00001, 5.9}));
    EXPECT_LT(wall.result.tin.triangles.size(), 5000U);
    EXPECT_EQ(wall.underAngle, countUnder(wall.result.tin, 25));
    EXPECT_THAT(textOf(wall.result.warnings), HasSubstr("all but coincide"));
}

TEST(SolverMesh, BlamesAGivenHeightThatItHasWeldedToASample)
{
    Domain domain;
    domain.keepPoints = {{1e-5, 1e-5, 9}};
    const SolverMesh made = solverMesh(Samples(solverHills(levelGround)), domain, within(1));
    EXPECT_TRUE(hasVertex(made.result.tin, {0, 0, 9}));
    EXPECT_THAT(textOf(made.result.warnings), HasSubstr("because a kept point"));
}

TEST(SolverMesh, RefusesAnAreaThatIsOnlyAHairWide)
{
    Domain domain;
    domain.boundary = {{{{{30.3, 20.4}, {10.3, 10.4}, {10.3, 10.4001}}}}};
    EXPECT_THAT(
        errorOf([&] { std::ignore = solverMesh(Samples(solverHills()), domain, within(1)); }),
        HasSubstr("too narrow"));
}

TEST(SolverMesh, RefusesBoundsThatMakeNoSense)
{
    const auto refusal = [](const SolverMeshOptions& options) {
        return errorOf([&] { std::ignore = solverMesh(Samples(solverHills()), {}, {}, options); });
    };
    EXPECT_THAT(refusal({.minAngle = 34}), HasSubstr("0 to 33"));
    EXPECT_THAT(refusal({.minAngle = noHeight}), HasSubstr("0 to 33"));
    EXPECT_THAT(refusal({.maxArea = 0}), HasSubstr("greater than zero"));
    EXPECT_THAT(refusal({.maxArea = 1e-9}), HasSubstr("Allow larger triangles"));
    EXPECT_THAT(refusal({.maxArea = 1, .minEdge = 2}), HasSubstr("no room"));
    EXPECT_THAT(refusal({.minEdge = -1}), HasSubstr("zero or more"));
    EXPECT_THAT(refusal({.outlineTolerance = infinity}), HasSubstr("zero or more"));
}

TEST(SolverMesh, CanBeCancelled)
{
    int polls = 0;
    EXPECT_THROW(std::ignore = solverMesh(Samples(solverHills()), {}, within(1), {.maxArea = 1e-4},
                                          {{}, [&] { return ++polls > 50; }}),
                 Cancelled);
}

TEST(SolverMesh, IsTheSameOnAnyNumberOfThreads)
{
    const auto many = allowManyThreads();
    const Samples samples(gridOf(90, 90, hills));
    Options options = within(0.1);
    options.threads = 1;
    const Tin one = solverMesh(samples, {}, options, {.maxArea = 8}).result.tin;
    options.threads = 4;
    EXPECT_TRUE(solverMesh(samples, {}, options, {.maxArea = 8}).result.tin == one);
}

SolverMeshOptions pickSolverOptions(Pen& pen)
{
    SolverMeshOptions options{.minAngle = std::array{20.0, 25.0, 30.0, 33.0}[pick(4)]};
    if (pick(3) == 0)
        options.maxArea = 1 + pick(5);
    if (pick(4) == 0)
        options.outlineTolerance = 0.3 * pick(6);
    for (int left = pick(3); left > 0; --left) {
        Ring ring(3 + pick(3));
        std::ranges::generate(ring, [&] { return pen.point(); });
        options.regions.push_back({{{{ring}}}, 1 + pick(5), left + 1});
    }
    for (int left = pick(3); left > 0; --left) {
        NamedLine& line = options.strings.emplace_back();
        line.points.resize(2 + pick(2));
        std::ranges::generate(line.points, [&] { return pen.point(); });
    }
    return options;
}

TEST(SolverMesh, EndsOnRandomDomainsAndOwnsUpToEveryThinTriangle)
{
    checkProperty(15, [] {
        const GeoTransform transform = pickTransform();
        Grid grid = pickRaggedGrid(transform);
        const std::vector<Point3> points = centresOf(grid);
        Pen pen(transform);
        Domain domain = pen.domain();
        // Only lines with heights of their own can make a wall.
        const bool hasWalls = pick(3) == 0;
        for (Breakline& line : domain.breaklines)
            for (Point3& p : line)
                p.z = hasWalls ? p.z : noHeight;
        const SolverMeshOptions options = pickSolverOptions(pen);
        const bool isGrid = pick(3) > 0;
        SolverMesh made;
        const std::string error = errorOf([&] {
            made = solverMesh(isGrid ? Samples(std::move(grid)) : Samples(points), domain,
                              within(0.5), options);
        });
        RC_PRE(error.find("none of the data") == std::string::npos &&
               error.find("too narrow") == std::string::npos &&
               error.find("No three") == std::string::npos);
        RC_ASSERT(error.empty());
        const Tin& tin = made.result.tin;
        const std::string warnings = textOf(made.result.warnings);
        // The referee's time grows with the square of the outline.
        if (tin.triangles.size() < 1000)
            require(isValid(tin));
        RC_ASSERT(warnings.find("bug") == std::string::npos);
        RC_ASSERT((made.result.accuracy.overTolerance == 0U ||
                   warnings.find("past the tolerance") != std::string::npos));
        RC_ASSERT(countUnder(tin, options.minAngle - 1e-3) <= made.underAngle);
        RC_ASSERT((made.underAngle == 0U || warnings.find("minimum angle") != std::string::npos));
        for (std::size_t t = 0; t < tin.triangles.size(); ++t)
            RC_ASSERT(doubleArea(triangleOf(tin, t)) / 2 <= options.maxArea.value_or(infinity));
        for (const NodeString& string : made.labels.strings)
            RC_ASSERT((string.nodes.size() > 1 && !facesAlong(tin, string).contains(0)));
    });
}

} // namespace
} // namespace tinsmith::test
