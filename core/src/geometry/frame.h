#pragma once

#include "geometry/metric.h"
#include "tinsmith/grid.h"

namespace tinsmith {

/// The working coordinates, and how they relate to the map and to the ground. On a grid the centre
/// of a cell is (column, row); scattered points keep their map coordinates, bit for bit.
class Frame {
  public:
    /// For scattered points within `bounds`.
    Frame(const Box& bounds, Units units);
    Frame(const GeoTransform& transform, int columns, int rows, Units units);
    Frame(const Grid& grid, Units units)
        : Frame(grid.transform(), grid.columns(), grid.rows(), units)
    {
    }

    [[nodiscard]] Point2 toMap(Point2 p) const
    {
        return isMap_ ? p : transform_(p + Point2{0.5, 0.5});
    }
    [[nodiscard]] Point2 fromMap(Point2 p) const;
    /// The box on the map that holds this one.
    [[nodiscard]] Box boundsOnMap(const Box& box) const
    {
        Box bounds = emptyBox;
        for (const Point2 corner : cornersOf(box))
            bounds = including(bounds, toMap(corner));
        return bounds;
    }
    /// Whether counter-clockwise here is clockwise on the map, as for a north-up raster.
    [[nodiscard]] bool isMirrored() const { return determinant() < 0; }

    [[nodiscard]] Metric metricAt(Point2 p) const
    {
        return units_ == Units::Planar ? metric_ : ellipsoidMetricAt(p);
    }
    [[nodiscard]] double squaredDistance(Point2 a, Point2 b) const
    {
        return metricAt(0.5 * (a + b)).squaredLength(b - a);
    }

    [[nodiscard]] Units units() const { return units_; }

    /// Positions closer than this differ by rounding only: a point this near an edge is on it.
    [[nodiscard]] double snap() const { return snap_; }

  private:
    [[nodiscard]] double determinant() const
    {
        return transform_.xPerColumn * transform_.yPerRow -
               transform_.xPerRow * transform_.yPerColumn;
    }
    [[nodiscard]] Metric scaledMetric(double east, double north) const;
    [[nodiscard]] Metric ellipsoidMetricAt(Point2 p) const;

    GeoTransform transform_;
    bool isMap_;
    Units units_;
    Metric metric_;
    double snap_;
};

/// The sine of an angle from -90 to 90 degrees, with the same bits everywhere, which the C
/// library's does not promise.
[[nodiscard]] double sineOfDegrees(double degrees);

} // namespace tinsmith
