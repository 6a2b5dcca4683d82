// What GDAL does not pass on from a GeoTIFF.
#pragma once

#include <iosfwd>
#include <optional>

namespace tinsmith {

/// The unit of heights that the keys of a TIFF or BigTIFF give, in metres. Files often name a
/// vertical CRS in metres and say only here that they are in feet. Empty if the keys give none, or
/// the file is no TIFF. Throws Error if the stream cannot be read.
[[nodiscard]] std::optional<double> metresPerHeightUnitOfGeoTiff(std::istream& in);

} // namespace tinsmith
