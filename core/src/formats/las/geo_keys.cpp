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

enum GeoKeyId : std::uint16_t {
    ModelTypeKey = 1024,
    GeographicKey = 2048,
    ProjectedKey = 3072,
    ProjectionKey = 3074,
    TransformationKey = 3075,
    VerticalKey = 4096,
    VerticalUnitKey = 4099,
};

/// 0, which GeoTIFF calls undefined, if the key is missing.
int codeOf(const GeoKeys& keys, GeoKeyId id)
{
    const std::vector<GeoKey> entries = keysIn(keys.directory);
    const auto key = std::ranges::find(entries, id, &GeoKey::id);
    return key != entries.end() && key->location == 0 ? key->value : 0;
}

std::string epsgName(int code)
{
    constexpr int userDefined = 32767;
    return code > 0 && code < userDefined ? "EPSG:" + std::to_string(code) : std::string();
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
    const int projected = codeOf(keys, ProjectedKey);
    // A custom projection names its geographic base too, which is not the CRS of the points.
    const bool isProjected = codeOf(keys, ModelTypeKey) == projectedModel || projected != 0;
    return epsgName(isProjected ? projected : codeOf(keys, GeographicKey));
}

bool hasHorizontalCrs(const GeoKeys& keys)
{
    return std::ranges::any_of(
        std::array{GeographicKey, ProjectedKey, ProjectionKey, TransformationKey},
        [&](GeoKeyId id) { return codeOf(keys, id) != 0; });
}

std::string verticalCodeOf(const GeoKeys& keys)
{
    // GeoTIFF 1.0 had codes of its own: for ellipsoids, which are no vertical CRS, and for Newlyn,
    // NGVD29, NAVD88, the Yellow Sea, the Baltic and the Caspian.
    constexpr int firstEllipsoid = 5001;
    constexpr int lastEllipsoid = 5033;
    constexpr int firstDatum = 5101;
    constexpr std::array heightsAboveDatums{5701, 7968, 5703, 5736, 5705, 5611};
    const int code = codeOf(keys, VerticalKey);
    if (code >= firstDatum && code - firstDatum < std::ssize(heightsAboveDatums))
        return epsgName(heightsAboveDatums.at(static_cast<std::size_t>(code - firstDatum)));
    return code >= firstEllipsoid && code <= lastEllipsoid ? std::string() : epsgName(code);
}

std::optional<double> metresPerHeightUnit(const GeoKeys& keys)
{
    // EPSG's millimetre, centimetre, metre, foot, US survey foot, Clarke's foot and fathom.
    constexpr std::array<std::pair<int, double>, 7> units{{{1025, 0.001},
                                                           {1033, 0.01},
                                                           {9001, 1},
                                                           {9002, 0.3048},
                                                           {9003, 1200.0 / 3937},
                                                           {9005, 0.3047972654},
                                                           {9014, 1.8288}}};
    for (const auto& [code, metres] : units) {
        if (code == codeOf(keys, VerticalUnitKey))
            return metres;
    }
    return std::nullopt;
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
