#include <gtest/gtest.h>
#include <hwy/targets.h>

#include "samples/sample_set.h"
#include "support/builders.h"
#include "support/many_threads.h"
#include "support/random.h"
#include "support/referee.h"
#include "support/terrain.h"
#include "tinsmith/greedy.h"

namespace tinsmith::test {
namespace {

constexpr int side = 150;

/// Level terraces with a few spikes and voids, so that most blocks can be skipped but not all.
double terraces(double x, double y)
{
    const int cell = static_cast<int>(x) + side * static_cast<int>(y);
    if (cell % 211 == 0)
        return noHeight;
    return 1000 + 3 * std::floor((x + y / 7) / 60) + (cell % 1013 == 0 ? cell % 5 - 1.75 : 0);
}

/// Of all sizes, with corners on cells, on subcells and anywhere, and half of them level.
std::vector<Triangle> trianglesOnTerraces()
{
    Random random;
    std::vector<Triangle> triangles;
    for (std::uint32_t i = 0; triangles.size() < 150; ++i) {
        const std::uint32_t size = std::array{4U, 31U, 40U, side - 1U}[i % 4];
        const double step = std::array{1.0, 1.0 / 16, 0.013}[i % 3];
        const auto within = [&] {
            return step * random.below(static_cast<std::uint32_t>(size / step) + 1);
        };
        const Point2 origin{1.0 * random.below(side - size), 1.0 * random.below(side - size)};
        Triangle t;
        for (Point3& corner : t)
            corner = withHeight(origin + Point2{within(), within()},
                                1003 + (i % 8 < 4 ? 0 : within() / size));
        if (doubleArea(t) != 0)
            triangles.push_back(counterClockwise(t));
    }
    return triangles;
}

double worstByHand(const std::vector<Point3>& samples, const Triangle& t)
{
    const Box box = boundsOf(t);
    double worst = 0;
    for (const Point3& p : samples) {
        const auto isLeftOf = [&](int from, int to) {
            return cross(t[to].xy() - t[from].xy(), p.xy() - t[from].xy()) > -1e-12;
        };
        if (p.y >= box.yMin && p.y <= box.yMax && isLeftOf(0, 1) && isLeftOf(1, 2) &&
            isLeftOf(2, 0))
            worst = std::max(worst, Plane(t).errorAt(p));
    }
    return worst;
}

} // namespace

TEST(Scans, FindTheWorstSampleAlikeOnEveryInstructionSet)
{
    constexpr GeoTransform onCentres{-0.5, 1, 0, -0.5, 0, 1};
    const std::vector<Point3> centres = centresOf(gridOf(side, side, terraces, onCentres));
    const std::vector<Triangle> triangles = trianglesOnTerraces();
    std::vector<double> expected(triangles.size());
    std::ranges::transform(triangles, expected.begin(),
                           [&](const Triangle& t) { return worstByHand(centres, t); });

    for (const Samples& samples :
         {Samples(gridOf(side, side, terraces, onCentres, CellType::Float32)),
          Samples(gridOf(side, side, terraces, onCentres)), Samples(centres)}) {
        std::vector<Point3> first;
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            SCOPED_TRACE(hwy::TargetName(target));
            // Some errors are exactly the limit.
            constexpr double limit = 3;
            std::vector<Misfit> misfits(triangles.size());
            samples.set().worstOfEach(triangles, limit, infinity, misfits);
            std::vector<Point3> found;
            for (std::size_t i = 0; i < triangles.size(); ++i) {
                const Misfit alone = samples.set().worst(triangles[i], limit);
                EXPECT_NEAR(alone.error, expected[i], 2e-3) << i;
                EXPECT_EQ(alone.error > limit, expected[i] > limit) << i;
                EXPECT_NEAR(std::max(misfits[i].error, limit), std::max(expected[i], limit), 2e-3)
                    << i;
                EXPECT_EQ(misfits[i].error > limit, expected[i] > limit) << i;
                EXPECT_EQ(samples.set().fits(triangles[i], limit), expected[i] <= limit) << i;
                found.insert(found.end(), {alone.sample, misfits[i].sample});
            }
            if (first.empty())
                first = found;
            EXPECT_TRUE(found == first);
        }
        hwy::SetSupportedTargetsForTest(0);
    }
}

TEST(Scans, TheMeasurementCountsEachCellOnceInAGridOfAnyShape)
{
    const auto ridges = [](double x, double y) {
        return hills(x / 9, y / 9) + 4 * std::floor((x + y) / 190);
    };
    for (const auto& [columns, rows] : {std::pair(290, 135), {17'000, 2}, {3, 12'000}}) {
        const Result result = greedy(Samples(gridOf(columns, rows, ridges)), {}, within(0.5));
        const auto judged =
            Referee(result.tin).measure(centresOf(gridOf(columns, rows, ridges)), 0.5);
        EXPECT_EQ(result.accuracy.uncovered, 0U);
        EXPECT_EQ(judged.overTolerance, 0U);
        EXPECT_NEAR(result.accuracy.maxError, judged.maxError, 1e-9);
        EXPECT_NEAR(result.accuracy.rmse, judged.rmse, 1e-9);
    }
}

TEST(Scans, PointsAreIndexedAlikeOnAnyThreads)
{
    constexpr std::size_t distinct = 30'000;
    std::vector<Point3> points = scatter(distinct, {0, 0, 300, 200}, hills);
    for (std::size_t i = 0; i < distinct; i += 3)
        points.push_back(withHeight(points[i].xy(), 99));
    points.push_back({1, noHeight, 1});
    const auto allowed = allowManyThreads();
    const Samples one(points, Units::Planar, Duplicates::First, {}, 1);
    const Samples many(points, Units::Planar, Duplicates::First, {}, manyThreads);
    EXPECT_TRUE(std::ranges::equal(one.set().points(), many.set().points()));
    EXPECT_EQ(many.size(), distinct);
    EXPECT_EQ(many.skipped(), 1U);
    EXPECT_EQ(many.highest(),
              std::ranges::max(std::span(points).first(distinct), {}, &Point3::z).z);
    EXPECT_EQ(many.set().summary().disagreements.size(), distinct / 3);
    for (std::size_t i = 0; i < distinct; i += 37)
        EXPECT_EQ(many.set().sampleAt(points[i].xy()), points[i]);
}

} // namespace tinsmith::test
