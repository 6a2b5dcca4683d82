// Bridging the voids that cross a seam. No tile can tell that they are surrounded by data, but in
// the merged mesh they show as holes.
#pragma once

#include "tiles/local_domains.h"

namespace tinsmith {

struct Bridges {
    /// Of the samples that lay alone in those voids, and whether each is outside its band.
    std::vector<std::pair<double, bool>> errors;
    /// Over the bridges, if the guarantee is everywhere.
    double surfaceError = 0;
    std::vector<Message> warnings;
    /// On the rim of each void that had to stay open.
    std::vector<Point2> leftOpen;
};

/// Meshes the window round each hole again with the hole's rim fixed, and adds what lies inside.
[[nodiscard]] Bridges bridgeHoles(Tin& tin, const Tiling& tiling, const CellReader& read,
                                  const Feedback& feedback, int threads);

} // namespace tinsmith
