// The GeoTIFF keys in which LAS files before 1.4 state their CRS.
#pragma once

#include <optional>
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

/// Whether they define one, by a code or by parameters.
[[nodiscard]] bool hasHorizontalCrs(const GeoKeys& keys);

/// Such as "EPSG:5703"; empty if the keys give no code.
[[nodiscard]] std::string verticalCodeOf(const GeoKeys& keys);

[[nodiscard]] std::optional<double> metresPerHeightUnit(const GeoKeys& keys);

/// A one-pixel GeoTIFF that carries the keys; empty if there are none.
[[nodiscard]] std::string geoTiffOf(const GeoKeys& keys);

} // namespace tinsmith::formats
