// Turning triangles of a finished mesh back into a mesh that can be edited.
#pragma once

#include <optional>

#include "samples/sample_set.h"

namespace tinsmith {

/// The triangles, which are counter-clockwise in working coordinates and use every vertex, with
/// their outline Fixed and all else free. Empty if they overlap or all but coincide.
[[nodiscard]] std::optional<Triangulation> editableCopy(const Tin& piece, const SampleSet& samples,
                                                        Monitor& monitor);

/// No edit will change the edge or its ends.
void freeze(Triangulation& mesh, Edge e);

} // namespace tinsmith
