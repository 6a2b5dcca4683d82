#pragma once

#include "methods/compact/strained_mesh.h"

namespace tinsmith {

/// Adds a vertex for a face that is past the limit, and changes as few edges as the angles allow.
class Splitter {
  public:
    explicit Splitter(StrainedMesh& strained) : strained_(strained), mesh_(strained.mesh()) {}

    /// Returns false, and changes nothing, if every way would make an angle worse.
    [[nodiscard]] bool split(Face f);

  private:
    /// Of the fan from `p` to the rim of the cavity, if it is allowed and costs less than `toBeat`.
    [[nodiscard]] std::optional<float> costOfFan(const Point3& p, float toBeat);
    /// The face, and its neighbours across the sides whose bits are set.
    [[nodiscard]] bool makeCavity(Face f, unsigned sides);

    StrainedMesh& strained_;
    Triangulation& mesh_;
    Cavity cavity_;
};

} // namespace tinsmith
