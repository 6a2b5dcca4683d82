#include "tinsmith/contours.h"

#include <numbers>

#include <gmock/gmock.h>

#include "support/grounds.h"
#include "support/many_threads.h"
#include "support/random_domains.h"

namespace tinsmith::test {
namespace {

using testing::HasSubstr;

/// From one share of the turn to another.
Breakline circleAt(double radius, double z, double from = 0, double to = 1, Point2 centre = {})
{
    Breakline line;
    for (int step = 0; step <= 60; ++step) {
        const double share = from + (to - from) * step / 60;
        const double angle = 2 * std::numbers::pi * (share == 1 ? 0 : share);
        line.push_back(withHeight(centre + radius * Point2{std::cos(angle), std::sin(angle)}, z));
    }
    return line;
}

ContourMap mapOf(std::vector<Breakline> lines, std::vector<Point3> spots = {})
{
    return {std::move(lines), std::move(spots)};
}

/// z = 50 - r / 10.
ContourMap cone()
{
    return mapOf({circleAt(400, 10), circleAt(300, 20), circleAt(200, 30), circleAt(80, 42)});
}

double heightOn(const Tin& tin, Point2 p) { return Referee(tin).heightAt(p).value_or(noHeight); }

/// Of the vertices between two distances from the origin.
HeightSpan heightsBetween(const Tin& tin, double near, double far)
{
    HeightSpan span;
    for (const Point3& p : tin.vertices)
        if (const double r = std::sqrt(squaredLength(p.xy())); r > near && r < far)
            span.include(p.z);
    return span;
}

TEST(Contours, SlopeEvenlyBetweenUnevenLevelsAndRiseToASummit)
{
    const ContourMap map = cone();
    const ContourGround ground = groundOf(map);
    EXPECT_TRUE(isValid(ground.tin));
    EXPECT_THAT(ground.warnings, testing::IsEmpty());
    const Referee referee(ground.tin);
    for (const Breakline& line : map.lines) {
        EXPECT_LT(referee.measure(line, 0).maxError, 1e-9);
        EXPECT_TRUE(referee.hasLine(line[3].xy(), line[4].xy()));
    }
    for (const Point3& p : ground.tin.vertices)
        if (const double r = std::sqrt(squaredLength(p.xy())); r > 80) {
            ASSERT_NEAR(p.z, 50 - r / 10, 0.4);
        }
    EXPECT_GT(heightsBetween(ground.tin, -1, 75).lowest, 42);
    EXPECT_NEAR(heightOn(ground.tin, {0, 0}), 48, 2);
}

TEST(Contours, OfAPlaneGiveThePlane)
{
    // They meet the edge of the map obliquely.
    ContourMap map;
    for (int k = 0; k <= 6; ++k)
        map.lines.push_back({{100.0 * k, 0, 5.0 * k}, {100.0 * k + 250, 500, 5.0 * k}});
    for (const Point3& p : groundOf(map).tin.vertices)
        ASSERT_NEAR(p.z, (p.x - p.y / 2) / 20, 0.02);
}

TEST(Contours, NeverCrossTheNextLevelBelowACliff)
{
    const Tin tin = groundOf(mapOf({circleAt(1000, 0), circleAt(110, 10), circleAt(105, 20),
                                    circleAt(100, 30)}))
                        .tin;
    const HeightSpan plain = heightsBetween(tin, 111, 990);
    EXPECT_GT(plain.lowest, 0);
    EXPECT_LT(plain.highest, 10);
    EXPECT_LT(heightsBetween(tin, -1, 99).highest, 40);
    EXPECT_GT(heightOn(tin, {400, 0}), heightOn(tin, {600, 0}) + 1);
}

TEST(Contours, RingsOfOneLevelAreARimAndACrater)
{
    const Tin tin = groundOf(mapOf({circleAt(400, 10), circleAt(300, 20), circleAt(150, 20)})).tin;
    EXPECT_GT(heightsBetween(tin, 155, 295).lowest, 20);
    EXPECT_LT(heightsBetween(tin, -1, 145).highest, 20);
    EXPECT_GT(heightsBetween(tin, -1, 145).lowest, 10);
}

TEST(Contours, ASpotHeightSaysHowHighAndWhichWay)
{
    for (const double z : {43.0, 36.0, 70.0}) {
        ContourMap map = cone();
        map.spotHeights = {{0, 0, z}};
        const Tin tin = groundOf(map).tin;
        EXPECT_TRUE(hasVertex(tin, {0, 0, z}));
        EXPECT_EQ(heightOn(tin, {30, 0}) > 42, z > 42) << z;
        EXPECT_NEAR(heightOn(tin, {250, 0}), 25, 0.5) << z;
    }
}

TEST(Contours, MayBeBrokenOrLackALevel)
{
    const Tin tin = groundOf(mapOf({circleAt(400, 10), circleAt(300, 20, 0.02, 0.48),
                                    circleAt(300, 20, 0.52, 0.98), circleAt(100, 40, 0.02, 0.98)}))
                        .tin;
    for (const Point3& p : tin.vertices)
        if (const double r = std::sqrt(squaredLength(p.xy())); r > 100) {
            ASSERT_NEAR(p.z, 50 - r / 10, 1.5);
        }
    EXPECT_GT(heightOn(tin, {0, 0}), 42);
}

TEST(Contours, ThatRepeatOthersMakeNoTerraceAndNoHollow)
{
    // Whole copies and partial ones, a hair away and with other vertices.
    ContourMap map = cone();
    map.lines[1] = circleAt(300, 20, 0, 0.75);
    map.lines.push_back(circleAt(300.01, 20, 0.5, 1));
    map.lines.push_back(circleAt(200, 30, 0.004, 1.004, {0.01, 0}));
    map.lines.push_back(circleAt(79.99, 42));
    const ContourGround ground = groundOf(map);
    EXPECT_THAT(textOf(ground.notes), HasSubstr("3 contours run along others"));
    EXPECT_THAT(ground.warnings, testing::IsEmpty());
    for (const Point3& p : ground.tin.vertices)
        if (const double r = std::sqrt(squaredLength(p.xy())); r > 80) {
            ASSERT_NEAR(p.z, 50 - r / 10, 0.4);
        }
    EXPECT_NEAR(heightOn(ground.tin, {0, 0}), 48, 2);
}

TEST(Contours, WarnOfAMistypedHeight)
{
    const auto warningsWith = [](int ring, double z) {
        ContourMap map;
        for (int k = 0; k < 7; ++k)
            map.lines.push_back(circleAt(400 - 50 * k, k == ring ? z : 110 + 10 * k));
        return textOf(groundOf(map).warnings);
    };
    EXPECT_THAT(warningsWith(2, 310), HasSubstr("1 contours are far above or below"));
    EXPECT_THAT(warningsWith(2, 310), HasSubstr("the one of height 310"));
    EXPECT_THAT(warningsWith(5, 0), HasSubstr("the one of height 0"));
    EXPECT_THAT(warningsWith(6, 0), HasSubstr("the one of height 0"));
    EXPECT_EQ(warningsWith(6, 400), "") << "no level is skipped";
}

TEST(Contours, FoldAlongBreaklinesAndLinesThatAreNotLevel)
{
    const Breakline stream{{210, 0, 26}, {290, 0, 20.2}};
    ContourMap map = cone();
    Domain domain;
    domain.breaklines = {stream, circleAt(40, 44)};
    const Tin withBreaklines = groundOf(map, domain).tin;
    EXPECT_NEAR(heightOn(withBreaklines, {5, 5}), 44, 1e-9) << "a pad is level";
    map.lines.push_back(stream);
    const ContourGround withLine = groundOf(map);
    EXPECT_THAT(textOf(withLine.notes), HasSubstr("1 lines that are not level"));
    for (const Tin* tin : {&withBreaklines, &withLine.tin}) {
        EXPECT_TRUE(Referee(*tin).hasLine(stream[0].xy(), stream[1].xy()));
        EXPECT_GT(heightOn(*tin, {250, 15}), heightOn(*tin, {250, 0}));
    }
}

TEST(Contours, WarnOfCrossingsAndOfASingleLevel)
{
    ContourMap map = cone();
    map.lines.push_back(circleAt(50, 30, 0, 1, {300, 0}));
    const ContourGround crossed = groundOf(map);
    EXPECT_TRUE(isValid(crossed.tin));
    EXPECT_THAT(textOf(crossed.warnings), HasSubstr("At 2 places contours cross"));

    const ContourGround level = groundOf(mapOf({circleAt(400, 7), circleAt(100, 7)}));
    EXPECT_THAT(textOf(level.warnings), HasSubstr("fewer than two levels"));
    EXPECT_EQ(heightsBetween(level.tin, -1, 500).highest, 7);
    EXPECT_THAT(errorOf([] {
                    std::ignore = groundOf(mapOf({{{0, 0, 1}, {5, 5, 1}, {9, 9, 1}}}));
                }),
                HasSubstr("on one line"));
}

TEST(Contours, LeaveOutGaps)
{
    Domain domain;
    domain.maxGap = 140;
    const Tin tin = groundOf(cone(), domain).tin;
    EXPECT_FALSE(Referee(tin).heightAt({0, 0}));
    EXPECT_NEAR(heightOn(tin, {250, 0}), 25, 0.5);
}

TEST(Contours, AreJudgedOnTheGroundInDegrees)
{
    // At 60 degrees north, one of longitude is half as long as one of latitude.
    const auto inDegrees = [](Point2 p) { return Point2{10 + p.x / 55800, 60 + p.y / 111412}; };
    ContourMap map = cone();
    map.units = Units::Degrees;
    for (Breakline& line : map.lines)
        for (Point3& p : line)
            p = withHeight(inDegrees(p.xy()), p.z);
    const Tin tin = groundOf(map).tin;
    for (const Point2 p : {Point2{250, 0}, Point2{0, 140}, Point2{-240, 240}})
        EXPECT_NEAR(heightOn(tin, inDegrees(p)), 50 - std::sqrt(squaredLength(p)) / 10, 0.3);
}

TEST(Contours, AreTheSameOnAnyThreadsAndCanBeCancelled)
{
    const auto control = allowManyThreads();
    ContourMap map;
    for (int k = 0; k < 30; ++k) {
        Breakline& line = map.lines.emplace_back();
        for (int x = 0; x < 180; ++x)
            line.push_back({1.0 * x, 12.0 * k + hills(x, k) / 4, 1.0 * k});
    }
    Options options;
    options.threads = 1;
    const Tin one = groundOf(map, {}, options).tin;
    options.threads = manyThreads;
    EXPECT_GT(one.vertices.size(), 30U * 180 + 8192) << "the plate has work for several threads";
    EXPECT_EQ(one, groundOf(map, {}, options).tin);
    EXPECT_THROW(std::ignore = groundOf(map, {}, {}, {{}, [] { return true; }}), Cancelled);
}

TEST(Contours, TangledLinesGiveAValidGroundOrAReason)
{
    checkProperty(25, [] {
        Pen pen(pickTransform());
        ContourMap map;
        map.lines.resize(2 + pick(6));
        for (Breakline& line : map.lines)
            for (int z = pick(4), left = 2 + pick(4); left > 0; --left)
                line.push_back(withHeight(pen.point(), z));
        for (int left = pick(3); left > 0; --left)
            map.spotHeights.push_back(withHeight(pen.point(), pick(4)));
        Tin tin;
        if (!errorOf([&] { tin = groundOf(map).tin; }).empty())
            return;
        for (const Point3& p : tin.vertices)
            RC_ASSERT(p.z >= -20 && p.z <= 23);
        require(isValid(greedy(Samples::ofMesh(tin), {}, within(0.2)).tin));
    });
}

} // namespace
} // namespace tinsmith::test
