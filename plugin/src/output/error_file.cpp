#include "output/error_file.h"

#include <QFile>
#include <QFileInfo>
#include <QUuid>
#include <array>
#include <cmath>
#include <gdal_priv.h>
#include <ogrsf_frmts.h>
#include <ostream>

#include "output/atomic_file.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

void require(bool ok)
{
    if (!ok) {
        fail(QObject::tr("ERRORS could not be written: %1. Choose another format, or a smaller "
                         "EXTENT.")
                 .arg(QString::fromUtf8(CPLGetLastErrorMsg())));
    }
}

/// GDAL writes into memory, so that the file reaches the disk by the same checked path as a mesh.
class Draft {
  public:
    explicit Draft(const QString& suffix)
        : mName(("/vsimem/" + QUuid::createUuid().toString(QUuid::Id128) + '.' + suffix).toUtf8())
    {
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() { VSIUnlink(mName.constData()); }

    [[nodiscard]] GDALDatasetUniquePtr create(const char* driverName, const Grid* grid,
                                              const CPLStringList& options = {}) const
    {
        GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(driverName);
        require(driver);
        CPLStringList copy = options;
        GDALDatasetUniquePtr data(
            grid ? driver->Create(mName.constData(), grid->columns(), grid->rows(), 1, GDT_Float64,
                                  copy.List())
                 : driver->Create(mName.constData(), 0, 0, 0, GDT_Unknown, copy.List()));
        require(data != nullptr);
        return data;
    }

    void saveAs(const QString& path) const
    {
        vsi_l_offset size = 0;
        const GByte* bytes = VSIGetMemFileBuffer(mName.constData(), &size, FALSE);
        require(bytes);
        writeAtomically(path, [&](std::ostream& out) {
            out.write(reinterpret_cast<const char*>(bytes), static_cast<std::streamsize>(size));
        });
        // GDAL would go on trusting the statistics of the file that this one replaced.
        QFile::remove(path + QLatin1String(".aux.xml"));
    }

  private:
    QByteArray mName;
};

void writeRaster(const Draft& draft, const Residuals& residuals, const OGRSpatialReference* crs,
                 const Reporter& reporter)
{
    const Grid& grid = *residuals.grid();
    CPLStringList options;
    options.AddString("COMPRESS=DEFLATE").AddString("ZLEVEL=1").AddString("BIGTIFF=IF_SAFER");
    const GDALDatasetUniquePtr data = draft.create("GTiff", &grid, options);
    const GeoTransform& t = grid.transform();
    std::array transform{t.x0, t.xPerColumn, t.xPerRow, t.y0, t.yPerColumn, t.yPerRow};
    require(GDALSetGeoTransform(data.get(), transform.data()) == CE_None);
    require(!crs || data->SetSpatialRef(crs) == CE_None);
    GDALRasterBand* band = data->GetRasterBand(1);
    band->SetNoDataValue(NAN);
    for (int row = 0; row < grid.rows(); ++row) {
        reporter.progress(static_cast<double>(row) / grid.rows());
        // GDAL has one function for reading and writing, so it takes no pointer to const.
        auto* errors = const_cast<double*>(&residuals.errors()[grid.index(0, row)]);
        require(band->RasterIO(GF_Write, 0, row, grid.columns(), 1, errors, grid.columns(), 1,
                               GDT_Float64, 0, 0, nullptr) == CE_None);
    }
    require(band->FlushCache() == CE_None);
}

const QStringList errorFields{"x", "y", "z", "mesh_z", "error"};

void writePoints(GDALDataset& data, const QString& table, bool asText, const Residuals& residuals,
                 OGRSpatialReference* crs, const Reporter& reporter)
{
    // Closing the file without a commit undoes it all.
    require(asText || data.StartTransaction() == OGRERR_NONE);
    CPLStringList options;
    if (!asText)
        options.AddString("OVERWRITE=YES");
    OGRLayer* layer = data.CreateLayer(table.toUtf8().constData(), crs,
                                       asText ? wkbNone : wkbPoint25D, options.List());
    require(layer);
    for (const QString& name : errorFields) {
        OGRFieldDefn field(name.toUtf8().constData(), OFTReal);
        require(layer->CreateField(&field) == OGRERR_NONE);
    }
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        if (i % 4096 == 0)
            reporter.progress(static_cast<double>(i) / static_cast<double>(residuals.size()));
        const auto [p, error] = residuals[i];
        if (std::isnan(p.z))
            continue;
        OGRFeature feature(layer->GetLayerDefn());
        int field = 0;
        for (const double value : {p.x, p.y, p.z, p.z + error, error}) {
            if (!std::isnan(value))
                feature.SetField(field, value);
            ++field;
        }
        if (!asText)
            feature.SetGeometryDirectly(new OGRPoint(p.x, p.y, p.z));
        require(layer->CreateFeature(&feature) == OGRERR_NONE);
    }
    require(asText || data.CommitTransaction() == OGRERR_NONE);
}

