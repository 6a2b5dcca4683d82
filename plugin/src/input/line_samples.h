#pragma once

#include <vector>

#include "input/point_source.h"

namespace tinsmith::plugin {

/// Makes samples of points and lines. A contour gives the height all along it, and with its
/// vertices alone a mesh could cut across a straight stretch unnoticed.
class LineSampler {
  public:
    /// A point or a line. Vertices that are not finite count as skipped.
    void add(const std::vector<Point3>& path);

    /// The vertices, then points along the long segments. Call it once.
    [[nodiscard]] Scatter finish(const QString& name, const Reporter& reporter);

  private:
    Scatter mScatter;
    std::vector<std::vector<Point3>> mLines;
};

} // namespace tinsmith::plugin
