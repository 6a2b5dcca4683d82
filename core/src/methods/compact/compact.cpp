// Greedy insertion, and then rounds of making slack and taking vertices out; see docs/compact.md.
#include "tinsmith/compact.h"

#include "band/level_areas.h"
#include "methods/compact/budget.h"
#include "methods/compact/schedule.h"
#include "methods/compact/straying.h"
#include "methods/pipeline.h"
#include "methods/refiner.h"

namespace tinsmith {
namespace {

void compactToLimit(Triangulation& mesh, const Job& job, const Rules& rules)
{
    const double refining = forecastOf(rules.options).refining;
    {
        const Monitor::Stage stage(job.monitor, 0, refining);
        refine(mesh, job);
    }
    const auto leeway = leewayAfter(mesh, job.limit, job, rules.options);
    const Rules searching = rules.forSearch();
    Stirrer stirrer(searching);
    const double thinned = stirrer.hasStamina() ? 0.06 : 1;
    {
        const Monitor::Stage stage(job.monitor, refining, std::max(refining, thinned));
        thin(mesh, job, searching);
    }
    const Monitor::Stage stage(job.monitor, std::max(refining, thinned), 1);
    stirrer.stir(mesh, job);
    polish(mesh, job, rules);
    if (leeway)
        mendStraying(mesh, job, rules, *leeway);
}

} // namespace

Result compact(const Samples& samples, const Domain& domain, const Options& options,
               const CompactOptions& own, const Feedback& feedback)
{
    if (!(own.minAngle >= 0 && own.minAngle <= 30))
        throw Error(
            message("The minimum angle must be from 0 to 30 degrees, not %1.", own.minAngle));
    if (own.timeLimit && !(*own.timeLimit > 0 && *own.timeLimit < infinity))
        throw Error(message("The time limit must be more than 0 seconds, not %1.", *own.timeLimit));
    const Rules rules{.options = own, .deadline = Deadline(own.timeLimit)};
    const auto method = [&](Triangulation& mesh, const Job& job) {
        if (job.budget == noBudget)
            compactToLimit(mesh, job, rules);
        else
            compactToBudget(mesh, job, rules);
        if (own.timeLimit)
            job.notes.push_back(message("With a time limit the mesh depends on the speed of the "
                                        "machine, so another run may give another mesh."));
    };
    const LevelAreas level(samples, domain, options, own.fitHeights, feedback);
    return level.noted(runMethod(samples, level.domain(), options, feedback, method));
}

} // namespace tinsmith
