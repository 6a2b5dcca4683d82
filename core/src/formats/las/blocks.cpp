#include "formats/las/blocks.h"

#include "formats/laz/scan.h"
#include "formats/streams.h"

namespace tinsmith::formats {
namespace {

std::uint8_t bitsOf(std::uint8_t byte, int first, int count)
{
    return static_cast<std::uint8_t>(byte >> first & ((1 << count) - 1));
}

} // namespace

LasPoint pointOfRecord(const LasLayout& las, const char* record)
{
    const auto byte = [&](std::size_t at) { return static_cast<std::uint8_t>(record[at]); };
    if (!las.hasExtendedPoints())
        return legacyPoint(las, coordinatesAt(record), byte(14), byte(15));
    return {coordinatesAt(record), byte(16), bitsOf(byte(14), 0, 4), bitsOf(byte(14), 4, 4),
            bitsOf(byte(15), 2, 1) != 0};
}

LasPoint legacyPoint(const LasLayout& las, const LasCoordinates& stored, std::uint8_t returns,
                     std::uint8_t classAndFlags)
{
    // In LAS 1.0 the class has the whole byte.
    const bool hasFlags = las.minorVersion > 0;
    return {stored, bitsOf(classAndFlags, 0, hasFlags ? 5 : 8), bitsOf(returns, 0, 3),
            bitsOf(returns, 3, 3), hasFlags && bitsOf(classAndFlags, 7, 1) != 0};
}

void scanLas(std::istream& in, const LasLayout& las, const LasScan& scan, const LasBlockSink& sink,
             const Feedback& feedback)
{
    if (las.compressed) {
        scanLaz(in, las, scan, sink, feedback);
        return;
    }
    const std::uint64_t perBlock = (1 << 18) / las.pointSize;
    std::vector<LasPoint> points;
    for (std::uint64_t done = 0; done < las.pointCount;) {
        const std::uint64_t count = std::min(perBlock, las.pointCount - done);
        const auto size = static_cast<std::size_t>(count * las.pointSize);
        const std::string block = readAt(in, las.pointOffset + done * las.pointSize, size);
        if (block.size() < size)
            throw Error(message("The LAS file changed while it was being read. Try again."));
        points.clear();
        for (std::size_t at = 0; at < size; at += las.pointSize)
            points.push_back(pointOfRecord(las, &block[at]));
        if (!sink(points))
            return;
        done += count;
        report(feedback, done, las.pointCount);
    }
}

} // namespace tinsmith::formats
