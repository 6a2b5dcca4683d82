// A VRT without a nodata value is 0 wherever it has no source, and it reads its ASCII grids as
// badly as GDAL does. We open a copy of its text with both mended.
#include <QDir>
#include <array>
#include <cpl_minixml.h>
#include <gdal_priv.h>
#include <mutex>
#include <qgsexception.h>

#include "input/file_access.h"
#include "input/rasters/cells.h"
#include "input/rasters/raster_readers.h"

namespace tinsmith::plugin {
namespace {

/// A source with this in front comes to our driver, and only when its cells are needed.
constexpr std::string_view ourPrefix = "TINSMITH_SOURCE:";

/// Exceptions must not pass through GDAL.
template <class Work> bool reportsNoError(const Work& work)
{
    try {
        guarded(work);
        return true;
    } catch (const QgsException& error) {
        CPLError(CE_Failure, CPLE_AppDefined, "%s", error.what().toUtf8().constData());
        return false;
    }
}

class AsciiSourceBand : public GDALRasterBand {
  public:
    AsciiSourceBand(const QString& path, const AsciiGridHeader& header)
        : mCells(asciiCells(path, true))
    {
        constexpr int cellsPerBlock = 1 << 18;
        eDataType = GDT_Float64;
        nBlockXSize = header.columns;
        nBlockYSize = std::clamp(cellsPerBlock / header.columns, 1, header.rows);
    }

    CPLErr IReadBlock(int /*column*/, int block, void* to) override
    {
        const int first = block * nBlockYSize;
        auto* next = static_cast<double*>(to);
        const auto read = [&] {
            mCells->read(
                {0, first, nBlockXSize, std::min(nBlockYSize, nRasterYSize - first)},
                [&](int, std::span<double> row) { next = std::ranges::copy(row, next).out; });
            // No warning can pass through a VRT, and these may mean that the cells are misplaced.
            if (const QStringList doubts = mCells->takeWarnings(); !doubts.isEmpty())
                fail(doubts.first());
        };
        return reportsNoError(read) ? CE_None : CE_Failure;
    }

  private:
    std::unique_ptr<Cells> mCells;
};

class AsciiSource : public GDALDataset {
  public:
    AsciiSource(const QString& path, const AsciiGridHeader& header)
    {
        nRasterXSize = header.columns;
        nRasterYSize = header.rows;
        SetBand(1, new AsciiSourceBand(path, header));
    }
};

GDALDataset* openOurSource(GDALOpenInfo* request)
{
    if (!std::string_view(request->pszFilename).starts_with(ourPrefix))
        return nullptr;
    const QString path = QString::fromUtf8(request->pszFilename + ourPrefix.size());
    GDALDataset* opened = nullptr;
    reportsNoError([&] {
        if (isAsciiGridFile(path)) {
            opened = new AsciiSource(path, withFile(path, readAsciiGridHeader));
            return;
        }
        Dataset plain = openDataset(path, GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR);
        if (!plain)
            failToRead(path);
        Dataset mended = mendedVrt(plain);
        opened = GDALDataset::FromHandle((mended ? mended : plain).release());
    });
    return opened;
}

void registerOurDriver()
{
    static std::mutex registry;
    const std::scoped_lock lock(registry);
    if (GDALGetDriverByName("TinsmithSource"))
        return;
    auto* driver = new GDALDriver;
    driver->SetDescription("TinsmithSource");
    driver->SetMetadataItem(GDAL_DCAP_RASTER, "YES");
    driver->SetMetadataItem(GDAL_DMD_LONGNAME, "Source of a VRT, as Tinsmith reads it");
    driver->pfnOpen = openOurSource;
    GetGDALDriverManager()->RegisterDriver(driver);
}

std::vector<CPLXMLNode*> childrenOf(CPLXMLNode* parent, const char* name)
{
    std::vector<CPLXMLNode*> children;
    for (CPLXMLNode* child = parent ? parent->psChild : nullptr; child; child = child->psNext) {
        if (child->eType == CXT_Element && EQUAL(child->pszValue, name))
            children.push_back(child);
    }
    return children;
}

void removeChildren(CPLXMLNode* parent, const char* name)
{
    for (CPLXMLNode* child : childrenOf(parent, name)) {
        CPLRemoveXMLChild(parent, child);
        CPLDestroyXMLNode(child);
    }
}

QString folderOf(GDALDatasetH vrt)
{
    const QFileInfo file(QString::fromUtf8(GDALGetDescription(vrt)));
    // GDAL looks for the sources of a link beside its target.
    return (file.isSymLink() ? QFileInfo(file.canonicalFilePath()) : file).absolutePath();
}

QString pathOfSource(CPLXMLNode* source, const QByteArray& element, const QString& folder)
{
    const QString path = QString::fromUtf8(CPLGetXMLValue(source, element, ""));
    return CPLTestBool(CPLGetXMLValue(source, element + ".relativeToVRT", "0"))
               ? QDir(folder).filePath(path)
               : path;
}

class VrtMender {
  public:
    explicit VrtMender(QString folder) : mFolder(std::move(folder)) {}

