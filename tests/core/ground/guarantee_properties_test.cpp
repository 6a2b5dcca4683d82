// The builders walk along edges and surfaceErrors() cuts triangles, so each checks the other.
#include "support/grounds.h"
#include "support/random_domains.h"

namespace tinsmith::test {
namespace {

double roughHills(double x, double y) { return hills(3 * x, 3 * y); }

std::vector<Point3> pickPoints(const GeoTransform& transform)
{
    std::vector<Point3> points =
        scatter(10 + pick(120), {0, 0, raggedSize, raggedSize}, roughHills, pick(100'000));
    const bool onWholeNumbers = pick(3) == 0;
    for (Point3& p : points)
        p = withHeight(
            transform(onWholeNumbers ? Point2{std::round(p.x), std::round(p.y)} : p.xy()), p.z);
    return points;
}

Tin pickMesh(const GeoTransform& transform)
{
    Tin tin = stretchedMeshOf(pickPoints({}), std::ldexp(1, pick(9) - 4));
    for (Point3& p : tin.vertices)
        p = withHeight(transform(p.xy()), p.z);
    const int holes = pick(3);
    std::erase_if(tin.triangles, [&](const auto&) { return pick(20) < holes; });
    return tin;
}

double pickTolerance() { return std::array{0.05, 0.25, 1.0, 4.0}[pick(4)]; }

Domain withoutHeights(Domain domain)
{
    for (Breakline& line : domain.breaklines)
        for (Point3& p : line)
            p.z = noHeight;
    for (Point3& p : domain.keepPoints)
        p.z = noHeight;
    return domain;
}

/// Two heights that are only a rounding apart leave open which is the ground's.
Domain withDistinctPlaces(Domain domain)
{
    const auto round = [](Point3& p) {
        p = {std::round(p.x * 1e5) / 1e5, std::round(p.y * 1e5) / 1e5, p.z};
    };
    for (Breakline& line : domain.breaklines)
        std::ranges::for_each(line, round);
    std::ranges::for_each(domain.keepPoints, round);
    return domain;
}

/// The figure is true, and is within the tolerance unless a constraint's own heights are blamed.
void requireGuarantee(const Builder& build, const Samples& samples, const Domain& domain,
                      double tolerance, bool hasHeights)
{
    Result result;
    if (const std::string error =
            errorOf([&] { result = build(samples, domain, everywhereWithin(tolerance)); });
        !error.empty()) {
        RC_LOG() << error;
        RC_ASSERT((error.starts_with("The boundary") || error.starts_with("No three samples")));
        return;
    }
    require(isValid(result.tin));
    RC_ASSERT(longestEdgeOf(result.tin) <= domain.maxEdge.value_or(infinity) + 1e-6);
    const double measured = surfaceErrorOf(result.tin, samples, domain);
    const std::string warnings = textOf(result.warnings);
    RC_LOG() << warnings;
    RC_ASSERT(warnings.find("a bug") == std::string::npos);
    RC_ASSERT(!isPast(measured, result.accuracy.surfaceError.value() + 1e-5));
    if (hasHeights) {
        RC_ASSERT((!isPast(measured, tolerance) ||
                   warnings.find("from the ground at") != std::string::npos));
    } else {
        RC_ASSERT(!isPast(measured, tolerance));
        RC_ASSERT(!isPast(result.accuracy.surfaceError.value(), tolerance));
    }
}

void requireGuaranteeInAnyDomain(const Builder& build, const Samples& samples,
                                 const GeoTransform& transform)
{
    const int kind = pick(3);
    const Domain drawn = kind == 0 ? Domain() : Pen(transform).domain();
    requireGuarantee(build, samples, kind == 2 ? withDistinctPlaces(drawn) : withoutHeights(drawn),
                     pickTolerance(), kind == 2);
}

} // namespace

class RandomGrounds : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, RandomGrounds, everyBuilder());

TEST_P(RandomGrounds, AMeshKeepsItsAreaAndItsShapeInNoMoreTriangles)
{
    checkProperty(40, [] {
        const Tin ground = pickMesh(pickTransform());
        const Samples samples = Samples::ofMesh(ground);
        const double tolerance = pick(4) == 0 ? 0 : pickTolerance();
        const Result result = GetParam()(samples, {}, within(tolerance));
        require(isValid(result.tin));
        RC_ASSERT(textOf(result.warnings) == "");
        RC_ASSERT(result.tin.triangles.size() <= ground.triangles.size());
        RC_ASSERT(std::abs(areaOf(result.tin) - std::abs(areaOf(ground))) < 1e-5);
        const double measured = surfaceErrorOf(result.tin, samples);
        RC_ASSERT(!isPast(measured, tolerance));
        RC_ASSERT(std::abs(measured - result.accuracy.surfaceError.value()) < 1e-4);
    });
}

TEST_P(RandomGrounds, MeshesWithConstraints)
{
    checkProperty(30, [] {
        const GeoTransform transform = pickTransform();
        requireGuaranteeInAnyDomain(GetParam(), Samples::ofMesh(pickMesh(transform)), transform);
    });
}

TEST_P(RandomGrounds, PointsWithConstraints)
{
    checkProperty(30, [] {
        const GeoTransform transform = pickTransform();
        requireGuaranteeInAnyDomain(GetParam(), Samples(pickPoints(transform)), transform);
    });
}

TEST_P(RandomGrounds, GridsWithVoidsAndConstraints)
{
    checkProperty(30, [] {
        const GeoTransform transform = pickTransform();
        requireGuaranteeInAnyDomain(GetParam(), Samples(pickRaggedGrid(transform)), transform);
    });
}

} // namespace tinsmith::test
