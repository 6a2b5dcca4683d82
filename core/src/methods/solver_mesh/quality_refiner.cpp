#include "methods/solver_mesh/quality_refiner.h"

#include "domain/ground.h"
#include "methods/refiner.h"
#include "methods/solver_mesh/grader.h"
#include "methods/solver_mesh/solver_lines.h"

namespace tinsmith {
namespace {

/// The most vertices for the steps that the mesh can do without.
constexpr std::size_t mostToClearWedge = 256;
constexpr std::size_t mostToGrade = 6;
constexpr std::size_t mostToAmend = 48;
/// Flips could go round in a cycle where the metric varies.
constexpr int mostFlipsInStep = 256;
constexpr std::size_t mostVerticesOfSolverMesh = 50'000'000;

} // namespace

QualityRefiner::QualityRefiner(Triangulation& seed, const Job& job, const FaceBounds& bounds)
    : mesh_(seed), job_(job), bounds_(bounds), spacing_(sampleSpacing(seed, job.samples)),
      placer_(seed, job, bounds.quality)
{
}

double QualityRefiner::areaOf(Face f) const
{
    const Triangle t = mesh_.triangle(f);
    return groundArea(job_.shape.frame.metricAt(centroid(t)), t);
}

void QualityRefiner::inspect(Face f)
{
    const Triangle t = mesh_.triangle(f);
    const auto [a, b, c] = std::array{t[0].xy(), t[1].xy(), t[2].xy()};
    const Metric metric = job_.shape.frame.metricAt(centroid(t));
    if (metric.quality(a, b, c) < bounds_.quality) {
        const Wedges::Wedge* wedge = wedges().excusing(f);
        if (wedge == nullptr ||
            (wedge == clearing_ && std::ranges::count(mesh_.corners(f), wedge->corner) == 0)) {
            const double shortest =
                std::min({metric.squaredLength(b - a), metric.squaredLength(c - b),
                          metric.squaredLength(a - c)});
            return faults_.push({true, -shortest, f, mesh_.revision(f)});
        }
    }
    if (!bounds_.allowSize(t, metric, job_.shape))
        faults_.push({false, groundArea(metric, t), f, mesh_.revision(f)});
}

void QualityRefiner::record(std::span<const Face> made)
{
    if (++edits_ % 64 == 0)
        job_.monitor.poll();
    made_.insert(made_.end(), made.begin(), made.end());
    for (const Face f : made)
        inspect(f);
}

bool QualityRefiner::placed(bool hasPlaced)
{
    if (hasPlaced)
        record(placer_.made());
    return hasPlaced;
}

bool QualityRefiner::mend(const Fault& fault)
{
    // Moves leave edges that are not Delaunay, and a flip mends their angles for nothing.
    if (fault.isAngle && flipsLeft_ > 0)
        for (const Edge e : edgesOf(fault.face))
            if (!isDelaunay(mesh_, job_.shape, e) && mesh_.canFlip(e) &&
                groundDistance(job_.shape.frame, mesh_.xy(mesh_.apex(e)),
                               mesh_.xy(mesh_.apex(mesh_.twin(e)))) >= bounds_.minEdge) {
                const Edge diagonal = mesh_.flip(e);
                --flipsLeft_;
                record(std::array{faceOf(diagonal), faceOf(mesh_.twin(diagonal))});
                return true;
            }
    return placed(fault.isAngle ? placer_.mendAngle(fault.face) : placer_.shrink(fault.face));
}

bool QualityRefiner::settle(std::size_t mostVertices)
{
    while (!faults_.empty() && mesh_.vertexCount() <= mostVertices) {
        const Fault fault = faults_.top();
        faults_.pop();
        if (mesh_.revision(fault.face) != fault.revision)
            continue;
        const bool isMended = mend(fault);
        if (inTrial_ && !isMended)
            return false;
        // Splitting an edge that was in the way may have left the face as it was.
        if (isMended && mesh_.revision(fault.face) == fault.revision)
            faults_.push(fault);
    }
    return mesh_.vertexCount() <= mostVertices;
}

void QualityRefiner::meetBounds()
{
    double forSizes = 0;
    for (const Face f : mesh_.faces()) {
        // Refinement leaves faces of about two thirds of their limit, and a vertex for two.
        forSizes += 0.75 * areaOf(f) / bounds_.regions.maxAreaAt(centroid(mesh_.triangle(f)));
        inspect(f);
    }
    if (forSizes > mostVerticesOfSolverMesh)
        throw Error(message("The largest areas would take about %1 vertices, and the limit is %2. "
                            "Allow larger triangles, or mesh a smaller area.",
                            std::round(forSizes), mostVerticesOfSolverMesh));
    // In parts, so that the record of the faces made stays short.
    for (; !settle(mesh_.vertexCount() + 4096); made_.clear())
        if (mesh_.vertexCount() > mostVerticesOfSolverMesh) {
            const Point2 place = job_.shape.frame.toMap(centroid(mesh_.triangle(made_.back())));
            throw Error(message("Lines near (%1, %2) are too tangled to be told apart. Snap them "
                                "together or remove the repeated ones.",
                                place.x, place.y));
        }
}

template <class Edit> bool QualityRefiner::step(Step kind, std::size_t budget, Edit edit)
{
    made_.clear();
    flipsLeft_ = mostFlipsInStep;
    inTrial_ = kind != Step::Final;
    if (inTrial_)
        mesh_.beginTrial();
    const auto isShaped = [&](Face f) {
        return !bounds_.hasSmallAngle(mesh_.triangle(f), job_.shape.frame);
    };
    const bool succeeds = edit() && settle(budget) && (kind < Step::Refitted || refit(budget)) &&
                          (kind != Step::Strict || std::ranges::all_of(made_, isShaped));
    ranOut_ = mesh_.vertexCount() > budget;
    if (std::exchange(inTrial_, false)) {
        if (succeeds)
            mesh_.keep();
        else
            mesh_.undo();
    }
    if (!succeeds) {
        faults_ = {};
        made_.clear();
    }
    std::ranges::sort(made_);
    made_.erase(std::unique(made_.begin(), made_.end()), made_.end());
    return succeeds;
}

bool QualityRefiner::refit(std::size_t mostVertices)
{
    // The list grows meanwhile.
    for (std::size_t i = 0; i < made_.size(); ++i) { // NOLINT(modernize-loop-convert)
        const Face f = made_[i];
        if (job_.samples.fits(mesh_.triangle(f), job_.limit))
            continue;
        const std::optional<Misfit> misfit = misfitOf(f);
        if (!misfit || !placed(placer_.approach(f, misfit->sample)) || !settle(mostVertices))
            return false;
        made_.push_back(f);
    }
    return true;
}

std::optional<Misfit> QualityRefiner::misfitOf(Face f) const
{
    const Triangle t = mesh_.triangle(f);
    const SurfaceSamples* surface = job_.samples.surface();
    // Far above the limit, a nearly worst sample serves as well as the worst.
    const Misfit worst =
        (surface != nullptr ? surface->samples() : job_.samples)
            .worst(t, job_.limit, job_.budget == noBudget ? 4 * job_.limit : infinity);
    std::optional<Misfit> misfit;
    if (worst.error > job_.limit)
        misfit = canInsert(mesh_, locate(mesh_, f, worst.sample.xy(), job_.shape.frame.snap()))
                     ? worst
                     : worstInsertable(mesh_, f, job_);
    if (misfit || surface == nullptr)
        return misfit;
    for (const Edge e : edgesOf(f))
        if (const auto peak = mendablePeak(mesh_, e, job_);
            peak && (!misfit || std::abs(peak->error) > misfit->error)) {
            const Point3 place =
                between(mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e)), peak->share);
            misfit = {withHeight(place.xy(), noHeight), std::abs(peak->error)};
        }
    return misfit;
}

