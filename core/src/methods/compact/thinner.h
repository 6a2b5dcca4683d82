#pragma once

#include "methods/compact/collapser.h"
#include "methods/compact/hole_filler.h"
#include "methods/compact/repairer.h"
#include "methods/compact/splitter.h"
#include "support/random.h"

namespace tinsmith {

/// When a vertex goes by the collapse of an edge, rather than by the filling of its hole.
enum class Collapse : std::uint8_t {
    Never,
    /// Where no filling is within reach.
    Second,
    /// Unless none is within reach.
    First,
    /// Wherever a filling fails.
    Also,
};

/// How hard one sweep over the mesh tries.
struct Sweep {
    /// Whether to make slack first, by moves and flips.
    bool relaxes = false;
    /// A vertex is taken out on trial if that raises the error to no more than this many limits.
    /// At 0 none is.
    float reach = 1;
    Collapse collapse = Collapse::Never;
    /// If set, the sweep also makes edits that save nothing, to get out of a local optimum. This
    /// seeds their random choices.
    std::optional<std::uint64_t> stirring = std::nullopt;
};

/// Takes vertices out of a mesh, or a patch, and leaves every face that it changes within the
/// limit.
class Thinner {
  public:
    Thinner(Triangulation& mesh, const Job& job, const Rules& rules, const Sweep& sweep)
        : strained_(mesh, job, rules), mesh_(mesh), deadline_(rules.deadline), filler_(strained_),
          collapser_(strained_), splitter_(strained_), relaxer_(strained_),
          repairer_(strained_, relaxer_), sweep_(sweep), random_(sweep.stirring.value_or(0))
    {
    }

    /// Visits the vertices whose marks say that there may be something to do.
    void sweep();

  private:
    /// Makes `v` the centre of the star. Returns false if the time is up.
    [[nodiscard]] bool turnTo(Vertex v);
    void relax();
    [[nodiscard]] std::vector<Vertex> removableBySize() const;
    [[nodiscard]] bool tryRemove();
    /// Keeps the trial that is open if its faces can be made to fit, and else undoes it.
    bool conclude(bool mayMigrate);
    void tryRandomFlip();

    StrainedMesh strained_;
    Triangulation& mesh_;
    const Deadline& deadline_;
    HoleFiller filler_;
    Collapser collapser_;
    Splitter splitter_;
    Relaxer relaxer_;
    Repairer repairer_;
    Sweep sweep_;
    Random random_;
    Star star_;
    std::size_t visits_ = 0;
};

} // namespace tinsmith
