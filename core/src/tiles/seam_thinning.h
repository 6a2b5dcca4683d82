// A seam is a straight row of vertices that no tile could move. Once the tiles are joined, compact
// can work on the triangles beside it, with no more of the grid at hand than lies under them.
#pragma once

#include "tiles/local_domains.h"
#include "tinsmith/compact.h"

namespace tinsmith {

/// The figures of a mesh that thinning changes. It leaves alone every sample past the tolerance.
struct Errors {
    double largest = 0;
    double sumOfSquares = 0;
    /// Along any edge, if the guarantee is everywhere.
    double largestOnSurface = 0;
};

/// Thins along one seam after another, and keeps `errors` true.
void thinSeams(Tin& tin, Errors& errors, const Tiling& tiling, const CellReader& read,
               const CompactOptions& options, const Feedback& feedback, int threads);

} // namespace tinsmith
