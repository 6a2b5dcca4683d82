#pragma once

#include "input/point_source.h"
#include "support/projection.h"
#include "tinsmith/grid.h"

namespace tinsmith::plugin {

/// Where a scatter comes from and goes to.
struct ScatterRoute {
    QString name;
    const Projection& projection;
    bool intoDegrees = false;
    /// The grid that it was made from, if any, and whether its outline bridges voids.
    const Grid* grid = nullptr;
    bool bridgeVoids = false;
};

[[nodiscard]] Box boundsOf(std::span<const Point3> points);

/// Applies the change to every position that the scatter has.
void moveEastings(Scatter& scatter, const std::function<double(double)>& change);

/// The scatter in another CRS. It is in two pieces if it crosses the edge of that CRS's map.
[[nodiscard]] std::vector<Scatter> projected(Scatter scatter, const ScatterRoute& route,
                                             const Reporter& reporter);

/// Points in degrees that lie only near both ends of their longitudes are one place, and become so.
void joinAcrossSeam(Scatter& scatter);

} // namespace tinsmith::plugin
