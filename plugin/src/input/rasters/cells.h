// The values of a raster file as they are stored, before scale and offset.
#pragma once

#include <QHash>
#include <memory>

#include "input/gdal_handles.h"
#include "input/raster.h"
#include "tinsmith/ascii_grid.h"

namespace tinsmith::plugin {

class Cells {
  public:
    /// Receives a row's number and its values, which it may change. Nodata is NaN.
    using Sink = std::function<void(int, std::span<double>)>;

    virtual ~Cells() = default;
    virtual void read(const Window& window, const Sink& sink) = 0;
    [[nodiscard]] virtual QStringList takeWarnings() { return {}; }
};

/// The stored values that mean nodata; NaN at both ends if none does.
[[nodiscard]] HeightRange nodataOf(GDALRasterBandH band);

/// Red, green and blue in its first bands, or in its palette.
[[nodiscard]] RasterFile::Values valuesOf(const Dataset& dataset, const BandOptions& options);

[[nodiscard]] std::unique_ptr<Cells> gdalCells(const QString& source, Dataset dataset,
                                               const BandOptions& options);

/// GDAL reads nan, NA and * as 0, and shears a grid that has too many values.
[[nodiscard]] std::unique_ptr<Cells> asciiCells(const QString& path, bool useFileNodata);

struct VrtSource {
    Dataset dataset = {};
    int band = 1;
};

/// Null unless the band is a VRT's, and takes the values of that source as they are.
[[nodiscard]] VrtSource firstSourceOf(GDALRasterBandH band);

/// By the path of a source: what to multiply its heights by.
using SourceFactors = QHash<QString, double>;

/// The same VRT with NaN where no source has a height, and its ASCII grids read by asciiCells().
/// Null if it needs no change.
[[nodiscard]] Dataset mendedVrt(const Dataset& vrt, const SourceFactors& factors = {});

/// A source whose values a VRT takes as they are.
struct VrtTile {
    QString path;
    int band = 1;
    /// In the VRT's columns and rows.
    Box place = {};
};

/// None unless the band is that of a VRT mosaic.
[[nodiscard]] std::vector<VrtTile> tilesOfVrt(GDALRasterBandH band);

[[nodiscard]] HeightReference heightsOfBand(const Dataset& dataset, int number, int depth = 0);

} // namespace tinsmith::plugin
