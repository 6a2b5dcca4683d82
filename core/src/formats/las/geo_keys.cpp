#include "formats/las/geo_keys.h"

#include <vector>

#include "formats/streams.h"

namespace tinsmith::formats {
namespace {

struct GeoKey {
    std::uint16_t id;
    /// The tag that holds the value, or 0 if `value` is the value itself.
    std::uint16_t location;
    std::uint16_t count;
    std::uint16_t value;
};

std::vector<GeoKey> keysIn(const std::string& directory)
{
    constexpr std::size_t entrySize = 8;
    const auto word = [&](std::size_t at) {
        return loadLittleEndian<std::uint16_t>(&directory[at]);
    };
    std::vector<GeoKey> keys;
    // The first entry ends with the number of the others. Some writers pad them with zeros.
    for (std::size_t at = entrySize;
         at + entrySize <= directory.size() && at <= entrySize * word(6); at += entrySize) {
        if (word(at) != 0)
            keys.push_back({word(at), word(at + 2), word(at + 4), word(at + 6)});
    }
    return keys;
}

std::string wordsToBytes(std::initializer_list<std::uint16_t> words)
{
    std::string bytes;
    for (const std::uint16_t word : words)
        appendLittleEndian(bytes, word);
    return bytes;
}

struct TiffTag {
    enum Type : std::uint16_t { Text = 2, Short = 3, Double = 12 };

    std::uint16_t id;
    Type type;
    std::string bytes;

    [[nodiscard]] std::size_t count() const
    {
        return bytes.size() / (type == Double ? 8 : type == Short ? 2 : 1);
    }
};

/// The file's header, one pixel at offset 8, the directory of tags, then their longer values.
std::string tiffOf(const std::vector<TiffTag>& tags)
{
    std::string file = "II" + wordsToBytes({42, 10, 0, 0, static_cast<std::uint16_t>(tags.size())});
    const std::size_t valuesOffset = file.size() + 12 * tags.size() + 4;
    std::string values;
    for (const TiffTag& tag : tags) {
        file += wordsToBytes({tag.id, tag.type});
        appendLittleEndian(file, static_cast<std::uint32_t>(tag.count()));
        if (tag.bytes.size() <= 4) {
            file.append(tag.bytes).append(4 - tag.bytes.size(), '\0');
        } else {
            appendLittleEndian(file, static_cast<std::uint32_t>(valuesOffset + values.size()));
            values.append(tag.bytes).append(tag.bytes.size() % 2, '\0');
        }
    }
    return file.append(4, '\0').append(values);
}

} // namespace

std::string epsgCodeOf(const GeoKeys& keys)
{
    constexpr int projectedModel = 1;
    constexpr int userDefined = 32767;
    const std::vector<GeoKey> entries = keysIn(keys.directory);
    const auto valueOf = [&](int id) {
        const auto key = std::ranges::find(entries, id, &GeoKey::id);
        return key != entries.end() && key->location == 0 ? key->value : 0;
    };
    const int model = valueOf(1024);
    const int geographic = valueOf(2048);
    const int projected = valueOf(3072);
    // A custom projection names its geographic base too, which is not the CRS of the points.
    const int code = model == projectedModel || projected != 0 ? projected : geographic;
    return code > 0 && code < userDefined ? "EPSG:" + std::to_string(code) : std::string();
}

std::string geoTiffOf(const GeoKeys& keys)
{
    const std::vector<GeoKey> entries = keysIn(keys.directory);
    if (entries.empty())
        return {};
    std::string directory = wordsToBytes({1, 1, 0, static_cast<std::uint16_t>(entries.size())});
    for (const GeoKey& key : entries)
        directory += wordsToBytes({key.id, key.location, key.count, key.value});

    std::vector<TiffTag> tags{
        {256, TiffTag::Short, wordsToBytes({1})}, // width
        {257, TiffTag::Short, wordsToBytes({1})}, // height
        {258, TiffTag::Short, wordsToBytes({8})}, // bits per sample
        {262, TiffTag::Short, wordsToBytes({1})}, // grey
        {273, TiffTag::Short, wordsToBytes({8})}, // where the pixel is
        {279, TiffTag::Short, wordsToBytes({1})}, // and its size
        {34735, TiffTag::Short, directory},
    };
    if (keys.doubles.size() >= sizeof(double))
        tags.push_back({34736, TiffTag::Double, keys.doubles});
    if (!keys.texts.empty()) {
        // LAS ends each text with a zero byte where GeoTIFF has a bar.
        std::string texts = keys.texts;
        std::ranges::replace(texts, '\0', '|');
        tags.push_back({34737, TiffTag::Text, texts + '\0'});
    }
    return tiffOf(tags);
}

} // namespace tinsmith::formats
