#include "drainage/merged.h"

#include <map>
#include <unordered_map>
#include <unordered_set>

#include "drainage/drainage.h"
#include "drainage/restraints.h"
#include "ground/bilinear_surface.h"
#include "methods/flat_faces.h"
#include "methods/pipeline.h"
#include "samples/subcell.h"
#include "tiles/piece.h"

namespace tinsmith {
namespace {

class MergedDrainer {
  public:
    MergedDrainer(MergedTiles& merged, const WindowedGround& ground, const Feedback& feedback,
                  int threads)
        : result_(merged.result), tin_(merged.result.tin),
          ground_(ground), feedback_{{}, feedback.cancelled}, threads_(threads),
          covered_(std::max(static_cast<double>(merged.covered), 1.0))
    {
        for (std::size_t t = 0; t < tin_.triangles.size(); ++t)
            enter(t);
    }

    void run()
    {
        Box all = ground_.bounds;
        for (const Box& chunk : chunks_)
            for (const Point2 corner : cornersOf(chunk))
                all = including(all, corner);
        all = grown(all, longerSide(all) / 1024);
        isOneWindow_ = ground_.countIn(all) <= ground_.mostInWindow;
        const std::size_t before = tin_.vertices.size();
        divide(all, 0);
        const std::size_t found = found_;
        if (!isOneWindow_)
            revisit();
        reportDrainage(found, tin_.vertices.size() - before, left_, result_);
    }

  private:
    /// Triangles that follow each other lie near each other, so a box round each run finds them.
    static constexpr std::size_t chunkSize = 1024;

    /// The triangles that lie wholly in a window.
    struct Piece {
        std::vector<std::size_t> slots;
        /// On the map, and for each vertex its number in the whole.
        Tin tin;
        std::vector<std::uint32_t> numbers;
        /// The numbers of those that other triangles use.
        std::unordered_set<std::uint32_t> shared;
    };

    [[nodiscard]] Box boundsOf(std::size_t t) const
    {
        Box box = emptyBox;
        for (const std::uint32_t v : tin_.triangles[t])
            box = including(box, ground_.fromMap(tin_.vertices[v].xy()));
        return box;
    }

    void enter(std::size_t t)
    {
        chunks_.resize(std::max(chunks_.size(), t / chunkSize + 1), emptyBox);
        const Box box = boundsOf(t);
        Box& chunk = chunks_[t / chunkSize];
        chunk = including(including(chunk, {box.xMin, box.yMin}), {box.xMax, box.yMax});
    }

    void divide(const Box& own, int depth)
    {
        constexpr int deepest = 32;
        const Box window = grown(own, longerSide(own) / 8);
        if (depth == deepest || ground_.countIn(window) <= ground_.mostInWindow) {
            for (const FalsePit& pit : drain(window)) {
                left_.push_back(pit);
                reaches_.push_back(longerSide(own) / 8);
            }
            return;
        }
        Box first = own;
        Box second = own;
        if (own.xMax - own.xMin >= own.yMax - own.yMin)
            first.xMax = second.xMin = (own.xMin + own.xMax) / 2;
        else
            first.yMax = second.yMin = (own.yMin + own.yMax) / 2;
        divide(first, depth + 1);
        divide(second, depth + 1);
    }

    /// The rim of a window may have been in the way, and two windows may have seen one pit. So each
    /// that is left gets a window round it, which has the last word on its middle.
    void revisit()
    {
        const std::vector<FalsePit> suspects = std::exchange(left_, {});
        std::vector<Box> settled;
        const auto isSettled = [&](Point2 p) {
            return std::ranges::any_of(settled, [&](const Box& box) { return contains(box, p); });
        };
        for (std::size_t i = 0; i < suspects.size(); ++i) {
            const Point2 p = ground_.fromMap(suspects[i].bottom.xy());
            if (isSettled(p))
                continue;
            const Box own = grown({p.x, p.y, p.x, p.y}, 2 * reaches_[i]);
            for (const FalsePit& pit : drain(grown(own, reaches_[i])))
                if (const Point2 q = ground_.fromMap(pit.bottom.xy());
                    contains(own, q) && !isSettled(q))
                    left_.push_back(pit);
            settled.push_back(own);
        }
    }

