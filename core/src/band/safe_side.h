// A budget may leave a mesh too far from the ground, but must not leave it on the wrong side.
#pragma once

#include "band/band_samples.h"

namespace tinsmith {

/// Where the mesh is on the wrong side of the ground.
struct WrongSide {
    std::size_t samples = 0;
    double farthest = 0;
    Point2 place;
};

/// Moves each vertex to the safe side by as much as its faces need, except those at `given`.
/// `everywhere` is the samples' own ground if the guarantee is, and else null. Returns what is
/// left.
WrongSide moveToSafeSide(Triangulation& mesh, const BandSamples& band,
                         const GroundSurface* everywhere, std::span<const Point2> given,
                         Monitor& monitor);

} // namespace tinsmith
