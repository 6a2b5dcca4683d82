// Owning handles for GDAL's C interface.
#pragma once

#include <QStringList>
#include <gdal.h>
#include <memory>
#include <ogr_srs_api.h>

namespace tinsmith::plugin {

struct CloseDataset {
    void operator()(GDALDatasetH dataset) const { GDALClose(dataset); }
};
using Dataset = std::unique_ptr<void, CloseDataset>;

struct ReleaseSpatialReference {
    void operator()(OGRSpatialReferenceH crs) const { OSRRelease(crs); }
};
using SpatialReference = std::unique_ptr<void, ReleaseSpatialReference>;

/// Sets one of GDAL's configuration options for this thread and this scope.
class GdalSetting {
  public:
    GdalSetting(const char* name, const char* value);
    GdalSetting(const GdalSetting&) = delete;
    GdalSetting& operator=(const GdalSetting&) = delete;
    ~GdalSetting();

  private:
    const char* mName;
    QByteArray mBefore;
};

/// Null if GDAL finds none of these kinds there. The source may end in QGIS's "|option:NAME=VALUE".
[[nodiscard]] Dataset openDataset(const QString& source, unsigned kinds);

[[nodiscard]] QString driverOf(const Dataset& dataset);

/// Null if the text is not WKT.
[[nodiscard]] SpatialReference spatialReferenceOf(const QString& wkt);

/// WKT 2 on one line; empty for null.
[[nodiscard]] QString wktOf(OGRSpatialReferenceH crs);

/// Frees a list that GDAL has made.
[[nodiscard]] QStringList takeList(char** list);

} // namespace tinsmith::plugin
