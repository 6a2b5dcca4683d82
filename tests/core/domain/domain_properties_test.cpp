#include "support/builders.h"
#include "support/random_domains.h"
#include "support/referee.h"

namespace tinsmith::test {

class RandomDomains : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, RandomDomains, everyBuilder());
INSTANTIATE_TEST_SUITE_P(
    Conforming, RandomDomains,
    testing::Values(Builder{
        "conforming", [](auto& samples, auto& domain, auto& options, auto&) {
            return refineDecimate(samples, domain, options, {Priority::ErrorOverDeviation, true});
        }}));

TEST_P(RandomDomains, VoidsAreNeverMeshedAndTheDataAlwaysIs)
{
    checkProperty(60, [] {
        const GeoTransform transform = pickTransform();
        const Grid grid = pickRaggedGrid(transform);
        const Samples samples(gridOf(
            raggedSize, raggedSize, [&](int x, int y) { return grid.at(x, y); }, transform));
        const Result result = GetParam()(samples, {}, within(1));
        require(isValid(result.tin));
        const Referee referee(result.tin);
        for (int row = 0; row < raggedSize; ++row)
            for (int column = 0; column < raggedSize; ++column) {
                const bool covered =
                    referee.heightAt(transform({column + 0.5, row + 0.5})).has_value();
                RC_ASSERT(!(covered && std::isnan(grid.at(column, row))));
            }
        requireCoverage(grid, result, 1);
    });
}

TEST_P(RandomDomains, AnyLineworkGivesAValidMeshOrLeavesNoArea)
{
    checkProperty(120, [] {
        const GeoTransform transform = pickTransform();
        const bool ragged = pick(2) == 0;
        Grid grid =
            ragged ? pickRaggedGrid(transform) : gridOf(raggedSize, raggedSize, hills, transform);
        const std::vector<Point3> centres = centresOf(grid);
        const Samples samples = pick(2) == 0 ? Samples(std::move(grid)) : Samples(centres);
        const Domain domain = Pen(transform).domain();
        Result result;
        if (const std::string error =
                errorOf([&] { result = GetParam()(samples, domain, within(0.25)); });
            !error.empty()) {
            RC_ASSERT(error.substr(0, 38) == "The boundary or the extent leaves none");
            return;
        }
        require(isValid(result.tin));
        RC_ASSERT(longestEdgeOf(result.tin) <= domain.maxEdge.value_or(infinity) + 1e-6);
        RC_ASSERT(textOf(result.warnings).find("a bug") == std::string::npos);
        const Referee referee(result.tin);
        // A sample that misses the outline by rounding alone may be reported as uncovered instead.
        const Accuracy measured = referee.measure(centres, 0.25);
        const std::size_t borderline =
            result.accuracy.uncovered - std::min(result.accuracy.uncovered, measured.uncovered);
        RC_ASSERT(measured.overTolerance <= result.accuracy.overTolerance + borderline);
        if (ragged || !domain.boundary.empty() || domain.maxGap)
            return;
        RC_ASSERT(result.accuracy.uncovered == 0U);
        for (const Breakline& line : domain.breaklines)
            for (std::size_t i = 1; i < line.size(); ++i)
                if (const Point2 a = line[i - 1].xy(), b = line[i].xy();
                    referee.heightAt(a) && referee.heightAt(b) && squaredLength(b - a) > 1e-6)
                    RC_ASSERT(referee.hasLine(a, b));
    });
}

TEST_P(RandomDomains, AnyBudgetIsKeptOrRefused)
{
    checkProperty(30, [] {
        const GeoTransform transform = pickTransform();
        Grid grid = gridOf(raggedSize, raggedSize, hills, transform);
        const Samples samples = pick(2) == 0 ? Samples(std::move(grid)) : Samples(centresOf(grid));
        const Domain domain = Pen(transform).domain();
        const Options options = atMost(10 + pick(200));
        Result result;
        if (const std::string error =
                errorOf([&] { result = GetParam()(samples, domain, options); });
            !error.empty()) {
            RC_ASSERT((error.starts_with("The boundary") || error.starts_with("The outline")));
            return;
        }
        require(isValid(result.tin));
        RC_ASSERT(result.tin.vertices.size() <= *options.maxVertices);
    });
}

} // namespace tinsmith::test
