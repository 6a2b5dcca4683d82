#include "tinsmith/history.h"

#include "domain/seed.h"
#include "methods/pipeline.h"
#include "methods/refiner.h"

namespace tinsmith {

/// Copies into the history whatever is new in a mesh that only gains vertices.
class GreedyHistory::Recorder {
  public:
    Recorder(GreedyHistory& history, const Triangulation& mesh, const Seeder& seeder)
        : history_(history), mesh_(mesh), seeder_(seeder),
          second_(seeder.shape().frame.isMirrored() ? 2 : 1)
    {
        for (const Vertex v : mesh.vertices())
            add(v);
        for (const Face f : mesh.faces())
            add(f);
    }

    /// New faces take over the handles of all the faces that they replace.
    void addStep(const std::vector<Face>& made)
    {
        if (mesh_.vertexSlots() > numberOf_.size())
            add(static_cast<Vertex>(mesh_.vertexSlots() - 1));
        for (const Face f : made)
            add(f);
    }

    /// For the mesh that has been recorded so far.
    void noteError(double error)
    {
        if (history_.curve_.empty() || error < history_.curve_.back().error)
            history_.curve_.push_back({history_.vertices_.size(), triangles_, error});
    }

  private:
    static constexpr auto none = std::numeric_limits<std::uint32_t>::max();

    void add(Vertex v)
    {
        numberOf_.resize(index(v) + 1);
        numberOf_.back() = static_cast<std::uint32_t>(history_.vertices_.size());
        history_.vertices_.push_back(withHeight(seeder_.toMap(mesh_.xy(v)), mesh_.point(v).z));
    }

    void add(Face f)
    {
        const auto now = static_cast<std::uint32_t>(history_.vertices_.size());
        lifeOf_.resize(mesh_.faceSlots(), none);
        std::uint32_t& life = lifeOf_[index(f)];
        if (life == none)
            ++triangles_;
        else
            history_.lives_[life].until = now;
        life = static_cast<std::uint32_t>(history_.lives_.size());
        const auto number = [&](std::size_t i) { return numberOf_[index(mesh_.corners(f)[i])]; };
        history_.lives_.push_back({{number(0), number(second_), number(3 - second_)}, now, none});
    }

    GreedyHistory& history_;
    const Triangulation& mesh_;
    const Seeder& seeder_;
    std::size_t second_;
    std::size_t triangles_ = 0;
    std::vector<std::uint32_t> numberOf_;
    std::vector<std::uint32_t> lifeOf_;
};

GreedyHistory::GreedyHistory(const Samples& samples, const Domain& domain, std::size_t maxVertices,
                             const Feedback& feedback, Guarantee guarantee)
{
    Monitor monitor(feedback);
    Seeder seeder(samples.set(), domain, monitor);
    Triangulation mesh = seeder.seed(infinity).mesh;
    double finest = (samples.highest() - samples.lowest()) / 1e5;
    std::optional<SurfaceSamples> surface;
    if (guaranteeFor(samples, guarantee) == Guarantee::Everywhere)
        surface.emplace(samples.set(), seeder.ground().surface());
    if (const Grid* grid = samples.set().grid(); surface && grid != nullptr)
        finest = std::max(finest, smallestToleranceEverywhere(*grid));
    std::vector<Message> notes;
    const Job job{surface ? *surface : samples.set(),
                  seeder.shape(),
                  limitOf(finest),
                  maxVertices,
                  monitor,
                  notes};
    const auto expected = static_cast<double>(std::min(maxVertices, samples.size()));

    Refiner refiner(mesh, job, Order::Exact);
    Recorder recorder(*this, mesh, seeder);
    while (true) {
        const double error = std::max(refiner.nextError(), finest);
        const std::size_t before = mesh.vertexCount();
        const bool isFull = before >= maxVertices;
        const bool stepped = !isFull && refiner.step();
        // A step that adds no vertex changes the mesh of this size, so its error is not final.
        if (!stepped || mesh.vertexCount() > before)
            recorder.noteError(error);
        if (!stepped) {
            if (!isFull)
                recorder.noteError(finest);
            break;
        }
        recorder.addStep(refiner.made());
        if (mesh.vertexCount() % 256 == 0)
            monitor.report(std::min(1.0, static_cast<double>(mesh.vertexCount()) / expected));
    }
    monitor.report(1);
}

const Milestone& firstWithin(const std::vector<Milestone>& curve, double tolerance)
{
    return *std::partition_point(curve.begin(), curve.end() - 1, [&](const Milestone& one) {
        return one.error > limitOf(tolerance);
    });
}

Tin GreedyHistory::tinAt(const Milestone& milestone) const
{
    const std::size_t count = std::min(milestone.vertices, vertices_.size());
    Tin tin{{vertices_.begin(), vertices_.begin() + static_cast<std::ptrdiff_t>(count)}, {}};
    tin.triangles.reserve(2 * count);
    for (const Life& life : lives_) {
        if (life.from > count)
            break;
        if (life.until > count)
            tin.triangles.push_back(life.corners);
    }
    return tin;
}

} // namespace tinsmith
