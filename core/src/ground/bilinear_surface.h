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

} // namespace tinsmith
