#include "drainage/drainage.h"

#include "drainage/channels.h"
#include "drainage/grading.h"
#include "methods/refiner.h"

namespace tinsmith {
namespace {

/// In working coordinates, with each vertex at the number of its handle.
Tin numberedAsIs(const Triangulation& mesh)
{
    Tin tin{std::vector<Point3>(mesh.vertexSlots()), {}};
    for (const Vertex v : mesh.vertices())
        tin.vertices[index(v)] = mesh.point(v);
    tin.triangles.reserve(mesh.faceSlots());
    for (const Face f : mesh.faces()) {
        const auto& [a, b, c] = mesh.corners(f);
        tin.triangles.push_back({static_cast<Node>(a), static_cast<Node>(b), static_cast<Node>(c)});
    }
    return tin;
}

/// The job, with the error that a budget has left for its limit.
Job jobAsMet(const Triangulation& mesh, const Job& job)
{
    Job met = job;
    if (job.budget != noBudget && canRefine(mesh, job))
        for (const Face f : mesh.faces()) {
            job.monitor.poll();
            met.limit =
                std::max(met.limit, limitOf(job.samples.worst(mesh.triangle(f), met.limit).error));
        }
    return met;
}

} // namespace

Ponds Drainage::judgedPondsOf(const Triangulation& mesh, const Job& job, double depth)
{
    const Tin tin = numberedAsIs(mesh);
    Ponds ponds = pondsOf(tin, job.monitor);
    if (!runoff_ && !ponds.all.empty())
        runoff_ = runoffOf(samples_, domain_, FlatRoutes::Kept, job.monitor);
    if (runoff_ && *runoff_)
        judgePonds(
            ponds, tin, **runoff_, depth,
            [&](const Triangle& t) { return job.samples.isExempt(t); }, job.monitor);
    return ponds;
}

// Where a method has kept the samples' own heights, its user may rely on that.
bool Drainage::fitsHeights(const Triangulation& mesh, const Job& job) const
{
    if (traits_.keepsShapes || domain_.band.side != SafeSide::Either)
        return true;
    for (const Vertex v : mesh.vertices())
        if (mesh.hold(v) != Hold::Fixed)
            if (const auto sample = job.samples.sampleAt(mesh.xy(v));
                sample && isPast(sample->z - mesh.point(v).z, 0))
                return true;
    return false;
}

bool Drainage::cutChannels(Triangulation& mesh, const Job& job, const Ponds& ponds,
                           std::vector<const Pond*> left, bool mayGrade)
{
    if (left.empty() || !mayAddVertices())
        return false;
    std::ranges::stable_sort(left, std::greater(), &Pond::depth);
    const auto cut = [&](ShapeKeeper* keeper) {
        ChannelCutter cutter(mesh, job, **runoff_, ponds, mayGrade, keeper);
        bool isCut = false;
        for (const Pond* pond : left)
            isCut |= cutter.drain(*pond);
        return isCut;
    };
    if (traits_.keepsShapes)
        return cut(traits_.keeperFor(mesh, job).get());

    // Under a budget the deepest go first, and fewer each time that they do not fit.
    for (; !left.empty(); left.resize(left.size() / 2)) {
        std::optional<Triangulation> uncut;
        if (job.budget != noBudget)
            uncut = mesh;
        const bool isCut = cut(nullptr);
        Refiner(mesh, job, Order::Rough).growTo(noBudget);
        if (!uncut || mesh.vertexCount() <= job.budget)
            return isCut;
        mesh = std::move(*uncut);
    }
    return false;
}

bool Drainage::openInRounds(Triangulation& mesh, const Job& job, bool mayGrade)
{
    // A channel can end in a new pit downstream, and so can the vertices that restore the limit.
    constexpr int patience = 12;
    std::size_t fewest = noBudget;
    int round = 0;
    int bestRound = 0;
    for (bool changed = true; changed && round < bestRound + patience; round += changed ? 1 : 0) {
        const Ponds ponds = judgedPondsOf(mesh, job, 0);
        left_ = std::ranges::count(ponds.all, true, &Pond::isFalse);
        found_ = std::max(found_, left_);
        if (left_ < fewest) {
            fewest = left_;
            bestRound = round;
        }
        changed = false;
        std::vector<const Pond*> left;
        for (const Pond& pond : ponds.all)
            if (pond.isFalse && gradeAway(mesh, job, ponds, pond, mayGrade))
                changed = true;
            else if (pond.isFalse)
                left.push_back(&pond);
        changed |= cutChannels(mesh, job, ponds, std::move(left), mayGrade);
    }
    return round > 0;
}

bool Drainage::openAll(Triangulation& mesh, const Job& job)
{
    const std::size_t before = mesh.vertexCount();
    for (const Face f : mesh.faces())
        mesh.setSettled(f, true);
    mesh.clearMarks();
    found_ = 0;
    const bool mayGrade = fitsHeights(mesh, job);
    bool changed = openInRounds(mesh, job, mayGrade);
    // A bilinear cell is a saddle across its diagonal, which the cells' own heights cannot pass.
    if (left_ > 0 && !mayGrade && job.samples.surface() != nullptr && samples_.grid() != nullptr)
        changed |= openInRounds(mesh, job, true);
    added_ = mesh.vertexCount() - before;
    return changed;
}

bool Drainage::open(Triangulation& mesh, const Job& job, const Remake& remake)
{
    const Monitor::Stage stage(job.monitor, 0.96, 0.96);
    const Job met = jobAsMet(mesh, job);
    if (met.limit == job.limit || !mayAddVertices() || !remake)
        return openAll(mesh, met);

    constexpr std::size_t mostRemakes = 4;
    std::size_t budget = job.budget;
    for (std::size_t remakes = 0;; ++remakes) {
        Job unbounded = remakes == 0 ? met : jobAsMet(mesh, job);
        unbounded.budget = noBudget;
        Triangulation drained = mesh;
        openAll(drained, unbounded);
        if (drained.vertexCount() <= job.budget) {
            mesh = std::move(drained);
            return true;
        }
        const std::size_t excess = drained.vertexCount() - job.budget;
        const std::size_t room = excess + (added_ / 4 + 2) * (remakes + 1);
        if (remakes == mostRemakes || 2 * room > budget)
            break;
        std::vector<Message> notes;
        budget -= room;
        try {
            mesh =
                remake({job.samples, job.shape, job.limit, budget, job.monitor, notes, job.ground});
        } catch (const Error&) {
            break;
        }
    }
    openAll(mesh, jobAsMet(mesh, job));
    return true;
}

std::vector<FalsePit> Drainage::pitsLeftIn(const Triangulation& mesh, const Job& job,
                                           double tolerance)
{
    std::vector<FalsePit> pits;
    for (const Pond& pond : judgedPondsOf(mesh, job, countedDepth(tolerance, domain_)).all)
        if (pond.isFalse) {
            const Point3& bottom = mesh.point(static_cast<Vertex>(pond.bottom));
            pits.push_back({withHeight(samples_.frame().toMap(bottom.xy()), bottom.z), pond.depth});
        }
    return pits;
}

void Drainage::report(const Triangulation& mesh, const Job& job, Result& result)
{
    const std::vector<FalsePit> left =
        pitsLeftIn(mesh, job, result.tolerance.value_or(result.accuracy.maxError));
    reportDrainage(found_, added_, left, result);
}

void reportDrainage(std::size_t found, std::size_t addedVertices, std::span<const FalsePit> left,
                    Result& result)
{
    result.accuracy.falsePits = left.size();
    result.notes.push_back(message("Drainage: the mesh had %1 hollows that the ground lacks, and "
                                   "%2 vertices were added to open them.",
                                   found, addedVertices));
    if (left.empty())
        return;
    const FalsePit worst = std::ranges::max(left, {}, &FalsePit::depth);
    result.warnings.push_back(
        message("%1 false pits are left, up to %2 deep at (%3, %4). A constraint, the vertex "
                "budget, the shapes of the triangles or a guarantee everywhere keeps them closed.",
                left.size(), worst.depth, worst.bottom.x, worst.bottom.y));
}

} // namespace tinsmith
