#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QSet>
#include <QUuid>
#include <array>
#include <cmath>
#include <cpl_string.h>

#include "input/file_access.h"
#include "input/rasters/cells.h"
#include "input/rasters/raster_readers.h"
#include "tinsmith/geotiff.h"

namespace tinsmith::plugin {
namespace {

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

QString pathIn(const QString& source) { return source.section(QLatin1String("|option:"), 0, 0); }

struct Layout {
    int columns = 0;
    int rows = 0;
    GeoTransform transform = {};
    double scale = 1;
    double offset = 0;
    /// Only for the fingerprint.
    double nodata = NAN;
};

class FileRaster : public RasterBand {
  public:
    FileRaster(QString source, BandOptions options, const Layout& layout,
               std::unique_ptr<Cells> cells)
        : mSource(std::move(source)), mOptions(std::move(options)), mLayout(layout),
          mCells(std::move(cells))
    {
    }

    [[nodiscard]] int columns() const override { return mLayout.columns; }
    [[nodiscard]] int rows() const override { return mLayout.rows; }
    [[nodiscard]] GeoTransform transform() const override { return mLayout.transform; }

    void read(const Window& window, const RowSink& sink) override
    {
        // Copies, so that the compiler knows the loop does not change them.
        const double scale = mLayout.scale;
        const double offset = mLayout.offset;
        mCells->read(window, [&, scale, offset](int row, std::span<double> heights) {
            for (double& z : heights)
                z = z * scale + offset;
            for (const HeightRange& range : mOptions.moreNodata)
                std::ranges::replace_if(
                    heights, [&](double z) { return range.contains(z); }, NAN);
            sink(row, heights);
        });
    }

    [[nodiscard]] QStringList takeWarnings() override { return mCells->takeWarnings(); }

    [[nodiscard]] std::optional<RasterOrigin> origin() const override
    {
        const QString path = pathIn(mSource);
        QSet<QString> files;
        if (const Dataset dataset = openDataset(mSource, GDAL_OF_RASTER))
            listFiles(dataset, files);
        else
            files.insert(path);
        QStringList facts;
        for (const QString& file : files)
            facts.append(stampOf(file));
        facts.sort();
        const GeoTransform& t = mLayout.transform;
        for (const double fact :
             {1.0 * columns(), 1.0 * rows(), t.x0, t.xPerColumn, t.xPerRow, t.y0, t.yPerColumn,
              t.yPerRow, mLayout.scale, mLayout.offset, mLayout.nodata})
            facts.append(QString::number(fact, 'g', 17));

        return RasterOrigin{QFileInfo::exists(path)
                                ? QFileInfo(path).absoluteFilePath() + mSource.mid(path.size())
                                : mSource,
                            mOptions,
                            QString::fromLatin1(QCryptographicHash::hash(facts.join('\n').toUtf8(),
                                                                         QCryptographicHash::Sha256)
                                                    .toHex())};
    }

