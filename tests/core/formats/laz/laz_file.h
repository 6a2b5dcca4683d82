// Makes LAZ and COPC files for the tests, with LASzip's own writer.
#pragma once

#include <sstream>
#include <stdexcept>

#include <laszip/laszip_api.h>

#include "formats/las_file.h"

namespace tinsmith::formats {

struct LazFile {
    std::string bytes;
    /// Where each chunk starts.
    std::vector<std::uint64_t> chunks;
};

/// Of LAS 1.4 or older, without its extended records.
inline LazFile compressed(const LasFile& las, std::uint32_t chunkSize)
{
    const auto check = [](laszip_I32 status) {
        if (status != 0)
            throw std::runtime_error("LASzip failed");
    };
    std::istringstream in(las.bytes());
    std::stringstream out;
    laszip_POINTER reader = nullptr;
    laszip_POINTER writer = nullptr;
    laszip_BOOL isCompressed = 0;
    laszip_header* header = nullptr;
    laszip_point* point = nullptr;
    check(laszip_create(&reader));
    check(laszip_create(&writer));
    check(laszip_open_reader_stream(reader, in, &isCompressed));
    check(laszip_get_header_pointer(reader, &header));
    check(laszip_get_point_pointer(reader, &point));
    check(laszip_set_header(writer, header));
    check(laszip_set_chunk_size(writer, chunkSize));
    check(laszip_open_writer_stream(writer, out, 1, 0));
    LazFile file;
    for (std::size_t i = 0; i < las.points.size(); ++i) {
        check(laszip_read_point(reader));
        check(laszip_set_point(writer, point));
        check(laszip_write_point(writer));
        if (i % chunkSize == 0)
            file.chunks.push_back(static_cast<std::uint64_t>(out.tellp()) -
                                  header->point_data_record_length);
    }
    check(laszip_close_writer(writer));
    check(laszip_close_reader(reader));
    check(laszip_destroy(writer));
    check(laszip_destroy(reader));
    file.bytes = out.str();
    return file;
}

inline constexpr std::size_t copcInfoOffset = 375 + 54;

/// The octree spans 128 from the file's offsets. Its four nodes are the quarters SW, SE, NW and NE,
/// which take equal shares of the points in turn. The last is on a page of its own.
inline LazFile copcOf(LasFile las)
{
    las.minorVersion = 4;
    las.format = 6;
    las.records = {{1, std::string(160, '\0'), "copc"}};
    const auto perNode = static_cast<std::uint32_t>(las.points.size() / 4);
    LazFile file = compressed(las, perNode);
    std::string& bytes = file.bytes;
    const auto addEntry = [&](int quarter, std::uint64_t offset, std::uint64_t size, int points) {
        for (const int number : {1, quarter % 2, quarter / 2, 0})
            appendLittleEndian(bytes, number);
        appendLittleEndian(bytes, offset);
        appendLittleEndian(bytes, static_cast<std::int32_t>(size));
        appendLittleEndian(bytes, points);
    };
    std::vector<std::uint64_t> ends(file.chunks.begin() + 1, file.chunks.end());
    ends.push_back(loadLittleEndian<std::uint64_t>(&bytes[file.chunks[0] - 8]));
    const std::uint64_t root = bytes.size();
    addEntry(3, root + 128, 32, -1);
    for (std::size_t i = 0; i < 4; ++i)
        addEntry(static_cast<int>(i), file.chunks[i], ends[i] - file.chunks[i],
                 static_cast<int>(perNode));
    std::size_t at = copcInfoOffset - 8;
    for (const double value : {1064.0, 2064.0, 164.0, 64.0, 1.0})
        storeLittleEndian(bytes, at += 8, value);
    storeLittleEndian(bytes, at + 8, root);
    storeLittleEndian<std::uint64_t>(bytes, at + 16, 128);
    return file;
}

} // namespace tinsmith::formats
