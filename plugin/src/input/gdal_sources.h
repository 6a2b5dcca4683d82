// Whatever GDAL opens: rasters, their subdatasets, and tables of features.
#pragma once

#include "input/features.h"
#include "input/readers.h"

namespace tinsmith::plugin {

/// Empty if GDAL finds nothing there.
[[nodiscard]] Inputs openWithGdal(const QString& source, Opening& opening);

[[nodiscard]] Input inputOf(const Features& features, const SourceOptions& options);

/// Whether it is a file of features of which none has Z or the field, such as a site's boundary.
[[nodiscard]] bool lacksHeights(const QString& source, const QString& zField);

} // namespace tinsmith::plugin
