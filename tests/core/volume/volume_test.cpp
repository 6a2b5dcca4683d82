#include "tinsmith/volume.h"

#include <numbers>

#include "domain/rings.h"
#include "support/grounds.h"
#include "support/many_threads.h"
#include "tin/connectivity.h"
#include "tin/outline.h"
#include "volume/triangles.h"

namespace tinsmith::test {
namespace {

constexpr double pi = std::numbers::pi;
const GeoTransform wholeNumbers{-0.5, 1, 0, -0.5, 0, 1};

Ring ringRound(const Box& box)
{
    const auto corners = cornersOf(box);
    return {corners.begin(), corners.end()};
}

Area areaOf(const Box& box) { return {{{ringRound(box)}}}; }

Terrain rasterOf(int side, const Surface& surface, const GeoTransform& transform = wholeNumbers)
{
    return {Samples(gridOf(side, side, surface, transform))};
}

/// Of random points, and the corners of the box.
Terrain meshOver(const Box& box, std::size_t count, const Surface& surface, unsigned seed = 1)
{
    std::vector<Point3> points = scatter(count, box, surface, seed);
    for (const Point2 corner : cornersOf(box))
        points.push_back(withHeight(corner, surface(corner.x, corner.y)));
    return {Samples(std::move(points))};
}

Earthworks totalOf(const Terrain& surface, const Base& base, const std::vector<Area>& areas = {},
                   const VolumeOptions& options = {})
{
    return Comparison(surface, base, areas, options).earthworks().total;
}

void expectClose(double value, double expected, double share = 1e-10)
{
    EXPECT_NEAR(value, expected, share * std::max(std::abs(expected), 1.0));
}

void expectSame(const Earthworks& a, const Earthworks& b, double share = 1e-10)
{
    expectClose(a.cut, b.cut, share);
    expectClose(a.fill, b.fill, share);
    expectClose(a.cutArea, b.cutArea, share);
    expectClose(a.fillArea, b.fillArea, share);
    expectClose(a.sharedArea, b.sharedArea, share);
}

/// A regular pyramid of that many sides on flat ground, cut off where its radius is `top`.
Terrain frustumOf(int sides, double radius, double top, double height)
{
    std::vector<Point3> points{{-50, -50, 0}, {50, -50, 0}, {50, 50, 0}, {-50, 50, 0}};
    for (int i = 0; i < sides; ++i) {
        const Point2 way{std::cos(2 * pi * i / sides), std::sin(2 * pi * i / sides)};
        points.insert(points.end(), {withHeight(radius * way, 0), withHeight(top * way, height)});
    }
    return {Samples(std::move(points))};
}

double rolling(double x, double y) { return 3 * std::sin(x / 2.1) * std::cos(y / 1.7) + 0.1 * x; }

} // namespace

TEST(Volume, ConesAndFrustumsAgreeWithTheirFormulas)
{
    constexpr int sides = 90;
    const double unitArea = sides * std::sin(2 * pi / sides) / 2;
    for (const double top : {0.0, 8.0}) {
        const Terrain pile = frustumOf(sides, 20, top, 6);
        const double volume = unitArea * 6 / 3 * (400 + 20 * top + top * top);
        const Earthworks onLevel = totalOf(pile, 0.0);
        expectClose(onLevel.fill, volume);
        EXPECT_EQ(onLevel.cut, 0);
        expectClose(onLevel.fillArea, unitArea * 400);
        const double run = (20 - top) * std::cos(pi / sides);
        expectClose(onLevel.slopeArea,
                    1e4 + unitArea * (400 - top * top) * (std::hypot(run, 6) / run - 1));
        expectClose(totalOf(pile, Rims(), {areaOf({-30, -25, 28, 40})}).fill, volume);
    }
}

TEST(Volume, TiltedPlanesMeetAlongTheZeroLine)
{
    const auto plane = [](double x, double) { return 100 + 0.1 * (x - 30); };
    const Terrain flat = meshOver(
        {0, 0, 100, 40}, 70, [](double, double) { return 100.0; }, 2);
    const Terrain mesh = meshOver({0, 0, 100, 40}, 50, plane);
    const Terrain raster{Samples(gridOf(101, 41, plane, wholeNumbers))};
    for (const Terrain& surface : {mesh, raster})
        for (const Base& base : {Base(flat), Base(100.0)}) {
            expectSame(totalOf(surface, base), {30 * 3 * 20, 70 * 7 * 20, 1200, 2800, 4000, 0, {}});
            expectSame(totalOf(surface, base, {}, {.cutFactor = 2, .fillFactor = 3, .depth = 1}),
                       {2 * 20 * 2 * 40, 3 * 60 * 4 * 40, 800, 2400, 4000, 0, {}});
        }
}

TEST(Volume, ARasterIsBilinearUpToItsCurvedZeroLine)
{
    // Over the unit square, xy passes c on an area of 1 - c + c ln c.
    for (const int side : {2, 8}) {
        const double cell = 1.0 / (side - 1);
        const Terrain saddle =
            rasterOf(side, [&](double x, double y) { return x * y * cell * cell; },
                     {-cell / 2, cell, 0, -cell / 2, 0, cell});
        for (const double c : {1e-5, 0.1, 0.7}) {
            const double area = 1 - c + c * std::log(c);
            const double volume = (1 - c * c) / 4 + c * c / 2 * std::log(c);
            const Earthworks onLevel = totalOf(saddle, c);
            expectClose(onLevel.fillArea, area);
            expectClose(onLevel.fill, volume - c * area, 1e-12);
            expectClose(onLevel.net(), 0.25 - c, 1e-12);
            expectClose(totalOf(saddle, 0.0, {}, {.depth = c}).fill, volume, 1e-12);
            expectSame(
                totalOf(saddle, meshOver({0, 0, 1, 1}, 9, [&](double, double) { return c; })),
                onLevel);
        }
    }
}

TEST(Volume, GridsAtAnAngleDifferByAnyQuadric)
{
    const Terrain upright =
        rasterOf(21, [](double x, double y) { return 4 + 3 * (x - 10) * (y - 10); },
                 {-10.5, 1, 0, -10.5, 0, 1});
    // Here x = 2u - v and y = v - u, so u = x + y and v = x + 2y: uv = x² + 3xy + 2y².
    const Terrain sheared = rasterOf(41, [](double u, double v) { return (u - 20) * (v - 20); },
                                     {-20.5, 2, -1, 0, -1, 1});
    // The difference is 4 - x² - 2y².
    const Earthworks bowl = totalOf(upright, sheared, {areaOf({-3, -3, 3, 3})});
    expectClose(bowl.fillArea, pi * 4 / std::sqrt(2));
    expectClose(bowl.fill, pi * 8 / std::sqrt(2));
    expectClose(bowl.differences.highest, 4);
}

TEST(Volume, AProjectedGridStaysBilinear)
{
    const Terrain other = meshOver({0, 0, 30, 30}, 40, hills);
    Terrain moved = rasterOf(20, rolling);
    moved.project = [](std::span<Point3> points) {
        for (Point3& p : points)
            p = {5 + 0.8 * p.x + 0.6 * p.y, 20 + 0.6 * p.x - 0.8 * p.y, p.z};
    };
    expectSame(totalOf(moved, other),
               totalOf(rasterOf(20, rolling, {4.3, 0.8, 0.6, 20.1, 0.6, -0.8}), other));
}

TEST(Volume, SwappingSwapsCutAndFillAndSplittingSplitsThem)
{
    const auto holed = [](double x, double y) {
        return x == 7 && y < 9 ? noHeight : rolling(y, x);
    };
    const std::vector<Terrain> grounds{meshOver({0, 0, 20, 20}, 60, rolling), rasterOf(15, holed),
                                       rasterOf(9, rolling, {1, 1.9, -0.3, -1, 0.3, 1.9})};
    const Area lower{{{{{1, 1}, {19, 2}, {6, 8}, {3, 17}}}}};
    const Area upper{{{{{19, 2}, {18, 18}, {3, 17}, {6, 8}}}}};
    const Area both{{{{{1, 1}, {19, 2}, {18, 18}, {3, 17}}}}};
    for (std::size_t i = 0; i < grounds.size(); ++i) {
        const Terrain& a = grounds[i];
        const Terrain& b = grounds[(i + 1) % grounds.size()];
        const Earthworks whole = totalOf(a, b, {both}, {.depth = 0.2});
        ASSERT_GT(std::min(whole.cut, whole.fill), 10);
        Earthworks swapped = totalOf(b, a, {both}, {.depth = 0.2});
        std::swap(swapped.cut, swapped.fill);
        std::swap(swapped.cutArea, swapped.fillArea);
        expectSame(swapped, whole);
        expectSame(totalOf(a, b, {lower, upper}, {.depth = 0.2}), whole);
    }
}

TEST(Volume, AreasMayOverlapHaveHolesAndBeInvalid)
{
    const Terrain slab = meshOver({0, 0, 10, 10}, 20, [](double, double) { return 2.0; });
    const std::vector<Area> areas{{{{ringRound({0, 0, 4, 4}), ringRound({1, 1, 2, 2})}}},
                                  {{{ringRound({3, 0, 6, 1})}}, {{ringRound({5, 0, 12, 1})}}},
                                  {{{{{0, 6}, {4, 8}, {4, 6}, {0, 8}}}}},
                                  {},
                                  areaOf({10, 2, 20, 8})};
    const Comparison comparison(slab, 0.0, areas);
    const ByArea<Earthworks> measured = comparison.earthworks();
    const ByArea<Coverage> coverage = comparison.coverage(measured);
    const std::vector<Point2> expected{{30, 15}, {14, 9}, {8, 4}, {0, 0}, {0, 60}};
    for (std::size_t i = 0; i < areas.size(); ++i) {
        expectClose(measured.areas[i].fill, expected[i].x);
        expectClose(coverage.areas[i].whole, expected[i].y);
    }
    EXPECT_TRUE(measured.areas[4].differences.isEmpty());
    expectClose(measured.total.fill, 50);
    expectClose(comparison.overlapOfAreas(), 1.0 / 87);
}

TEST(Volume, GroundThatOnlyOneCoversIsReported)
{
    const auto pierced = [](double x, double y) { return x == 2 && y == 2 ? noHeight : 1; };
    const Comparison comparison(rasterOf(11, pierced), meshOver({6, 0, 20, 10}, 9, hills), {});
    const ByArea<Earthworks> measured = comparison.earthworks();
    expectClose(measured.total.sharedArea, 40);
    expectClose(comparison.coverage(measured).total.surface, 98);
    expectClose(comparison.coverage(measured).total.base, 140);
    EXPECT_TRUE(std::isnan(comparison.heightsAt({2.1, 2.2}).surface));
    EXPECT_EQ(comparison.heightsAt({3, 4}).surface, 1);
    EXPECT_EQ(totalOf(rasterOf(11, pierced), meshOver({10, 0, 20, 10}, 9, hills)).sharedArea, 0);
}

TEST(Volume, HolesAreFoundWhereTheOtherGroundReachesThem)
{
    const auto pierced = [](double x, double y) {
        // Only the first is surrounded.
        return (x == 2 && y == 2) || (x == 7 && y < 4) ? noHeight : 1;
    };
    const Terrain raster = rasterOf(12, pierced, {-1, 2, 0, 1, 0, -2});
    const Holes all = Comparison(raster, 0.0, {}).holes()[0];
    EXPECT_EQ(all.count, 1);
    expectClose(all.area, 4 * 2);
    EXPECT_EQ(std::abs(all.place.x - 4) + std::abs(all.place.y + 4), 2);
    EXPECT_EQ(Comparison(meshOver({0, -9, 9, 0}, 9, hills), raster, {}).holes()[1].count, 1);
    EXPECT_EQ(Comparison(meshOver({8, -9, 15, 0}, 9, hills), raster, {}).holes()[1].count, 0);

    const Terrain mesh{Samples::ofMesh(Comparison(raster, 0.0, {}).difference())};
    expectClose(Comparison(mesh, 0.0, {}).holes()[0].area, 4 * 2);
}

TEST(Volume, StepsAreVerticalAndOverlappingFacesAreRefused)
{
    Tin tin = extrusionOf({{0, 0}, {4, 0}, {4, 3}, {7, 3}, {7, 0}, {10, 0}}, 5);
    const Terrain kerb{Samples::ofMesh(tin)};
    expectSame(totalOf(kerb, 1.0), {35, 30, 35, 15, 50, 0, {}});
    EXPECT_EQ(totalOf(kerb, kerb).differences.highest, 0);
    tin.triangles.push_back(tin.triangles.front());
    expectClose(totalOf({Samples::ofMesh(tin)}, 1.0).cut, 35);
    tin.triangles.push_back({0, 5, 11});
    EXPECT_THROW(totalOf({Samples::ofMesh(tin)}, 1.0), Error);
}

TEST(Volume, ARimFollowsTiltedGroundAlsoWhereItLeavesTheData)
{
    const auto ground = [](double x, double y) {
        return 50 + 0.2 * x - 0.1 * y + (x == 10 && y == 10 ? 6 : 0);
    };
    const Terrain raster = rasterOf(21, ground);
    const std::vector<Area> areas{{{{{{3.3, 4.1}, {17, 2.5}, {16.2, 18}, {9, 13}, {2, 16}}}}},
                                  areaOf({0, 0, 20, 20}),
                                  areaOf({-0.5, -0.5, 20.5, 20.5}),
                                  areaOf({5, 5, 40, 15}),
                                  {{{ringRound({5, 5, 15, 15}), ringRound({10, 8, 12, 12})}}},
                                  areaOf({-9, -9, 30, 30})};
    const Comparison comparison(raster, Rims(), areas);
    const ByArea<Earthworks> measured = comparison.earthworks();
    const std::array expected{6, 6, 6, 6, 3, 0};
    for (std::size_t i = 0; i < areas.size(); ++i) {
        expectClose(measured.areas[i].fill, expected[i], 1e-8);
        expectClose(measured.areas[i].cut, 0, 1e-8);
    }
    const ByArea<Coverage> coverage = comparison.coverage(measured);
    expectClose(coverage.areas[1].rim, 1);
    expectClose(coverage.areas[3].rim, 40.0 / 90, 1e-6);
    EXPECT_EQ(coverage.areas[5].rim, 0);
}

TEST(Volume, ABaseFollowsASaddleHoweverItsRimIsDrawn)
{
    // The ground is harmonic, so the true base is the ground. On the rim it rises and falls by 2.
    const Terrain saddle = rasterOf(21, [](double x, double y) {
        return (x - 10) * (y - 10) / 16 + (x == 7 && y == 9 ? 6 : 0);
    });
    std::vector<Area> areas{{{{{{2, 2}, {18, 3}, {17, 8}, {10, 7}, {11, 17}, {3, 18}}}}}};
    for (const double turn : {0.0, 0.1, 0.2, 0.3}) {
        Ring ring;
        for (int i = 0; i < 16; ++i)
            ring.push_back(Point2{10, 10} +
                           8 * Point2{std::cos(turn + pi * i / 8), std::sin(turn + pi * i / 8)});
        areas.push_back({{{ring}}});
    }
    const ByArea<Earthworks> measured = Comparison(saddle, Rims(), areas).earthworks();
    for (const Earthworks& pile : measured.areas)
        EXPECT_NEAR(pile.net(), 6, 1e-3 * pile.sharedArea);
}

TEST(Volume, ABaseDependsOnTheGroundAndNotOnItsTriangles)
{
    const auto ridge = [](double x, double) { return std::max(2 - std::abs(x - 5) / 2, 0.0); };
    const Terrain coarse{
        Samples::ofMesh(extrusionOf({{0, 0}, {1, 0}, {5, 2}, {9, 0}, {10, 0}}, 9))};
    const std::vector<Area> areas{{{{{{0.5, 1}, {9.5, 2}, {8, 8}, {5.5, 6}, {2, 8.5}}}}}};
    expectSame(totalOf(coarse, Rims(), areas), totalOf(rasterOf(11, ridge), Rims(), areas), 1e-8);
}

TEST(Volume, TheBalanceLeavesNoNetVolume)
{
    const Terrain surface = rasterOf(12, rolling);
    const std::vector<Area> areas{areaOf({0, 0, 5, 11}), areaOf({5, 0, 11, 11})};
    for (const VolumeOptions& options : {VolumeOptions(), VolumeOptions{1.25, 0.8},
                                         VolumeOptions{1, 1, 0.5}, VolumeOptions{0.9, 1.3, 1}}) {
        const Comparison comparison(surface, -7.0, areas, options);
        const ByArea<double> shifts = comparison.balance(comparison.earthworks());
        EXPECT_NEAR(comparison.earthworks(shifts.total).total.net(), 0, 1e-6);
        EXPECT_NEAR(comparison.earthworks(shifts.areas[1]).areas[1].net(), 0, 1e-6);
    }
    const auto balanceOf = [](const std::vector<Point2>& section) {
        const Comparison comparison({Samples::ofMesh(extrusionOf(section, 1))}, 0.0, {},
                                    {.depth = 1});
        return comparison.balance(comparison.earthworks()).total;
    };
    expectClose(balanceOf({{0, 5}, {9, 6}}), -5);
    // The net volume jumps past zero as the wide terrace leaves the band.
    expectClose(balanceOf({{0, 0}, {1, 0}, {1, 3}, {9, 3}}), allowanceFor(0) - 2, 1e-9);
}

TEST(Volume, DegreesAreMeasuredOnTheEllipsoid)
{
    const double e = std::sqrt(0.0066943799901413165);
    const auto fromEquator = [&](double latitude) {
        const double s = std::sin(latitude * pi / 180);
        return square(6378137.0) * (1 - e * e) / 2 *
               (s / (1 - e * e * s * s) + std::atanh(e * s) / e);
    };
    for (const double side : {0.01, 20.0}) {
        const Terrain slab =
            meshOver({10, 50, 10 + side, 50 + side}, 3, [](double, double) { return 2.0; });
        const Earthworks total = totalOf(slab, 0.0, {}, {.units = Units::Degrees});
        const double area = side * pi / 180 * (fromEquator(50 + side) - fromEquator(50));
        expectClose(total.fill, 2 * area, 1e-9);
        expectClose(total.slopeArea, area, 1e-9);
    }
}

TEST(Volume, TheDifferenceIsOneSheetWithTheSameVolumes)
{
    const Box box{500'000, 6'000'000, 500'020, 6'000'020};
    const Comparison comparison(meshOver(box, 80, rolling), meshOver(box, 50, rolling, 2), {});
    const Tin tin = comparison.difference();
    for (std::size_t i = 0; i < tin.triangles.size(); ++i) {
        const auto [a, b, c] = triangleOf(tin, i);
        EXPECT_GE(std::min({a.z, b.z, c.z}) * std::max({a.z, b.z, c.z}), 0);
    }
    double outline = 0;
    for (const auto& [from, to] : outlineLinks(tin.triangles))
        outline += std::sqrt(squaredLength(tin.vertices[to].xy() - tin.vertices[from].xy()));
    expectClose(outline, 80, 1e-8);
    expectSame(totalOf({Samples::ofMesh(tin)}, 0.0), comparison.earthworks().total, 1e-8);
}

TEST(Volume, PatchesOutlineTheCutAndTheFill)
{
    const auto rough = [](double x, double y) { return std::round(2 * std::sin(x * y * 12.9898)); };
    for (const auto& [surface, precision] :
         {std::pair(meshOver({0, 0, 20, 20}, 200, rolling), 1e-7),
          std::pair(rasterOf(21, rolling), 1e-3), std::pair(rasterOf(21, rough), 1e-3)})
        for (const double depth : {0.0, 0.4}) {
            const Comparison comparison(surface, 0.0, {}, {.cutFactor = 2, .depth = depth});
            Earthworks sum;
            for (const EarthworkPatch& patch : comparison.patches()) {
                const std::vector<Ring>& rings = patch.polygon.rings;
                EXPECT_EQ(
                    std::ranges::count_if(rings, [](const Ring& r) { return signedArea(r) > 0; }),
                    1);
                EXPECT_NEAR(areaWithin(rings), patch.planArea,
                            10 * precision * (1 + patch.planArea));
                (patch.isFill ? sum.fill : sum.cut) += patch.volume;
                (patch.isFill ? sum.fillArea : sum.cutArea) += areaWithin(rings);
            }
            const Earthworks total = comparison.earthworks().total;
            sum.sharedArea = 400;
            expectSame(sum, total, precision);
            expectClose(sum.net(), total.net());
        }
    const auto ring = Comparison(frustumOf(12, 20, 0, 6), 3.0, {}).patches();
    ASSERT_EQ(ring.size(), 2);
    EXPECT_EQ(ring[0].polygon.rings.size(), 2);
    EXPECT_EQ(ring[1].polygon.rings.at(0).size(), 12);
}

TEST(Volume, NoDigitDependsOnTheThreads)
{
    const auto allowed = allowManyThreads();
    const Terrain surface = meshOver({0, 0, 70, 70}, 3000, rolling);
    const Terrain base = rasterOf(70, hills);
    const auto figuresOn = [&](int threads) {
        const Comparison comparison(surface, base, {}, {.threads = threads});
        const Earthworks total = comparison.earthworks().total;
        return std::tuple(total.cut, total.fill, total.slopeArea, comparison.difference());
    };
    EXPECT_TRUE(figuresOn(1) == figuresOn(manyThreads));
}

TEST(Volume, NonsenseIsRefusedAndWorkCanBeCancelled)
{
    const Terrain surface = rasterOf(3, rolling);
    EXPECT_THROW(totalOf(surface, Rims()), Error);
    EXPECT_THROW(totalOf(surface, noHeight), Error);
    EXPECT_THROW(totalOf(surface, 0.0, {}, {.cutFactor = 0}), Error);
    EXPECT_THROW(totalOf(surface, 0.0, {areaOf({0, 0, infinity, 1})}), Error);
    EXPECT_THROW(std::ignore =
                     Comparison(surface, 0.0, {}).earthworks(0, {{}, [] { return true; }}),
                 Cancelled);
}

} // namespace tinsmith::test