QString tableIn(const QString& destination)
{
    const LayerAddress address = addressOf(destination);
    return formatOf(address.path) == QLatin1String("gpkg") ? address.table : QString();
}

QString errorPath(const QString& destination, bool samplesAreGrid)
{
    QString path = addressOf(destination).path;
    if (!samplesAreGrid && formatOf(path).isEmpty() && !QFileInfo(path).isDir())
        path += QLatin1String(".gpkg");
    return path;
}

} // namespace

ErrorFile::ErrorFile(const QString& parameter, const QString& destination, bool samplesAreGrid,
                     FileGuard& guard)
    : mTable(tableIn(destination)),
      mFile(parameter, errorPath(destination, samplesAreGrid), Content::Errors, guard, mTable)
{
    if (isRaster() && !samplesAreGrid) {
        fail(QObject::tr("Cannot write %1: the errors make a raster only if INPUT is a raster in "
                         "the CRS of the mesh. End the name in .gpkg or .csv to get points.")
                 .arg(mFile.path()));
    }
}

bool ErrorFile::isRaster() const { return mFile.writer().suffix == QLatin1String("tif"); }

QString ErrorFile::write(const Residuals& residuals, const QString& wkt,
                         const Reporter& reporter) const
{
    // Layers share it by counting references, so it cannot live on the stack.
    const std::unique_ptr<void, void (*)(void*)> owner(
        wkt.isEmpty() ? nullptr : OSRNewSpatialReference(wkt.toUtf8().constData()),
        [](void* system) { OSRRelease(static_cast<OGRSpatialReferenceH>(system)); });
    auto* crs = static_cast<OGRSpatialReference*>(owner.get());
    if (crs)
        crs->SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);

    const QString& path = mFile.path();
    const QString usualTable = QStringLiteral("errors");
    const bool asText = formatOf(path) == QLatin1String("csv");
    LayerAddress address{path, mTable};
    if (!isRaster() && !asText && mTable.isEmpty())
        address.table = tableAmongOthers(path, usualTable, errorFields);
    if (!address.table.isEmpty() && !tablesOf(path).isEmpty()) {
        const GDALDatasetUniquePtr data(
            GDALDataset::Open(path.toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_UPDATE));
        require(data != nullptr);
        writePoints(*data, address.table, asText, residuals, crs, reporter);
        return address.source();
    }

    const Draft draft(formatOf(path));
    if (isRaster()) {
        writeRaster(draft, residuals, crs, reporter);
    } else {
        writePoints(*draft.create(asText ? "CSV" : "GPKG", nullptr),
                    mTable.isEmpty() ? usualTable : mTable, asText, residuals, crs, reporter);
    }
    reporter.progress(1);
    draft.saveAs(path);
    return address.source();
}

} // namespace tinsmith::plugin
