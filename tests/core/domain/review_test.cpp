#include "tinsmith/review.h"

#include <gmock/gmock.h>

#include "support/referee.h"
#include "support/terrain.h"

namespace tinsmith::test {
namespace {

/// Heights from 100 to 120.
std::vector<Point3> surveyedSlope()
{
    return scatter(1000, {0, 0, 100, 100}, [](double x, double /*y*/) { return 100 + x / 5; });
}

std::string remarksOn(const Samples& samples, const Domain& domain = {})
{
    const Review found = review(samples, domain);
    return textOf(found.notes) + textOf(found.warnings);
}

TEST(Review, NamesBlundersButNotAHillock)
{
    std::vector<Point3> points = surveyedSlope();
    points.push_back({7, 7, 135});
    EXPECT_EQ(remarksOn(Samples(points)), "");
    points.insert(points.end(), {{1, 2, 10}, {3, 4, 0}, {5, 6, 1100}});
    const std::string remarks = remarksOn(Samples(points));
    EXPECT_THAT(remarks, testing::HasSubstr("blunders: 2, such as 0 at (3, 4)"));
    EXPECT_THAT(remarks, testing::HasSubstr("blunders: 1, such as 1100 at (5, 6)"));
}

TEST(Review, NamesBreaklinesAtAnotherHeightOrPlace)
{
    const Samples samples(surveyedSlope());
    Domain domain;
    domain.breaklines = {{{1, 1, 95}, {150, 1, 125}}, {{1, 2, NAN}, {9, 2, NAN}}};
    EXPECT_EQ(remarksOn(samples, domain), "");
    domain.breaklines.push_back({{1, 3, 100}, {9, 3, 330}});
    EXPECT_THAT(remarksOn(samples, domain),
                testing::HasSubstr("1, such as one at a height of 330"));
    domain.breaklines = {{{900, 1, 110}, {910, 1, 110}}};
    EXPECT_THAT(remarksOn(samples, domain), testing::HasSubstr("near (900, 1), far from"));

    const Samples mountain(gridOf(9, 9, [](double x, double /*y*/) { return 700 + 200 * x; }));
    domain.breaklines = {{{1, 1, 0}, {5, 5, 0}}};
    EXPECT_THAT(remarksOn(mountain, domain), testing::HasSubstr("remove their heights"));
}

TEST(Review, SuggestsAGapForACorridorAndNamesOneThatDoesNothing)
{
    std::vector<Point3> road = scatter(2000, {0, 0, 100, 3}, hills);
    for (Point3& p : road)
        p.y += (p.x - 50) * (p.x - 50) / 50;
    Domain domain;
    EXPECT_THAT(remarksOn(Samples(road), domain), testing::HasSubstr("set MAX_GAP"));
    domain.maxGap = 5;
    EXPECT_EQ(remarksOn(Samples(road), domain), "");
    EXPECT_THAT(remarksOn(Samples(gridOf(9, 9, hills)), domain), testing::HasSubstr("ignored"));
    domain.maxGap = 5000;
    EXPECT_THAT(remarksOn(Samples(road), domain), testing::HasSubstr("leaves nothing out"));
    EXPECT_EQ(remarksOn(Samples(scatter(99, {0, 0, 1, 1}, hills), Units::Degrees), domain), "");
}

TEST(Review, LongitudesAreMovedByWholeTurnsOnly)
{
    Domain domain;
    domain.boundary = {{{{{-120, 0}, {-110, 0}, {-110, 9}}, {{-119, 0.5}}}}};
    domain.breaklines = {{{246, 1, 0}, {247, 1, 0}}, {{-114, 2, 0}, {-113, 2, 0}}};
    domain.keepPoints = {{-112, 3, 0}, {10, 3, 0}};
    matchLongitudes(domain, Samples(scatter(99, {245, 0, 255, 9}, hills), Units::Degrees));
    EXPECT_EQ(std::pair(domain.boundary[0].rings[0][0].x, domain.boundary[0].rings[1][0].x),
              std::pair(240.0, 241.0));
    EXPECT_EQ(std::pair(domain.breaklines[0][0].x, domain.breaklines[1][0].x),
              std::pair(246.0, 246.0));
    EXPECT_EQ(domain.keepPoints, (std::vector<Point3>{{248, 3, 0}, {10, 3, 0}}));
}

} // namespace
} // namespace tinsmith::test
