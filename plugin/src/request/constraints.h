#pragma once

#include "request/request.h"

namespace tinsmith::plugin {

/// In the CRS and the height unit of the request. The heights are those of the field if it is
/// named.
[[nodiscard]] std::vector<FeaturePart> partsOf(const std::optional<Request::Constraint>& constraint,
                                               const Request& request, const Reporter& reporter,
                                               const QString& zField = {});
[[nodiscard]] Polygon polygonOf(const FeaturePart& part);

/// The extent, the constraints and the limits, in the CRS and the height unit of the request.
[[nodiscard]] Domain readConstraints(const Request& request, const Reporter& reporter);

} // namespace tinsmith::plugin
