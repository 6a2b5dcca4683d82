// What the two ways of reading a request share: as a grid, and as scattered points.
#pragma once

#include "request/ground.h"

namespace tinsmith::plugin {

/// So many that reading them without need would hurt.
inline constexpr double manyPoints = 1e7;

[[nodiscard]] Ground readGrid(const Request& request, const Window& window,
                              const Reporter& reporter);
[[nodiscard]] Ground readScattered(const Request& request, const Reporter& reporter);

/// The extent in the CRS and the longitudes of a part. Empty if all of the part must be read.
[[nodiscard]] std::optional<Box> extentIn(const Request::Part& part, const Request& request);
[[noreturn]] void failOutsideExtent();

/// Whether the rasters are so small and far apart that they are better read as points.
[[nodiscard]] bool isSparse(const Mosaic& mosaic, const Window& window);

[[nodiscard]] std::vector<double> heightFactorsOf(const Mosaic& mosaic);
[[nodiscard]] std::vector<double> heightFactorsOf(const Request& request);

/// The constraints, in the longitudes of the samples' area.
[[nodiscard]] Domain domainFor(const Request& request, const Box& area, const Reporter& reporter);

} // namespace tinsmith::plugin
