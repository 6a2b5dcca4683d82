#pragma once

#include "input/meshes/bed.h"

namespace tinsmith::plugin {

/// Gives the faces of a Selafin file the materials of its FRIC_ID, and the liquid boundaries of the
/// .cli file beside it, which joins the input's files.
void addSelafinLabels(Input& input, Faces& faces, const std::vector<MeshDataset>& datasets,
                      const Reporter& reporter);

} // namespace tinsmith::plugin
