#pragma once

#include "methods/compact/relaxer.h"

namespace tinsmith {

/// Brings the faces that a trial has changed back within the limit, by moves and flips.
class Repairer {
  public:
    Repairer(StrainedMesh& strained, Relaxer& relaxer) : strained_(strained), relaxer_(relaxer) {}

    /// Returns whether all fit. It tries longer the farther the trial was allowed to reach.
    [[nodiscard]] bool repair(float reach);
    /// After a repair that failed.
    [[nodiscard]] Face worstFace() const { return worstFace_; }

  private:
    /// At least 1. The same overshoot costs more the more samples the trial's faces have.
    [[nodiscard]] float weightOfTrial() const;
    /// Finds the worst face, and returns the cost of all that do not fit.
    float survey();
    /// Returns the share of the worst face's cost that one step took away.
    float step();

    StrainedMesh& strained_;
    Relaxer& relaxer_;
    Face worstFace_ = Face::None;
    /// The vertices of the last two steps, the latest first.
    std::array<Vertex, 2> moved_{};
};

} // namespace tinsmith
