#pragma once

#include "request/request.h"
#include "tinsmith/pyramid.h"

namespace tinsmith::plugin {

inline constexpr FolderContents webTerrainContents{{"layer.json"}, R"(\d+/\d+/\d+\.terrain)"};

/// Writes the tiles and then their layer.json into the folder, and logs what came of it. The factor
/// of the options is Z_FACTOR, without any conversion of a known unit to metres.
[[nodiscard]] Pyramid writeWebTerrain(const Request& request, PyramidOptions options,
                                      const QString& folder, const Reporter& reporter);

} // namespace tinsmith::plugin