  private:
    QString mSource;
    BandOptions mOptions;
    Layout mLayout;
    std::unique_ptr<Cells> mCells;
};

QString metadataOf(GDALMajorObjectH object, const char* name)
{
    return QString::fromUtf8(GDALGetMetadataItem(object, name, nullptr));
}

QStringList subdatasetsOf(const Dataset& dataset)
{
    const auto list = GDALGetMetadata(dataset.get(), "SUBDATASETS");
    QStringList sources;
    while (const char* source =
               CSLFetchNameValue(list, CPLSPrintf("SUBDATASET_%d_NAME", int(sources.size()) + 1)))
        sources.append(QString::fromUtf8(source));
    return sources;
}

bool isLossy(const Dataset& dataset)
{
    const auto structure = [&](const char* name) {
        return QByteArray(GDALGetMetadataItem(dataset.get(), name, "IMAGE_STRUCTURE"));
    };
    return driverOf(dataset) == QLatin1String("JPEG") ||
           structure("COMPRESSION").endsWith("JPEG") ||
           structure("COMPRESSION_REVERSIBILITY") == "LOSSY";
}

/// Empty for the words that programs write when they know none.
QString unitNamedBy(GDALRasterBandH band)
{
    const QString unit = QString::fromUtf8(GDALGetRasterUnitType(band)).trimmed();
    static const QStringList none{"unknown", "unspecified", "undefined", "none",     "unit",
                                  "units",   "1",           "-",         "elevation"};
    return none.contains(unit.toLower()) ? QString() : unit;
}

/// Everything but where the cells lie.
void describeBand(const Dataset& dataset, const BandOptions& options, RasterFile& file,
                  Layout& layout)
{
    GDALRasterBandH band = GDALGetRasterBand(dataset.get(), options.band);
    file.wkt = wktOf(GDALGetSpatialRef(dataset.get()));
    file.values = valuesOf(dataset, options);
    if (driverOf(dataset) == QLatin1String("netCDF"))
        file.variable = metadataOf(band, "NETCDF_VARNAME");
    layout.nodata = options.useFileNodata ? nodataOf(band).low : NAN;
    if (file.values == RasterFile::Values::Decoded) {
        file.heights = completed({1}, heightsOfWkt(file.wkt));
        file.isLossy = isLossy(dataset);
    } else {
        file.heights = heightsOfBand(dataset, options.band);
        if (!file.heights.metresPerUnit)
            file.unknownUnit = unitNamedBy(band);
        const double scale = GDALGetRasterScale(band, nullptr);
        layout.scale = scale == 0 ? 1 : scale;
        layout.offset = GDALGetRasterOffset(band, nullptr);
    }
}

/// The .prj beside a file, in WKT or in the older lines of ArcInfo.
void readPrj(const QString& path, RasterFile& file)
{
    const QString stem = path.left(path.lastIndexOf('.'));
    const QString prj = stem + (isFile(stem + ".prj") ? ".prj" : ".PRJ");
    if (!isFile(prj))
        return;
    const QString text = QString::fromUtf8(headOf(prj));
    if (file.wkt.isEmpty()) {
        CPLStringList lines;
        for (const QString& line : text.split('\n'))
            lines.AddString(line.trimmed().toUtf8().constData());
        const SpatialReference crs(OSRNewSpatialReference(nullptr));
        if (OSRImportFromESRI(crs.get(), lines.List()) == OGRERR_NONE)
            file.wkt = wktOf(crs.get());
    }
    static const QRegularExpression unit(QStringLiteral(R"((?im)^Zunits\s+([a-z]+))"));
    file.heights = completed(completed(file.heights, heightsOfWkt(file.wkt)),
                             {metresIn(unit.match(text).captured(1))});
}

/// GDAL, if it can open the grid at all, gives only what the sidecars say.
RasterFile openAsciiGrid(const QString& source, const Dataset& dataset, const BandOptions& options)
{
    const QString path = pathIn(source);
    requireBand(path, options.band, 1);
    const AsciiGridHeader header = withFile(path, readAsciiGridHeader);
    RasterFile file{nullptr, header.georeferenced};
    Layout layout{header.columns, header.rows, header.transform};
    if (dataset && GDALGetRasterCount(dataset.get()) > 0)
        describeBand(dataset, options, file, layout);
    readPrj(path, file);
    file.raster = std::make_unique<FileRaster>(source, options, layout,
                                               asciiCells(path, options.useFileNodata));
    return file;
}

/// Empty if the file does not say where it lies.
std::optional<GeoTransform> placeOf(const Dataset& dataset, const QString& source)
{
    std::array<double, 6> g{};
    if (GDALGetGeoTransform(dataset.get(), g.data()) != CE_None) {
        if (GDALGetGCPCount(dataset.get()) > 0) {
            fail(QObject::tr("%1 is placed by control points, not on a regular grid. Run Warp "
                             "(reproject) on it first.")
                     .arg(source));
        }
        return std::nullopt;
    }
    if (!std::isnormal(g[1] * g[5] - g[2] * g[4]) || !std::isfinite(g[0] + g[3]))
        fail(QObject::tr("The cells of %1 have no size. Repair its georeferencing.").arg(source));
    return GeoTransform{g[0], g[1], g[2], g[3], g[4], g[5]};
}

} // namespace

HeightReference heightsOfBand(const Dataset& dataset, int number, int depth)
{
    GDALRasterBandH band = GDALGetRasterBand(dataset.get(), number);
    const QString unit = QString::fromUtf8(GDALGetRasterUnitType(band));
    HeightReference heights = completed(
        heightsOfVariable(unit.isEmpty() ? metadataOf(band, "units") : unit,
                          metadataOf(band, "positive"), metadataOf(band, "standard_name")),
        heightsOfWkt(wktOf(GDALGetSpatialRef(dataset.get()))));
    if (driverOf(dataset) == QLatin1String("GTiff") && heights.verticalCrs.isEmpty()) {
        // GDAL hides the vertical CRS of GeoTIFF 1.0. Showing it can change the scale that GDAL
        // gives the heights, so that is done on a handle of its own.
        const GdalSetting vertical("GTIFF_REPORT_COMPD_CS", "YES");
        if (const Dataset shown =
                openDataset(QString::fromUtf8(GDALGetDescription(dataset.get())), GDAL_OF_RASTER))
            heights = completed(heights, heightsOfWkt(wktOf(GDALGetSpatialRef(shown.get()))));
    }
    // GDAL drops the key for the unit when another names a vertical CRS, and gives the band the
    // "metre" of that CRS.
    const QString path = QString::fromUtf8(GDALGetDescription(dataset.get()));
    if (driverOf(dataset) == QLatin1String("GTiff") && heights.metresPerUnit.value_or(1) == 1 &&
        (unit.isEmpty() || unit == QLatin1String("metre")) && isFile(path))
        heights = completed({withFile(path, metresPerHeightUnitOfGeoTiff)}, heights);
    // gdalbuildvrt does not pass on what its tiles declare.
    constexpr int deepest = 8;
    if (!heights.metresPerUnit && depth < deepest) {
        if (const VrtSource tile = firstSourceOf(band); tile.dataset)
            heights = completed(heights, heightsOfBand(tile.dataset, tile.band, depth + 1));
    }
    return heights;
}

void requireBand(const QString& name, int band, int bands)
{
    if (band < 1 || band > bands) {
        fail(QObject::tr("%1 has no band %2. Choose a BAND from 1 to %3.")
                 .arg(name, QString::number(band), QString::number(bands)));
    }
}

RasterFile openRasterFile(const QString& source, const BandOptions& options)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    Dataset dataset = openDataset(source, GDAL_OF_RASTER);
    const bool mayBeAscii =
        !dataset || QStringList{"AAIGrid", "GRASSASCIIGrid", "XYZ"}.contains(driverOf(dataset));
    if (mayBeAscii && isAsciiGridFile(pathIn(source)))
        return openAsciiGrid(source, dataset, options);
    RasterFile file;
    if (dataset)
        file.subdatasets = subdatasetsOf(dataset);
    if (!dataset || GDALGetRasterCount(dataset.get()) == 0)
        return file;
    requireBand(source, options.band, GDALGetRasterCount(dataset.get()));

    const std::optional<GeoTransform> place = placeOf(dataset, source);
    file.georeferenced = place.has_value();
    // A bare picture lies where QGIS draws it.
    Layout layout{GDALGetRasterXSize(dataset.get()), GDALGetRasterYSize(dataset.get()),
                  place.value_or(GeoTransform{0, 1, 0, 0, 0, -1})};
    describeBand(dataset, options, file, layout);
    file.raster = std::make_unique<FileRaster>(source, options, layout,
                                               gdalCells(source, std::move(dataset), options));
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
