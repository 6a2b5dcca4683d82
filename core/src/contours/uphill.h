// Which side of each contour is the higher one. A summit has no next line to tell, and where lines
// are broken or end short of the map's edge, the next line may be seen from the wrong side.
#pragma once

#include <unordered_map>

#include "contours/nearest.h"
#include "support/disjoint_sets.h"

namespace tinsmith {

class Uphill {
  public:
    /// Keeps a reference to the mesh.
    Uphill(const Triangulation& mesh, const Frame& frame, const std::vector<Nearest>& nearest,
           Monitor& monitor);

    /// 1 if the ground is above the nearest contour, -1 if it is below, and 0 if the map does not
    /// tell, as beyond the end of a line.
    [[nodiscard]] int sideOf(const Nearest& seen);
    /// The usual slope beside that stretch of contour; 0 if there is none.
    [[nodiscard]] double slopeAt(Edge contour);

    /// For a summit or a hollow, how far from the contour it reaches; otherwise 0.
    [[nodiscard]] double reachFrom(Edge contour);

  private:
    /// One side of a contour, from one end or junction to the next.
    struct Bank {
        /// Sums over its length.
        double length = 0;
        double rise = 0;
        double slope = 0;
    };
    /// The faces that no line separates.
    struct Region {
        double lowest = infinity;
        double highest = -infinity;
        bool hasLevelBetween = false;
        /// For one level only: its sign says on which side of that the region lies.
        double rise = 0;
        float reach = 0;
    };

    [[nodiscard]] double levelOf(Edge contour) const { return mesh_.point(mesh_.tail(contour)).z; }
    [[nodiscard]] Bank& bankOf(Edge e) { return banks_[sameBank_.find(index(e))]; }
    [[nodiscard]] Region& regionOf(Edge e) { return regions_[sameRegion_.find(index(faceOf(e)))]; }
    void addBanks(const Frame& frame, const std::vector<Nearest>& nearest);
    void addRegions();

    const Triangulation& mesh_;
    std::vector<Edge> contours_;
    DisjointSets sameBank_;
    DisjointSets sameRegion_;
    std::unordered_map<std::uint32_t, Bank> banks_;
    std::unordered_map<std::uint32_t, Region> regions_;
};

} // namespace tinsmith
