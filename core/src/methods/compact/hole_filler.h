#pragma once

#include "methods/compact/strained_mesh.h"

namespace tinsmith {

/// Finds the least strained of all triangulations of a vertex's ring, by dynamic programming.
class HoleFiller {
  public:
    explicit HoleFiller(StrainedMesh& strained) : strained_(strained) {}

    /// Whether the hole can be filled with no error past `reach` limits and no angle made worse.
    [[nodiscard]] bool plan(const Star& star, float reach);
    /// The largest error of the plan, in limits.
    [[nodiscard]] float worst() const { return parts_[0][size_ - 1].worst; }
    /// Removes the vertex by the plan.
    void fill(const Star& star);

  private:
    /// The time grows with the cube of this. Such a ring shrinks as its neighbours go.
    static constexpr int largestRing = 14;

    /// The best filling of the part of the ring from one position to another.
    struct Part {
        bool solved;
        float cost;
        float worst;
        int apex;
    };

    float solve(int first, int last);
    /// The commonest reason to fail, which takes no scan to see.
    [[nodiscard]] bool missesCentre(const Triangle& t) const;
    void gather(int first, int last);

    StrainedMesh& strained_;
    float reach_ = 1;
    int size_ = 0;
    /// The ground where the vertex is.
    Point3 centre_;
    StrainedMesh::AngleRule angles_;
    std::array<Point3, largestRing> ring_;
    std::array<std::array<Part, largestRing>, largestRing> parts_{};
    std::vector<RingTriangle> filling_;
};

} // namespace tinsmith
