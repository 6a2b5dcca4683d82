#pragma once

#include "domain/ground.h"

namespace tinsmith {

/// Throws Error if the shape's longest edge would take absurdly many vertices.
void requireFewEnough(const Triangulation& mesh, const Shape& shape);

/// Adds vertices until no edge is longer than the shape allows: samples where one is near, else
/// points of the ground or of the breakline. Throws Error if that would take absurdly many.
void splitLongEdges(Triangulation& mesh, const Shape& shape, const SampleSet& samples,
                    Ground& ground, Monitor& monitor);

} // namespace tinsmith
