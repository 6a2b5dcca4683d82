// What a UGRID file holds for flow solvers: edges, materials, node strings and quality.
#pragma once

#include <functional>

#include "output/mesh_metadata.h"
#include "output/netcdf_image.h"

namespace tinsmith::plugin {

/// Each writes the values of a variable. Call them once the file's definitions have ended.
using Fillers = std::vector<std::function<void()>>;

/// `mesh` is the variable of the topology, and `faces` the dimension of the faces.
[[nodiscard]] Fillers defineForSolvers(const NetCdf& file, int mesh, int faces, const Tin& tin,
                                       const MeshMetadata& metadata);

} // namespace tinsmith::plugin
