// Areas and volumes of pieces, on the plane or on the ellipsoid.
#pragma once

#include "tinsmith/volume.h"
#include "volume/quadric.h"

namespace tinsmith {

struct Amount {
    double area = 0;
    double volume = 0;

    void add(const Amount& other, double times = 1)
    {
        area += times * other.area;
        volume += times * other.volume;
    }
};

/// Measures shapes whose positions are relative to an origin on the map.
class Integrator {
  public:
    Integrator(const VolumeOptions& options, Point2 origin);

    /// The volume is that under the quadric. Both are negative for a clockwise triangle.
    [[nodiscard]] Amount over(const Triangle& t, const Quadric& quadric = {}) const;
    [[nodiscard]] Amount over(const Piece& piece, const Quadric& quadric) const;
    [[nodiscard]] double area(const Piece& piece) const { return over(piece, {}).area; }
    /// Only where the quadric is positive.
    [[nodiscard]] Amount wherePositive(const Piece& piece, const Quadric& quadric) const;
    [[nodiscard]] double slopeArea(const Piece& piece, const Quadric& surface) const;

  private:
    /// The lengths on the ground of a unit of x and of y.
    [[nodiscard]] Point2 scaleAt(double y) const;
    [[nodiscard]] bool spansManyLatitudes(const Triangle& t) const;
    [[nodiscard]] double slopeArea(const Triangle& t, const Quadric& surface, int halvings) const;
    [[nodiscard]] Amount inSlices(const Piece& piece, const Quadric& quadric) const;

    bool inDegrees_;
    double metresPerDegree_;
    double squaredEccentricity_;
    double latitude_;
};

} // namespace tinsmith
