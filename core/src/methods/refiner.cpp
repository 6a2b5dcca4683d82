#include "methods/refiner.h"

namespace tinsmith {

Refiner::Refiner(Triangulation& mesh, const Job& job, Order order, Chooser choose)
    : mesh_(mesh), job_(job), order_(order), choose_(std::move(choose)), queue_(order, job.limit),
      inserter_(mesh, job.shape), surface_(job.samples.surface())
{
    if (surface_ != nullptr)
        mender_.emplace(mesh, job);
    const auto& [xMin, yMin, xMax, yMax] = job.samples.summary().bounds;
    areaPerSample_ =
        (xMax - xMin) * (yMax - yMin) / static_cast<double>(job.samples.summary().count);
    for (const Face f : mesh.faces())
        if (!mesh.isSettled(f))
            file(f, worstOf(f));
}

Misfit Refiner::worstOf(Face f)
{
    const Triangle t = mesh_.triangle(f);
    work_ += doubleArea(t) + 256 * areaPerSample_;
    if (work_ >= 1e6 * areaPerSample_) {
        work_ = 0;
        job_.monitor.poll();
    }
    if (order_ == Order::Exact)
        return job_.samples.worst(t, job_.limit);
    // Far above the limit, a nearly worst sample serves as well as the worst.
    const double enough = 4 * job_.limit;
    if (surface_ == nullptr)
        return job_.samples.worst(t, job_.limit, enough);
    // The edges of a face that is going to be replaced anyway need no walk.
    const Misfit misfit = surface_->samples().worst(t, job_.limit, enough);
    return misfit.error > job_.limit ? misfit : surface_->worstBetween(t, job_.limit);
}

void Refiner::file(Face f, const Misfit& misfit)
{
    if (misfit.error <= job_.limit) {
        mesh_.setSettled(f, true);
        return;
    }
    if (choose_)
        return queue_.push({choose_(mesh_.triangle(f)), f, mesh_.revision(f)});
    const double weight =
        order_ == Order::Even ? std::sqrt(1 + doubleArea(mesh_.triangle(f)) / areaPerSample_) : 1;
    queue_.push({{misfit.sample, misfit.error * weight}, f, mesh_.revision(f)});
}

bool Refiner::hasCandidate()
{
    while (!queue_.empty() && mesh_.revision(queue_.top().face) != queue_.top().revision)
        queue_.pop();
    return !queue_.empty();
}

double Refiner::nextError() { return hasCandidate() ? queue_.top().misfit.error : 0; }

bool Refiner::improve(const Candidate& candidate)
{
    const auto& [misfit, face, revision] = candidate;
    const bool isSample = !std::isnan(misfit.sample.z);
    if (isSample)
        if (const Location where = locate(mesh_, face, misfit.sample.xy(), job_.shape.frame.snap());
            canInsert(mesh_, where)) {
            if (touchesSeam(mesh_, inserter_.plan(where, misfit.sample.xy())))
                return false;
            inserter_.insert(misfit.sample);
            made_ = &inserter_.fan();
            return true;
        }
    const std::optional<Misfit> other = worstInsertable(mesh_, face, job_);
    if (mender_ && !(isSample && other))
        if (const Mender::Outcome outcome = mender_->mend(face);
            outcome != Mender::Outcome::Stuck) {
            made_ = &mender_->changed();
            return outcome == Mender::Outcome::Changed;
        }
    if (other)
        queue_.push({*other, face, revision});
    return false;
}

bool Refiner::step()
{
    while (hasCandidate()) {
        const Candidate candidate = queue_.top();
        queue_.pop();
        if (!improve(candidate))
            continue;
        // All the scans first, so that the processor overlaps them.
        const std::vector<Face>& fan = made();
        misfits_.resize(std::max(misfits_.size(), fan.size()));
        for (std::size_t i = 0; i < fan.size(); ++i)
            misfits_[i] = worstOf(fan[i]);
        for (std::size_t i = 0; i < fan.size(); ++i)
            file(fan[i], misfits_[i]);
        // A sample just outside its face goes into the neighbour.
        if (mesh_.revision(candidate.face) == candidate.revision)
            file(candidate.face, worstOf(candidate.face));
        return true;
    }
    return false;
}

bool Refiner::growTo(std::size_t vertices)
{
    while (mesh_.vertexCount() < vertices)
        if (!step())
            return false;
    return true;
}

bool touchesSeam(const Triangulation& mesh, const Cavity& cavity)
{
    Constraints met = exists(cavity.split) ? mesh.constraints(cavity.split) : constraint::none;
    for (const Edge e : cavity.rim)
        met |= mesh.constraints(e);
    return (met & constraint::seam) != 0;
}

bool canInsert(const Triangulation& mesh, const Location& where)
{
    return where.face != Face::None && where.vertex == Vertex::None &&
           (!exists(where.edge) || (mesh.constraints(where.edge) & constraint::breakline) == 0);
}

std::optional<Misfit> worstInsertable(const Triangulation& mesh, Face f, const Job& job)
{
    const Triangle t = mesh.triangle(f);
    const Plane plane(t);
    std::vector<Point3> samples;
    job.samples.collect(t, samples);
    std::optional<Misfit> worst;
    for (const Point3& sample : samples)
        if (const double error = plane.errorAt(sample);
            error > (worst ? worst->error : job.limit) &&
            canInsert(mesh, locate(mesh, f, sample.xy(), job.shape.frame.snap())))
            worst = {sample, error};
    return worst;
}

bool canRefine(const Triangulation& mesh, const Job& job)
{
    const auto isMendable = [&](Edge e) {
        return job.samples.surface() != nullptr && mendablePeak(mesh, e, job);
    };
    for (const Face f : mesh.faces())
        if (!job.samples.fits(mesh.triangle(f), job.limit) &&
            (worstInsertable(mesh, f, job) || std::ranges::any_of(edgesOf(f), isMendable)))
            return true;
    return false;
}

} // namespace tinsmith
