#pragma once

#include "methods/job.h"
#include "methods/solver_mesh/line_graph.h"

namespace tinsmith {

/// Joins the vertices and lines that are less than `hair` apart, as those of a survey often are by
/// rounding. The outline stays where it is. Breaklines whose heights differ there are a wall, and
/// stay apart. Returns whether anything changed; links may then overlap.
bool weldLines(LineGraph& graph, double hair, const Job& job);

} // namespace tinsmith
