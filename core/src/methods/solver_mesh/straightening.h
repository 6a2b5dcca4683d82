#pragma once

#include <set>

#include "methods/job.h"
#include "methods/solver_mesh/line_graph.h"

namespace tinsmith {

using PlaceSet = std::set<Point2, Precedes>;

/// Drops vertices from the lines that have no heights of their own, as long as each stays within
/// `tolerance` of what it was. Junctions and `anchors` stay, no line passes over another's vertex,
/// and no corner falls below `quality`, the squared sine of an angle, unless it was below before.
void straightenLines(LineGraph& graph, const PlaceSet& anchors, double tolerance, double quality,
                     const Job& job);

} // namespace tinsmith
