#include "methods/refiner.h"

#include "support/parallel.h"

namespace tinsmith {
namespace {

/// The processor overlaps the scans of a batch.
constexpr std::size_t facesPerBatch = 64;

/// The `size` values from `first` on, or as many as there are.
template <class Value>
std::span<Value> batchOf(std::vector<Value>& values, std::size_t first, std::size_t size)
{
    return std::span(values).subspan(first, std::min(size, values.size() - first));
}

} // namespace

Refiner::Refiner(Triangulation& mesh, const Job& job, Order order, Chooser choose)
    : mesh_(mesh), job_(job), order_(order), choose_(std::move(choose)), queue_(order, job.limit),
      inserter_(mesh, job.shape), surface_(job.samples.surface()), triangles_(facesPerBatch),
      misfits_(facesPerBatch)
{
    if (surface_ != nullptr)
        mender_.emplace(mesh, job);
    const auto& [xMin, yMin, xMax, yMax] = job.samples.summary().bounds;
    areaPerSample_ =
        (xMax - xMin) * (yMax - yMin) / static_cast<double>(job.samples.summary().count);
    for (const Face f : mesh.faces())
        if (!mesh.isSettled(f))
            unscanned_.push_back({f, mesh.revision(f)});
    scan();
}

void Refiner::scan(Scanners scanners)
{
    // Which faces have gone cannot be predicted, so they are dropped without a branch.
    std::size_t count = 0;
    for (const Made made : unscanned_) {
        unscanned_[count] = made;
        count += static_cast<std::size_t>(mesh_.revision(made.face) == made.revision);
    }
    unscanned_.resize(count);
    if (scanners == Scanners::AllThreads && count > facesPerBatch)
        scanOnAllThreads();
    else
        scanOnThisThread();
    unscanned_.clear();
}

void Refiner::scanOnThisThread()
{
    for (std::size_t first = 0; first < unscanned_.size(); first += facesPerBatch) {
        const std::span faces = batchOf(unscanned_, first, facesPerBatch);
        for (std::size_t i = 0; i < faces.size(); ++i) {
            triangles_[i] = mesh_.triangle(faces[i].face);
            work_ += doubleArea(triangles_[i]) + 256 * areaPerSample_;
        }
        if (work_ >= 1e6 * areaPerSample_) {
            work_ = 0;
            job_.monitor.poll();
        }
        judge({triangles_.data(), faces.size()}, misfits_);
        file(faces, misfits_);
    }
}

void Refiner::scanOnAllThreads()
{
    constexpr std::size_t facesPerPart = 16;
    std::vector<Misfit> misfits(unscanned_.size());
    forEachPart((unscanned_.size() - 1) / facesPerPart + 1, [&](std::size_t part) {
        job_.monitor.poll();
        const std::span faces = batchOf(unscanned_, part * facesPerPart, facesPerPart);
        std::array<Triangle, facesPerPart> triangles;
        for (std::size_t i = 0; i < faces.size(); ++i)
            triangles[i] = mesh_.triangle(faces[i].face);
        judge({triangles.data(), faces.size()},
              batchOf(misfits, part * facesPerPart, facesPerPart));
    });
    for (std::size_t first = 0; first < unscanned_.size(); first += facesPerBatch)
        file(batchOf(unscanned_, first, facesPerBatch), batchOf(misfits, first, facesPerBatch));
}

void Refiner::judge(std::span<const Triangle> triangles, std::span<Misfit> misfits) const
{
    if (order_ == Order::Exact) {
        job_.samples.worstOfEach(triangles, job_.limit, infinity, misfits);
        return;
    }
    // Far above the limit, a nearly worst sample serves as well as the worst.
    (surface_ != nullptr ? surface_->samples() : job_.samples)
        .worstOfEach(triangles, job_.limit, 2 * job_.limit, misfits);
    // The edges of a face that is going to be replaced anyway need no walk.
    for (std::size_t i = 0; surface_ != nullptr && i < triangles.size(); ++i)
        if (misfits[i].error <= job_.limit)
            misfits[i] = surface_->worstBetween(triangles[i], job_.limit);
}

void Refiner::file(std::span<const Made> faces, std::span<const Misfit> misfits)
{
    // Which faces fit cannot be predicted, so the others are picked out without a branch.
    std::array<std::size_t, facesPerBatch> past;
    std::size_t count = 0;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        const bool fits = misfits[i].error <= job_.limit;
        mesh_.setSettled(faces[i].face, fits);
        past[count] = i;
        count += static_cast<std::size_t>(!fits);
    }
    for (const std::size_t i : std::span(past).first(count)) {
        const auto [face, revision] = faces[i];
        Misfit misfit = choose_ ? choose_(mesh_.triangle(face)) : misfits[i];
        if (order_ == Order::Even)
            misfit.error *= std::sqrt(1 + doubleArea(mesh_.triangle(face)) / areaPerSample_);
        queue_.push({misfit, face, revision});
    }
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

bool Refiner::advance()
{
    const Candidate candidate = queue_.top();
    queue_.pop();
    if (!improve(candidate))
        return false;
    for (const Face f : made())
        unscanned_.push_back({f, mesh_.revision(f)});
    // A sample just outside its face goes into the neighbour.
    if (mesh_.revision(candidate.face) == candidate.revision)
        unscanned_.push_back({candidate.face, candidate.revision});
    return true;
}

bool Refiner::step()
{
    while (hasCandidate())
        if (advance()) {
            scan();
            return true;
        }
    return false;
}

bool Refiner::growTo(std::size_t vertices, Scanners scanners)
{
    // Without an exact order it goes in rounds. A round inserts every candidate with over half the
    // largest error before it scans, and so never scans a face that the round itself replaces.
    constexpr std::size_t mostUnscanned = 4096;
    while (mesh_.vertexCount() < vertices) {
        if (!hasCandidate())
            return false;
        const double least = order_ == Order::Exact || choose_ ? infinity : nextError() / 2;
        do {
            advance();
        } while (mesh_.vertexCount() < vertices && unscanned_.size() < mostUnscanned &&
                 nextError() > least);
        scan(scanners);
    }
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
        if (const double error = job.samples.errorAt(plane, sample);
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
