// The octree of a file that follows the "Cloud Optimized Point Cloud Specification 1.0".
#pragma once

#include <vector>

#include "formats/las/records.h"

namespace tinsmith::formats {

struct CopcNode {
    /// Of its chunk.
    std::uint64_t offset = 0;
    Box box;
};

/// The nodes that have points, as the hierarchy claims, in the order of their chunks. Empty if the
/// file is not COPC or the hierarchy cannot be followed.
[[nodiscard]] std::vector<CopcNode> readCopcNodes(std::istream& in, const LasLayout& las,
                                                  const LasRecords& records);

} // namespace tinsmith::formats
