#pragma once

#include "volume/measurement.h"

namespace tinsmith::plugin {

/// One HTML page with its map inside it. The warnings are those of the log.
[[nodiscard]] QString volumeReport(const Measurement& measured, QStringList warnings,
                                   const Reporter& reporter);

} // namespace tinsmith::plugin
