// The error that a budget allows is found from below: a mesh that is a little too fine is thinned,
// and then thinned again under ever looser limits, which costs less than starting anew for each.
#include "methods/compact/budget.h"

#include "domain/ground.h"
#include "methods/compact/schedule.h"
#include "methods/compact/straying.h"
#include "methods/refiner.h"

namespace tinsmith {
namespace {

/// A mesh, and the limit that it meets.
struct Attempt {
    Triangulation mesh;
    double limit = 0;
};

/// The search ends at a mesh that uses this share of the budget.
constexpr double fullEnough = 0.98;

/// Greedy insertion that can be continued.
class GreedyRun {
  public:
    GreedyRun(Triangulation seed, const Job& job)
        : mesh_(std::move(seed)), job_(job), refiner_(mesh_, job, Order::Exact)
    {
    }

    Attempt growTo(double vertices)
    {
        while (static_cast<double>(mesh_.vertexCount()) < vertices && refiner_.step())
            if (mesh_.vertexCount() % 256 == 0)
                job_.monitor.report(static_cast<double>(mesh_.vertexCount()) / vertices);
        // Rounding may hide a slightly worse sample than the one that is next.
        return {mesh_, std::max(job_.limit, refiner_.nextError() * (1 + 1e-3))};
    }

  private:
    Triangulation mesh_;
    const Job& job_;
    Refiner refiner_;
};

} // namespace

void compactToBudget(Triangulation& mesh, const Job& job, const CompactOptions& options)
{
    // The number of steps is not known, so each takes a share of the progress that is left.
    double done = 0;
    const auto nextStage = [&](double share) {
        const double start = std::exchange(done, done + share * (1 - done));
        return Monitor::Stage(job.monitor, start, done);
    };
    const auto budget = static_cast<double>(job.budget);
    const auto fullness = [&](const Triangulation& some) {
        return static_cast<double>(some.vertexCount()) / budget;
    };
    std::optional<SurfaceSamples::Leeway> leewayAtBudget;
    const auto thinned = [&](Attempt attempt) {
        const Monitor::Stage stage = nextStage(0.2);
        // A budget that is more than enough has no say in the mesh.
        const auto leeway = attempt.limit == job.limit
                                ? leewayAfter(attempt.mesh, job.limit, job, options)
                                : leewayAtBudget;
        std::optional<SurfaceSamples> bounded;
        if (leeway)
            bounded.emplace(job.samples, job.ground->surface(), *leeway);
        Job looser = bounded ? job.with(*bounded) : job;
        looser.limit = attempt.limit;
        thin(attempt.mesh, looser, options);
        return attempt;
    };
    GreedyRun run(std::move(mesh), job);
    const auto grownTo = [&](double vertices) {
        const Monitor::Stage stage = nextStage(0.03);
        return run.growTo(vertices);
    };

    // The answer lies between the limits of these two.
    Attempt within = grownTo(budget);
    leewayAtBudget = leewayAfter(within.mesh, within.limit, job, options);
    Attempt over;
    for (double size = budget * forecastOf(options).shrinkage;;) {
        over = thinned(grownTo(size));
        if (fullness(over.mesh) > 1)
            break;
        within = over;
        if (fullness(within.mesh) > fullEnough || within.limit == job.limit) {
            mesh = std::move(within.mesh);
            return;
        }
        size *= std::min(1.15 / fullness(within.mesh), 4.0);
    }
    for (double leastStep = 0.004; over.limit * 1.004 < within.limit; leastStep *= 1.5) {
        // On terrain the count falls a little faster than the limit rises, and stopping short of
        // that wastes the least. At walls it falls all at once, which takes bisection.
        const double guess = std::max(over.limit, within.limit / 64) *
                             (1 + std::max(leastStep, 0.5 * (fullness(over.mesh) - 1)));
        Attempt attempt = thinned({over.mesh, std::min(guess, (over.limit + within.limit) / 2)});
        const double share = fullness(attempt.mesh);
        (share > 1 ? over : within) = std::move(attempt);
        if (share <= 1 && share > fullEnough)
            break;
    }
    mesh = std::move(within.mesh);
}

} // namespace tinsmith
