#include "formats/laz/chunks.h"

#include <istream>

#include "formats/laz/copc.h"
#include "formats/laz/decoder.h"
#include "formats/streams.h"
#include "tinsmith/box.h"

namespace tinsmith::formats {
namespace {

struct LayeredChunk : LazChunk {
    Point3 firstPoint;
};

/// As the chunk describes itself. Empty if it does not fit among the compressed points.
std::optional<LayeredChunk> layeredChunkAt(std::istream& in, const LasLayout& las,
                                           const LazCompression& laz, std::uint64_t offset)
{
    const std::size_t headSize = layerSizeField(las, laz.layerCount);
    if (offset < laz.begin || offset > laz.end)
        return std::nullopt;
    const std::string head = readAt(in, offset, headSize);
    if (head.size() < headSize)
        return std::nullopt;
    LayeredChunk chunk{{offset, headSize, loadLittleEndian<std::uint32_t>(&head[las.pointSize])},
                       las.positionOf(coordinatesAt(head.data()))};
    for (std::size_t layer = 0; layer < laz.layerCount; ++layer)
        chunk.size += loadLittleEndian<std::uint32_t>(&head[layerSizeField(las, layer)]);
    if (chunk.pointCount == 0 || chunk.size > laz.end - offset)
        return std::nullopt;
    return chunk;
}

/// Empty unless the chunks bear the hierarchy out: programs that rewrite a COPC file often copy its
/// records, which then describe nothing.
std::vector<LazChunk> chunksOfCopc(std::istream& in, const LasLayout& las,
                                   const LazCompression& laz, const LasRecords& records)
{
    std::vector<LazChunk> chunks;
    std::uint64_t points = 0;
    std::uint64_t end = 0;
    bool boxesHold = true;
    for (const CopcNode& node : readCopcNodes(in, las, records)) {
        const auto chunk = layeredChunkAt(in, las, laz, node.offset);
        if (!chunk || node.offset < end)
            return {};
        chunks.push_back({chunk->offset, chunk->size, chunk->pointCount, node.box});
        boxesHold = boxesHold && contains(node.box, chunk->firstPoint.xy());
        points += chunk->pointCount;
        end = chunk->offset + chunk->size;
    }
    if (points != las.pointCount)
        return {};
    if (!boxesHold) {
        for (LazChunk& chunk : chunks)
            chunk.box.reset();
    }
    return chunks;
}

/// Each follows the last, so the chunk table is not needed.
std::vector<LazChunk> layeredChunks(std::istream& in, const LasLayout& las,
                                    const LazCompression& laz)
{
    std::vector<LazChunk> chunks;
    std::uint64_t points = 0;
    std::uint64_t offset = laz.begin;
    while (const auto chunk = layeredChunkAt(in, las, laz, offset)) {
        chunks.push_back({chunk->offset, chunk->size, chunk->pointCount});
        points += chunk->pointCount;
        offset += chunk->size;
    }
    if (points == las.pointCount)
        return chunks;
    if (offset != laz.end)
        refuseDamagedLaz(chunks.empty() ? offset : chunks.back().offset);
    throw Error(message("The LAZ header counts %1 points, but the file holds %2. Copy, download or "
                        "export it again.",
                        las.pointCount, points));
}

/// The chunk table is compressed too. LASzip shows what is in it by where it goes for a point.
std::vector<LazChunk> tabledChunks(std::istream& in, const LasLayout& las,
                                   const LazCompression& laz)
{
    std::string table = readAt(in, laz.end, 2 * sizeof(std::uint32_t));
    table.resize(2 * sizeof(std::uint32_t));
    const auto version = loadLittleEndian<std::uint32_t>(table.data());
    const auto count = loadLittleEndian<std::uint32_t>(&table[4]);
    if (version != 0 || count == 0 || count > (laz.end - laz.begin) / las.pointSize ||
        count == UINT32_MAX)
        refuseDamagedLaz(laz.end);
    if (laz.chunkSize == 0 || las.pointCount > UINT32_MAX)
        return {};
    if (count != (las.pointCount + laz.chunkSize - 1) / laz.chunkSize)
        refuseDamagedLaz(laz.end);

    in.seekg(static_cast<std::streamoff>(las.pointOffset));
    LazDecoder decoder(las, laz.record, *in.rdbuf());
    std::vector<LazChunk> chunks;
    for (std::uint64_t first = 0; first < las.pointCount; first += laz.chunkSize) {
        if (!decoder.seek(static_cast<std::uint32_t>(first)))
            refuseDamagedLaz(laz.end);
        const auto points = std::min<std::uint64_t>(laz.chunkSize, las.pointCount - first);
        chunks.push_back({decoder.position(), 0, static_cast<std::uint32_t>(points)});
    }
    std::uint64_t end = laz.end;
    for (auto chunk = chunks.rbegin(); chunk != chunks.rend(); end = chunk++->offset) {
        if (chunk->offset >= end)
            refuseDamagedLaz(laz.end);
        chunk->size = end - chunk->offset;
    }
    return chunks;
}

} // namespace

std::vector<LazChunk> findLazChunks(std::istream& in, const LasLayout& las,
                                    const LazCompression& laz, const LasRecords& records)
{
    if (laz.layerCount > 0) {
        if (std::vector<LazChunk> chunks = chunksOfCopc(in, las, laz, records); !chunks.empty())
            return chunks;
    }
    if (laz.isChunked && !laz.hasChunkTable)
        refuseTruncatedLaz();
    if (laz.layerCount > 0)
        return layeredChunks(in, las, laz);
    // Some writers close an empty file with an empty chunk.
    if (!laz.isChunked || (las.pointCount == 0 && laz.end - laz.begin < las.pointSize))
        return {};
    return tabledChunks(in, las, laz);
}

} // namespace tinsmith::formats
