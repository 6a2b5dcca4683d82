#pragma once

#include "methods/compact/strained_mesh.h"

namespace tinsmith {

/// Replaces a vertex and a neighbour by one halfway between them. That often keeps the angles where
/// no filling of the vertex's hole does. It needs vertices that may leave the samples.
class Collapser {
  public:
    explicit Collapser(StrainedMesh& strained) : strained_(strained), mesh_(strained.mesh()) {}

    /// Whether a spoke can collapse with no error past `reach` limits and no angle made worse.
    [[nodiscard]] bool plan(const Star& star, float reach);
    /// Removes the vertex by the plan.
    void collapse(const Star& star);

  private:
    /// Of the faces round `place`, if they are allowed and cost less than `toBeat`.
    [[nodiscard]] std::optional<float> costOf(const Star& star, const Point3& place, float reach,
                                              float toBeat);

    StrainedMesh& strained_;
    Triangulation& mesh_;
    /// Of the neighbour.
    Star other_;
    /// The neighbour's position in the ring, and where it goes.
    int chosen_ = 0;
    Point3 place_;
    std::vector<int> spokes_;
    std::vector<Triangle> faces_;
    std::vector<RingTriangle> filling_;
};

} // namespace tinsmith
