#pragma once

#include <QStringList>
#include <cstdint>
#include <optional>
#include <qgscoordinatereferencesystem.h>
#include <vector>

#include "tinsmith/las.h"

namespace tinsmith::plugin {

/// How a colour image holds heights, in the order of ENCODING.
enum class Encoding : std::uint8_t { None, TerrainRgb, Terrarium };

/// The parameters that say which samples to take from a source.
struct SourceOptions {
    /// Empty if BAND is not given: the first band, with a warning if that is a picture's red.
    std::optional<int> band = {};
    QString zField = {};
    QString columns = {};
    /// Empty: ground if there is any, else all.
    std::vector<std::uint8_t> classes = {};
    /// CAD layers, surfaces, sheets, tables, subdatasets or members of an archive or a folder.
    QStringList layers = {};
    Encoding encoding = Encoding::None;
    Returns returns = Returns::All;
    /// NODATA, for the grids that are read as points.
    bool bridgeVoids = false;
    /// For decoding; 0 is all there are.
    int threads = 0;
    /// The parameter CRS. It is not assigned here, but LandXML is brought into its unit.
    QgsCoordinateReferenceSystem crs = {};
    /// Whether level lines are contours.
    bool contours = false;
};

} // namespace tinsmith::plugin
