#pragma once

#include <qgscoordinatereferencesystem.h>

#include "tinsmith/history.h"

namespace tinsmith::ui {

/// What the explorer knows of a layer. It refers to nothing in the project.
struct Exploration {
    GreedyHistory history;
    QgsCoordinateReferenceSystem crs;
    std::size_t samples = 0;
    /// Within the extent.
    HeightSpan heights;
    /// The unit of the heights in metres, if the layer declares it.
    std::optional<double> heightUnit;
};

} // namespace tinsmith::ui
