#pragma once

#include "request/request.h"

namespace tinsmith::plugin {

/// The extent, the constraints and the limits, in the CRS and the height unit of the request.
[[nodiscard]] Domain readConstraints(const Request& request, const Reporter& reporter);

} // namespace tinsmith::plugin
