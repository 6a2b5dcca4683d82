// Owning handles for GDAL's C interface.
#pragma once

#include <QStringList>
#include <functional>
#include <gdal.h>
#include <memory>
#include <ogr_api.h>
#include <ogr_srs_api.h>

#include "support/reporter.h"

namespace tinsmith::plugin {

struct CloseDataset {
    void operator()(GDALDatasetH dataset) const { GDALClose(dataset); }
};
using Dataset = std::unique_ptr<void, CloseDataset>;

struct ReleaseSpatialReference {
    void operator()(OGRSpatialReferenceH crs) const { OSRRelease(crs); }
};
using SpatialReference = std::unique_ptr<void, ReleaseSpatialReference>;

struct DestroyFeature {
    void operator()(OGRFeatureH feature) const { OGR_F_Destroy(feature); }
};
using OgrFeature = std::unique_ptr<void, DestroyFeature>;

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

/// Visits the features of a table. Fails, naming the file, if GDAL cannot read them all.
void forEachFeature(OGRLayerH table, const QString& fileName, const Reporter& reporter,
                    const std::function<void(OGRFeatureH)>& visit);

/// Fails with the last error of GDAL on this thread.
[[noreturn]] void failToRead(const QString& name);

/// Null if the text is not WKT.
[[nodiscard]] SpatialReference spatialReferenceOf(const QString& wkt);

/// Null unless the text is a known code such as "EPSG:5703" or "EPSG:26910+6360".
[[nodiscard]] SpatialReference spatialReferenceOfCode(const QString& code);

/// WKT 2 on one line; empty for null.
[[nodiscard]] QString wktOf(OGRSpatialReferenceH crs);

/// Frees a list that GDAL has made.
[[nodiscard]] QStringList takeList(char** list);

} // namespace tinsmith::plugin
