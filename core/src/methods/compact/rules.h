#pragma once

#include <functional>

#include "geometry/planar.h"
#include "methods/compact/deadline.h"
#include "tinsmith/compact.h"

namespace tinsmith {

/// What thinning may do to a mesh, and how hard it tries.
struct Rules {
    CompactOptions options;
    /// If set, no edit makes a face that fails it, and vertices leave the samples among points too,
    /// for which the job's ground must have made its surface. Many threads call it at once.
    std::function<bool(const Triangle&)> admits = {};
    /// Work stops there, with the mesh as it is.
    Deadline deadline = {};

    /// Once the greedy mesh is made: these rules, with time left to finish the mesh.
    [[nodiscard]] Rules forSearch() const { return {options, admits, deadline.leaving(3)}; }
};

} // namespace tinsmith
