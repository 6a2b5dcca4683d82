#include <array>
#include <bitset>

#include "formats/joined.h"
#include "formats/las/layout.h"
#include "formats/streams.h"
#include "tinsmith/las.h"

namespace tinsmith {
namespace {

using namespace formats;

constexpr std::size_t classCount = 256;
constexpr std::size_t ground = 2;
constexpr std::size_t lowNoise = 7;
constexpr std::size_t highNoise = 18;

using ClassSet = std::bitset<classCount>;

struct LasPoint {
    Point3 position;
    std::uint8_t classification = 0;
    bool withheld = false;
};

LasPoint decodePoint(const LasLayout& las, const char* record)
{
    const Point3 position{loadLittleEndian<std::int32_t>(record) * las.scale.x + las.offset.x,
                          loadLittleEndian<std::int32_t>(record + 4) * las.scale.y + las.offset.y,
                          loadLittleEndian<std::int32_t>(record + 8) * las.scale.z + las.offset.z};
    const auto flags = static_cast<std::uint8_t>(record[15]);
    if (las.pointFormat >= 6)
        return {position, static_cast<std::uint8_t>(record[16]), (flags & 0x04) != 0};
    if (las.minorVersion == 0)
        return {position, flags, false};
    return {position, static_cast<std::uint8_t>(flags & 0x1F), (flags & 0x80) != 0};
}

/// One of the two passes over the file, which share the progress equally.
template <class Visit>
void forEachPoint(std::istream& in, const LasLayout& las, std::uint64_t pass,
                  const Feedback& feedback, Visit visit)
{
    const std::uint64_t perBlock = (1 << 18) / las.pointSize;
    for (std::uint64_t done = 0; done < las.pointCount;) {
        const std::uint64_t count = std::min(perBlock, las.pointCount - done);
        const auto size = static_cast<std::size_t>(count * las.pointSize);
        const std::string block = readAt(in, las.pointOffset + done * las.pointSize, size);
        if (block.size() < size)
            throw Error(message("The LAS file changed while it was being read. Try again."));
        for (std::size_t at = 0; at < size; at += las.pointSize)
            visit(decodePoint(las, &block[at]));
        done += count;
        report(feedback, pass * las.pointCount + done, 2 * las.pointCount);
    }
}

std::string listOf(const ClassSet& classes)
{
    std::vector<std::size_t> numbers;
    for (std::size_t number = 0; number < classCount; ++number) {
        if (classes[number])
            numbers.push_back(number);
    }
    return joined(numbers, ", ");
}

ClassSet chooseClasses(const std::vector<std::uint8_t>& asked, const ClassSet& present,
                       PointFile& file)
{
    ClassSet chosen;
    if (!asked.empty()) {
        for (const std::uint8_t number : asked)
            chosen.set(number);
        if (present.any() && (chosen & present).none())
            file.warnings.push_back(
                message("No point is of the classes %1. Set CLASSES to some of the file's: %2.",
                        listOf(chosen), listOf(present)));
    } else if (present[ground]) {
        chosen.set(ground);
        file.notes.push_back(message("Using the ground points (class 2). Set CLASSES to choose "
                                     "others; the file has %1.",
                                     listOf(present)));
    } else {
        chosen.set();
        file.notes.push_back(message("No point is classified as ground, so all are used."));
        if (present[lowNoise] || present[highNoise])
            file.warnings.push_back(message("Points classified as noise (7 or 18) are among them. "
                                            "Set CLASSES to leave them out; the file has %1.",
                                            listOf(present)));
    }
    return chosen;
}

} // namespace

PointFile readLas(std::istream& in, const LasOptions& options, const Feedback& feedback)
{
    const LasLayout las = readLasLayout(in);
    if (las.compressed)
        throw Error(message("This file is compressed (LAZ), and only plain LAS can be read "
                            "directly. Decompress it with \"laszip\" or \"pdal translate\", or "
                            "use a QGIS that opens LAZ."));
    const auto inside = [&](const LasPoint& point) {
        return !options.extent || contains(*options.extent, point.position);
    };

    // Counting first settles the classes and lets the points take exactly the memory they need.
    ClassSet present;
    std::array<std::size_t, classCount> usable{};
    forEachPoint(in, las, 0, feedback, [&](const LasPoint& point) {
        if (!point.withheld) {
            present.set(point.classification);
            usable[point.classification] += inside(point) ? 1 : 0;
        }
    });

    PointFile file;
    const ClassSet chosen = chooseClasses(options.classes, present, file);
    std::size_t count = 0;
    for (std::size_t number = 0; number < classCount; ++number)
        count += chosen[number] ? usable[number] : 0;
    file.points.reserve(count);

    forEachPoint(in, las, 1, feedback, [&](const LasPoint& point) {
        if (!chosen[point.classification])
            return;
        if (point.withheld)
            ++file.skipped;
        else if (inside(point))
            file.points.push_back(point.position);
        else
            ++file.outside;
    });
    if (file.skipped > 0)
        file.warnings.push_back(
            message("Points skipped because the file marks them as withheld: %1.", file.skipped));
    return file;
}

} // namespace tinsmith
