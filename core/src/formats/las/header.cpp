#include "formats/las/geo_keys.h"
#include "formats/las/layout.h"
#include "formats/streams.h"
#include "formats/text/encoding.h"
#include "tinsmith/las.h"

namespace tinsmith {
namespace {

using namespace formats;

struct CrsRecords {
    std::string wkt;
    GeoKeys keys;

    /// Where the content of a variable-length record belongs, if it is about the CRS.
    std::string* placeFor(std::string_view user, int id)
    {
        if (id == 2112 && (user == "LASF_Projection" || (user == "liblas" && wkt.empty())))
            return &wkt;
        if (user != "LASF_Projection")
            return nullptr;
        switch (id) {
        case 34735:
            return &keys.directory;
        case 34736:
            return &keys.doubles;
        case 34737:
            return &keys.texts;
        default:
            return nullptr;
        }
    }
};

/// Length is the type of a record's size field. Records that overrun `end` are ignored, as the
/// points can be used without them.
template <class Length>
void readRecords(std::istream& in, std::uint64_t at, std::uint64_t end, std::uint32_t count,
                 CrsRecords& found)
{
    constexpr std::size_t headerSize = 52 + sizeof(Length);
    constexpr std::uint64_t longestCrs = 1 << 20;
    constexpr std::uint32_t mostRecords = 10'000;
    for (count = std::min(count, mostRecords); count > 0 && at < end; --count) {
        const std::string header = readAt(in, at, headerSize);
        at += headerSize;
        if (header.size() < headerSize || at > end)
            return;
        const std::uint64_t length = loadLittleEndian<Length>(&header[20]);
        if (length > end - at)
            return;
        const std::string_view user = std::string_view(header).substr(2, 16);
        std::string* place = found.placeFor(user.substr(0, user.find('\0')),
                                            loadLittleEndian<std::uint16_t>(&header[18]));
        if (place && length <= longestCrs)
            *place = readAt(in, at, static_cast<std::size_t>(length));
        at += length;
    }
}

} // namespace

LasHeader readLasHeader(std::istream& in)
{
    const LasLayout las = readLasLayout(in);
    CrsRecords records;
    readRecords<std::uint16_t>(in, las.recordOffset, std::min(las.pointOffset, las.fileSize),
                               las.recordCount, records);
    readRecords<std::uint64_t>(in, las.extendedRecordOffset, las.fileSize, las.extendedRecordCount,
                               records);

    LasHeader header;
    header.pointCount = las.pointCount;
    header.bounds = las.bounds;
    header.compressed = las.compressed;
    // Files without a CRS often have a record that holds nothing, or a pair of quotes.
    if (records.wkt.find('[') != std::string::npos) {
        header.crs = toUtf8(std::string_view(records.wkt).substr(0, records.wkt.find('\0')));
    } else {
        header.crs = epsgCodeOf(records.keys);
        header.geoTiff = geoTiffOf(records.keys);
    }
    return header;
}

} // namespace tinsmith
