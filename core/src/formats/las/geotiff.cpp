#include "tinsmith/geotiff.h"

#include "formats/las/geo_keys.h"
#include "formats/streams.h"

namespace tinsmith {

std::optional<double> metresPerHeightUnitOfGeoTiff(std::istream& in)
{
    const std::uint64_t size = formats::sizeOf(in);
    const std::string order = formats::readAt(in, 0, 2);
    // 0 past the end of the file.
    const auto numberAt = [&](std::uint64_t place, std::size_t length) {
        std::string bytes = place < size ? formats::readAt(in, place, length) : std::string();
        if (order == "MM")
            std::ranges::reverse(bytes);
        bytes.resize(sizeof(std::uint64_t));
        return formats::loadLittleEndian<std::uint64_t>(bytes.data());
    };
    const std::uint64_t version = numberAt(2, 2);
    if ((order != "II" && order != "MM") || (version != 42 && version != 43))
        return std::nullopt;

    // A BigTIFF differs only in the lengths of its counts and offsets.
    const std::size_t wide = version == 43 ? 8 : 4;
    const std::size_t lengthOfCount = version == 43 ? 8 : 2;
    constexpr std::uint64_t keyDirectoryTag = 34735;
    constexpr std::uint64_t most = 4096;
    const std::uint64_t directory = numberAt(wide, wide);
    const std::uint64_t tags = std::min(numberAt(directory, lengthOfCount), most);
    for (std::uint64_t i = 0; i < tags; ++i) {
        const std::uint64_t tag = directory + lengthOfCount + i * (4 + 2 * wide);
        if (numberAt(tag, 2) != keyDirectoryTag)
            continue;
        const std::uint64_t words = std::min(numberAt(tag + 4, wide), most);
        const std::uint64_t first = numberAt(tag + 4 + wide, wide);
        formats::GeoKeys keys;
        for (std::uint64_t word = 0; word < words; ++word) {
            formats::appendLittleEndian(keys.directory,
                                        static_cast<std::uint16_t>(numberAt(first + 2 * word, 2)));
        }
        return formats::metresPerHeightUnit(keys);
    }
    return std::nullopt;
}

} // namespace tinsmith