    [[nodiscard]] Piece pieceIn(const Box& window) const
    {
        Piece piece;
        std::unordered_map<std::uint32_t, std::uint32_t> inPiece;
        for (std::size_t chunk = 0; chunk < chunks_.size(); ++chunk) {
            const std::size_t end = std::min((chunk + 1) * chunkSize, tin_.triangles.size());
            for (std::size_t t = chunk * chunkSize; t < end && overlap(chunks_[chunk], window);
                 ++t) {
                const Box box = boundsOf(t);
                if (!contains(window, {box.xMin, box.yMin}) ||
                    !contains(window, {box.xMax, box.yMax})) {
                    if (overlap(box, window))
                        piece.shared.insert(tin_.triangles[t].begin(), tin_.triangles[t].end());
                    continue;
                }
                piece.slots.push_back(t);
                for (std::uint32_t& v : piece.tin.triangles.emplace_back(tin_.triangles[t])) {
                    const auto [entry, isNew] = inPiece.emplace(v, piece.numbers.size());
                    if (isNew) {
                        piece.numbers.push_back(v);
                        piece.tin.vertices.push_back(tin_.vertices[v]);
                    }
                    v = entry->second;
                }
            }
        }
        return piece;
    }

    /// Returns the pits that are left.
    std::vector<FalsePit> drain(const Box& window)
    {
        const Piece piece = pieceIn(window);
        const auto samples = piece.slots.empty() ? std::nullopt : ground_.samplesIn(window);
        if (!samples)
            return {};
        // The piece has the outline already.
        Domain domain = ground_.domainIn(window);
        domain.boundary.clear();
        domain.extent.reset();
        const double maxEdge = std::exchange(domain.maxEdge, std::nullopt).value_or(infinity);
        const double tolerance = result_.tolerance.value_or(0);
        const Options options{.tolerance = tolerance,
                              .maxVertices = {},
                              .threads = threads_,
                              .guarantee = result_.guarantee,
                              .reportOutside = false};
        std::optional<std::vector<FalsePit>> left;
        try {
            // Only for the job that a method would get here, with its band and its guarantee.
            std::ignore =
                runMethod(*samples, domain, options, feedback_,
                          [&](Triangulation&, Job job) {
                              job.shape.maxEdge = maxEdge;
                              left = drainPiece(piece, samples->set(), domain, job);
                          },
                          {.keepsShapes = true, .conclude = [](const auto&...) { return true; }});
        } catch (const Error&) { // NOLINT(bugprone-empty-catch)
            // What cannot be meshed by itself is left as it is, and counted.
        }
        return left ? *left : falsePitsOf(piece.tin, *samples, domain, tolerance, feedback_);
    }

    /// Returns the pits that are left, on the map, unless the piece could not be edited.
    std::optional<std::vector<FalsePit>> drainPiece(const Piece& piece, const SampleSet& samples,
                                                    const Domain& domain, const Job& job)
    {
        const Frame& frame = samples.frame();
        Tin local = piece.tin;
        std::map<Point2, std::uint32_t, Precedes> inWhole;
        for (std::size_t i = 0; i < local.vertices.size(); ++i) {
            // This undoes the rounding of the way to the map and back.
            Point2 p = frame.fromMap(local.vertices[i].xy());
            if (samples.grid() != nullptr &&
                squaredLength(onSubcell(p) - p) <= square(frame.snap()))
                p = onSubcell(p);
            local.vertices[i] = withHeight(p, local.vertices[i].z);
            inWhole.emplace(p, piece.numbers[i]);
        }
        if (frame.isMirrored())
            for (auto& corners : local.triangles)
                std::swap(corners[1], corners[2]);
        std::optional<Triangulation> mesh = editableCopy(local, samples, job.monitor);
        if (!mesh)
            return std::nullopt;
        std::vector<std::uint32_t> numbers;
        for (const Vertex v : mesh->vertices())
            numbers.push_back(inWhole.at(mesh->xy(v)));
        restoreRestraints(*mesh, samples, domain, job,
                          [&](Vertex v) { return piece.shared.contains(numbers[index(v)]); });

        const double tolerance = result_.tolerance.value_or(0);
        const Tally before = job.samples.measure(*mesh, allowanceFor(tolerance), job.monitor);
        Drainage drainage(samples, domain);
        if (drainage.open(*mesh, job)) {
            if (!writeBack(*mesh, frame, numbers, piece.slots))
                return std::nullopt;
            remeasure(*mesh, samples, job, before);
        }
        found_ += drainage.found();
        return drainage.pitsLeftIn(*mesh, job, tolerance);
    }

