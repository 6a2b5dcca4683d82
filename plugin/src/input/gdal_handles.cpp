#include "input/gdal_handles.h"

#include <array>
#include <cpl_string.h>

namespace tinsmith::plugin {

GdalSetting::GdalSetting(const char* name, const char* value)
    : mName(name), mBefore(CPLGetThreadLocalConfigOption(name, nullptr))
{
    CPLSetThreadLocalConfigOption(name, value);
}

GdalSetting::~GdalSetting()
{
    CPLSetThreadLocalConfigOption(mName, mBefore.isNull() ? nullptr : mBefore.constData());
}

Dataset openDataset(const QString& source, unsigned kinds)
{
    const QStringList parts = source.split(QStringLiteral("|option:"));
    CPLStringList options;
    for (const QString& option : parts.mid(1))
        options.AddString(option.toUtf8().constData());
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    return Dataset(
        GDALOpenEx(parts.first().toUtf8().constData(), kinds, nullptr, options.List(), nullptr));
}

QString driverOf(const Dataset& dataset)
{
    GDALDriverH driver = GDALGetDatasetDriver(dataset.get());
    return driver ? QString::fromLatin1(GDALGetDriverShortName(driver)) : QString();
}

SpatialReference spatialReferenceOf(const QString& wkt)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    return SpatialReference(wkt.isEmpty() ? nullptr
                                          : OSRNewSpatialReference(wkt.toUtf8().constData()));
}

QString wktOf(OGRSpatialReferenceH crs)
{
    if (!crs)
        return {};
    const std::array<const char*, 2> options{"FORMAT=WKT2_2019", nullptr};
    char* text = nullptr;
    OSRExportToWktEx(crs, &text, options.data());
    QString wkt = QString::fromUtf8(text);
    CPLFree(text);
    return wkt;
}

QStringList takeList(char** list)
{
    const CPLStringList owner(list);
    QStringList items;
    for (int i = 0; i < owner.size(); ++i)
        items.append(QString::fromUtf8(owner[i]));
    return items;
}

} // namespace tinsmith::plugin