    /// Whether anything has changed.
    bool mend(CPLXMLNode* root)
    {
        for (CPLXMLNode* band : childrenOf(root, "VRTRasterBand")) {
            const QByteArray kind = CPLGetXMLValue(band, "subClass", "VRTSourcedRasterBand");
            if (kind == "VRTSourcedRasterBand")
                mendMosaic(band);
            else if (kind == "VRTWarpedRasterBand")
                mendWarp(band, CPLGetXMLNode(root, "GDALWarpOptions"));
        }
        return mChanged;
    }

  private:
    static bool lacksNodata(CPLXMLNode* band)
    {
        return !CPLGetXMLNode(band, "NoDataValue") || CPLGetXMLNode(band, "HideNoDataValue");
    }

    void makeRoomForNan(CPLXMLNode* band)
    {
        if (!EQUAL(CPLGetXMLValue(band, "dataType", ""), "Float32"))
            CPLSetXMLValue(band, "#dataType", "Float64");
        if (lacksNodata(band))
            CPLSetXMLValue(band, "NoDataValue", "nan");
        removeChildren(band, "HideNoDataValue");
        mChanged = true;
    }

    /// Sends an ASCII grid or a VRT to our driver, and returns its path; nothing for other sources.
    QString redirect(CPLXMLNode* source, const QByteArray& element)
    {
        QString path = pathOfSource(source, element, mFolder);
        if (suffixOf(path) == QLatin1String("vrt") ? !isFile(path) : !isAsciiGridFile(path))
            return {};
        CPLSetXMLValue(source, element, (ourPrefix.data() + path).toUtf8());
        CPLSetXMLValue(source, element + ".#relativeToVRT", "0");
        removeChildren(source, "SourceProperties");
        mChanged = true;
        return path;
    }

    /// Its missing cells are now NaN, and must not cover the heights of an earlier source.
    static void seeThroughNan(CPLXMLNode* source, const QString& path)
    {
        const char* nodata = CPLGetXMLValue(source, "NODATA", nullptr);
        if (nodata && (!isAsciiGridFile(path) ||
                       withFile(path, readAsciiGridHeader).nodata != CPLAtof(nodata)))
            return;
        CPLFree(std::exchange(source->pszValue, CPLStrdup("ComplexSource")));
        CPLSetXMLValue(source, "NODATA", "nan");
    }

    void mendMosaic(CPLXMLNode* band)
    {
        if (lacksNodata(band))
            makeRoomForNan(band);
        for (const char* kind : {"ComplexSource", "SimpleSource"}) {
            for (CPLXMLNode* source : childrenOf(band, kind)) {
                if (const QString path = redirect(source, "SourceFilename"); !path.isEmpty()) {
                    makeRoomForNan(band);
                    seeThroughNan(source, path);
                }
            }
        }
    }

