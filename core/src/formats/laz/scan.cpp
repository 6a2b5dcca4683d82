// LAZ has no checksums, and a damaged chunk decodes to plausible points. What gives it away is
// that the decoder then uses more or fewer bytes than the encoder wrote.
#include "formats/laz/scan.h"

#include <atomic>
#include <sstream>

#include <tbb/parallel_pipeline.h>

#include "formats/laz/chunks.h"
#include "formats/laz/decoder.h"
#include "formats/streams.h"
#include "support/monitor.h"
#include "support/threads.h"
#include "tinsmith/box.h"

namespace tinsmith::formats {
namespace {

constexpr std::uint64_t pointsPerPoll = 1 << 14;

class ChunkDecoder {
  public:
    ChunkDecoder(const LasLayout& las, const LazCompression& laz, Monitor& monitor)
        : las_(las), laz_(laz), monitor_(monitor)
    {
    }

    [[nodiscard]] std::vector<LasPoint> pointsOf(const LazChunk& chunk,
                                                 const std::string& bytes) const
    {
        if (bytes.size() < chunk.size)
            refuseTruncatedLaz();
        // The first point is not compressed, so a writer need not fill the layers of a lone one.
        if (laz_.layerCount > 0 && chunk.pointCount == 1)
            return {pointOfRecord(las_, bytes.data())};
        auto points = decode(chunk.pointCount, bytes);
        if (!points || (laz_.layerCount > 0 && leavesBytesUnused(chunk, bytes, *points)))
            refuseDamagedLaz(chunk.offset);
        return std::move(*points);
    }

  private:
    /// Empty unless the points end where the bytes do.
    [[nodiscard]] std::optional<std::vector<LasPoint>> decode(std::uint32_t count,
                                                              const std::string& bytes) const
    {
        // A table offset that points to itself says that there is no chunk table.
        constexpr std::size_t offsetSize = sizeof(std::uint64_t);
        std::stringbuf data(std::string(offsetSize, '\0') + bytes, std::ios::in);
        LazDecoder decoder(las_, withChunkSize(laz_.record, std::min(count, UINT32_MAX - 1)), data);
        std::vector<LasPoint> points;
        while (points.size() < count) {
            monitor_.poll();
            if (!decoder.read(std::min<std::size_t>(pointsPerPoll, count - points.size()), points))
                return std::nullopt;
        }
        if (decoder.position() != offsetSize + bytes.size())
            return std::nullopt;
        return points;
    }

    /// LASzip notices a layer that is too short but not one that is too long, so this tries whether
    /// the heights can do without their last byte. Damage to x and y upsets them too. As that
    /// doubles the work, it is done only where the points look wrong.
    [[nodiscard]] bool leavesBytesUnused(const LazChunk& chunk, std::string bytes,
                                         const std::vector<LasPoint>& points) const
    {
        if (std::ranges::all_of(points, [&](const LasPoint& point) {
                const Point3 position = las_.positionOf(point.stored);
                return las_.isWithinBounds(position) &&
                       (!chunk.box || contains(*chunk.box, position.xy()));
            }))
            return false;
        const auto sizeOfLayer = [&](std::size_t layer) {
            return loadLittleEndian<std::uint32_t>(&bytes[layerSizeField(las_, layer)]);
        };
        // Level ground has no layer of heights.
        const std::size_t layer = sizeOfLayer(1) > 0 ? 1 : 0;
        const std::size_t end =
            layerSizeField(las_, laz_.layerCount) + sizeOfLayer(0) + sizeOfLayer(1);
        if (sizeOfLayer(layer) < 2)
            return false;
        storeLittleEndian(bytes, layerSizeField(las_, layer), sizeOfLayer(layer) - 1);
        bytes.erase(end - 1, 1);
        return decode(chunk.pointCount, bytes).has_value();
    }

    const LasLayout& las_;
    const LazCompression& laz_;
    Monitor& monitor_;
};

void scanEndToEnd(std::istream& in, const LasLayout& las, const LazCompression& laz,
                  const LasBlockSink& sink, const Feedback& feedback)
{
    in.clear();
    in.seekg(static_cast<std::streamoff>(las.pointOffset));
    LazDecoder decoder(las, laz.record, *in.rdbuf());
    std::vector<LasPoint> points;
    for (std::uint64_t done = 0; done < las.pointCount; done += points.size()) {
        const std::uint64_t offset = decoder.position();
        points.clear();
        if (!decoder.read(std::min(pointsPerPoll, las.pointCount - done), points))
            refuseDamagedLaz(offset);
        if (!sink(points))
            return;
        report(feedback, done + points.size(), las.pointCount);
    }
    // An empty chunk may follow.
    if (las.pointCount > 0 && decoder.position() + las.pointSize <= laz.end)
        refuseDamagedLaz(laz.begin);
}

struct ChunkInFlight {
    std::size_t index = 0;
    std::string bytes;
    std::vector<LasPoint> points;
};

void scanChunks(std::istream& in, const ChunkDecoder& decoder, const std::vector<LazChunk>& chunks,
                const LasBlockSink& sink, Monitor& monitor)
{
    std::size_t next = 0;
    std::atomic<bool> wanted = true;
    // The pipeline passes pointers, as it would leak the values in flight when a stage throws.
    std::vector<ChunkInFlight> slots(
        2 * static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()));
    const auto load = [&](tbb::flow_control& flow) -> ChunkInFlight* {
        if (next == chunks.size() || !wanted) {
            flow.stop();
            return nullptr;
        }
        const LazChunk& chunk = chunks[next];
        ChunkInFlight& item = slots[next % slots.size()];
        item = {next++, readAt(in, chunk.offset, static_cast<std::size_t>(chunk.size)), {}};
        return &item;
    };
    const auto decode = [&](ChunkInFlight* item) {
        item->points = decoder.pointsOf(chunks[item->index], item->bytes);
        return item;
    };
    const auto deliver = [&](const ChunkInFlight* item) {
        wanted = wanted && sink(item->points);
        monitor.report(static_cast<double>(item->index + 1) / static_cast<double>(chunks.size()));
    };
    using tbb::filter_mode;
    tbb::parallel_pipeline(
        slots.size(),
        tbb::make_filter<void, ChunkInFlight*>(filter_mode::serial_in_order, load) &
            tbb::make_filter<ChunkInFlight*, ChunkInFlight*>(filter_mode::parallel, decode) &
            tbb::make_filter<ChunkInFlight*, void>(filter_mode::serial_in_order, deliver));
}

} // namespace

void scanLaz(std::istream& in, const LasLayout& las, const LasScan& scan, const LasBlockSink& sink,
             const Feedback& feedback)
{
    requireLaszip();
    const LasRecords records(in, las);
    if (records.isCutShort())
        refuseTruncatedLaz();
    const LazCompression laz = readLazCompression(in, las, records);
    std::vector<LazChunk> chunks = findLazChunks(in, las, laz, records);
    if (chunks.empty()) {
        scanEndToEnd(in, las, laz, sink, feedback);
        return;
    }
    std::erase_if(chunks, [&](const LazChunk& chunk) {
        return chunk.box && scan.extent && !overlap(*chunk.box, *scan.extent);
    });
    Monitor monitor(feedback);
    const ChunkDecoder decoder(las, laz, monitor);
    arenaFor(scan.threads).execute([&] { scanChunks(in, decoder, chunks, sink, monitor); });
}

} // namespace tinsmith::formats
