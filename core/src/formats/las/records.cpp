#include "formats/las/records.h"

#include "formats/streams.h"

namespace tinsmith::formats {

/// Length is the type of a record's size field. Returns false at a record that overruns `end`.
template <class Length>
bool LasRecords::add(std::uint64_t at, std::uint64_t end, std::uint32_t count)
{
    constexpr std::size_t headerSize = 52 + sizeof(Length);
    constexpr std::uint32_t mostRecords = 10'000;
    for (count = std::min(count, mostRecords); count > 0; --count) {
        if (at > end || end - at < headerSize)
            return false;
        const std::string header = readAt(in_, at, headerSize);
        at += headerSize;
        if (header.size() < headerSize)
            return false;
        const std::uint64_t length = loadLittleEndian<Length>(&header[20]);
        if (length > end - at)
            return false;
        const std::string user = header.substr(2, 16);
        records_.push_back({user.substr(0, user.find('\0')),
                            loadLittleEndian<std::uint16_t>(&header[18]), at, length});
        at += length;
    }
    return true;
}

LasRecords::LasRecords(std::istream& in, const LasLayout& las) : in_(in)
{
    add<std::uint16_t>(las.recordOffset, std::min(las.pointOffset, las.fileSize), las.recordCount);
    isCutShort_ =
        las.extendedRecordOffset >= las.pointOffset &&
        !add<std::uint64_t>(las.extendedRecordOffset, las.fileSize, las.extendedRecordCount);
}

std::string LasRecords::contentOf(std::string_view user, int id) const
{
    constexpr std::uint64_t longest = 1 << 20;
    const auto record = std::find_if(records_.rbegin(), records_.rend(), [&](const Record& each) {
        return each.user == user && each.id == id && each.length <= longest;
    });
    if (record == records_.rend())
        return {};
    return readAt(in_, record->offset, static_cast<std::size_t>(record->length));
}

} // namespace tinsmith::formats
