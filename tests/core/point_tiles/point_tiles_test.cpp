#include "tinsmith/point_tiles.h"

#include <gmock/gmock.h>

#include "samples/sample_set.h"
#include "support/many_threads.h"
#include "support/random_domains.h"
#include "support/tiled.h"
#include "tin/outline.h"
#include "tinsmith/compact.h"
#include "tinsmith/greedy.h"

namespace tinsmith::test {
namespace {

using testing::HasSubstr;

Result compactQuickly(const Samples& samples, const Domain& domain, const Options& options,
                      const Feedback& feedback)
{
    return compact(samples, domain, options, {Effort::Fast}, feedback);
}

std::vector<Point3> joined(const Batches& batches)
{
    std::vector<Point3> all;
    for (const auto& batch : batches)
        all.insert(all.end(), batch.begin(), batch.end());
    return all;
}

void requireSameGround(const Tin& tiled, const PointTiling& tiling, const Tin& whole)
{
    require(isValid(tiled));
    RC_ASSERT(std::abs(areaOf(tiled) - areaOf(whole)) <= 1e-4);
    // A crack is a piece of the outline along the side of a tile.
    for (const auto& [from, to] : outlineLinks(tiled.triangles)) {
        const Point2 a = tiled.vertices[from].xy();
        const Point2 b = tiled.vertices[to].xy();
        for (const PointTile& tile : tiling.tiles) {
            const auto corners = cornersOf(tile.box);
            for (std::size_t i = 0; i < 4 && squaredLength(b - a) > 1e-8; ++i)
                RC_ASSERT(!(liesOn(corners[i], corners[(i + 1) % 4], 0.9 * a + 0.1 * b, 1e-7) &&
                            liesOn(corners[i], corners[(i + 1) % 4], 0.1 * a + 0.9 * b, 1e-7)));
        }
    }
}

/// The samples that miss the outline by about the snapping distance, and may fall on either side.
std::size_t countGrazing(std::span<const Point3> samples, const Tin& tin)
{
    const std::vector<Link> outline = outlineLinks(tin.triangles);
    return std::ranges::count_if(samples, [&](const Point3& p) {
        return std::ranges::any_of(outline, [&](const Link& link) {
            const Point2 a = tin.vertices[link.first].xy();
            const Point2 b = tin.vertices[link.second].xy();
            const double snap = Frame(including(emptyBox, p.xy()), Units::Planar).snap();
            return liesOn(a, b, p.xy(), 8 * snap) && !liesOn(a, b, p.xy(), snap / 4);
        });
    });
}

/// Files that overlap or lie apart, dense or sparse, on a lattice or not, round a lake.
Batches pickFiles()
{
    const double origin = std::array{0.0, -30.0, 5e6}[pick(3)];
    const double step = std::array{0.0, 0.001, 1.0}[pick(3)];
    const Point2 lake{1.0 * pick(60), 1.0 * pick(60)};
    const int radius = pick(20);
    Batches files(1 + pick(4));
    for (auto& file : files) {
        const Point2 corner{1.0 * pick(50), 1.0 * pick(50)};
        const Box box{corner.x, corner.y, corner.x + 3 + pick(40), corner.y + 3 + pick(40)};
        for (Point3 p : scatter(20 + pick(300), box, hills, pick(1000))) {
            if (step > 0)
                p = {std::round(p.x / step) * step, std::round(p.y / step) * step, p.z};
            if (squaredLength(p.xy() - lake) >= square(radius))
                file.push_back({p.x + origin, p.y + origin, p.z});
        }
    }
    return files;
}

TEST(PointTiles, CoverTheHullAndCountEverySampleOnce)
{
    checkProperty(60, [] {
        const Batches files = pickFiles();
        RC_PRE(hullOf(joined(files)).size() > 3U);
        const auto rule = static_cast<Duplicates>(pick(4));
        const Options options{std::array{0.0, 0.1, 2.0}[pick(3)], {}};
        const Samples samples(joined(files), Units::Planar, rule);
        const Survey survey(files, 3 + pick(12), options, {}, rule);
        const MergedTiles merged = survey.mesh(pick(4) == 0 ? compactQuickly : greedy);
        const Result& result = merged.result;
        requireSameGround(result.tin, survey.tiling, greedy(samples, {}, options).tin);
        require(keepsPromise(result.tin, samples.set().points(), *options.tolerance));
        RC_ASSERT(merged.covered == samples.size());
        const Accuracy measured =
            Referee(result.tin).measure(samples.set().points(), *options.tolerance);
        RC_ASSERT(std::abs(measured.rmse - result.accuracy.rmse) < 1e-6);
        RC_ASSERT(std::abs(measured.maxError - result.accuracy.maxError) < 1e-6);
    });
}

TEST(PointTiles, ConstraintsCrossSeamsAsInOnePiece)
{
    checkProperty(80, [] {
        const GeoTransform transform = pickTransform();
        const std::vector<Point3> points = centresOf(pickRaggedGrid(transform));
        Domain domain = Pen(transform).domain();
        domain.maxGap.reset();
        const Options options{0.2, {}};
        Result whole;
        RC_PRE(errorOf([&] { whole = greedy(Samples(points), domain, options); }).empty());
        const Survey survey({points}, 4 + pick(6), options, domain);
        const Result tiled = survey.mesh().result;
        requireSameGround(tiled.tin, survey.tiling, whole.tin);
        const auto [fewer, more] = std::minmax(tiled.accuracy.uncovered, whole.accuracy.uncovered);
        RC_ASSERT(more - fewer <= countGrazing(points, whole.tin));
        RC_ASSERT(tiled.accuracy.overTolerance == 0U || !tiled.warnings.empty());
        RC_ASSERT(tiled.accuracy.overTolerance == 0U || whole.accuracy.overTolerance > 0U);
        RC_ASSERT(longestEdgeOf(tiled.tin) <= domain.maxEdge.value_or(infinity) + 1e-6);
    });
}

TEST(PointTiles, LinesKeepTheirHeightsOrFollowTheGround)
{
    Domain domain;
    domain.extent = {5, 5, 95, 90};
    domain.breaklines = {{{0, 20, 1}, {100, 30, 11}}, {{10, 80, noHeight}, {90, 50, noHeight}}};
    domain.keepPoints = {{40, 40, 25}, {60, 85, noHeight}, {99, 99, 0}};
    const Survey survey({scatter(10'000, {0, 0, 100, 100}, hills)}, 25, {0.2, {}}, domain);
    const Result result = survey.mesh().result;
    const Referee referee(result.tin);
    EXPECT_NEAR(areaOf(result.tin), 90 * 85, 1e-6);
    EXPECT_TRUE(referee.hasLine({5, 20.5}, {95, 29.5}));
    EXPECT_TRUE(referee.hasLine({10, 80}, {90, 50}));
    EXPECT_TRUE(hasVertex(result.tin, {40, 40, 25}));
    for (int x = 10; x <= 90; ++x) {
        EXPECT_NEAR(referee.heightAt({1.0 * x, 20 + x / 10.0}).value(), 1 + x / 10.0, 1e-9);
        for (const Point2 p : {Point2{1.0 * x, 80 - (x - 10) * 3 / 8.0}, Point2{1.0 * x, 90}})
            EXPECT_NEAR(referee.heightAt(p).value(), hills(p.x, p.y), 0.5);
    }
    EXPECT_EQ(result.accuracy.uncovered, 0U);
    EXPECT_THAT(textOf(result.warnings), HasSubstr("1 of the points to keep lie outside"));
}

TEST(PointTiles, ALakeWiderThanATileStaysLevel)
{
    const auto fromShore = [](double x, double y) { return std::hypot(x - 100, y - 100) - 70; };
    std::vector<Point3> points = scatter(40'000, {0, 0, 200, 200}, [&](double x, double y) {
        return std::max(fromShore(x, y) - 6, 0.0);
    });
    std::erase_if(points, [&](const Point3& p) { return fromShore(p.x, p.y) < 0; });
    Domain bounded;
    bounded.boundary = {{{{{60, 60}, {190, 70}, {150, 190}}}}};
    for (const Domain& domain : {Domain(), bounded})
        for (const Point3& p : Survey({points}, 25, {0.1, {}}, domain).mesh().result.tin.vertices)
            EXPECT_TRUE(fromShore(p.x, p.y) > 0 || p.z == 0) << p.x << ' ' << p.y << ' ' << p.z;
}

TEST(PointTiles, SeamsCostFewTrianglesAndThreadsChangeNothing)
{
    const std::vector<Point3> points = scatter(160'000, {0, 0, 400, 400}, hills);
    const Survey survey({points}, 200, {0.1, {}});
    ASSERT_EQ(survey.tiling.tiles.size(), 4U);
    const Tin tin = survey.mesh().result.tin;
    EXPECT_LE(tin.triangles.size() * 100,
              greedy(Samples(points), {}, {0.1, {}}).tin.triangles.size() * 105);
    const auto many = allowManyThreads();
    EXPECT_EQ(survey.mesh(greedy, manyThreads).result.tin, tin);
}

TEST(PointTiles, AFootprintKeepsItsHoles)
{
    const Grid grid = gridOf(
        60, 60,
        [](double x, double y) { return std::hypot(x - 30, y - 28) < 12 ? noHeight : hills(x, y); },
        {5e5, 0.8, 0.6, 5e6, -0.6, 0.8});
    Domain domain;
    domain.footprint = {{outlineOf(grid, false)}, 0.25};
    const std::vector<Point3> points = centresOf(grid);
    const Tin tin = Survey({points}, 16, {0.1, {}}, domain).mesh().result.tin;
    EXPECT_TRUE(keepsPromise(tin, points, 0.1));
    EXPECT_NEAR(areaOf(tin), areaOf(greedy(Samples(points), domain, {0.1, {}}).tin), 1e-5);
}

TEST(PointTiles, AStrayPointCrowdsNoTileAndIsReported)
{
    std::vector<Point3> points = scatter(20'000, {5e5, 5e6, 500'100, 5'000'100}, hills);
    points.push_back({0, 0, -9000});
    points.push_back({1, noHeight, 0});
    const Survey survey({points}, 50, {0.5, {}});
    EXPECT_EQ(survey.tiling.skipped, 1U);
    for (std::size_t i = 0; i < survey.tiling.tiles.size(); ++i)
        EXPECT_LT(buildPointTile(survey.tiling, i, survey.storage, greedy).samples, 3000U);
    const MergedTiles merged = survey.mesh();
    EXPECT_EQ(merged.covered, 20'001U);
    EXPECT_THAT(textOf(merged.result.warnings), HasSubstr("blunders"));
}

TEST(PointTiles, RefuseWhatWouldGoWrong)
{
    const Batches files{scatter(1000, {0, 0, 50, 50}, hills)};
    Domain gaps;
    gaps.maxGap = 5;
    EXPECT_THAT(errorOf([&] { Survey(files, 16, {}, gaps); }), HasSubstr("MAX_GAP"));
    EXPECT_THAT(errorOf([&] { Survey({}, 16, {}); }), HasSubstr("no point"));
    EXPECT_THAT(errorOf([&] {
                    Survey({{{0, 0, 0}, {1, 1, 1}, {2, 2, 0}}}, 2, {});
                }),
                HasSubstr("one line"));

    Survey survey(files, 16, {0.1, {}});
    const auto lifted = [&](std::size_t number) {
        Tile tile = buildPointTile(survey.tiling, number, survey.storage, greedy);
        for (Point3& p : tile.tin.vertices)
            p.z += number == 2 ? 1e-9 : 0;
        return tile;
    };
    EXPECT_THAT(errorOf([&] { std::ignore = mergePointTiles(survey.tiling, lifted); }),
                HasSubstr("does not meet its neighbour"));
    survey.stored[500].z += 0.001;
    EXPECT_THAT(errorOf([&] { std::ignore = survey.mesh(); }), HasSubstr("damaged"));
}

} // namespace
} // namespace tinsmith::test
