// Fjällström, "Polyhedral Approximation of Bivariate Functions": insert the sample of largest
// error, keep the mesh Delaunay, and scan only the faces that changed.
#pragma once

#include <functional>

#include "methods/candidate_queue.h"
#include "methods/mender.h"

namespace tinsmith {

/// Greedy insertion, a vertex at a time. It passes over settled faces and settles
/// those that fit. In a patch it leaves alone the samples whose cavities reach a seam. Where the
/// ground between the samples counts, it hands the faces that stray from that to a Mender.
class Refiner {
  public:
    /// Names the sample to insert in a triangle that is past the limit, and in place of its error
    /// a rank that is past the limit too.
    using Chooser = std::function<Misfit(const Triangle&)>;

    /// Which threads scan the new faces. All of them help where the faces are large and no patches
    /// keep them busy. The mesh is the same either way.
    enum class Scanners : bool { ThisThread, AllThreads };

    /// Without a chooser it is the worst sample, ranked by its error.
    Refiner(Triangulation& mesh, const Job& job, Order order, Chooser choose = {});

    /// The error of the sample that step() would try next; 0 if there is none.
    [[nodiscard]] double nextError();
    /// Inserts one vertex or makes one crease. Returns false if nothing is left that is past the
    /// limit and can be mended.
    bool step();
    /// The faces that the last step made.
    [[nodiscard]] const std::vector<Face>& made() const { return *made_; }
    /// Steps until the mesh has that many vertices, or returns false if no step is left.
    bool growTo(std::size_t vertices, Scanners scanners = Scanners::ThisThread);

  private:
    /// A face as it was made.
    struct Made {
        Face face;
        std::uint32_t revision;
    };

    /// Tries the first candidate, and leaves the faces that it changes to scan(). Returns false if
    /// the mesh is unchanged.
    bool advance();
    /// Queues or settles the faces that are yet to be scanned, unless they have gone since.
    void scan(Scanners scanners = Scanners::ThisThread);
    void scanOnThisThread();
    void scanOnAllThreads();
    /// Finds the misfits of a batch of faces, and changes nothing else.
    void judge(std::span<const Triangle> triangles, std::span<Misfit> misfits) const;
    /// Queues or settles a batch by its misfits.
    void file(std::span<const Made> faces, std::span<const Misfit> misfits);
    /// Returns false if the mesh is unchanged.
    bool improve(const Candidate& candidate);
    /// Drops stale candidates, and returns whether any is left.
    bool hasCandidate();

    Triangulation& mesh_;
    const Job& job_;
    Order order_;
    Chooser choose_;
    CandidateQueue queue_;
    DelaunayInserter inserter_;
    const SurfaceSamples* surface_;
    std::optional<Mender> mender_;
    const std::vector<Face>* made_ = &inserter_.fan();
    std::vector<Made> unscanned_;
    std::vector<Triangle> triangles_;
    std::vector<Misfit> misfits_;
    /// Area scanned since the last poll.
    double work_ = 0;
    double areaPerSample_;
};

/// Whether the insertion could need faces of another patch.
[[nodiscard]] bool touchesSeam(const Triangulation& mesh, const Cavity& cavity);

/// Whether a sample may become a vertex there: not at a vertex, on a breakline with heights of its
/// own, or outside.
[[nodiscard]] bool canInsert(const Triangulation& mesh, const Location& where);

/// The worst sample under the face that is past the limit and can be inserted. Slow.
[[nodiscard]] std::optional<Misfit> worstInsertable(const Triangulation& mesh, Face f,
                                                    const Job& job);

/// Whether more vertices would bring some place within the limit.
[[nodiscard]] bool canRefine(const Triangulation& mesh, const Job& job);

/// Inserts samples until the limit or the budget is reached, on every core unless there is a
/// budget. Faces marked as settled are trusted to fit; the mesh need not be Delaunay.
void refine(Triangulation& mesh, const Job& job);

} // namespace tinsmith
