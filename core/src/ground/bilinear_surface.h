#pragma once

#include "ground/ground_surface.h"

namespace tinsmith {

/// Bilinear between four valid cell centres, and the plane through three.
class BilinearSurface final : public GroundSurface {
  public:
    /// Keeps a reference to the grid.
    BilinearSurface(const Grid& grid, double snap) : grid_(grid), snap_(snap) {}

    [[nodiscard]] double heightAt(Point2 p) const override;
    [[nodiscard]] Peaks peaksAlong(const Point3& a, const Point3& b) const override;

  private:
    const Grid& grid_;
    double snap_;
};

// These take a tolerance for each valid cell, which is bilinear between them too.

/// As BilinearSurface::peaksAlong(), for the error divided by the limit at each place.
[[nodiscard]] Peaks peaksInLimits(const Grid& grid, const Grid& tolerances, const Point3& a,
                                  const Point3& b);
/// By the rule of smallestToleranceEverywhere().
[[nodiscard]] bool isWideEnoughEverywhere(const Grid& grid, const Grid& tolerances);

} // namespace tinsmith
