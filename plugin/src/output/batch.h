#pragma once

namespace tinsmith::plugin {

/// Whether a batch is running with "Load layers on completion" off. QGIS has no destination for
/// meshes, and tells no other kind of file about that choice, so the desktop is asked, on the main
/// thread. Null where there is no desktop.
inline bool (*batchDeclinesLayers)() = nullptr;

} // namespace tinsmith::plugin
