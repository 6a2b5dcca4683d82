// Where any mesh leaves the band that it should be in. Without a tolerance there is no limit
// outside the zones, but a safe side still counts.
#pragma once

#include "tinsmith/assess.h"
#include "tinsmith/message.h"

namespace tinsmith {

/// A warning if there are zones and all miss the samples, so that they would certify nothing.
[[nodiscard]] std::vector<Message> warningsOfZones(const Samples& samples, const ErrorBand& band);

/// Those of the residuals of these samples that are outside the band, the farthest outside first.
/// Throws Error or Cancelled.
[[nodiscard]] std::vector<Residual> samplesOutside(const Residuals& residuals,
                                                   const Samples& samples, const ErrorBand& band,
                                                   std::optional<double> tolerance,
                                                   const Feedback& feedback = {});

/// As surfaceErrors(), but one place for each triangle that leaves Domain::band, the farthest
/// outside first. It is exact for zones and sides. A relative tolerance is tried where the error
/// peaks in each patch or face of the ground.
[[nodiscard]] std::vector<Residual> placesOutside(const Tin& tin, const Samples& samples,
                                                  const Domain& domain,
                                                  std::optional<double> tolerance,
                                                  const Feedback& feedback = {}, int threads = 0);

} // namespace tinsmith
