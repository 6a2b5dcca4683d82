// One run of greedy insertion, kept so that the mesh of every tolerance can be had at once.
#pragma once

#include "tinsmith/build.h"

namespace tinsmith {

/// A mesh that fits better than every smaller one of the run.
struct Milestone {
    std::size_t vertices = 0;
    std::size_t triangles = 0;
    /// The largest vertical error. That of the last milestone may be an upper bound.
    double error = 0;
};

/// The first milestone of the curve that is within the tolerance, or the last if none is.
[[nodiscard]] const Milestone& firstWithin(const std::vector<Milestone>& curve, double tolerance);

/// Immutable, and safe to share between threads.
class GreedyHistory {
  public:
    /// Inserts the worst sample until the error is a 100,000th of the height range or the mesh has
    /// `maxVertices`, on one thread. Samples that a constraint keeps from being inserted do not
    /// count towards the errors, and the ground between them does if the guarantee says so. Throws
    /// Error or Cancelled.
    GreedyHistory(const Samples& samples, const Domain& domain, std::size_t maxVertices,
                  const Feedback& feedback = {}, Guarantee guarantee = Guarantee::Automatic);

    /// By rising size and falling error. The first is the bare outline, so there is always one.
    [[nodiscard]] const std::vector<Milestone>& curve() const { return curve_; }
    /// The mesh as it was then, with its vertices in the order of insertion.
    [[nodiscard]] Tin tinAt(const Milestone& milestone) const;

  private:
    /// A triangle of the meshes with at least `from` vertices and fewer than `until`.
    struct Life {
        std::array<std::uint32_t, 3> corners;
        std::uint32_t from;
        std::uint32_t until;
    };
    class Recorder;

    std::vector<Milestone> curve_;
    std::vector<Point3> vertices_;
    /// By rising `from`.
    std::vector<Life> lives_;
};

} // namespace tinsmith
