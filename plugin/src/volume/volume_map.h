#pragma once

#include "volume/measurement.h"

namespace tinsmith::plugin {

/// An SVG picture of the difference and the areas, with its legend.
[[nodiscard]] QString volumeMap(const Measurement& measured, const Reporter& reporter);

} // namespace tinsmith::plugin
