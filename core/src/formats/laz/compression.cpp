#include "formats/laz/compression.h"

#include "formats/streams.h"

namespace tinsmith::formats {
namespace {

constexpr std::size_t chunkSizeField = 12;
constexpr std::size_t itemCountField = 32;

enum Compressor : std::uint8_t { Pointwise = 1, PointwiseChunked = 2, Layered = 3 };

/// A group of fields, such as the colour.
struct LazItem {
    std::uint16_t type = 0;
    std::size_t size = 0;
    std::size_t layers = 0;
};

std::vector<LazItem> itemsOf(const LasLayout& las)
{
    const auto isFormat = [&](std::initializer_list<int> formats) {
        return std::ranges::find(formats, las.pointFormat) != formats.end();
    };
    const bool extended = las.hasExtendedPoints();
    std::vector<LazItem> items{extended ? LazItem{10, 30, 9} : LazItem{6, 20, 0}};
    if (isFormat({1, 3, 4, 5}))
        items.push_back({7, 8, 0}); // time
    if (isFormat({2, 3, 5, 7}))
        items.push_back(extended ? LazItem{11, 6, 1} : LazItem{8, 6, 0}); // colour
    if (isFormat({8, 10}))
        items.push_back({12, 8, 2}); // colour and infrared
    if (isFormat({4, 5, 9, 10}))
        items.push_back(extended ? LazItem{13, 29, 1} : LazItem{9, 29, 0}); // waveform
    std::size_t extraBytes = las.pointSize;
    for (const LazItem& item : items)
        extraBytes -= item.size;
    if (extraBytes > 0)
        items.push_back(extended ? LazItem{14, extraBytes, extraBytes} : LazItem{0, extraBytes, 0});
    return items;
}

bool describes(const std::string& record, const LasLayout& las, const std::vector<LazItem>& items)
{
    constexpr std::size_t itemSize = 6;
    const auto word = [&](std::size_t at) { return loadLittleEndian<std::uint16_t>(&record[at]); };
    std::size_t at = itemCountField + 2;
    if (record.size() != at + itemSize * items.size() || word(itemCountField) != items.size())
        return false;
    for (const LazItem& item : items) {
        if (word(at) != item.type || word(at + 2) != item.size)
            return false;
        at += itemSize;
    }
    return las.hasExtendedPoints() ? word(0) == Layered
                                   : word(0) == Pointwise || word(0) == PointwiseChunked;
}

/// 0 past the end of the file.
std::uint64_t offsetStoredAt(std::istream& in, std::uint64_t at)
{
    std::string bytes = readAt(in, at, sizeof(std::uint64_t));
    bytes.resize(sizeof(std::uint64_t));
    return loadLittleEndian<std::uint64_t>(bytes.data());
}

} // namespace

LazCompression readLazCompression(std::istream& in, const LasLayout& las, const LasRecords& records)
{
    if (las.pointOffset > las.fileSize)
        refuseTruncatedLaz();
    LazCompression laz;
    laz.record = records.contentOf("laszip encoded", 22204);
    const std::vector<LazItem> items = itemsOf(las);
    if (!describes(laz.record, las, items))
        refuseDamagedLaz(las.recordOffset);
    for (const LazItem& item : items)
        laz.layerCount += item.layers;

    laz.isChunked = loadLittleEndian<std::uint16_t>(laz.record.data()) != Pointwise;
    laz.begin = las.pointOffset;
    laz.end = las.fileSize;
    if (!laz.isChunked)
        return laz;
    if (const auto size = loadLittleEndian<std::uint32_t>(&laz.record[chunkSizeField]);
        size != UINT32_MAX)
        laz.chunkSize = size;
    laz.begin += sizeof(std::uint64_t);
    laz.end = offsetStoredAt(in, las.pointOffset);
    // A writer that could not go back leaves the table's offset at the very end.
    if (laz.end == UINT64_MAX)
        laz.end = offsetStoredAt(in, las.fileSize - sizeof(std::uint64_t));
    constexpr std::uint64_t shortestTable = 8;
    laz.hasChunkTable = laz.end >= laz.begin && laz.end <= las.fileSize - shortestTable;
    if (!laz.hasChunkTable)
        laz.end = las.fileSize;
    return laz;
}

std::string withChunkSize(std::string record, std::uint32_t points)
{
    storeLittleEndian(record, chunkSizeField, points);
    return record;
}

void refuseTruncatedLaz()
{
    throw Error(message("The LAZ file is cut short, or the program that wrote it did not finish. "
                        "Copy, download or export it again."));
}

void refuseDamagedLaz(std::uint64_t offset)
{
    throw Error(message("The LAZ file is damaged at or after byte %1. Copy, download or export it "
                        "again.",
                        offset));
}

} // namespace tinsmith::formats
