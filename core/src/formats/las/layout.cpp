#include "formats/las/layout.h"

#include <array>
#include <cmath>
#include <string>

#include "formats/streams.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {
namespace {

constexpr std::size_t headerSize10 = 227;
constexpr std::size_t headerSize14 = 375;
constexpr std::array<std::size_t, 11> pointSizes{20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

bool scalesToFinite(double scale, double offset)
{
    return scale != 0 && std::isfinite(std::abs(scale) * 0x1p31 + std::abs(offset));
}

void checkPointFormat(const LasLayout& las)
{
    const auto format = static_cast<std::size_t>(las.pointFormat);
    if (format >= pointSizes.size())
        throw Error(message("The LAS file has point format %1, and only 0 to 10 are defined. "
                            "Export it again as LAS 1.2 to 1.4.",
                            format));
    if (las.pointSize < pointSizes[format] || las.pointOffset < las.recordOffset)
        throw Error(message("The LAS header is damaged: its points have an impossible size or "
                            "position. Export the file again."));
    if (!scalesToFinite(las.scale.x, las.offset.x) || !scalesToFinite(las.scale.y, las.offset.y) ||
        !scalesToFinite(las.scale.z, las.offset.z))
        throw Error(message("The LAS header is damaged: a scale is zero or a scale or offset is "
                            "not a number. Export the file again."));
}

/// How many plain points fit before whatever follows them.
std::uint64_t roomForPoints(const LasLayout& las, std::uint64_t waveformOffset)
{
    std::uint64_t end = las.fileSize;
    if (las.extendedRecordCount > 0 && las.extendedRecordOffset >= las.pointOffset)
        end = std::min(end, las.extendedRecordOffset);
    if (waveformOffset >= las.pointOffset + las.pointCount * las.pointSize)
        end = std::min(end, waveformOffset);
    return (end - std::min(end, las.pointOffset)) / las.pointSize;
}

/// Either count may be left at zero. Where they disagree the specification prefers the older one,
/// which `las` has so far.
void settleCounts(LasLayout& las, std::uint64_t newer)
{
    const std::uint64_t older = las.pointCount;
    if (newer == 0 || newer == older)
        return;
    if (older == 0 || (!las.compressed && older > roomForPoints(las, 0)))
        las.pointCount = newer;
    if (older != 0)
        las.warnings.push_back(message("The LAS header counts both %1 and %2 points, and %3 are "
                                       "read. Export the file again to repair it.",
                                       older, newer, las.pointCount));
}

void checkRoom(LasLayout& las, std::uint64_t room)
{
    if (room < las.pointCount)
        throw Error(message("The LAS file is cut short: its header promises %1 points, but it "
                            "holds %2. Copy or download it again.",
                            las.pointCount, room));
    if (las.pointCount == 0 && room > 0)
        throw Error(message("The LAS header counts no points, though the file has room for %1: "
                            "the program that wrote it did not finish. Export it again.",
                            room));
    if (room > las.pointCount && las.warnings.empty())
        las.warnings.push_back(message("The LAS header counts %1 points, but the file has room for "
                                       "%2. The rest is not read: if points are missing, export "
                                       "the file again.",
                                       las.pointCount, room));
}

} // namespace

LasCoordinates coordinatesAt(const char* record)
{
    return {loadLittleEndian<std::int32_t>(record), loadLittleEndian<std::int32_t>(record + 4),
            loadLittleEndian<std::int32_t>(record + 8)};
}

LasLayout readLasLayout(std::istream& in)
{
    LasLayout las;
    las.fileSize = sizeOf(in);
    std::string header = readAt(in, 0, headerSize14);
    if (!header.starts_with("LASF"))
        throw Error(message("This is not a LAS file: it does not begin with \"LASF\". Check that "
                            "its extension matches its content."));
    header.resize(headerSize14);
    const auto u8 = [&](std::size_t at) { return loadLittleEndian<std::uint8_t>(&header[at]); };
    const auto u16 = [&](std::size_t at) { return loadLittleEndian<std::uint16_t>(&header[at]); };
    const auto u32 = [&](std::size_t at) { return loadLittleEndian<std::uint32_t>(&header[at]); };
    const auto u64 = [&](std::size_t at) { return loadLittleEndian<std::uint64_t>(&header[at]); };
    const auto f64 = [&](std::size_t at) { return loadLittleEndian<double>(&header[at]); };

    las.minorVersion = u8(25);
    las.recordOffset = u16(94);
    const std::size_t headerSize = las.minorVersion >= 4 ? headerSize14 : headerSize10;
    if (las.fileSize < headerSize || las.recordOffset < headerSize)
        throw Error(message("The LAS header is incomplete. Copy or download the file again."));
    if (u8(24) != 1 || las.minorVersion > 5)
        throw Error(message("This is LAS %1.%2, and only 1.0 to 1.5 can be read. Export it again "
                            "as LAS 1.4.",
                            u8(24), las.minorVersion));

    las.pointOffset = u32(96);
    las.recordCount = u32(100);
    // LASzip marks its files in the two high bits of the point format.
    las.compressed = (u8(104) & 0xC0) != 0;
    las.pointFormat = u8(104) & 0x3F;
    las.pointSize = u16(105);
    las.pointCount = u32(107);
    las.scale = {f64(131), f64(139), f64(147)};
    las.offset = {f64(155), f64(163), f64(171)};
    las.bounds = {.xMin = f64(187), .yMin = f64(203), .xMax = f64(179), .yMax = f64(195)};
    las.highest = f64(211);
    las.lowest = f64(219);
    las.crsIsWkt = (u16(6) & 0x10) != 0;
    checkPointFormat(las);
    if (las.minorVersion >= 4) {
        las.extendedRecordOffset = u64(235);
        las.extendedRecordCount = u32(243);
        settleCounts(las, u64(247));
    }
    if (!las.compressed)
        checkRoom(las, roomForPoints(las, las.minorVersion >= 3 ? u64(227) : 0));
    return las;
}

} // namespace tinsmith::formats
