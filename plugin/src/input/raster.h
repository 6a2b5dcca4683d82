// One band of an elevation raster, read cell for cell.
#pragma once

#include <QStringList>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "input/height_reference.h"
#include "input/source_options.h"
#include "tinsmith/window.h"

namespace tinsmith::plugin {

/// Heights from `low` to `high`, both included.
struct HeightRange {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double z) const { return z >= low && z <= high; }
};

struct BandOptions {
    int band = 1;
    /// What a layer's transparency settings can change.
    bool useFileNodata = true;
    std::vector<HeightRange> moreNodata;
    /// With one, the heights of a colour image come from its colours and the band is not used.
    Encoding encoding = Encoding::None;
};

/// How another process can open the same raster, and tell whether it has changed.
struct RasterOrigin {
    QString source;
    BandOptions options;
    QString fingerprint;
};

/// Open it on the layer's thread; after that any one thread may read it.
class RasterBand {
  public:
    /// Receives a row's number and its heights, scaled and offset, with NAN for nodata.
    using RowSink = std::function<void(int, std::span<const double>)>;

    virtual ~RasterBand() = default;

    [[nodiscard]] virtual int columns() const = 0;
    [[nodiscard]] virtual int rows() const = 0;
    [[nodiscard]] virtual GeoTransform transform() const = 0;

    /// Passes on the rows of a window inside the raster, in order, and keeps none in memory.
    virtual void read(const Window& window, const RowSink& sink) = 0;

    /// What reading has found doubtful since the last call.
    [[nodiscard]] virtual QStringList takeWarnings() { return {}; }

    /// Empty for a raster that only QGIS can read.
    [[nodiscard]] virtual std::optional<RasterOrigin> origin() const { return std::nullopt; }
};

struct RasterFile {
    /// What the values are, as far as the file says.
    enum class Values : std::uint8_t { Numbers, Colours, PaletteIndices, Decoded };

    /// Null if there is no raster.
    std::unique_ptr<RasterBand> raster;
    bool georeferenced = false;
    /// Empty if the file has no CRS.
    QString wkt = {};
    HeightReference heights = {};
    Values values = Values::Numbers;
    /// Of a netCDF file: the variable that was opened.
    QString variable = {};
    /// The GDAL sources of the rasters that it holds.
    QStringList subdatasets = {};
    /// What the band gives as its unit, if that is no length that we know.
    QString unknownUnit = {};
    /// Its colours were decoded, and a compression has changed them.
    bool isLossy = false;
};

/// Opens a GDAL source, which may end in QGIS's "|option:NAME=VALUE", or an ASCII grid.
[[nodiscard]] RasterFile openRasterFile(const QString& source, const BandOptions& options);

/// Fails unless the band exists.
void requireBand(const QString& name, int band, int bands);

/// The CRS of a GeoTIFF held in memory, or nothing.
[[nodiscard]] QString wktOfGeoTiff(std::string bytes);

/// No ground is this high or deep. Such values mean nodata however they were rounded or declared.
constexpr double impossibleHeight = 1e30;

} // namespace tinsmith::plugin
