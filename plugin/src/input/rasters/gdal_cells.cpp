#include <array>
#include <atomic>
#include <cfloat>
#include <cmath>

#include "input/file_access.h"
#include "input/rasters/cells.h"
#include "input/rasters/value_review.h"
#include "input/rasters/vrt_review.h"

namespace tinsmith::plugin {
namespace {

using Colour = std::array<double, 3>;

double heightOfColour(const Colour& colour, Encoding encoding)
{
    const double number = (colour[0] * 256 + colour[1]) * 256 + colour[2];
    // Black is what warping leaves around an image, and lies ten kilometres down or more.
    if (number == 0)
        return NAN;
    return encoding == Encoding::TerrainRgb ? (number - 100'000) / 10 : number / 256 - 32'768;
}

/// Before version 3.7, GDAL has no type for them and only leaves a note.
bool holdsSignedBytes(GDALRasterBandH band)
{
    const auto isNoted = [](GDALRasterBandH noted) {
        return qstrcmp(GDALGetMetadataItem(noted, "PIXELTYPE", "IMAGE_STRUCTURE"), "SIGNEDBYTE") ==
               0;
    };
    if (GDALGetRasterDataType(band) != GDT_Byte)
        return false;
    const VrtSource tile = firstSourceOf(band);
    return isNoted(band) ||
           (tile.dataset && isNoted(GDALGetRasterBand(tile.dataset.get(), tile.band)));
}

double asSignedByte(double value) { return value > INT8_MAX ? value - 256 : value; }

/// The stored values that netCDF calls missing beside its _FillValue, which alone GDAL honours.
std::vector<HeightRange> moreNodataOf(const Dataset& dataset, GDALRasterBandH band)
{
    std::vector<HeightRange> ranges;
    // The limits of a variable that is marked as unsigned are written as signed numbers.
    if (driverOf(dataset) != QLatin1String("netCDF") ||
        GDALGetMetadataItem(band, "_Unsigned", nullptr))
        return ranges;
    const auto each = [&](const char* attribute, const auto& rangeAround) {
        QByteArray list(GDALGetMetadataItem(band, attribute, nullptr));
        for (const QByteArray& item : list.replace('{', "").replace('}', "").split(',')) {
            bool isNumber = false;
            const double value = item.toDouble(&isNumber);
            const double slack = 4 * FLT_EPSILON * std::abs(value);
            if (isNumber)
                ranges.push_back(rangeAround(value, slack + DBL_MIN));
        }
    };
    each("missing_value", [](double z, double slack) { return HeightRange{z - slack, z + slack}; });
    each("valid_min", [](double z, double slack) { return HeightRange{-HUGE_VAL, z - slack}; });
    each("valid_max", [](double z, double slack) { return HeightRange{z + slack, HUGE_VAL}; });
    return ranges;
}

ValueReview::Doubt doubtAbout(const Dataset& dataset, const BandOptions& options)
{
    using Doubt = ValueReview::Doubt;
    const RasterFile::Values values = valuesOf(dataset, options);
    if (values != RasterFile::Values::Numbers)
        return values == RasterFile::Values::Decoded ? Doubt::Encoding : Doubt::None;
    GDALRasterBandH band = GDALGetRasterBand(dataset.get(), options.band);
    if (GDALGetRasterDataType(band) == GDT_Byte)
        return holdsSignedBytes(band) ? Doubt::None : Doubt::Sign;
    const bool isScaled =
        GDALGetRasterScale(band, nullptr) != 1 || GDALGetRasterOffset(band, nullptr) != 0;
    return isScaled ? Doubt::ScaledMarker : Doubt::None;
}

/// An open file, and what reading it depends on.
class OpenBand {
  public:
    OpenBand(QString name, Dataset dataset, const BandOptions& options)
        : mName(std::move(name)), mDataset(std::move(dataset)), mMended(mendedVrt(mDataset)),
          mOptions(options), mDecodes(valuesOf(mDataset, options) == RasterFile::Values::Decoded),
          mBand(GDALGetRasterBand(mDataset.get(), mDecodes ? 1 : options.band)),
          mIsSigned(holdsSignedBytes(mBand)),
          mNodata(options.useFileNodata ? nodataOf(mBand) : HeightRange{NAN, NAN}), mTiles(mBand)
    {
        if (options.useFileNodata)
            mMoreNodata = moreNodataOf(mDataset, mBand);
        if (!(GDALGetMaskFlags(mBand) & (GMF_ALL_VALID | GMF_NODATA)) ||
            GDALGetMaskFlags(mBand) == (GMF_NODATA | GMF_PER_DATASET))
            mMask = GDALGetMaskBand(mBand);
    }

    void read(const Window& window, const Cells::Sink& sink, QStringList& warnings)
    {
        if (!mDecodes && mTiles.cover(window, warnings))
            mMended = mendedVrt(mDataset, mTiles.factors());
        // Strips small enough for the processor's cache, which end where the file's blocks do, so
        // that GDAL's cache can be emptied as we go and no block is decoded twice.
        constexpr int cellsPerStrip = 1 << 16;
        const int stripRows = std::max(1, cellsPerStrip / window.columns);
        const int period = rowsBetweenFlushes();
        const int end = window.row + window.rows;
        const auto width = static_cast<std::size_t>(window.columns);
        std::vector<double> values;
        for (int row = window.row; row < end;) {
            const int rows = std::min({stripRows, period - row % period, end - row});
            readStrip({window.column, row, window.columns, rows}, values);
            for (int i = 0; i < rows; ++i)
                sink(row + i, std::span(values).subspan(i * width, width));
            row += rows;
            if (row % period == 0 || row == end)
                emptyCache();
        }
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
        if (mMended)
            GDALFlushCache(mMended.get());
        if (mMask)
            GDALFlushRasterCache(mMask);
    }

    [[nodiscard]] GDALRasterBandH bandOfValues(int number) const
    {
        return GDALGetRasterBand((mMended ? mMended : mDataset).get(), number);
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
            CPLGetLastErrorType() >= CE_Failure)
            failToRead(mName);
    }

    void readNumbers(const Window& strip, std::vector<double>& values) const
    {
        fetch(bandOfValues(mOptions.band), strip, GDT_Float64, values);
        auto [low, high] = mNodata;
        if (mIsSigned) {
            std::ranges::transform(values, values.begin(), asSignedByte);
            low = high = asSignedByte(low);
        }
        for (double& z : values)
            z = (z >= low && z <= high) || !(std::abs(z) < impossibleHeight) ? NAN : z;
        for (const HeightRange& range : mMoreNodata)
            std::ranges::replace_if(
                values, [&](double z) { return range.contains(z); }, NAN);
    }

    void readColours(const Window& strip, std::vector<double>& heights) const
    {
        GDALColorTableH palette = GDALGetRasterColorTable(mBand);
        std::array<std::vector<double>, 3> bands;
        for (int i = 0; i < (palette ? 1 : 3); ++i)
            fetch(bandOfValues(i + 1), strip, GDT_Float64, bands[i]);
        heights.assign(bands[0].size(), NAN);
        for (std::size_t i = 0; i < heights.size(); ++i) {
            const double first = bands[0][i];
            if (!palette) {
                // One band alone often has the nodata value in a valid colour.
                const Colour colour{first, bands[1][i], bands[2][i]};
                if (std::ranges::count(colour, mNodata.low) < 3 &&
                    !std::isnan(first + colour[1] + colour[2]))
                    heights[i] = heightOfColour(colour, mOptions.encoding);
            } else if (first >= 0 && first != mNodata.low) {
                const GDALColorEntry* entry = GDALGetColorEntry(palette, static_cast<int>(first));
                if (entry && entry->c4 > 0)
                    heights[i] = heightOfColour({1.0 * entry->c1, 1.0 * entry->c2, 1.0 * entry->c3},
                                                mOptions.encoding);
            }
        }
    }

    void readStrip(const Window& strip, std::vector<double>& values) const
    {
        if (mDecodes)
            readColours(strip, values);
        else
            readNumbers(strip, values);
        if (mMask) {
            std::vector<std::uint8_t> valid;
            fetch(mMask, strip, GDT_Byte, valid);
            for (std::size_t i = 0; i < values.size(); ++i)
                values[i] = valid[i] ? values[i] : NAN;
        }
    }

    QString mName;
    Dataset mDataset;
    Dataset mMended;
    BandOptions mOptions;
    bool mDecodes;
    GDALRasterBandH mBand;
    bool mIsSigned;
    GDALRasterBandH mMask = nullptr;
    HeightRange mNodata;
    std::vector<HeightRange> mMoreNodata;
    VrtReview mTiles;
};

/// A process may have only so many files open, and a folder may have thousands of tiles. Those
/// past the first few are opened for each reading.
class GdalCells : public Cells {
  public:
    GdalCells(QString source, Dataset dataset, BandOptions options)
        : mSource(std::move(source)), mOptions(std::move(options)),
          mReview(doubtAbout(dataset, mOptions))
    {
        constexpr int mostKeptOpen = 64;
        if (keptOpen < mostKeptOpen) {
            mKept.emplace(mSource, std::move(dataset), mOptions);
            ++keptOpen;
        }
    }
    GdalCells(const GdalCells&) = delete;
    GdalCells& operator=(const GdalCells&) = delete;
    ~GdalCells() override { keptOpen -= mKept ? 1 : 0; }

