// ZIP, tar and gzip. Members are read where they are, through GDAL.
#include <QFileInfo>
#include <QLocale>
#include <QScopeGuard>
#include <cpl_vsi.h>

#include "input/containers/containers.h"
#include "input/containers/members.h"
#include "input/file_access.h"
#include "input/gdal_handles.h"
#include "input/gdal_sources.h"

namespace tinsmith::plugin {
namespace {

constexpr int mostNestedArchives = 3;
/// Terrain packs to between a half and a twentieth of its size. A tile that is nearly all nodata
/// packs far better, so any archive may unpack to a gigabyte.
constexpr double greatestRatio = 100;
constexpr double alwaysUnpackable = 1e9;

/// Takes the bytes from what the outermost archive may unpack to.
void charge(double bytes, const QString& path, Opening& opening)
{
    opening.unpackable -= bytes;
    if (opening.unpackable < 0) {
        fail(QObject::tr("%1 unpacks to more than the limit for an archive, which is %2 GB or %3 "
                         "times its own size. If you trust it, unpack it yourself.")
                 .arg(fileNameOf(path), QLocale().toString(alwaysUnpackable / 1e9),
                      QLocale().toString(greatestRatio)));
    }
}

/// Counts as one more archive around the files that are opened while the result lives.
[[nodiscard]] auto enterArchive(const QString& path, Opening& opening)
{
    if (opening.archives == mostNestedArchives) {
        fail(QObject::tr("%1 is nested too deep: the limit is %2 archives inside one another. "
                         "Unpack it yourself.")
                 .arg(fileNameOf(path), formatCount(mostNestedArchives)));
    }
    if (opening.archives++ == 0) {
        const auto size = static_cast<double>(QFileInfo(path).size());
        opening.unpackable = std::max(alwaysUnpackable, greatestRatio * size);
    }
    return qScopeGuard([&opening] { --opening.archives; });
}

QString absolute(const QString& path)
{
    return QFileInfo::exists(path) ? QFileInfo(path).absoluteFilePath() : path;
}

Listing listZip(const QString& path, Opening& opening)
{
    // GDAL needs braces to tell where the archive's own name ends, unless it is a plain one.
    const bool isPlain = QFileInfo::exists(path) && suffixOf(path) == QLatin1String("zip");
    Listing listing =
        listingOf(isPlain ? "/vsizip/" + absolute(path) : "/vsizip/{" + absolute(path) + '}',
                  fileNameOf(path));
    charge(listing.bytes, path, opening);
    return listing;
}

/// A gzip file does not state its size, so it is unpacked once to find out.
void measureGzip(const QString& path, Opening& opening)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    CPLErrorReset();
    VSILFILE* file = VSIFOpenL(("/vsigzip/" + absolute(path)).toUtf8().constData(), "rb");
    if (!file)
        failToRead(fileNameOf(path));
    const auto close = qScopeGuard([file] { std::ignore = VSIFCloseL(file); });
    std::vector<char> bytes(std::size_t{1} << 20);
    while (const std::size_t count = VSIFReadL(bytes.data(), 1, bytes.size(), file)) {
        charge(static_cast<double>(count), path, opening);
        opening.reporter.progress(0);
    }
    if (CPLGetLastErrorType() >= CE_Failure)
        failToRead(fileNameOf(path));
}

} // namespace

void requireUnpackable(const QString& path, Opening& opening)
{
    const auto inside = enterArchive(path, opening);
    std::ignore = listZip(path, opening);
}

Inputs openArchive(const QString& path, Opening& opening)
{
    const auto inside = enterArchive(path, opening);
    const QString name = fileNameOf(path);
    const QString suffix = suffixOf(path);
    if (suffix == QLatin1String("zip"))
        return openMembers(listZip(path, opening), name, opening);

    // GDAL would leave a file of its notes beside the user's.
    const GdalSetting tidy("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO");
    if (suffix != QLatin1String("tar"))
        measureGzip(path, opening);
    if (suffix != QLatin1String("gz") ||
        name.endsWith(QLatin1String(".tar.gz"), Qt::CaseInsensitive))
        return openMembers(listingOf("/vsitar/" + absolute(path), name), name, opening);

    // GDAL reads a raster where it is, which a plan can name. Other formats go by their names.
    const QString packed = "/vsigzip/" + absolute(path);
    const bool isRaster =
        QStringList{"tif", "tiff", "hgt", "dem"}.contains(suffixOf(name.chopped(3)));
    Inputs inputs = isRaster ? openWithGdal(packed, opening)
                             : openPath(onDisk(packed, name.chopped(3)), opening);
    for (Input& input : inputs)
        input.files += inputAt(path).files;
    return inputs;
}

} // namespace tinsmith::plugin