// A sample takes a few small triangles however close it is to another, but a step in the ground
// takes them all along its length.
double QualityRefiner::shortestEdgeFor(const Point3& place) const
{
    if (bounds_.minEdge > 0 || !std::isnan(place.z))
        return bounds_.minEdge;
    return std::clamp(job_.limit * job_.samples.widthAt(place) / 16, spacing_ / 4096,
                      spacing_ / 64);
}

void QualityRefiner::drape(std::size_t budget)
{
    if (job_.samples.surface() != nullptr || job_.limit <= limitOf(0))
        return;
    const SurfaceSamples surface(job_.samples, job_.ground->surface());
    Job closely = job_.with(surface);
    closely.limit /= 2;
    placer_.setShortestEdge(std::max(bounds_.minEdge, spacing_ / 8));
    std::vector<Face> pending;
    for (const Face f : mesh_.faces())
        pending.push_back(f);
    const auto follows = [&](Edge e) {
        return (mesh_.constraints(e) & (constraint::clip | constraint::draped)) != 0;
    };
    // First in, first out, so that a budget is spread along the lines.
    for (std::size_t i = 0; i < pending.size(); ++i)
        for (const Edge e : edgesOf(pending[i])) {
            const auto peak = follows(e) ? mendablePeak(mesh_, e, closely) : std::nullopt;
            const auto split = [&] {
                const Point3 place =
                    between(mesh_.point(mesh_.tail(e)), mesh_.point(mesh_.head(e)), peak->share);
                return placed(placer_.split(e, withHeight(place.xy(), noHeight)));
            };
            if (peak && step(Step::Trial, budget, split)) {
                std::ranges::copy(made_, std::back_inserter(pending));
                break;
            }
        }

    for (const Face f : mesh_.faces())
        for (const Edge e : edgesOf(f))
            if (follows(e))
                mesh_.restrain(mesh_.tail(e), Hold::Pinned);
}

