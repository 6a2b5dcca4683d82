// The GeoTIFF keys in which LAS files before 1.4 state their CRS.
#pragma once

#include <string>

namespace tinsmith::formats {

/// The little-endian contents of the three GeoTIFF tags.
struct GeoKeys {
    std::string directory;
    std::string doubles;
    std::string texts;
};

/// Such as "EPSG:26910"; empty if the keys define the horizontal CRS by parameters or not at all.
[[nodiscard]] std::string epsgCodeOf(const GeoKeys& keys);

/// A one-pixel GeoTIFF that carries the keys; empty if there are none.
[[nodiscard]] std::string geoTiffOf(const GeoKeys& keys);

} // namespace tinsmith::formats
