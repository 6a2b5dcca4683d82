// How a LAZ file is compressed, after rapidlasso's "LAZ Specification 1.4".
#pragma once

#include <string>

#include "formats/las/records.h"

namespace tinsmith::formats {

/// LASzip trusts what it is given, so this is checked first.
struct LazCompression {
    /// The content of the "laszip encoded" record.
    std::string record;
    /// Points in every chunk but the last; 0 if they vary, or if there are no chunks.
    std::uint32_t chunkSize = 0;
    /// In formats 6 to 10, a chunk keeps each field in a layer of its own. Otherwise 0.
    std::size_t layerCount = 0;
    /// Where the compressed points are. The chunk table follows, if there is one.
    std::uint64_t begin = 0;
    std::uint64_t end = 0;
    /// False in files from before there were chunks.
    bool isChunked = true;
    bool hasChunkTable = false;
};

/// Throws Error if the file is cut short or the record does not describe its points.
[[nodiscard]] LazCompression readLazCompression(std::istream& in, const LasLayout& las,
                                                const LasRecords& records);

/// The same record for another chunk size.
[[nodiscard]] std::string withChunkSize(std::string record, std::uint32_t points);

// These throw Error.
[[noreturn]] void refuseTruncatedLaz();
[[noreturn]] void refuseDamagedLaz(std::uint64_t offset);

} // namespace tinsmith::formats
