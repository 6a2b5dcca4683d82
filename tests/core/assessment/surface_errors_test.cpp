#include "support/grounds.h"
#include "support/random_domains.h"

namespace tinsmith::test {
namespace {

const GeoTransform centresAtWholeNumbers{-0.5, 1, 0, -0.5, 0, 1};

Tin squareWith(std::array<double, 4> z, bool rising)
{
    const std::vector<Point3> corners{{0, 0, z[0]}, {1, 0, z[1]}, {1, 1, z[2]}, {0, 1, z[3]}};
    return rising ? Tin{corners, {{0, 1, 2}, {0, 2, 3}}} : Tin{corners, {{0, 1, 3}, {1, 2, 3}}};
}

} // namespace

TEST(SurfaceErrors, ADiagonalMissesABilinearCellByAQuarterOfItsTwist)
{
    const Samples saddle(gridOf(
        2, 2, [](double x, double y) { return 8 * x * y; }, centresAtWholeNumbers));
    for (const Residual& worst : surfaceErrors(squareWith({0, 0, 8, 0}, true), saddle)) {
        EXPECT_EQ(worst.error, 2);
        EXPECT_EQ(worst.sample, (Point3{0.5, 0.5, 2}));
    }
    EXPECT_EQ(surfaceErrors(squareWith({0, 0, 8, 0}, false), saddle).front().error, -2);
}

TEST(SurfaceErrors, MeshesDifferMostWhereTheirEdgesCross)
{
    const Samples ridge = Samples::ofMesh(squareWith({3, 0, 3, 0}, true));
    const Residual worst = surfaceErrors(squareWith({3, 0, 3, 0}, false), ridge).front();
    EXPECT_NEAR(worst.error, -3, 1e-12);
    EXPECT_EQ(worst.sample.xy(), (Point2{0.5, 0.5}));
    EXPECT_EQ(surfaceErrorOf(squareWith({3, 0, 3, 0}, true), ridge), 0);

    Domain corner;
    corner.extent = {0, 0, 0.25, 0.25};
    const auto clipped = surfaceErrors(squareWith({3, 0, 3, 0}, false), ridge, corner);
    EXPECT_NEAR(clipped[0].error, -1.5, 1e-12);
    EXPECT_TRUE(std::isnan(clipped[1].error));
}

TEST(SurfaceErrors, ThreeValidCellsAreAPlaneOverTheirOwnHalf)
{
    const Samples three(gridOf(
        2, 2, [](double x, double y) { return x + y == 2 ? noHeight : x; }, centresAtWholeNumbers));
    // The mesh is level with the plane but for the corner over nodata, which is 10 above it.
    EXPECT_NEAR(surfaceErrorOf(squareWith({0, 1, 11, 0}, true), three), 5, 1e-12);
    EXPECT_NEAR(surfaceErrorOf(squareWith({0, 1, 11, 0}, false), three), 0, 1e-12);
}

TEST(SurfaceErrors, TheGroundOfPointsHasTheirBreaklines)
{
    const Samples diamond(std::vector<Point3>{{0, 0, 4}, {5, -1, 0}, {10, 0, 4}, {5, 1, 0}});
    const Tin ridge{{{0, 0, 4}, {5, -1, 0}, {10, 0, 4}, {5, 1, 0}}, {{0, 1, 2}, {0, 2, 3}}};
    EXPECT_NEAR(surfaceErrorOf(ridge, diamond), 4, 1e-12);
    Domain domain;
    domain.breaklines = {{{0, 0, 4}, {10, 0, 4}}};
    EXPECT_NEAR(surfaceErrorOf(ridge, diamond, domain), 0, 1e-12);
}

TEST(SurfaceErrors, NoPlaceIsWorseAndThatOneIsAsBad)
{
    checkProperty(12, [] {
        const Tin tin = stretchedMeshOf(scatter(25, {0, 0, 13, 13}, hills, pick(1000)), 4);
        const Tin other = stretchedMeshOf(scatter(60, {0, 0, 13, 13}, hills, pick(1000)), 0.25);
        const auto height = [](double x, double y) { return hills(3 * x, 3 * y); };
        const bool isGrid = pick(2) == 0;
        const Samples ground = isGrid ? Samples(gridOf(14, 14, height, centresAtWholeNumbers))
                                      : Samples::ofMesh(other);
        const Referee onMesh(tin);
        const Referee onOther(other);
        const auto errorAt = [&](Point2 p) {
            const double x = std::floor(p.x);
            const double y = std::floor(p.y);
            const auto inRow = [&](double row) {
                return std::lerp(height(x, row), height(x + 1, row), p.x - x);
            };
            return onMesh.heightAt(p).value_or(noHeight) -
                   (isGrid ? std::lerp(inRow(y), inRow(y + 1), p.y - y)
                           : onOther.heightAt(p).value_or(noHeight));
        };
        for (const Residual& worst : surfaceErrors(tin, ground))
            RC_ASSERT(!(std::abs(errorAt(worst.sample.xy()) - worst.error) > 1e-9));
        const double largest = surfaceErrorOf(tin, ground);
        for (const Point3& p : scatter(2000, {0, 0, 13, 13}, hills))
            RC_ASSERT(!(std::abs(errorAt(p.xy())) > largest + 1e-9));
    });
}

} // namespace tinsmith::test
