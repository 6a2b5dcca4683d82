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

class BudgetSearch {
  public:
    BudgetSearch(Triangulation seed, const Job& job, const Rules& rules)
        : job_(job), rules_(rules), run_(std::move(seed), job),
          within_(grownTo(static_cast<double>(job.budget))),
          leewayAtBudget_(leewayAfter(within_.mesh, within_.limit, job, rules.options)),
          leeway_(leewayAtBudget_), searching_(rules.forSearch())
    {
    }

    Triangulation run()
    {
        const double greedyLimit = within_.limit;
        if (std::optional<Attempt> over = overshoot())
            closeIn(std::move(*over));
        tighten();
        // Greedy's own limit is a little above its error, which the polish would use up.
        if (within_.limit < greedyLimit || within_.limit == job_.limit)
            withLimit(within_.limit, [&](const Job& job) { polish(within_.mesh, job, rules_); });
        return std::move(within_.mesh);
    }

  private:
    /// Thins ever finer meshes until one is over the budget, unless one is good enough before that.
    std::optional<Attempt> overshoot()
    {
        for (double size = static_cast<double>(job_.budget) * forecastOf(rules_.options).shrinkage;
             !searching_.deadline.hasPassed();) {
            Attempt attempt = grownTo(size);
            // A budget that is more than enough has no say in the mesh.
            if (attempt.limit == job_.limit)
                leeway_ = leewayAfter(attempt.mesh, job_.limit, job_, rules_.options);
            attempt = thinned(std::move(attempt));
            if (fullness(attempt) > 1) {
                leeway_ = leewayAtBudget_;
                return attempt;
            }
            within_ = std::move(attempt);
            if (fullness(within_) > fullEnough || within_.limit == job_.limit)
                break;
            size *= std::min(1.15 / fullness(within_), 4.0);
        }
        return std::nullopt;
    }

    /// The answer lies between the limits of `over` and of the mesh in hand.
    void closeIn(Attempt over)
    {
        for (double leastStep = 0.004;
             over.limit * 1.004 < within_.limit && !searching_.deadline.hasPassed();
             leastStep *= 1.5) {
            // On terrain the count falls a little faster than the limit rises, and stopping short
            // of that wastes the least. At walls it falls all at once, which takes bisection.
            const double guess = std::max(over.limit, within_.limit / 64) *
                                 (1 + std::max(leastStep, 0.5 * (fullness(over) - 1)));
            Attempt attempt =
                thinned({over.mesh, std::min(guess, (over.limit + within_.limit) / 2)});
            const double share = fullness(attempt);
            (share > 1 ? over : within_) = std::move(attempt);
            if (share <= 1 && share > fullEnough)
                break;
        }
    }

    /// Stirring frees vertices, which are spent on a lower limit.
    void tighten()
    {
        constexpr double step = 0.985;
        const Monitor::Stage stage = nextStage(0.95);
        Stirrer stirrer(searching_);
        while (stirrer.hasStamina() && within_.limit > job_.limit) {
            Attempt attempt{within_.mesh, std::max(step * within_.limit, job_.limit)};
            withLimit(attempt.limit, [&](const Job& job) {
                {
                    const Monitor::Stage silent(job.monitor, 0, 0);
                    for (const Face f : attempt.mesh.faces())
                        attempt.mesh.setSettled(f, false);
                    refine(attempt.mesh, job);
                    thin(attempt.mesh, job, searching_);
                }
                stirrer.stir(attempt.mesh, job, job_.budget);
            });
            if (fullness(attempt) > 1)
                return;
            within_ = std::move(attempt);
        }
        if (within_.limit == job_.limit)
            withLimit(within_.limit, [&](const Job& job) { stirrer.stir(within_.mesh, job); });
    }

    Attempt grownTo(double vertices)
    {
        const Monitor::Stage stage = nextStage(0.03);
        return run_.growTo(vertices);
    }

    Attempt thinned(Attempt attempt)
    {
        const Monitor::Stage stage = nextStage(Stirrer(searching_).hasStamina() ? 0.04 : 0.2);
        withLimit(attempt.limit, [&](const Job& job) { thin(attempt.mesh, job, searching_); });
        return attempt;
    }

    /// Calls `work` with a job that has this limit, no budget, and the bound between the samples.
    void withLimit(double limit, const std::function<void(const Job&)>& work) const
    {
        std::optional<SurfaceSamples> bounded;
        if (leeway_)
            bounded.emplace(job_.samples, job_.ground->surface(), *leeway_);
        Job job = bounded ? job_.with(*bounded) : job_;
        job.limit = limit;
        job.budget = noBudget;
        work(job);
    }

    /// The number of steps is not known, so each takes a share of the progress that is left.
    Monitor::Stage nextStage(double share)
    {
        const double start = std::exchange(done_, done_ + share * (1 - done_));
        return {job_.monitor, start, done_};
    }

    [[nodiscard]] double fullness(const Attempt& attempt) const
    {
        return static_cast<double>(attempt.mesh.vertexCount()) / static_cast<double>(job_.budget);
    }

    const Job& job_;
    const Rules& rules_;
    double done_ = 0;
    GreedyRun run_;
    /// The best mesh within the budget so far.
    Attempt within_;
    std::optional<SurfaceSamples::Leeway> leewayAtBudget_;
    std::optional<SurfaceSamples::Leeway> leeway_;
    Rules searching_;
};

} // namespace

void compactToBudget(Triangulation& mesh, const Job& job, const Rules& rules)
{
    mesh = BudgetSearch(std::move(mesh), job, rules).run();
}

} // namespace tinsmith
