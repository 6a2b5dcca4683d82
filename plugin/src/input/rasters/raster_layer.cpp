#include <cfloat>
#include <cmath>
#include <qgsrasterblock.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>

#include "input/rasters/raster_readers.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// A raster that only QGIS can read: from a database, a coverage service or an expression.
class ProviderRaster : public RasterBand {
  public:
    ProviderRaster(QgsRasterLayer& layer, int band)
        : mName(layer.name()), mProvider(layer.dataProvider()->clone()), mBand(band),
          mColumns(layer.dataProvider()->xSize()), mRows(layer.dataProvider()->ySize()),
          mExtent(layer.dataProvider()->extent())
    {
        if (!mProvider || mColumns <= 0 || mRows <= 0 ||
            !QgsRasterBlock::typeIsNumeric(mProvider->dataType(band))) {
            fail(QObject::tr("%1 is a picture or has no cells of its own, so it gives no heights. "
                             "Use an elevation raster, such as a GeoTIFF.")
                     .arg(mName));
        }
    }

    [[nodiscard]] int columns() const override { return mColumns; }
    [[nodiscard]] int rows() const override { return mRows; }
    [[nodiscard]] GeoTransform transform() const override
    {
        return {mExtent.xMinimum(),       mExtent.width() / mColumns, 0, mExtent.yMaximum(), 0,
                -mExtent.height() / mRows};
    }

    void read(const Window& window, const RowSink& sink) override
    {
        constexpr int cellsPerRequest = 1 << 20;
        const int stripRows = std::max(1, cellsPerRequest / window.columns);
        const int end = window.row + window.rows;
        std::vector<double> heights(window.columns);
        for (int first = window.row; first < end; first += stripRows) {
            const int rows = std::min(stripRows, end - first);
            const auto block = fetch({window.column, first, window.columns, rows});
            for (int row = 0; row < rows; ++row) {
                for (int column = 0; column < window.columns; ++column) {
                    bool nodata = false;
                    const double z = block->valueAndNoData(row, column, nodata);
                    heights[column] = !nodata && std::abs(z) < impossibleHeight ? z : NAN;
                }
                sink(first + row, heights);
            }
        }
    }

  private:
    [[nodiscard]] std::unique_ptr<QgsRasterBlock> fetch(const Window& strip) const
    {
        const Point2 from = transform()({1.0 * strip.column, 1.0 * strip.row});
        const Point2 to =
            transform()({1.0 * strip.column + strip.columns, 1.0 * strip.row + strip.rows});
        QgsRasterBlockFeedback feedback;
        std::unique_ptr<QgsRasterBlock> block(mProvider->block(
            mBand, QgsRectangle(from.x, to.y, to.x, from.y), strip.columns, strip.rows, &feedback));
        if (!block || !block->isValid() || block->isEmpty() || !feedback.errors().isEmpty()) {
            fail(QObject::tr("%1 cannot be read. Check that its source is available. %2")
                     .arg(mName, feedback.errors().join(' ')));
        }
        return block;
    }

    QString mName;
    std::unique_ptr<QgsRasterDataProvider> mProvider;
    int mBand;
    int mColumns;
    int mRows;
    QgsRectangle mExtent;
};

HeightRange closedRange(const QgsRasterRange& range)
{
    const auto end = [](double value, bool included, double outwards) {
        if (std::isnan(value))
            return outwards;
        if (!included)
            return std::nextafter(value, -outwards);
        // The user types -99.9, and a Float32 cell holds the nearest float to it.
        const double stored = std::abs(value) < FLT_MAX ? static_cast<float>(value) : value;
        return outwards < 0 ? std::min(value, stored) : std::max(value, stored);
    };
    const bool both = range.bounds() == QgsRasterRange::IncludeMinAndMax;
    return {end(range.min(), both || range.bounds() == QgsRasterRange::IncludeMin, -HUGE_VAL),
            end(range.max(), both || range.bounds() == QgsRasterRange::IncludeMax, HUGE_VAL)};
}

} // namespace

Input openRasterLayer(QgsRasterLayer& layer, Opening& opening)
{
    BandOptions options = bandOptionsOf(opening.options);
    const int band = options.band;
    requireBand(layer.name(), band, layer.bandCount());
    // Through GDAL where it can be, as QGIS resamples a rotated raster.
    if (layer.providerType() == QLatin1String("gdal")) {
        const QgsRasterDataProvider& provider = *layer.dataProvider();
        options.useFileNodata =
            !provider.sourceHasNoDataValue(band) || provider.useSourceNoDataValue(band);
        for (const QgsRasterRange& range : provider.userNoDataValues(band))
            options.moreNodata.push_back(closedRange(range));
        if (RasterFile file = openRasterFile(layer.source(), options); file.raster) {
            return inputOf(std::move(file), layer.source(), options, opening);
        }
    }
    Input input;
    input.raster = std::make_shared<ProviderRaster>(layer, band);
    return input;
}

} // namespace tinsmith::plugin
