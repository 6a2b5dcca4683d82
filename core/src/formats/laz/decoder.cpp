#include "formats/laz/decoder.h"

#include <sstream>

#include "formats/streams.h"
#include "tinsmith/las.h"

#ifdef TINSMITH_HAS_LASZIP
#include <laszip/laszip_api.h>
#endif

bool tinsmith::canReadLaz()
{
#ifdef TINSMITH_HAS_LASZIP
    return true;
#else
    return false;
#endif
}

namespace tinsmith::formats {

void requireLaszip()
{
    if (!canReadLaz())
        throw Error(message("This file is compressed (LAZ), and Tinsmith was built without LASzip. "
                            "Decompress it with \"laszip\" or \"pdal translate\", or install "
                            "LASzip and build Tinsmith again."));
}

#ifdef TINSMITH_HAS_LASZIP
namespace {

/// A LAS 1.4 header with the one record that LASzip needs. The file's own is kept from it, as a
/// damaged one can crash it, and older releases do not know LAS 1.5.
std::string headerForLaszip(const LasLayout& las, const std::string& record)
{
    constexpr std::uint16_t headerSize = 375;
    constexpr std::size_t recordHeaderSize = 54;
    constexpr std::string_view user = "laszip encoded";
    std::string bytes = "LASF";
    bytes.resize(headerSize + recordHeaderSize);
    bytes += record;
    storeLittleEndian<std::uint8_t>(bytes, 24, 1);
    storeLittleEndian<std::uint8_t>(bytes, 25, 4);
    storeLittleEndian(bytes, 94, headerSize);
    storeLittleEndian(bytes, 96, static_cast<std::uint32_t>(bytes.size()));
    storeLittleEndian<std::uint32_t>(bytes, 100, 1);
    storeLittleEndian(bytes, 104, static_cast<std::uint8_t>(las.pointFormat | 0x80));
    storeLittleEndian(bytes, 105, static_cast<std::uint16_t>(las.pointSize));
    storeLittleEndian(bytes, 247, las.pointCount);
    std::ranges::copy(user, bytes.begin() + headerSize + 2);
    storeLittleEndian<std::uint16_t>(bytes, headerSize + 18, 22204);
    storeLittleEndian(bytes, headerSize + 20, static_cast<std::uint16_t>(record.size()));
    return bytes;
}

LasPoint pointOfLaszip(const LasLayout& las, const laszip_point& p)
{
    const auto byte = [](int field) { return static_cast<std::uint8_t>(field); };
    const LasCoordinates stored{p.X, p.Y, p.Z};
    if (las.hasExtendedPoints())
        return {stored, p.extended_classification, byte(p.extended_return_number),
                byte(p.extended_number_of_returns), (p.extended_classification_flags & 4) != 0};
    return legacyPoint(las, stored, byte(p.return_number | p.number_of_returns << 3),
                       byte(p.classification | p.synthetic_flag << 5 | p.keypoint_flag << 6 |
                            p.withheld_flag << 7));
}

struct CloseLaszip {
    void operator()(laszip_POINTER reader) const
    {
        laszip_close_reader(reader);
        laszip_destroy(reader);
    }
};

} // namespace

struct LazDecoder::State {
    explicit State(const LasLayout& layout) : las(layout) {}

    const LasLayout& las;
    std::istream stream{nullptr};
    std::unique_ptr<void, CloseLaszip> reader;
    laszip_point* point = nullptr;
};

LazDecoder::LazDecoder(const LasLayout& las, const std::string& record, std::streambuf& data)
    : state_(std::make_unique<State>(las))
{
    laszip_POINTER reader = nullptr;
    if (laszip_create(&reader) != 0)
        throw std::bad_alloc();
    state_->reader.reset(reader);
    laszip_decompress_selective(reader, laszip_DECOMPRESS_SELECTIVE_Z |
                                            laszip_DECOMPRESS_SELECTIVE_CLASSIFICATION |
                                            laszip_DECOMPRESS_SELECTIVE_FLAGS);
    // Opening reads the header and nothing more, so the points can come from elsewhere.
    std::stringbuf header(headerForLaszip(las, record));
    state_->stream.rdbuf(&header);
    laszip_BOOL isCompressed = 0;
    if (laszip_open_reader_stream(reader, state_->stream, &isCompressed) != 0 ||
        laszip_get_point_pointer(reader, &state_->point) != 0)
        throw Error(message("LASzip does not know this file's kind of compression. Decompress it "
                            "with the program that wrote it, or copy it again."));
    state_->stream.rdbuf(&data);
}

bool LazDecoder::read(std::size_t count, std::vector<LasPoint>& points)
{
    for (; count > 0; --count) {
        if (laszip_read_point(state_->reader.get()) != 0)
            return false;
        points.push_back(pointOfLaszip(state_->las, *state_->point));
    }
    return true;
}

bool LazDecoder::seek(std::uint32_t point)
{
    return laszip_seek_point(state_->reader.get(), point) == 0 && state_->stream.good();
}

std::uint64_t LazDecoder::position() const
{
    return static_cast<std::uint64_t>(state_->stream.tellg());
}

#else

struct LazDecoder::State {};

LazDecoder::LazDecoder(const LasLayout&, const std::string&, std::streambuf&) { requireLaszip(); }
bool LazDecoder::read(std::size_t, std::vector<LasPoint>&) { return false; }
bool LazDecoder::seek(std::uint32_t) { return false; }
std::uint64_t LazDecoder::position() const { return 0; }

#endif

LazDecoder::~LazDecoder() = default;

} // namespace tinsmith::formats
