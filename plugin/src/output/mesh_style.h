// How a new mesh looks, as a layer and in the tolerance explorer.
#pragma once

#include <QColor>

class QgsMeshLayer;

namespace tinsmith::plugin {

/// From 0 at the lowest height to 1 at the highest.
[[nodiscard]] QColor elevationColour(double share);

/// Fainter the more triangles are in view, so that the edges never hide the heights.
[[nodiscard]] QColor wireframeColour(double triangles);

/// Gives the layer the elevation ramp and the wireframe.
void styleMesh(QgsMeshLayer& layer);

/// For heights that are differences: red above zero and blue below, with no wireframe.
void styleDifference(QgsMeshLayer& layer);

} // namespace tinsmith::plugin
