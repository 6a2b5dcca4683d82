// What the log has to say of a volume.
#pragma once

#include "volume/measurement.h"

namespace tinsmith::plugin {

/// The figures, and a warning of each reason to doubt them.
void logFindings(const Measurement& measured, std::span<const Sides::Read> grounds,
                 const Reporter& reporter);

} // namespace tinsmith::plugin
