#include "methods/solver_mesh/solver_schedule.h"

#include "domain/ground.h"
#include "methods/compact/schedule.h"
#include "methods/solver_mesh/enlarger.h"
#include "methods/solver_mesh/grader.h"

namespace tinsmith {
namespace {

/// Refinement's vertices for each that thinning leaves, on terrain. It errs on the low side.
constexpr double shrinkageByThinning = 2.5;
/// The search within a budget ends at a mesh that uses this share of it.
constexpr double budgetUsed = 0.95;

double shortestEdgeIn(const Triangulation& mesh, const Frame& frame)
{
    double least = infinity;
    for (const Face f : mesh.faces())
        for (const Edge e : edgesOf(f))
            if (mesh.isPrimary(e))
                least = std::min(
                    least, frame.squaredDistance(mesh.xy(mesh.tail(e)), mesh.xy(mesh.head(e))));
    return std::sqrt(least);
}

double smallestRadiusIn(const Triangulation& mesh, const Frame& frame)
{
    double least = infinity;
    for (const Face f : mesh.faces())
        least = std::min(least, inscribedRadius(frame, mesh.triangle(f)));
    return least;
}

class SolverSchedule {
  public:
    SolverSchedule(Triangulation& mesh, const Job& job, const FaceBounds& bounds, double minAngle)
        : mesh_(mesh), job_(job), bounds_(bounds), minAngle_(minAngle), refiner_(mesh, job_, bounds)
    {
    }

    SolverOutcome run()
    {
        const double asked = job_.limit;
        refiner_.meetBounds();
        if (job_.budget == noBudget) {
            refiner_.drape(noBudget);
            job_.monitor.report(0.05);
            refiner_.fit(noBudget);
            refiner_.clearWedges(noBudget, shortestEdge() / 2);
            const Monitor::Stage stage(job_.monitor, 0.15, 0.95);
            const std::size_t slots = mesh_.vertexSlots();
            thinTo(mesh_, job_.limit);
            refiner_.resumeAfter(slots);
        } else {
            meetBudget();
        }
        enlargeSmallestFaces(mesh_, job_, boundsKeepingEdgesOf(mesh_), minAngle_);
        grade();

        SolverOutcome outcome{.wedges = refiner_.wedges().all(),
                              .hasYielded = job_.limit == asked && refiner_.hasYielded()};
        for (const Face f : mesh_.faces())
            if (const Wedges::Wedge* wedge = refiner_.wedges().around(f);
                wedge != nullptr && wedge->corner != Vertex::None)
                outcome.inCorners.push_back(f);
        return outcome;
    }

  private:
    /// A mesh, and the limit that it meets.
    struct Attempt {
        Triangulation mesh;
        double limit = infinity;
        /// How many vertex slots it had from the refiner.
        std::size_t slots = 0;
    };

    [[nodiscard]] double shortestEdge() const { return shortestEdgeIn(mesh_, job_.shape.frame); }

    /// The bounds for edits that must not shorten the solver's time step.
    [[nodiscard]] FaceBounds boundsKeepingEdgesOf(const Triangulation& mesh) const
    {
        FaceBounds bounds = bounds_;
        bounds.minEdge = std::max(bounds.minEdge, 0.999 * shortestEdgeIn(mesh, job_.shape.frame));
        return bounds;
    }

    /// Compact's edits may replace a thin face by several that are less thin, so those that lines
    /// force are held still meanwhile.
    void thinTo(Triangulation& mesh, double limit) const
    {
        for (const Face f : mesh.faces())
            if (bounds_.hasSmallAngle(mesh.triangle(f), job_.shape.frame))
                for (const Edge e : edgesOf(f)) {
                    mesh.constrain(e, mesh.constraints(e) | constraint::lattice);
                    mesh.restrain(mesh.tail(e), Hold::Fixed);
                }
        Job job = job_;
        job.limit = limit;
        const FaceBounds bounds = boundsKeepingEdgesOf(mesh);
        std::ignore = job.ground->surface();
        thin(mesh, job, {{.minAngle = minAngle_}, [&](const Triangle& t) {
                             return bounds.admit(t, job.shape);
                         }});
        for (const Face f : mesh.faces())
            for (const Edge e : edgesOf(f))
                if ((mesh.constraints(e) & constraint::lattice) != 0)
                    mesh.constrain(e, mesh.constraints(e) & ~constraint::lattice);
    }

    /// As compact does: a mesh that is a little too fine is thinned under ever looser limits. Sets
    /// the job's limit to the one that is met.
    void meetBudget()
    {
        const auto budget = static_cast<double>(job_.budget);
        const auto fullness = [&](const Attempt& attempt) {
            return static_cast<double>(attempt.mesh.vertexCount()) / budget;
        };
        const auto grownTo = [&](double vertices) {
            const double left = refiner_.fit(static_cast<std::size_t>(std::min(vertices, 1e15)));
            return Attempt{mesh_, std::max(left, job_.limit), mesh_.vertexSlots()};
        };
        double done = 0;
        const auto loosen = [&](Attempt& attempt, double limit) {
            const double start = std::exchange(done, done + (0.95 - done) / 3);
            const Monitor::Stage stage(job_.monitor, start, done);
            thinTo(attempt.mesh, attempt.limit = limit);
        };

        const std::size_t forced = mesh_.vertexCount();
        Attempt within;
        if (forced <= job_.budget) {
            refiner_.drape((forced + job_.budget) / 2);
            within = grownTo(budget);
        }
        Attempt over;
        for (double size = budget * shrinkageByThinning;; size *= 1.1 / fullness(over)) {
            const std::size_t before = over.slots;
            over = grownTo(size);
            loosen(over, over.limit);
            if (fullness(over) > 1)
                break;
            within = over;
            if (fullness(over) > budgetUsed || over.limit == job_.limit || over.slots == before)
                break;
        }
        const double range = job_.samples.summary().highest - job_.samples.summary().lowest;
        for (double leastStep = 0.01; fullness(over) > 1; leastStep *= 2) {
            const double limit = std::max(over.limit, range * 1e-6) *
                                 (1 + std::max(leastStep, 0.7 * (fullness(over) - 1)));
            if (limit >= within.limit || over.limit > range)
                break;
            loosen(over, limit);
            if (fullness(over) <= 1)
                within = over;
        }
        if (within.limit == infinity)
            throw Error(message("The minimum angle and the largest areas take %1 vertices, so a "
                                "budget of %2 is too small. Allow at least %1.",
                                forced, job_.budget));
        mesh_ = std::move(within.mesh);
        job_.limit = within.limit;
        refiner_.resumeAfter(within.slots);
    }

    /// Moves cost no triangles, so insertion is only for what they leave.
    void grade()
    {
        constexpr int rounds = 2;
        FaceBounds bounds = boundsKeepingEdgesOf(mesh_);
        bounds.minRadius = 0.999 * smallestRadiusIn(mesh_, job_.shape.frame);
        evenOutAreas(mesh_, job_, bounds);
        for (int round = 0; round < rounds; ++round) {
            refiner_.grade(job_.budget, bounds.minEdge, bounds.minRadius);
            evenOutAreas(mesh_, job_, bounds);
        }
    }

    Triangulation& mesh_;
    Job job_;
    FaceBounds bounds_;
    double minAngle_;
    QualityRefiner refiner_;
};

} // namespace

SolverOutcome meshForSolver(Triangulation& mesh, const Job& job, const FaceBounds& bounds,
                            double minAngle)
{
    return SolverSchedule(mesh, job, bounds, minAngle).run();
}

} // namespace tinsmith
