#pragma once

#include <vector>

#include "input/point_source.h"

namespace tinsmith::plugin {

/// Makes samples of points and lines. A contour gives the height all along it, and with its
/// vertices alone a mesh could cut across a straight stretch unnoticed.
class LineSampler {
  public:
    /// With `contours` the lines will shape a ground, and need no points along them.
    explicit LineSampler(bool contours) : mContours(contours) {}

    /// A point or a line. Vertices that are not finite count as skipped.
    void add(const std::vector<Point3>& path);

    /// The vertices, then points along the long segments. Call it once.
    [[nodiscard]] Scatter finish(const QString& name, const Reporter& reporter);

  private:
    bool mContours;
    Scatter mScatter;
};

} // namespace tinsmith::plugin
