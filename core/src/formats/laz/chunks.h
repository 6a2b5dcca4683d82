// The parts of a LAZ file that can be decoded apart.
#pragma once

#include <optional>
#include <vector>

#include "formats/laz/compression.h"

namespace tinsmith::formats {

struct LazChunk {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
    std::uint32_t pointCount = 0;
    /// In COPC: all its points are inside.
    std::optional<Box> box = {};
};

/// In the file's order, with as many points as the header counts. Empty for the rare files that can
/// only be decoded from end to end. Throws Error for a damaged file.
[[nodiscard]] std::vector<LazChunk> findLazChunks(std::istream& in, const LasLayout& las,
                                                  const LazCompression& laz,
                                                  const LasRecords& records);

/// A layered chunk starts with its first point uncompressed, the number of its points and the size
/// of each layer, the first two being x and y together, and z.
[[nodiscard]] inline std::size_t layerSizeField(const LasLayout& las, std::size_t layer)
{
    return las.pointSize + sizeof(std::uint32_t) * (1 + layer);
}

} // namespace tinsmith::formats
