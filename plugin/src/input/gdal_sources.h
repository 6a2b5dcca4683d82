// Whatever GDAL opens: rasters, their subdatasets, and tables of features.
#pragma once

#include "input/features.h"
#include "input/readers.h"

namespace tinsmith::plugin {

/// Empty if GDAL finds nothing there.
[[nodiscard]] Inputs openWithGdal(const QString& source, Opening& opening);

[[nodiscard]] Input inputOf(const Features& features, const SourceOptions& options);

} // namespace tinsmith::plugin
