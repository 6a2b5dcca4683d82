#include "formats/laz/copc.h"

#include <cmath>

#include "formats/streams.h"

namespace tinsmith::formats {
namespace {

struct HierarchyPage {
    std::uint64_t offset = 0;
    std::uint64_t size = 0;
};

} // namespace

std::vector<CopcNode> readCopcNodes(std::istream& in, const LasLayout& las,
                                    const LasRecords& records)
{
    constexpr std::size_t infoSize = 160;
    constexpr std::size_t entrySize = 32;
    constexpr int deepestLevel = 31;
    constexpr int childPage = -1;
    const std::string info = records.contentOf("copc", 1);
    if (info.size() < infoSize)
        return {};
    const auto halfSide = loadLittleEndian<double>(&info[24]);
    const double west = loadLittleEndian<double>(info.data()) - halfSide;
    const double south = loadLittleEndian<double>(&info[8]) - halfSide;
    // Points are sorted into nodes before they are rounded to the scale.
    const double margin = std::max(std::abs(las.scale.x), std::abs(las.scale.y));

    std::vector<CopcNode> nodes;
    std::vector<HierarchyPage> pages{
        {loadLittleEndian<std::uint64_t>(&info[40]), loadLittleEndian<std::uint64_t>(&info[48])}};
    // Pages that refer to each other in a circle would add up to more than the file.
    for (std::uint64_t unread = las.fileSize; !pages.empty();) {
        const HierarchyPage page = pages.back();
        pages.pop_back();
        if (page.size > unread || page.offset > las.fileSize - page.size)
            return {};
        unread -= page.size;
        const std::string entries = readAt(in, page.offset, static_cast<std::size_t>(page.size));
        for (std::size_t at = 0; at + entrySize <= entries.size(); at += entrySize) {
            const auto field = [&](std::size_t start) {
                return loadLittleEndian<std::int32_t>(&entries[at + start]);
            };
            const auto offset = loadLittleEndian<std::uint64_t>(&entries[at + 16]);
            const int level = field(0);
            if (level < 0 || level > deepestLevel)
                return {};
            const double side = std::ldexp(2 * halfSide, -level);
            const double x = west + field(4) * side;
            const double y = south + field(8) * side;
            if (field(28) == childPage)
                pages.push_back({offset, static_cast<std::uint32_t>(field(24))});
            else if (field(28) > 0)
                nodes.push_back(
                    {offset, {x - margin, y - margin, x + side + margin, y + side + margin}});
        }
    }
    std::ranges::sort(nodes, {}, &CopcNode::offset);
    return nodes;
}

} // namespace tinsmith::formats
