#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>
#include <QSet>
#include <QStringList>
#include <QUuid>
#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <cpl_string.h>
#include <gdal.h>
#include <ogr_srs_api.h>

#include "input/gdal_handles.h"
#include "input/raster.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

/// The stored values that mean nodata; NaN at both ends if none does.
HeightRange nodataOf(GDALRasterBandH band)
{
    int declared = 0;
    const double value = GDALGetRasterNoDataValue(band, &declared);
    if (!declared)
        return {NAN, NAN};
    // The value and the cells have often been through different roundings to float or to text.
    const bool inexact = GDALDataTypeIsFloating(GDALGetRasterDataType(band));
    const double slack = inexact ? 4 * FLT_EPSILON * std::abs(value) : 0;
    return {value - slack, value + slack};
}

/// The files behind a dataset, through any VRTs, less those that QGIS adds when it shows one.
void listFiles(const Dataset& dataset, QSet<QString>& files)
{
    const CPLStringList names(GDALGetFileList(dataset.get()));
    for (int i = 0; i < names.size(); ++i) {
        const QString file = QString::fromUtf8(names[i]);
        const QString suffix = QFileInfo(file).suffix().toLower();
        if (files.contains(file) || suffix == "ovr" || file.endsWith(".aux.xml"))
            continue;
        files.insert(file);
        constexpr int mostNested = 100'000;
        if (i > 0 && suffix == "vrt" && files.size() < mostNested) {
            if (const Dataset nested = openDataset(file, GDAL_OF_RASTER))
                listFiles(nested, files);
        }
    }
}

/// Without the folder, which another machine may mount elsewhere.
QString stampOf(const QString& file)
{
    const QFileInfo local(file);
    VSIStatBufL status{};
    std::ignore = VSIStatL(file.toUtf8().constData(), &status);
    const qint64 changed =
        local.exists() ? local.lastModified().toMSecsSinceEpoch() : qint64{status.st_mtime};
    return QStringLiteral("%1 %2 ").arg(qint64{status.st_size}).arg(changed) + local.fileName();
}

class GdalRaster : public RasterBand {
  public:
    GdalRaster(QString name, Dataset dataset, const GeoTransform& transform,
               const BandOptions& options)
        : mName(std::move(name)), mDataset(std::move(dataset)), mTransform(transform),
          mBand(GDALGetRasterBand(mDataset.get(), options.band)),
          mScale(GDALGetRasterScale(mBand, nullptr)), mOffset(GDALGetRasterOffset(mBand, nullptr)),
          mNodata(options.useFileNodata ? nodataOf(mBand) : HeightRange{NAN, NAN}),
          mOptions(options)
    {
        if (!(GDALGetMaskFlags(mBand) & (GMF_ALL_VALID | GMF_NODATA)) ||
            GDALGetMaskFlags(mBand) == (GMF_NODATA | GMF_PER_DATASET))
            mMask = GDALGetMaskBand(mBand);
        if (mScale == 0)
            mScale = 1;
    }

    [[nodiscard]] int columns() const override { return GDALGetRasterXSize(mDataset.get()); }
    [[nodiscard]] int rows() const override { return GDALGetRasterYSize(mDataset.get()); }
    [[nodiscard]] GeoTransform transform() const override { return mTransform; }

    void read(const Window& window, const RowSink& sink) override
    {
        // Strips small enough for the processor's cache, which end where the file's blocks do, so
        // that GDAL's cache can be emptied as we go and no block is decoded twice.
        constexpr int cellsPerStrip = 1 << 16;
        const int stripRows = std::max(1, cellsPerStrip / window.columns);
        const int period = rowsBetweenFlushes();
        const int end = window.row + window.rows;
        const auto width = static_cast<std::size_t>(window.columns);
        std::vector<double> heights;
        for (int row = window.row; row < end;) {
            const int rows = std::min({stripRows, period - row % period, end - row});
            readStrip({window.column, row, window.columns, rows}, heights);
            for (int i = 0; i < rows; ++i)
                sink(row + i, std::span(heights).subspan(i * width, width));
            row += rows;
            if (row % period == 0 || row == end)
                emptyCache();
        }
    }

    [[nodiscard]] std::optional<RasterOrigin> origin() const override
    {
        QSet<QString> files;
        listFiles(mDataset, files);
        QStringList facts;
        for (const QString& file : files)
            facts.append(stampOf(file));
        facts.sort();
        const GeoTransform& t = mTransform;
        for (const double fact : {1.0 * columns(), 1.0 * rows(), t.x0, t.xPerColumn, t.xPerRow,
                                  t.y0, t.yPerColumn, t.yPerRow, mScale, mOffset, mNodata.low})
            facts.append(QString::number(fact, 'g', 17));

        const QString path = mName.section(QLatin1String("|option:"), 0, 0);
        return RasterOrigin{QFileInfo::exists(path)
                                ? QFileInfo(path).absoluteFilePath() + mName.mid(path.size())
                                : mName,
                            mOptions,
                            QString::fromLatin1(QCryptographicHash::hash(facts.join('\n').toUtf8(),
                                                                         QCryptographicHash::Sha256)
                                                    .toHex())};
    }

