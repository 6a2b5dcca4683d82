// The zones, the safe side and the flats of a request.
#pragma once

#include "request/request.h"

namespace tinsmith::plugin {

/// On the thread of the layers, for a request that has its heights.
void openBand(Request& request, const Arguments& arguments);

/// In the CRS and the height unit of the request.
[[nodiscard]] ErrorBand readBand(const Request& request, const Reporter& reporter);
[[nodiscard]] std::vector<Flat> readFlats(const Request& request, const Reporter& reporter);

} // namespace tinsmith::plugin
