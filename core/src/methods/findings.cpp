#include "methods/findings.h"

#include "tinsmith/assess_band.h"

namespace tinsmith {
namespace {

/// How many disagreements are past the limit, and the largest with its place on the map.
std::pair<std::size_t, Disagreement> worstOf(const std::vector<Disagreement>& all, const Job& job)
{
    const auto count = std::ranges::count_if(all, [&](const Disagreement& one) {
        return one.spread > job.limit * job.samples.widthAt(withHeight(one.position, noHeight));
    });
    if (count == 0)
        return {};
    const Disagreement worst = std::ranges::max(all, {}, &Disagreement::spread);
    return {static_cast<std::size_t>(count), {job.shape.frame.toMap(worst.position), worst.spread}};
}

} // namespace

void warnOfInput(const Seeder::Seed& seed, const Domain& domain, const Job& job, bool reportOutside,
                 std::vector<Message>& warnings)
{
    if (const auto [count, worst] = worstOf(job.samples.summary().disagreements, job); count > 0)
        warnings.push_back(
            message("At %1 repeated positions the heights differ by more than the tolerance, by up "
                    "to %2 at (%3, %4). The rule for duplicates chose one height for each.",
                    count, worst.spread, worst.position.x, worst.position.y));
    if (const auto [count, worst] = worstOf(seed.disagreements, job); count > 0)
        warnings.push_back(
            message("At %1 places breaklines or kept points meet at heights that differ by more "
                    "than the tolerance, by up to %2 at (%3, %4). A kept point decides, then a "
                    "line with a vertex there, then the earlier line.",
                    count, worst.spread, worst.position.x, worst.position.y));
    if (const auto [count, worst] = worstOf(seed.overruled, job); count > 0)
        warnings.push_back(
            message("At %1 places a breakline or a kept point differs from its flat by more than "
                    "the tolerance, by up to %2 at (%3, %4). The flat decides.",
                    count, worst.spread, worst.position.x, worst.position.y));
    if (domain.band.side != SafeSide::Either && !job.samples.summary().disagreements.empty())
        job.notes.push_back(
            message("At repeated positions the safe side holds for the one height that DUPLICATES "
                    "chose. In place of the mean it takes the highest or the lowest, which keeps "
                    "that side for them all."));
    if (!reportOutside)
        return;
    if (seed.keptPointsOutside > 0)
        warnings.push_back(
            message("%1 of the points to keep lie outside the area of the mesh and were left out.",
                    seed.keptPointsOutside));
    if (!domain.breaklines.empty() && !seed.hasBreaklines)
        warnings.push_back(
            message("No breakline lies within the area of the mesh. Check their CRS."));
}

void warnOfAreasOutside(const Domain& domain, const Frame& frame, const Box& bounds,
                        std::vector<Message>& warnings)
{
    const auto warnUnlessAnyReaches = [&](const auto& items, const char* parameter) {
        if (!items.empty() && !Regions::maskOf(items, frame).reaches(bounds))
            warnings.push_back(message(
                "No polygon of %1 lies within the area of the input. Check their CRS.", parameter));
    };
    warnUnlessAnyReaches(domain.band.zones, "ZONES");
    warnUnlessAnyReaches(domain.flats, "FLATS");
}

std::vector<Message> warningsOfZones(const Samples& samples, const ErrorBand& band)
{
    Domain domain;
    domain.band = band;
    std::vector<Message> warnings;
    warnOfAreasOutside(domain, samples.set().frame(), samples.set().summary().bounds, warnings);
    return warnings;
}

void reportUncovered(const Domain& domain, bool isGrid, Result& result)
{
    const std::size_t uncovered = result.accuracy.uncovered;
    if (uncovered > 0 && (domain.extent || !domain.boundary.empty()))
        result.notes.push_back(message("%1 samples lie outside the mesh.", uncovered));
    else if (uncovered > 0 && domain.maxGap && !isGrid)
        result.warnings.push_back(message("%1 samples lie outside the mesh, because they have too "
                                          "few neighbours within MAX_GAP to make a triangle.",
                                          uncovered));
    else if (uncovered > 0)
        result.warnings.push_back(message("%1 samples lie outside the mesh, because they have too "
                                          "few neighbours to make a triangle.",
                                          uncovered));
}

void noteGuarantee(const ErrorBand& band, Result& result)
{
    HeightSpan ofZones;
    for (const Zone& zone : band.zones)
        ofZones.include(zone.tolerance);
    const double tolerance = result.tolerance.value_or(0);
    if (!ofZones.isEmpty())
        result.notes.push_back(
            message("The tolerance is from %1 to %2 in the zones, and %3 outside "
                    "them.",
                    ofZones.lowest, ofZones.highest, tolerance));
    if (band.relative > 0)
        result.notes.push_back(message("The tolerance widens with the depth or height z: it is the "
                                       "root of its own square and that of %1 z.",
                                       band.relative));
    if (band.side != SafeSide::Either)
        result.notes.push_back(
            message("All of the tolerance is on the safe side of the ground, and "
                    "a sample that has the mesh on its other side counts as past it."));
    result.notes.push_back(
        result.guarantee == Guarantee::Everywhere
            ? message("Guarantee: everywhere, at the samples and at every place between them.")
            : message("Guarantee: at the samples. Between them the mesh can be farther from the "
                      "ground; to bound that too, set GUARANTEE to everywhere."));
}

} // namespace tinsmith
