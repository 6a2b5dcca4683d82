#pragma once

#include "input/readers.h"

class QgsRasterLayer;

namespace tinsmith::plugin {

[[nodiscard]] BandOptions bandOptionsOf(const SourceOptions& options);

/// Warns of values that are no heights. A netCDF grid whose cells are not evenly spaced becomes
/// points.
[[nodiscard]] Input inputOf(RasterFile file, const QString& source, const BandOptions& options,
                            Opening& opening);

[[nodiscard]] Input openRasterLayer(QgsRasterLayer& layer, Opening& opening);

[[nodiscard]] bool isAsciiGridFile(const QString& path);

/// What LAYERS calls a subdataset: its variable, table or page.
[[nodiscard]] QString subdatasetNameOf(const QString& source);

/// Without those that hold only the coordinates of others.
[[nodiscard]] QStringList gridsAmong(const QStringList& subdatasets);

/// Whether the cells of a netCDF source lie in even rows and columns, as GDAL takes them to.
[[nodiscard]] bool isEvenGrid(const QString& source);

/// Replaces the input's raster by points if the variable's coordinates are uneven or have two
/// dimensions, which GDAL would space evenly or ignore.
void placeByCoordinates(Input& input, const RasterFile& raster, const QString& source,
                        const BandOptions& options, const Opening& opening);

} // namespace tinsmith::plugin
