#pragma once

#include "methods/job.h"
#include "tinsmith/solver_mesh.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

/// A Region in working coordinates.
struct PlacedRegion {
    std::vector<Ring> rings;
    double maxArea = infinity;
    std::optional<int> material;
};

/// The largest area and the material at each place, for many threads at once. It goes by the
/// borders as they are in the mesh, where they have been snapped and straightened.
class RegionMap {
  public:
    /// Without regions.
    explicit RegionMap(double maxArea) : maxArea_(maxArea), leastArea_(maxArea) {}
    /// `plan` is convex and has every border as constrained edges. `inside` is by face. The borders
    /// were snapped by up to `snap` on the ground.
    RegionMap(double maxArea, std::span<const PlacedRegion> regions, Triangulation plan,
              const std::vector<bool>& inside, double snap, const Job& job);

    /// Whether a triangle of that area on the ground, which crosses no border, is small enough.
    [[nodiscard]] bool allows(const Triangle& t, double area) const
    {
        return area <= leastArea_ || area <= maxAreaAt(centroid(t));
    }
    [[nodiscard]] double maxAreaAt(Point2 p) const
    {
        return parts_.empty() ? maxArea_ : partAt(p).maxArea;
    }
    [[nodiscard]] int materialAt(Point2 p) const
    {
        return parts_.empty() ? defaultMaterial : partAt(p).material;
    }

    /// How many regions have some of the mesh.
    [[nodiscard]] std::size_t regionsInUse() const { return regionsInUse_; }
    /// A place for each of those that has lost a narrow stretch, as both its sides met on one line.
    [[nodiscard]] const std::vector<Point2>& closedUp() const { return closedUp_; }

  private:
    /// Of the ground between constrained edges.
    struct Part {
        double maxArea;
        int material;
    };

    /// Numbers the parts, and returns the deepest place that it finds in each.
    std::vector<Point2> findParts(const std::vector<bool>& inside);
    void placeStarts();
    [[nodiscard]] std::uint32_t numberAt(Point2 p) const;
    [[nodiscard]] const Part& partAt(Point2 p) const { return parts_[numberAt(p)]; }
    /// `owned` is by part. The region lies to the left of its rings if `side` is 1, and right if
    /// -1.
    [[nodiscard]] std::optional<Point2> lostStretchOf(const PlacedRegion& region, double side,
                                                      const std::vector<bool>& owned,
                                                      double snap) const;

    double maxArea_;
    double leastArea_;
    Triangulation plan_;
    std::vector<Part> parts_;
    /// By face. Part 0 is all that is outside the mesh.
    std::vector<std::uint32_t> partOf_;
    /// A face to walk from, in each square of a grid over the mesh.
    std::vector<Face> starts_;
    Box bounds_ = emptyBox;
    std::size_t side_ = 0;
    std::size_t regionsInUse_ = 0;
    std::vector<Point2> closedUp_;
};

} // namespace tinsmith
