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
#include "input/rasters/vrt_review.h"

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

SourceFactors factorsOfInnerVrt(const Dataset& vrt)
{
    // Which of its tiles are needed is not known here, and opening them all must stay quick.
    constexpr std::size_t mostTiles = 1000;
    GDALRasterBandH band = GDALGetRasterBand(vrt.get(), 1);
    if (!band || tilesOfVrt(band).size() > mostTiles)
        return {};
    VrtReview review(band);
    QStringList unheard;
    review.cover({0, 0, GDALGetRasterXSize(vrt.get()), GDALGetRasterYSize(vrt.get())}, unheard);
    return review.factors();
}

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
        Dataset mended = mendedVrt(plain, factorsOfInnerVrt(plain));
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

double numberIn(CPLXMLNode* node, const char* name, const char* otherwise)
{
    return CPLAtof(CPLGetXMLValue(node, name, otherwise));
}

bool changesValues(CPLXMLNode* source)
{
    return std::ranges::any_of(
        std::array{"ScaleRatio", "LUT", "Exponent", "ColorTableComponent"},
        [&](const char* element) { return CPLGetXMLNode(source, element) != nullptr; });
}

/// In the order of the file.
std::vector<CPLXMLNode*> plainSourcesOf(CPLXMLNode* band)
{
    std::vector<CPLXMLNode*> sources;
    for (CPLXMLNode* child = band->psChild; child; child = child->psNext) {
        if (child->eType == CXT_Element &&
            (EQUAL(child->pszValue, "SimpleSource") || EQUAL(child->pszValue, "ComplexSource")))
            sources.push_back(child);
    }
    // The first gives the VRT its unit, and only if it is taken as it is.
    if (!sources.empty() && changesValues(sources.front()))
        return {};
    std::erase_if(sources, changesValues);
    return sources;
}

class VrtMender {
  public:
    VrtMender(QString folder, SourceFactors factors)
        : mFolder(std::move(folder)), mFactors(std::move(factors))
    {
    }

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

    /// The band's own scale and offset come after those of a source.
    void convert(CPLXMLNode* band, CPLXMLNode* source, double factor)
    {
        if (!lacksNodata(band) && !CPLGetXMLNode(source, "NODATA"))
            CPLSetXMLValue(source, "NODATA", CPLGetXMLValue(band, "NoDataValue", ""));
        makeRoomForNan(band);
        const double shift =
            (factor - 1) * numberIn(band, "Offset", "0") / numberIn(band, "Scale", "1");
        CPLFree(std::exchange(source->pszValue, CPLStrdup("ComplexSource")));
        CPLSetXMLValue(source, "ScaleRatio", QByteArray::number(factor, 'g', 17));
        CPLSetXMLValue(source, "ScaleOffset", QByteArray::number(shift, 'g', 17));
    }

    void mendMosaic(CPLXMLNode* band)
    {
        for (CPLXMLNode* source : plainSourcesOf(band)) {
            const QString path = pathOfSource(source, "SourceFilename", mFolder);
            if (mFactors.contains(path))
                convert(band, source, mFactors.value(path));
        }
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
    SourceFactors mFactors;
    bool mChanged = false;
};

} // namespace

std::vector<VrtTile> tilesOfVrt(GDALRasterBandH band)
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
    const QString folder = folderOf(vrt);
    std::vector<VrtTile> tiles;
    for (CPLXMLNode* source : plainSourcesOf(bands[number - 1])) {
        const double x = numberIn(source, "DstRect.xOff", "0");
        const double y = numberIn(source, "DstRect.yOff", "0");
        tiles.push_back({pathOfSource(source, "SourceFilename", folder),
                         QByteArray(CPLGetXMLValue(source, "SourceBand", "1")).toInt(),
                         {x, y, x + numberIn(source, "DstRect.xSize", "1e10"),
                          y + numberIn(source, "DstRect.ySize", "1e10")}});
    }
    return tiles;
}

VrtSource firstSourceOf(GDALRasterBandH band)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const std::vector<VrtTile> tiles = tilesOfVrt(band);
    if (tiles.empty())
        return {};
    VrtSource first{openDataset(tiles.front().path, GDAL_OF_RASTER), tiles.front().band};
    GDALRasterBandH own =
        first.dataset ? GDALGetRasterBand(first.dataset.get(), first.band) : nullptr;
    if (!own || GDALGetRasterScale(own, nullptr) != GDALGetRasterScale(band, nullptr))
        return {};
    return first;
}

Dataset mendedVrt(const Dataset& vrt, const SourceFactors& factors)
{
    const QString path = QString::fromUtf8(GDALGetDescription(vrt.get()));
    if (driverOf(vrt) != QLatin1String("VRT") || !isFile(path))
        return {};
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const CPLXMLTreeCloser text(CPLParseXMLFile(path.toUtf8().constData()));
    const QString folder = folderOf(vrt.get());
    CPLXMLNode* root = text ? CPLGetXMLNode(text.get(), "=VRTDataset") : nullptr;
    if (!root || !VrtMender(folder, factors).mend(root))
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
