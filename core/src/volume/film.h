#pragma once

#include "geometry/planar.h"
#include "support/monitor.h"
#include "tinsmith/samples.h"

namespace tinsmith {

/// The harmonic surface within a closed, counter-clockwise line: a soap film, for gentle slopes.
/// Each of its heights is a mean of those of the line, with weights that depend on the plan alone.
/// So a plane stays a plane, and if no height of the line moves by more than some distance, none of
/// the film's does. A triangulation of the line by itself would rest most of a round area on three
/// points, and on others once the line is redrawn by a hair.
[[nodiscard]] std::vector<Triangle> filmWithin(const std::vector<Point3>& line, Units units,
                                               Monitor& monitor);

} // namespace tinsmith
