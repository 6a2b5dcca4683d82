#pragma once

#include "methods/compact/collapser.h"
#include "methods/compact/hole_filler.h"
#include "methods/compact/relaxer.h"

namespace tinsmith {

/// How hard one sweep over the mesh tries.
struct Sweep {
    /// Whether to make slack first, by moves and flips.
    bool relaxes = false;
    /// A vertex is taken out on trial if that raises the error to no more than this many limits.
    float reach = 1;
    /// How many faces past the limit a trial may work on before it is undone.
    int patience = 0;
    Search search = Search::Quick;
    /// If not 0, a trial is given up once its overshoot is more than that of the reach, shrunk by
    /// this factor for each step so far.
    float decay = 0;
    /// Whether to try collapsing an edge before filling a hole.
    bool collapses = false;
};

/// Takes vertices out of a mesh, or a patch, and leaves every face that it changes within the
/// limit.
class Thinner {
  public:
    Thinner(Triangulation& mesh, const Job& job, const CompactOptions& options, const Sweep& sweep)
        : strained_(mesh, job, options), mesh_(mesh), filler_(strained_), collapser_(strained_),
          relaxer_(strained_, sweep.search), sweep_(sweep)
    {
    }

    /// Visits the vertices whose marks say that there may be something to do.
    void sweep();

  private:
    void relax(Vertex v);
    void tryRemove(Vertex v);
    [[nodiscard]] bool repair();

    /// Work stops where it lowers the cost by less than this share.
    [[nodiscard]] float leastGain() const
    {
        return sweep_.search == Search::Thorough || sweep_.decay > 0 ? 0.02F : 0.05F;
    }

    StrainedMesh strained_;
    Triangulation& mesh_;
    HoleFiller filler_;
    Collapser collapser_;
    Relaxer relaxer_;
    Sweep sweep_;
    Star star_;
};

} // namespace tinsmith