    void read(const Window& window, const Sink& sink) override
    {
        const Sink reviewed = [&](int row, std::span<double> values) {
            if (const QString doubt = mReview.review(values); !doubt.isEmpty())
                mWarnings.append(doubt.arg(fileNameOf(mSource)));
            sink(row, values);
        };
        if (mKept) {
            mKept->read(window, reviewed, mWarnings);
            return;
        }
        Dataset dataset = openDataset(mSource, GDAL_OF_RASTER | GDAL_OF_VERBOSE_ERROR);
        if (!dataset || GDALGetRasterCount(dataset.get()) < mOptions.band)
            failToRead(mSource);
        OpenBand(mSource, std::move(dataset), mOptions).read(window, reviewed, mWarnings);
    }

    [[nodiscard]] QStringList takeWarnings() override { return std::exchange(mWarnings, {}); }

  private:
    static inline std::atomic<int> keptOpen = 0;

    QString mSource;
    BandOptions mOptions;
    ValueReview mReview;
    QStringList mWarnings;
    std::optional<OpenBand> mKept;
};

} // namespace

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

RasterFile::Values valuesOf(const Dataset& dataset, const BandOptions& options)
{
    using Values = RasterFile::Values;
    const int bands = GDALGetRasterCount(dataset.get());
    GDALRasterBandH first = GDALGetRasterBand(dataset.get(), 1);
    const bool isColour = bands >= 3 && (GDALGetRasterColorInterpretation(first) == GCI_RedBand ||
                                         (bands <= 4 && GDALGetRasterDataType(first) == GDT_Byte));
    if (options.encoding != Encoding::None && (bands >= 3 || GDALGetRasterColorTable(first)))
        return Values::Decoded;
    if (GDALGetRasterColorTable(GDALGetRasterBand(dataset.get(), options.band)))
        return Values::PaletteIndices;
    return isColour ? Values::Colours : Values::Numbers;
}

std::unique_ptr<Cells> gdalCells(const QString& source, Dataset dataset, const BandOptions& options)
{
    return std::make_unique<GdalCells>(source, std::move(dataset), options);
}

} // namespace tinsmith::plugin