    void remeasure(const Triangulation& mesh, const SampleSet& samples, const Job& job,
                   const Tally& before)
    {
        Accuracy& accuracy = result_.accuracy;
        const Tally after =
            job.samples.measure(mesh, allowanceFor(result_.tolerance.value_or(0)), job.monitor);
        // Nobody knows the largest error outside the window, only that it is no more than before.
        const auto raise = [&](double& largest, double here) {
            largest = isOneWindow_ ? here : std::max(largest, here);
        };
        raise(accuracy.maxError, after.maxError);
        accuracy.rmse = std::sqrt(std::max(
            square(accuracy.rmse) + (after.sumOfSquares - before.sumOfSquares) / covered_, 0.0));
        accuracy.overTolerance += after.overLimit;
        accuracy.overTolerance -= std::min(accuracy.overTolerance, before.overLimit);
        if (accuracy.surfaceError && samples.grid() != nullptr) {
            const BilinearSurface surface(*samples.grid(), samples.frame().snap());
            raise(*accuracy.surfaceError,
                  std::max(after.maxError, surface.farthestAlongEdges(mesh, job.monitor)));
        }
    }

    /// Drainage moves no vertex in plan and takes none away. Changes nothing if a triangle would be
    /// flat on the map.
    bool writeBack(const Triangulation& mesh, const Frame& frame,
                   std::vector<std::uint32_t> numbers, std::span<const std::size_t> slots)
    {
        const std::size_t old = tin_.vertices.size();
        for (const Vertex v : mesh.vertices())
            if (index(v) >= numbers.size()) {
                numbers.push_back(static_cast<std::uint32_t>(tin_.vertices.size()));
                tin_.vertices.push_back(withHeight(frame.toMap(mesh.xy(v)), 0));
            }
        std::vector<std::array<std::uint32_t, 3>> triangles;
        for (const Face f : mesh.faces()) {
            auto [a, b, c] = mesh.corners(f);
            if (frame.isMirrored())
                std::swap(b, c);
            const auto& t = triangles.emplace_back(
                std::array{numbers[index(a)], numbers[index(b)], numbers[index(c)]});
            if (!hasAreaAsWritten(tin_.vertices[t[0]].xy(), tin_.vertices[t[1]].xy(),
                                  tin_.vertices[t[2]].xy())) {
                tin_.vertices.resize(old);
                return false;
            }
        }
        for (const Vertex v : mesh.vertices())
            tin_.vertices[numbers[index(v)]].z = mesh.point(v).z;
        for (std::size_t i = 0; i < triangles.size(); ++i) {
            const std::size_t slot = i < slots.size() ? slots[i] : tin_.triangles.size();
            tin_.triangles.resize(std::max(tin_.triangles.size(), slot + 1));
            tin_.triangles[slot] = triangles[i];
            enter(slot);
        }
        return true;
    }

    Result& result_;
    Tin& tin_;
    const WindowedGround& ground_;
    Feedback feedback_;
    int threads_;
    double covered_;
    bool isOneWindow_ = false;
    std::vector<Box> chunks_;
    std::size_t found_ = 0;
    std::vector<FalsePit> left_;
    /// For each of those, the margin of the window that left it.
    std::vector<double> reaches_;
};

} // namespace

void drainMerged(MergedTiles& merged, const WindowedGround& ground, const Feedback& feedback,
                 int threads)
{
    MergedDrainer(merged, ground, feedback, threads).run();
}

} // namespace tinsmith
