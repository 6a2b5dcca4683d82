// The step after any method that opens the hollows which the ground lacks.
#pragma once

#include "drainage/ponds.h"
#include "methods/pipeline.h"
#include "tinsmith/build.h"
#include "tinsmith/drainage.h"

namespace tinsmith {

class Drainage {
  public:
    /// Keeps the references. `samples` are the ground's own, not the middle of a band. If the
    /// method keeps shapes, so does this; without a keeper it then changes heights only.
    Drainage(const SampleSet& samples, const Domain& domain, MethodTraits traits = {})
        : samples_(samples), domain_(domain), traits_(std::move(traits))
    {
    }

    /// Runs the method again, for a job with a smaller budget. May throw Error if that is too
    /// small.
    using Remake = std::function<Triangulation(const Job&)>;

    /// Keeps the limit, or the error that the budget has left, and the budget. Where that already
    /// decides the error, it has the mesh remade with room for the channels. Returns whether the
    /// mesh has changed.
    bool open(Triangulation& mesh, const Job& job, const Remake& remake = {});

    /// On the map.
    [[nodiscard]] std::vector<FalsePit> pitsLeftIn(const Triangulation& mesh, const Job& job,
                                                   double tolerance);
    /// Adds the figure and the messages for the finished mesh, which has been measured.
    void report(const Triangulation& mesh, const Job& job, Result& result);

    /// How many there were at first, however shallow.
    [[nodiscard]] std::size_t found() const { return found_; }

  private:
    [[nodiscard]] bool mayAddVertices() const { return !traits_.keepsShapes || traits_.keeperFor; }
    [[nodiscard]] Ponds judgedPondsOf(const Triangulation& mesh, const Job& job, double depth);
    bool openAll(Triangulation& mesh, const Job& job);
    [[nodiscard]] bool fitsHeights(const Triangulation& mesh, const Job& job) const;
    bool cutChannels(Triangulation& mesh, const Job& job, const Ponds& ponds,
                     std::vector<const Pond*> left, bool mayGrade);
    bool openInRounds(Triangulation& mesh, const Job& job, bool mayGrade);

    const SampleSet& samples_;
    const Domain& domain_;
    MethodTraits traits_;
    /// Made for the first pond.
    std::optional<std::unique_ptr<Runoff>> runoff_;
    std::size_t found_ = 0;
    std::size_t left_ = 0;
    std::size_t added_ = 0;
};

/// The pits are on the map.
void reportDrainage(std::size_t found, std::size_t addedVertices, std::span<const FalsePit> left,
                    Result& result);

} // namespace tinsmith
