// Greedy insertion, and then rounds of making slack and taking vertices out; see docs/compact.md.
#include "tinsmith/compact.h"

#include "band/level_areas.h"
#include "methods/compact/budget.h"
#include "methods/compact/schedule.h"
#include "methods/compact/straying.h"
#include "methods/pipeline.h"
#include "methods/refiner.h"

namespace tinsmith {

Result compact(const Samples& samples, const Domain& domain, const Options& options,
               const CompactOptions& own, const Feedback& feedback)
{
    if (!(own.minAngle >= 0 && own.minAngle <= 30))
        throw Error(
            message("The minimum angle must be from 0 to 30 degrees, not %1.", own.minAngle));
    const auto method = [&](Triangulation& mesh, const Job& job) {
        if (job.budget != noBudget) {
            compactToBudget(mesh, job, own);
            return;
        }
        const double refining = forecastOf(own).refining;
        {
            const Monitor::Stage stage(job.monitor, 0, refining);
            refine(mesh, job);
        }
        const Monitor::Stage stage(job.monitor, refining, 1);
        thinWithoutStraying(mesh, job, own);
    };
    const LevelAreas level(samples, domain, options, own.fitHeights, feedback);
    return level.noted(runMethod(samples, level.domain(), options, feedback, method));
}

} // namespace tinsmith
