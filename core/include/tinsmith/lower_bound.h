#pragma once

#include "tinsmith/samples.h"

namespace tinsmith {

/// The time grows with the cube of the samples, and on smooth ground with the fourth power.
inline constexpr std::size_t mostSamplesForLowerBound = 1000;

/// No triangulation of the samples' hull that is within the tolerance, and whose vertices are
/// samples, has fewer vertices than this. The tolerance is in height units, and 0 threads is every
/// core. Throws Error, also for too many samples, or Cancelled.
[[nodiscard]] std::size_t lowerBound(const Samples& samples, double tolerance,
                                     const Feedback& feedback = {}, int threads = 0);

} // namespace tinsmith
