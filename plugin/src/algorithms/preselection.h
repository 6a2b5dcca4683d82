// A dialog starts with the active layer, which after a run is the TIN just built. Meshing or
// measuring that is seldom what is meant, so ours start with the ground that it was made from.
#pragma once

#include <QVariant>
#include <functional>

class QgsMapLayer;

namespace tinsmith::plugin {

/// The desktop sets it, and resets it to null.
void setActiveLayerSource(std::function<QgsMapLayer*()> source);

/// The id of a layer or a path; invalid unless the active layer is a TIN that knows its ground.
[[nodiscard]] QVariant preselectedGround();

} // namespace tinsmith::plugin
