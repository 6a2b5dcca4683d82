#pragma once

#include <iosfwd>

#include "output/mesh_metadata.h"
#include "tinsmith/tin.h"

namespace tinsmith::plugin {

/// UGRID 1.0 in netCDF, with double coordinates and the same bytes for the same mesh.
void writeUgrid(const Tin& tin, const MeshMetadata& metadata, std::ostream& out);

} // namespace tinsmith::plugin
