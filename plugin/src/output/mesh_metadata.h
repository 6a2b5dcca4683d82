#pragma once

#include <qgscoordinatereferencesystem.h>

#include "input/open_input.h"
#include "tinsmith/exchange.h"
#include "tinsmith/mesh_quality.h"

namespace tinsmith::plugin {

/// All that is known of a mesh. Each format keeps what it can.
struct MeshMetadata {
    /// The horizontal one; invalid if there is none.
    QgsCoordinateReferenceSystem crs;
    HeightReference heights = {};
    MeshRecord record = {};
    /// For the formats of other programs.
    Caption caption = {};
    MeshLabels labels = {};
    /// A flow solver may read it, and needs more of UGRID than QGIS does.
    bool isForSolvers = false;

    [[nodiscard]] Units units() const
    {
        return crs.isGeographic() ? Units::Degrees : Units::Planar;
    }
    /// With the vertical CRS, on one line. Empty if there is no CRS.
    [[nodiscard]] QString wkt() const;
    /// 0 unless one code says all that wkt() does.
    [[nodiscard]] int epsg() const;
};

/// A mesh that has materials has these as datasets too. Scripts know them by name, so the names
/// are not translated.
struct QualityMeasure {
    const char* variable;
    const char* title;
    std::vector<double> MeshQuality::*values;
};

inline constexpr std::array<QualityMeasure, 3> qualityMeasures{
    {{"mesh2d_smallest_angle", "Smallest angle", &MeshQuality::smallestAngle},
     {"mesh2d_shortest_edge", "Shortest edge", &MeshQuality::shortestEdge},
     {"mesh2d_area_ratio", "Area ratio", &MeshQuality::areaRatio}}};

} // namespace tinsmith::plugin
