// The band between the samples. Its middle and its width are interpolated as the ground is, so its
// two edges are surfaces of the same kind, and a walk along a triangle's sides decides as well.
#pragma once

#include <memory>

#include "band/band_samples.h"

namespace tinsmith {

/// Its heights are those of the middle of the band, but tin() is the ground's own. Its errors are
/// scaled as the samples' are. `widths` is null for an even band. Keeps the references.
[[nodiscard]] std::unique_ptr<GroundSurface> surfaceOfBand(const BandSamples& band, Widths* widths,
                                                           const GroundSurface& ground);

} // namespace tinsmith
