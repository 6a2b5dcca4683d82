// Points from ASPRS LAS 1.0 to 1.5, plain or compressed as LAZ or COPC. docs/text-files.md has the
// rules.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tinsmith/feedback.h"
#include "tinsmith/geometry.h"
#include "tinsmith/point_file.h"

namespace tinsmith {

struct LasHeader {
    /// Of every class: the most that readLas() can return.
    std::uint64_t pointCount = 0;
    /// As the header states them.
    Box bounds;
    /// The file is LAZ, whatever its name. Reading its points needs canReadLaz().
    bool compressed = false;
    /// WKT, or "EPSG:26910" from GeoTIFF keys that give a code. Empty if there is neither.
    std::string crs;
    /// If the CRS is in GeoTIFF keys: the bytes of a one-pixel GeoTIFF with those keys. Prefer
    /// GDAL's reading of it to `crs`, as it covers custom projections and changed units.
    std::string geoTiff;
    /// From GeoTIFF keys, such as "EPSG:5703". WKT has its vertical part in `crs` instead.
    std::string verticalCrs = {};
    /// From GeoTIFF keys. It overrides the unit of `verticalCrs`: files in feet commonly name a
    /// vertical CRS that is defined in metres.
    std::optional<double> metresPerHeightUnit = {};
};

/// A pulse with one return gives both a first and a last.
enum class Returns : std::uint8_t { All, First, Last };

struct LasOptions {
    /// Empty: the ground, which is class 2 and, in point formats 0 to 5, class 8. If there is no
    /// ground, or `returns` is not All, every class but noise (7 and 18). A note says which.
    std::vector<std::uint8_t> classes;
    /// Keep only the points inside, in the file's coordinates. Nodes of COPC that lie outside are
    /// not decoded, and their points count nowhere.
    std::optional<Box> extent;
    Returns returns = Returns::All;
    /// For one of a set of tiles: true if any of them hasGround(). A tile without ground then gives
    /// no points, rather than its trees and roofs.
    bool anyGround = false;
    /// The most threads that decode LAZ; 0 means every core. The result does not depend on it.
    int threads = 0;
};

/// False in a build without LASzip.
[[nodiscard]] bool canReadLaz();

/// CLASSES, such as "2,9" or "2 3-5", in rising order. Throws Error for anything else.
[[nodiscard]] std::vector<std::uint8_t> parseClasses(std::string_view text);

// These take a seekable stream opened in binary mode, and read it from its start. Their
// messages do not name the file.

/// Reads no points. Throws Error if this is neither LAS nor LAZ.
[[nodiscard]] LasHeader readLasHeader(std::istream& in);

/// Whether any point that is not withheld is ground. Stops at the first, and throws as readLas().
[[nodiscard]] bool hasGround(std::istream& in, const Feedback& feedback = {}, int threads = 0);

/// Needs up to 36 bytes for each point that it returns. Points flagged as withheld count as
/// skipped; those of other classes or returns count nowhere. Throws Cancelled, or Error for a
/// damaged file and for LAZ unless canReadLaz().
[[nodiscard]] PointFile readLas(std::istream& in, const LasOptions& options = {},
                                const Feedback& feedback = {});

/// The same for a file of any size. Each time that it has `batchSize` points or a few more, it
/// hands them to `sink`; it returns the rest.
[[nodiscard]] PointFile readLasInBatches(std::istream& in, const LasOptions& options,
                                         std::size_t batchSize,
                                         const std::function<void(std::vector<Point3>)>& sink,
                                         const Feedback& feedback = {});

} // namespace tinsmith
