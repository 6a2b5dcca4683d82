#include "input/gdal_handles.h"

#include <QRegularExpression>
#include <array>
#include <cpl_string.h>

#include "support/errors.h"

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

void forEachFeature(OGRLayerH table, const QString& fileName, const Reporter& reporter,
                    const std::function<void(OGRFeatureH)>& visit)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    for (std::size_t done = 1;; ++done) {
        CPLErrorReset();
        const OgrFeature feature(OGR_L_GetNextFeature(table));
        if (!feature && CPLGetLastErrorType() >= CE_Failure)
            failToRead(fileName);
        if (!feature)
            return;
        visit(feature.get());
        if (done % 4096 == 0)
            reporter.progress(0);
    }
}

void failToRead(const QString& name)
{
    fail(QObject::tr("%1 cannot be read; it may be damaged or incomplete. GDAL says: %2")
             .arg(name, QString::fromUtf8(CPLGetLastErrorMsg())));
}

SpatialReference spatialReferenceOf(const QString& wkt)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    return SpatialReference(wkt.isEmpty() ? nullptr
                                          : OSRNewSpatialReference(wkt.toUtf8().constData()));
}

SpatialReference spatialReferenceOfCode(const QString& code)
{
    // GDAL would take other text for the name of a file or a URL.
    static const QRegularExpression form(QStringLiteral(R"(^EPSG:\d+(\+\d+)?$)"));
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    SpatialReference crs(OSRNewSpatialReference(nullptr));
    if (!code.contains(form) ||
        OSRSetFromUserInput(crs.get(), code.toUtf8().constData()) != OGRERR_NONE)
        crs.reset();
    return crs;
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