double QualityRefiner::fit(std::size_t budget)
{
    CandidateQueue queue(budget == noBudget ? Order::Rough : Order::Exact, job_.limit);
    // A move changes a face but not its revision, so the candidates have revisions of their own.
    std::vector<std::uint32_t> revisions;
    const auto file = [&](Face f) {
        revisions.resize(mesh_.faceSlots());
        ++revisions[index(f)];
        if (const std::optional<Misfit> misfit = misfitOf(f))
            queue.push({*misfit, f, revisions[index(f)]});
    };
    for (const Face f : mesh_.faces()) {
        job_.monitor.poll();
        file(f);
    }
    // No number of well-shaped triangles follows every crease of a TIN exactly.
    const std::size_t most = mesh_.vertexCount() + 200'000 + 32 * job_.samples.summary().count;
    hasYielded_ = false;
    while (!queue.empty()) {
        const Candidate candidate = queue.top();
        queue.pop();
        const Face f = candidate.face;
        if (revisions[index(f)] != candidate.revision)
            continue;
        const Point3& place = candidate.misfit.sample;
        const double shortest = shortestEdgeFor(place);
        placer_.setShortestEdge(shortest);
        const Step kind = shortest > 0 || budget != noBudget ? Step::Trial : Step::Final;
        ranOut_ = false;
        if (mesh_.vertexCount() < most &&
            (step(kind, budget, [&] { return placed(placer_.approach(f, place)); }) ||
             step(kind, budget, [&] { return placed(placer_.shrink(f)); }))) {
            std::ranges::for_each(made_, file);
            if (revisions[index(f)] == candidate.revision)
                queue.push(candidate);
        } else if (ranOut_) {
            return candidate.misfit.error;
        } else {
            hasYielded_ = true;
        }
    }
    return 0;
}

void QualityRefiner::clearWedges(std::size_t budget, double shortestEdge)
{
    const std::deque<Wedges::Wedge>& all = wedges().all();
    std::map<std::pair<Wedges::Segment, Wedges::Segment>, std::vector<Face>> needles;
    for (const Face f : mesh_.faces())
        if (const Wedges::Wedge* wedge = wedges().around(f);
            wedge != nullptr && wedge->corner != Vertex::None)
            needles[{wedge->one, wedge->other}].push_back(f);
    placer_.setShortestEdge(std::max(bounds_.minEdge, shortestEdge));
    // A step may find further gaps.
    for (std::size_t i = 0; i < all.size(); ++i) { // NOLINT(modernize-loop-convert)
        clearing_ = &all[i];
        step(Step::Refitted, std::min(budget, mesh_.vertexCount() + mostToClearWedge), [&] {
            for (const Face f : needles[{all[i].one, all[i].other}])
                inspect(f);
            return true;
        });
    }
    clearing_ = nullptr;
}

bool QualityRefiner::amend(const std::function<std::vector<Face>(SteinerPlacer&)>& edit)
{
    placer_.setShortestEdge(bounds_.minEdge);
    return step(Step::Strict, std::min(job_.budget, mesh_.vertexCount() + mostToAmend), [&] {
        record(edit(placer_));
        return !made_.empty();
    });
}

void QualityRefiner::grade(std::size_t budget, double shortestEdge, double leastRadius)
{
    placer_.setShortestEdge(shortestEdge);
    const auto isRoomy = [&](Face f) {
        return inscribedRadius(job_.shape.frame, mesh_.triangle(f)) >= leastRadius;
    };
    for (const Face f : mesh_.faces()) {
        const Metric metric = job_.shape.frame.metricAt(centroid(mesh_.triangle(f)));
        const auto dwarfsBeyond = [&](Edge e) {
            return excessOfGrading(mesh_, e, metric, bounds_) > 0 &&
                   areaOf(f) > areaOf(faceOf(mesh_.twin(e)));
        };
        if (std::ranges::none_of(edgesOf(f), dwarfsBeyond))
            continue;
        const std::size_t most = std::min(budget, mesh_.vertexCount() + mostToGrade);
        step(Step::Trial, most, [&] {
            return placed(placer_.shrink(f)) && settle(most) && refit(most) &&
                   std::ranges::all_of(made_, isRoomy);
        });
    }
}

} // namespace tinsmith