  private:
    /// A VRT's own blocks say nothing of its sources', which are seldom over 512 rows high.
    [[nodiscard]] int rowsBetweenFlushes() const
    {
        int blockColumns = 1;
        int blockRows = 1;
        GDALGetBlockSize(mBand, &blockColumns, &blockRows);
        return std::max(1, 512 / blockRows) * blockRows;
    }

    void emptyCache()
    {
        GDALFlushCache(mDataset.get());
        if (mMask)
            GDALFlushRasterCache(mMask);
    }

    template <class Cell>
    void fetch(GDALRasterBandH band, const Window& strip, GDALDataType type,
               std::vector<Cell>& cells) const
    {
        cells.resize(static_cast<std::size_t>(strip.cells()));
        const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
        CPLErrorReset();
        // A VRT reports a source that is missing, but may go on to return success and zeros.
        if (GDALRasterIO(band, GF_Read, strip.column, strip.row, strip.columns, strip.rows,
                         cells.data(), strip.columns, strip.rows, type, 0, 0) != CE_None ||
            CPLGetLastErrorType() >= CE_Failure) {
            fail(QObject::tr("%1 cannot be read; it may be damaged or incomplete. GDAL says: %2")
                     .arg(mName, QString::fromUtf8(CPLGetLastErrorMsg())));
        }
    }

    void readStrip(const Window& strip, std::vector<double>& heights) const
    {
        fetch(mBand, strip, GDT_Float64, heights);
        // Copies, so that the compiler knows the loop does not change them.
        const auto [low, high] = mNodata;
        const double scale = mScale;
        const double offset = mOffset;
        for (double& z : heights) {
            const bool nodata = (z >= low && z <= high) || !(std::abs(z) < impossibleHeight);
            z = nodata ? NAN : z * scale + offset;
        }
        for (const HeightRange& range : mOptions.moreNodata) {
            std::ranges::replace_if(
                heights, [&](double z) { return z >= range.low && z <= range.high; }, NAN);
        }
        if (mMask) {
            std::vector<std::uint8_t> valid;
            fetch(mMask, strip, GDT_Byte, valid);
            for (std::size_t i = 0; i < heights.size(); ++i)
                heights[i] = valid[i] ? heights[i] : NAN;
        }
    }

    QString mName;
    Dataset mDataset;
    GeoTransform mTransform;
    GDALRasterBandH mBand;
    GDALRasterBandH mMask = nullptr;
    double mScale;
    double mOffset;
    HeightRange mNodata;
    BandOptions mOptions;
};

} // namespace

void requireBand(const QString& name, int band, int bands)
{
    if (band < 1 || band > bands) {
        fail(QObject::tr("%1 has no band %2. Choose a BAND from 1 to %3.")
                 .arg(name, QString::number(band), QString::number(bands)));
    }
}

RasterFile openRasterFile(const QString& source, const BandOptions& options)
{
    Dataset dataset = openDataset(source, GDAL_OF_RASTER);
    if (!dataset || GDALGetRasterCount(dataset.get()) == 0)
        return {};
    requireBand(source, options.band, GDALGetRasterCount(dataset.get()));

    std::array<double, 6> g{};
    const bool georeferenced = GDALGetGeoTransform(dataset.get(), g.data()) == CE_None;
    if (!georeferenced) {
        if (GDALGetGCPCount(dataset.get()) > 0) {
            fail(QObject::tr("%1 is placed by control points, not on a regular grid. Run Warp "
                             "(reproject) on it first.")
                     .arg(source));
        }
        // Where QGIS draws a bare picture.
        g = {0, 1, 0, 0, 0, -1};
    }
    if (!std::isnormal(g[1] * g[5] - g[2] * g[4]) || !std::isfinite(g[0] + g[3]))
        fail(QObject::tr("The cells of %1 have no size. Repair its georeferencing.").arg(source));

    RasterFile file{nullptr, georeferenced, wktOf(GDALGetSpatialRef(dataset.get()))};
    file.raster = std::make_unique<GdalRaster>(
        source, std::move(dataset), GeoTransform{g[0], g[1], g[2], g[3], g[4], g[5]}, options);
    return file;
}

QString wktOfGeoTiff(std::string bytes)
{
    const QByteArray path = "/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128) + ".tif";
    VSIFCloseL(VSIFileFromMemBuffer(path.constData(), reinterpret_cast<GByte*>(bytes.data()),
                                    bytes.size(), FALSE));
    QString wkt;
    if (const Dataset dataset = openDataset(QString::fromLatin1(path), GDAL_OF_RASTER))
        wkt = wktOf(GDALGetSpatialRef(dataset.get()));
    VSIUnlink(path.constData());
    return wkt;
}

} // namespace tinsmith::plugin