    void mendWarp(CPLXMLNode* band, CPLXMLNode* warp)
    {
        if (!warp || CPLGetXMLNode(warp, "DstAlphaBand"))
            return;
        const QString path = redirect(warp, "SourceDataset");
        if (!lacksNodata(band) && path.isEmpty())
            return;
        makeRoomForNan(band);
        CPLSetXMLValue(warp, "WorkingDataType", "Float64");
        for (CPLXMLNode* option : childrenOf(warp, "Option")) {
            if (EQUAL(CPLGetXMLValue(option, "name", ""), "INIT_DEST")) {
                CPLRemoveXMLChild(warp, option);
                CPLDestroyXMLNode(option);
            }
        }
        CPLAddXMLAttributeAndValue(CPLCreateXMLElementAndValue(warp, "Option", "NO_DATA"), "name",
                                   "INIT_DEST");
        for (CPLXMLNode* mapping : childrenOf(CPLGetXMLNode(warp, "BandList"), "BandMapping")) {
            CPLSetXMLValue(mapping, "DstNoDataReal", "nan");
            if (!path.isEmpty() &&
                (isAsciiGridFile(path) || !CPLGetXMLNode(mapping, "SrcNoDataReal")))
                CPLSetXMLValue(mapping, "SrcNoDataReal", "nan");
        }
    }

    QString mFolder;
    bool mChanged = false;
};

} // namespace

VrtSource firstSourceOf(GDALRasterBandH band)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    GDALDatasetH vrt = GDALGetBandDataset(band);
    const QString path = QString::fromUtf8(GDALGetDescription(vrt));
    if (qstrcmp(GDALGetDriverShortName(GDALGetDatasetDriver(vrt)), "VRT") != 0 || !isFile(path))
        return {};
    const CPLXMLTreeCloser text(CPLParseXMLFile(path.toUtf8().constData()));
    const auto bands =
        childrenOf(text ? CPLGetXMLNode(text.get(), "=VRTDataset") : nullptr, "VRTRasterBand");
    const auto number = static_cast<std::size_t>(GDALGetBandNumber(band));
    if (number > bands.size() || CPLGetXMLNode(bands[number - 1], "subClass"))
        return {};
    CPLXMLNode* source = CPLGetXMLNode(bands[number - 1], "SimpleSource");
    source = source ? source : CPLGetXMLNode(bands[number - 1], "ComplexSource");
    const auto has = [&](const char* element) { return CPLGetXMLNode(source, element) != nullptr; };
    if (!source || std::ranges::any_of(
                       std::array{"ScaleRatio", "LUT", "Exponent", "ColorTableComponent"}, has))
        return {};
    VrtSource first{
        openDataset(pathOfSource(source, "SourceFilename", folderOf(vrt)), GDAL_OF_RASTER),
        QByteArray(CPLGetXMLValue(source, "SourceBand", "1")).toInt()};
    GDALRasterBandH own =
        first.dataset ? GDALGetRasterBand(first.dataset.get(), first.band) : nullptr;
    if (!own || GDALGetRasterScale(own, nullptr) != GDALGetRasterScale(band, nullptr))
        return {};
    return first;
}

Dataset mendedVrt(const Dataset& vrt)
{
    const QString path = QString::fromUtf8(GDALGetDescription(vrt.get()));
    if (driverOf(vrt) != QLatin1String("VRT") || !isFile(path))
        return {};
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const CPLXMLTreeCloser text(CPLParseXMLFile(path.toUtf8().constData()));
    const QString folder = folderOf(vrt.get());
    CPLXMLNode* root = text ? CPLGetXMLNode(text.get(), "=VRTDataset") : nullptr;
    if (!root || !VrtMender(folder).mend(root))
        return {};
    registerOurDriver();
    const std::unique_ptr<char, decltype(&VSIFree)> mended(CPLSerializeXMLTree(root), VSIFree);
    Dataset dataset = openDataset(QString::fromUtf8(mended.get()) + "|option:ROOT_PATH=" + folder,
                                  GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR);
    if (!dataset)
        failToRead(path);
    return dataset;
}

} // namespace tinsmith::plugin
