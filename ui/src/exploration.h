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
};

} // namespace tinsmith::ui
