// The regions, strings and straightened lines of solverMesh.
#include <gmock/gmock.h>

#include "solver_mesh/solver_checks.h"

namespace tinsmith::test {
namespace {

using testing::DoubleNear;
using testing::ElementsAre;
using testing::Pair;

SolverMesh onLevelGround(const SolverMeshOptions& options, const Domain& domain = {})
{
    return solverMesh(Samples(solverHills(levelGround)), domain, within(1), options);
}

Ring placesOf(const SolverMesh& made, std::size_t string)
{
    Ring places;
    for (const std::uint32_t node : made.labels.strings.at(string).nodes)
        places.push_back(made.result.tin.vertices[node].xy());
    return places;
}

TEST(SolverRegions, HaveTheirOwnAreasAndMaterials)
{
    // The small one is first, the second leaves the mesh, and the last has no material.
    const SolverMesh made =
        solverMesh(Samples(solverHills()), {}, within(1),
                   {.maxArea = 20,
                    .regions = {{{rectangleOf({10, 10, 15, 15})}, std::nullopt, 7},
                                {{rectangleOf({-9, 5, 20, 25})}, 4, 3},
                                {{rectangleOf({18, 20, 30, 30})}, 1, std::nullopt}}});
    const Tin& tin = made.result.tin;
    EXPECT_THAT(areasByMaterial(made),
                ElementsAre(Pair(1, DoubleNear(1200, 1e-6)), Pair(3, DoubleNear(375, 1e-6)),
                            Pair(7, DoubleNear(25, 1e-6))));
    for (std::size_t t = 0; t < tin.triangles.size(); ++t) {
        const Triangle triangle = triangleOf(tin, t);
        const double outsideFinest = made.labels.materials[t] == 1 ? 20 : 4;
        ASSERT_LE(doubleArea(triangle) / 2,
                  contains({18, 20, 30, 30}, centroid(triangle)) ? 1 : outsideFinest);
    }
    EXPECT_TRUE(Referee(tin).hasLine({18, 20}, {30, 20}));
    EXPECT_TRUE(keepsPromise(tin, centresOf(solverHills()), 1));
    EXPECT_EQ(countUnder(tin, 25), 0U);
}

TEST(SolverRegions, ShareABorderThatTheyNearlyShare)
{
    for (const double gap : {0.0, 1e-7, 0.01, -0.01}) {
        const SolverMesh made =
            onLevelGround({.regions = {{{rectangleOf({0.02, 5, 20, 25})}, std::nullopt, 2},
                                       {{rectangleOf({20 + gap, 10, 30, 30})}, std::nullopt, 3}}});
        EXPECT_GT(made.shortestEdge, 1) << gap;
        EXPECT_EQ(made.underAngle, 0U);
        EXPECT_NEAR(areasByMaterial(made)[2], 400, 1e-6);
        EXPECT_NEAR(areasByMaterial(made)[3], 200, 0.1);
        EXPECT_THAT(made.result.warnings, testing::IsEmpty());
    }
}

TEST(SolverRegions, AreWarnedOfWhereTheyCloseUp)
{
    // A pond with a ditch, half a unit wide, along the side of a field.
    const Polygon pond{{{{2, 10}, {38, 10}, {38, 10.5}, {8, 10.5}, {8, 20}, {2, 20}}}};
    const auto mesh = [&](double minEdge) {
        return onLevelGround({.minEdge = minEdge,
                              .regions = {{{rectangleOf({2, 3, 38, 10})}, std::nullopt, 2},
                                          {{pond}, std::nullopt, 3}}});
    };
    const SolverMesh closed = mesh(1);
    EXPECT_LT(areasByMaterial(closed)[3], 61);
    EXPECT_THAT(textOf(closed.result.warnings),
                testing::HasSubstr("stretch beside another line: 1,"));

    const SolverMesh open = mesh(0.1);
    EXPECT_NEAR(areasByMaterial(open)[3], 75, 1e-6);
    EXPECT_THAT(textOf(open.result.warnings), testing::Not(testing::HasSubstr("stretch")));
}

TEST(SolverRegions, MayHaveHolesOrMissTheMesh)
{
    Polygon frame = rectangleOf({5, 5, 35, 35});
    frame.rings.push_back(rectangleOf({10, 10, 30, 30}).rings[0]);
    const SolverMesh made = onLevelGround(
        {.regions = {{{frame}, std::nullopt, 2}, {{rectangleOf({900, 0, 950, 9})}, 1, 3}}});
    EXPECT_THAT(areasByMaterial(made),
                ElementsAre(Pair(1, DoubleNear(1100, 1e-6)), Pair(2, DoubleNear(500, 1e-6))));
    EXPECT_THAT(textOf(made.result.warnings), testing::HasSubstr("1 of the 2 regions"));
}

TEST(SolverStrings, RunInOrderAlongEdgesAndShareTheirCrossing)
{
    const SolverMesh made = solverMesh(
        Samples(solverHills()), {}, within(0.2),
        {.strings = {{"weir", {{33, 21}, {20, 18}, {6, 22}}}, {"gauge", {{14, 5}, {15, 35}}}}});
    ASSERT_EQ(made.labels.strings.size(), 2U);
    EXPECT_EQ(made.labels.strings[0].name, "weir");
    const Ring weir = placesOf(made, 0);
    EXPECT_EQ(weir.front(), (Point2{33, 21}));
    EXPECT_EQ(weir.back(), (Point2{6, 22}));
    EXPECT_TRUE(std::ranges::is_sorted(weir, std::greater(), &Point2::x));
    for (const NodeString& string : made.labels.strings)
        EXPECT_THAT(facesAlong(made.result.tin, string), ElementsAre(2));
    const Ring gauge = placesOf(made, 1);
    EXPECT_NE(std::ranges::find_first_of(weir, gauge), weir.end());
    EXPECT_EQ(made.underAngle, 0U);
}

TEST(SolverStrings, DrawnAlongTheOutlineAreLaidOnIt)
{
    const SolverMesh made =
        onLevelGround({.maxArea = 8,
                       .strings = {{"astride", {{0.4, 30}, {-0.5, 10}}},
                                   {"outside", {{10, -2}, {25, -3}}},
                                   {"corner", {{30, 40.3}, {39.8, 39.7}, {40.2, 28}}},
                                   {"near", {{37, 5}, {37, 20}}}}});
    ASSERT_EQ(made.labels.strings.size(), 4U);
    for (std::size_t i = 0; i < 4; ++i)
        EXPECT_THAT(facesAlong(made.result.tin, made.labels.strings[i]),
                    ElementsAre(i < 3 ? 1 : 2));
    EXPECT_EQ(placesOf(made, 0).front(), (Point2{0, 30}));
    EXPECT_EQ(placesOf(made, 0).back(), (Point2{0, 10}));
    EXPECT_THAT(placesOf(made, 2), testing::Contains(Point2{40, 40}));
    EXPECT_NEAR(areaOf(made.result.tin), 1600, 1e-9);
    EXPECT_EQ(textOf(made.result.warnings), "");
}

TEST(SolverStrings, GoRoundAHoleTheWayTheyWereDrawn)
{
    Domain domain;
    domain.boundary = {rectangleOf({0, 0, 40, 40})};
    domain.boundary[0].rings.push_back(rectangleOf({10, 10, 30, 30}).rings[0]);
    Ring loop{{20, 9.9}, {30.1, 10}, {30, 30.2}, {10.1, 30}, {9.9, 10}, {20, 9.9}};
    for (const double second : {30.0, 10.0}) {
        const SolverMesh made = onLevelGround({.strings = {{"island", loop}}}, domain);
        const Ring places = placesOf(made, 0);
        EXPECT_THAT(facesAlong(made.result.tin, made.labels.strings[0]), ElementsAre(1));
        EXPECT_EQ(places.front(), places.back());
        EXPECT_EQ(places[1].x > 20, second > 20);
        std::ranges::reverse(loop);
    }
}

TEST(SolverStrings, AreCutWhereTheyLeaveTheMesh)
{
    Domain domain;
    domain.boundary = {rectangleOf({0, 0, 40, 40})};
    domain.boundary[0].rings.push_back(rectangleOf({15, 15, 25, 25}).rings[0]);
    const SolverMesh made = onLevelGround(
        {.strings = {{"across", {{-300, 20}, {300, 20}}}, {"away", {{90, 0}, {99, 9}}}}}, domain);
    ASSERT_EQ(made.labels.strings.size(), 2U);
    EXPECT_EQ(placesOf(made, 0).back(), (Point2{15, 20}));
    EXPECT_EQ(placesOf(made, 1).front(), (Point2{25, 20}));
    EXPECT_THAT(textOf(made.result.warnings),
                testing::AllOf(testing::HasSubstr("became 2 strings"),
                               testing::HasSubstr("\"away\" has no length")));
}

TEST(SolverOutline, IsStraightenedWithinItsTolerance)
{
    Ring shore;
    for (int i = 0; i <= 300; ++i)
        shore.push_back({5 + 0.1 * i, 10 + 0.2 * std::sin(0.9 * i) + 3 * std::sin(0.02 * i)});
    Domain domain;
    domain.boundary = {{{shore}}};
    domain.boundary[0].rings[0].insert(domain.boundary[0].rings[0].end(), {{35, 35}, {5, 35}});
    domain.keepPoints = {withHeight(shore[40], noHeight)};
    const NamedLine coast{"sea", {shore[0], shore[40], shore[80], shore[120]}};
    const SolverMesh straight =
        onLevelGround({.outlineTolerance = 0.6, .strings = {coast}}, domain);
    const Tin& tin = straight.result.tin;
    EXPECT_LT(10 * tin.triangles.size(), onLevelGround({}, domain).result.tin.triangles.size());
    const Referee referee(tin);
    for (const Point2 p : std::span(shore).subspan(10, 280)) {
        EXPECT_TRUE(referee.heightAt(p + Point2{0, 0.75}));
        EXPECT_FALSE(referee.heightAt(p - Point2{0, 0.75}));
    }
    EXPECT_TRUE(hasVertex(tin, withHeight(shore[40], 5)));
    EXPECT_THAT(facesAlong(tin, straight.labels.strings.at(0)), ElementsAre(1));
    EXPECT_EQ(straight.underAngle, 0U);
}

TEST(SolverOutline, SparesARasterItsFringeAndKeepsItsHoles)
{
    const Surface disc = [](double x, double y) {
        const double squared = square(x - 20) + square(y - 20);
        return squared < square(19) && squared > 1 ? 5 : noHeight;
    };
    const Samples samples(solverHills(disc));
    const SolverMesh exact = solverMesh(samples, {}, within(1));
    const SolverMesh straight = solverMesh(samples, {}, within(1), {.outlineTolerance = 2});
    EXPECT_TRUE(keepsPromise(exact.result.tin, centresOf(solverHills(disc)), 1));
    EXPECT_TRUE(isValid(straight.result.tin));
    EXPECT_LT(straight.result.tin.triangles.size(), exact.result.tin.triangles.size());
    EXPECT_FALSE(Referee(straight.result.tin).heightAt({20.1, 20.2}) &&
                 Referee(straight.result.tin).heightAt({19.9, 19.8}));
    EXPECT_GT(straight.result.accuracy.uncovered, 0U);
    EXPECT_EQ(textOf(straight.result.warnings), "");
}

TEST(SolverOutline, CarriesASlopeOnOverTheNodataThatItTakesIn)
{
    const auto slope = [](double x, double y) { return 2 * x + y; };
    const Surface disc = [&](double x, double y) {
        return square(x - 20) + square(y - 20) < square(19) ? slope(x, y) : noHeight;
    };
    const Tin tin = solverMesh(Samples(solverHills(disc)), {}, within(0.01),
                               {.maxArea = 2, .outlineTolerance = 1})
                        .result.tin;
    // The rows run southwards.
    for (const Point3& p : tin.vertices)
        ASSERT_NEAR(p.z, slope(p.x, 40 - p.y), 0.01) << p.x << ", " << p.y;
}

TEST(SolverOutline, LeavesLinesWithHeightsAlone)
{
    Domain domain;
    domain.breaklines = {{{5, 10, 5}, {20, 10.3, 5.5}, {35, 10, 5}},
                         {{5, 30, noHeight}, {20, 30.3, noHeight}, {35, 30, noHeight}}};
    const Tin tin = onLevelGround({.outlineTolerance = 1}, domain).result.tin;
    EXPECT_TRUE(hasVertex(tin, {20, 10.3, 5.5}));
    EXPECT_TRUE(Referee(tin).hasLine({5, 30}, {35, 30}));
}

} // namespace
} // namespace tinsmith::test
