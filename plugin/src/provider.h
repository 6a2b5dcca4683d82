#pragma once

class QgsProcessingProvider;

namespace tinsmith::plugin {

/// A provider with our name and no algorithms, which is never deleted. Tasks, dialogs and models
/// keep their copies of an algorithm after the plugin is unloaded, and those go on using theirs.
[[nodiscard]] QgsProcessingProvider& lastingProvider();

} // namespace tinsmith::plugin
