#include <set>

#include <gmock/gmock.h>

#include "methods/locdel/criteria.h"
#include "support/builders.h"
#include "support/experiments.h"
#include "support/numpy_random.h"
#include "support/papers_locdel.h"
#include "support/referee.h"
#include "tinsmith/suggest_samples.h"

namespace tinsmith::test {
namespace {

constexpr std::array everyCriterion{Criterion::LocDel, Criterion::Angle, Criterion::Saddle,
                                    Criterion::Delaunay};

/// By Radon's seven points, which are exact up to the fifth degree.
double integratedSquaredError(Triangle t, const Form& form)
{
    for (Point3& corner : t)
        corner.z = form(corner.xy());
    const auto at = [&](Point2 p) { return square(Plane(t).at(p) - form(p)); };
    double sum = 9.0 / 40 * at(centroid(t));
    for (const double root : {-std::sqrt(15), std::sqrt(15)})
        for (const Point3& corner : t)
            sum += (155 + root) / 1200 *
                   at(corner.xy() + (6 + root) / 7 * (centroid(t) - corner.xy()));
    return sum * doubleArea(t) / 2;
}

std::set<std::set<std::uint32_t>> cornersOfTriangles(const Tin& tin)
{
    std::set<std::set<std::uint32_t>> all;
    for (const auto& [a, b, c] : tin.triangles)
        all.insert({a, b, c});
    return all;
}

} // namespace

TEST(LocDel, NadlersFormulaAndTheTwoHyperbolasAgreeWithTheIntegratedError)
{
    const auto corners = scatter(4000, {-1, -1, 1, 1}, saddle);
    int flips = 0;
    int stays = 0;
    for (std::size_t i = 0; i + 3 < corners.size(); ++i) {
        const Quad quad{corners[i], corners[i + 1], corners[i + 2], corners[i + 3]};
        const auto [one, two] = quad.faces();
        const auto [three, four] = quad.flipped();
        if (std::min({doubleArea(one), doubleArea(two), doubleArea(three), doubleArea(four)}) <
            0.01)
            continue;
        for (const Form form : {Form{1, 0, -1}, Form{0.3, 2, 0.5}}) {
            const auto error = [&](const Triangle& t) { return integratedSquaredError(t, form); };
            EXPECT_NEAR(form.squaredErrorOver(one), error(one), 1e-12);
            const bool isBetter = error(three) + error(four) < error(one) + error(two);
            EXPECT_EQ(isBetweenHyperbolas(quad, form), isBetter);
            EXPECT_EQ(flipLowersError(quad, form), isBetter);
            ++(isBetter ? flips : stays);
        }
    }
    EXPECT_GT(std::min(flips, stays), 50);
}

TEST(LocDel, TheFitHasThePapersWeights)
{
    const auto points = scatter(8, unitSquare, franke);
    constexpr Point2 centre{0.4, 0.5};
    std::vector<double> weights(points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        weights[i] = 1 / squaredLength(points[i].xy() - centre);
    const Form expected = fitQuadratic(points, weights).value_or(Quadratic()).form;
    const Form found = formRound(centre, points, {}).value_or(Form{1, 1, 1});
    EXPECT_NEAR(found.xx, expected.xx, 1e-9);
    EXPECT_NEAR(found.xy, expected.xy, 1e-9);
    EXPECT_NEAR(found.yy, expected.yy, 1e-9);
}

TEST(LocDel, TheExperimentsDrawNumPysPoints)
{
    NumPyRandom first(0);
    EXPECT_EQ(first(), 0.6369616873214543);
    EXPECT_EQ(first(), 0.2697867137638703);
    EXPECT_EQ(NumPyRandom(9)(), 0.8702492039700847);
}

// The paper's steady state is that a sweep swaps very few edges, as some go round for ever.
TEST(LocDel, TheMeshIsASteadyStateOfThePapersOwnSteps)
{
    const Samples samples(scatter(500, unitSquare, f4));
    const auto shareLeftAlone = [&](Criterion criterion) {
        const Tin tin = locDel(samples, {}, {}, criterion).tin;
        const auto before = cornersOfTriangles(tin);
        const auto kept = std::ranges::count_if(cornersOfTriangles(swappedAsInThePaper(tin)),
                                                [&](const auto& t) { return before.contains(t); });
        return static_cast<double>(kept) / static_cast<double>(before.size());
    };
    EXPECT_GT(shareLeftAlone(Criterion::LocDel), 0.95);
    EXPECT_LT(shareLeftAlone(Criterion::Delaunay), 0.6);
}

TEST(LocDel, TheErrorFallsAsInThePapers)
{
    EXPECT_LE(errorAgainstDelaunay(f4, Criterion::LocDel), 0.91);
    EXPECT_LE(errorAgainstDelaunay(f8, Criterion::LocDel), 0.25);
    EXPECT_LE(errorAgainstDelaunay(saddle, Criterion::Saddle), 0.86);
    EXPECT_LE(errorAgainstDelaunay(f8, Criterion::Angle), 0.6);
}

TEST(LocDel, WithoutAToleranceEverySampleStaysThoughTheFitsAreSingular)
{
    std::vector<Point3> twoTracks;
    twoTracks.reserve(60);
    for (int i = 0; i < 60; ++i)
        twoTracks.push_back({1.0 * i, 3.0 * (i % 2), hills(i, 0)});
    const auto flat = centresOf(gridOf(12, 12, [](double, double) { return 7; }));
    const auto noise = scatter(300, unitSquare, [](double x, double) { return std::sin(1e5 * x); });
    for (const auto& points : {twoTracks, flat, noise})
        for (const Criterion criterion : everyCriterion) {
            const Tin tin = locDel(Samples(points), {}, {}, criterion).tin;
            EXPECT_EQ(tin.vertices.size(), points.size());
            EXPECT_TRUE(keepsPromise(tin, points, 0));
        }
}

TEST(LocDel, SwapsKeepTheToleranceAndSaveVerticesOnARidge)
{
    const auto points = scatterWithCorners(3000, f8, 1);
    std::vector<std::size_t> counts;
    for (const Criterion criterion : everyCriterion) {
        const Tin tin = locDel(Samples(points), {}, within(0.005), criterion).tin;
        EXPECT_TRUE(keepsPromise(tin, points, 0.005));
        counts.push_back(tin.vertices.size());
    }
    EXPECT_LT(counts.front(), counts.back());
}

TEST(SuggestSamples, TheLoopBeatsRandomSampling)
{
    for (const auto surface : {f8, f4}) {
        const auto errorOf = [&](const std::vector<Point3>& points) {
            EXPECT_EQ(points.size(), 250U);
            return l2Error(locDel(Samples(points), {}, {}).tin, surface, innerSquare);
        };
        const auto measure = [&](Point2 p) { return surface(p.x, p.y); };
        EXPECT_LT(errorOf(sampleAdaptively(scatterWithCorners(50, surface, 1), measure, 250)),
                  0.6 * errorOf(scatterWithCorners(250, surface, 1)));
    }
}

TEST(SuggestSamples, PlacesAreOnTheRiseAndApart)
{
    const auto step = [](double x, double) { return std::tanh(10 * (x - 0.5)); };
    // The sides are measured too, or else the slivers along them would be the worst triangles.
    auto points = scatterWithCorners(300, step, 1);
    for (int i = 1; i < 20; ++i)
        for (const Point2 p : {Point2{i / 20.0, 0}, {i / 20.0, 1}, {0, i / 20.0}, {1, i / 20.0}})
            points.push_back(withHeight(p, step(p.x, p.y)));
    const auto places = suggestSamples(Samples(points), {}, 30);
    ASSERT_EQ(places.size(), 30U);
    // Random places would be 0.25 from the middle of the rise, on average.
    double offset = 0;
    for (std::size_t i = 0; i < places.size(); ++i) {
        offset += std::abs(places[i].position.x - 0.5) / 30;
        for (std::size_t j = 0; j < i; ++j)
            EXPECT_GT(squaredLength(places[i].position - places[j].position), square(0.045));
    }
    EXPECT_LT(offset, 0.15);
    EXPECT_GT(square(places.front().error) * places.front().area,
              square(places.back().error) * places.back().area);
}

TEST(SuggestSamples, PlacesStayInsideTheBoundaryEvenOnFlatGround)
{
    Domain domain;
    domain.boundary = {{{{{0.1, 0.1}, {0.4, 0.1}, {0.4, 0.9}, {0.1, 0.9}},
                         {{0.2, 0.4}, {0.3, 0.4}, {0.3, 0.6}, {0.2, 0.6}}}}};
    for (const Surface& surface : {Surface(f4), Surface([](double, double) { return 5; })}) {
        const auto places = suggestSamples(Samples(scatterWithCorners(80, surface, 2)), domain, 60);
        EXPECT_EQ(places.size(), 60U);
        for (const Suggestion& place : places) {
            const Point2 d = place.position - Point2{0.25, 0.5};
            EXPECT_TRUE(std::abs(d.x) < 0.15 && std::abs(d.y) < 0.4);
            EXPECT_FALSE(std::abs(d.x) < 0.05 && std::abs(d.y) < 0.1);
        }
    }
    EXPECT_THAT(errorOf([] { (void)suggestSamples(Samples(gridOf(9, 9, hills)), {}, 1); }),
                testing::HasSubstr("raster"));
}

} // namespace tinsmith::test
