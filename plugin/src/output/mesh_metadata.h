#pragma once

#include <qgscoordinatereferencesystem.h>

#include "input/open_input.h"
#include "tinsmith/exchange.h"

namespace tinsmith::plugin {

/// All that is known of a mesh. Each format keeps what it can.
struct MeshMetadata {
    /// The horizontal one; invalid if there is none.
    QgsCoordinateReferenceSystem crs;
    HeightReference heights = {};
    MeshRecord record = {};
    /// For the formats of other programs.
    Caption caption = {};

    /// With the vertical CRS, on one line. Empty if there is no CRS.
    [[nodiscard]] QString wkt() const;
    /// 0 unless one code says all that wkt() does.
    [[nodiscard]] int epsg() const;
};

} // namespace tinsmith::plugin
