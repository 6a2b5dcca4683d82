// The headers of ESRI's ASCII raster format and of GRASS's r.in.ascii. The arithmetic of the
// transform and the choice of cell type follow GDAL's, so that both give the same cells.
#include "formats/ascii_grid/header.h"

#include <algorithm>
#include <cfloat>
#include <climits>
#include <cmath>
#include <map>

#include "formats/text/fields.h"
#include "formats/text/numbers.h"

namespace tinsmith {
namespace {

using namespace formats;

struct HeaderEntry {
    std::string value;
    std::size_t line = 0;
};

struct HeaderText {
    /// By the usual spelling of the keyword, in lower case.
    std::map<std::string, HeaderEntry, std::less<>> entries;
    WordReader::Place end;

    [[nodiscard]] const HeaderEntry* find(std::string_view keyword) const
    {
        const auto entry = entries.find(keyword);
        return entry != entries.end() ? &entry->second : nullptr;
    }

    [[nodiscard]] const HeaderEntry& at(std::string_view keyword) const
    {
        if (const HeaderEntry* entry = find(keyword))
            return *entry;
        throw Error(
            message("The grid's header has no %1. Add it, or export the grid again.", keyword));
    }

    [[noreturn]] void refuse(std::string_view keyword) const
    {
        throw Error(message("Line %1: %2 cannot be \"%3\". Correct the grid's header.",
                            at(keyword).line, keyword, excerpt(at(keyword).value)));
    }

    [[nodiscard]] double number(std::string_view keyword) const
    {
        const auto value = parseUngrouped(at(keyword).value);
        if (!value || !std::isfinite(*value))
            refuse(keyword);
        return *value;
    }
};

/// Empty if the word is none.
std::string keywordOf(std::string_view word)
{
    constexpr std::array<std::string_view, 17> keywords{
        "ncols",    "nrows", "xllcorner",  "yllcorner",    "xllcenter", "yllcenter",
        "cellsize", "dx",    "dy",         "north",        "south",     "east",
        "west",     "type",  "multiplier", "nodata_value", "null"};
    constexpr std::array<std::array<std::string_view, 2>, 7> spellings{
        {{"cols", "ncols"},
         {"rows", "nrows"},
         {"xllcentre", "xllcenter"},
         {"yllcentre", "yllcenter"},
         {"xdim", "dx"},
         {"ydim", "dy"},
         {"nodata", "nodata_value"}}};
    std::string lower = lowerCase(word);
    for (const auto& [other, usual] : spellings)
        lower = lower == other ? usual : lower;
    return std::ranges::find(keywords, lower) != keywords.end() ? lower : std::string();
}

std::string_view withoutPunctuation(std::string_view word)
{
    word.remove_prefix(std::min(word.find_first_not_of(",:="), word.size()));
    return word.substr(0, word.find_last_not_of(',') + 1);
}

/// From a word on, the words of its line. Leaves the reader at the start of the next line.
std::vector<std::string> restOfLine(WordReader& words)
{
    constexpr std::size_t mostWords = 100;
    std::vector<std::string> line{std::string(words.next())};
    const std::size_t number = words.place().line;
    for (;;) {
        const std::string_view word = words.next();
        if (word.empty() || words.place().line != number || line.size() == mostWords)
            break;
        line.emplace_back(word);
    }
    words.moveTo(words.place());
    return line;
}

/// Lines that begin with neither a keyword nor a cell, such as titles, are passed over.
HeaderText readHeaderText(WordReader& words)
{
    constexpr std::uint64_t longestHeader = 1 << 14;
    HeaderText header;
    for (;;) {
        const std::string word(words.next());
        header.end = words.place();
        if (word.empty() || header.end.offset > longestHeader)
            return header;

        const std::string name = word.substr(0, word.find_first_of(",:="));
        std::string keyword = keywordOf(name);
        // "null" and "nodata" are also cells. As keywords they have a colon, or one word after
        // them.
        words.moveTo(header.end);
        const std::vector<std::string> line = restOfLine(words);
        const WordReader::Place nextLine = words.place();
        const HeaderEntry* nodata = header.find("nodata_value");
        const bool isCell = cellValueOf(name, nodata ? nodata->value : "").has_value();
        const bool hasColon =
            word.find(':') != std::string::npos || (line.size() > 1 && line[1][0] == ':');
        if (isCell && !hasColon && (keyword != "nodata_value" || nodata || line.size() != 2))
            return header;
        if (keyword.empty()) {
            words.moveTo(nextLine);
            continue;
        }

        words.moveTo(header.end);
        std::string_view value = withoutPunctuation(words.next().substr(name.size()));
        for (std::size_t taken = 1; value.empty() && taken < line.size(); ++taken)
            value = withoutPunctuation(words.next());
        header.entries.try_emplace(keyword == "null" ? "nodata_value" : keyword,
                                   HeaderEntry{std::string(value), header.end.line});
    }
}

/// Programs that divide an extent by the cell size write counts such as 15.9999999.
int countOf(const HeaderText& text, std::string_view keyword)
{
    const double count = text.number(keyword);
    if (count < 0.5 || count > INT_MAX || std::abs(count - std::round(count)) > 1e-3)
        text.refuse(keyword);
    return static_cast<int>(std::round(count));
}

/// GRASS writes longitudes and latitudes as 45:30:15N.
double sideOf(const HeaderText& text, std::string_view keyword)
{
    const std::string lower = lowerCase(text.at(keyword).value);
    if (lower.empty() || lower.find_last_of("nsew") != lower.size() - 1)
        return text.number(keyword);
    Fields parts;
    split(std::string_view(lower).substr(0, lower.size() - 1), ':', parts);
    double degrees = 0;
    double perDegree = 1;
    for (const std::string_view part : parts) {
        const auto value = parseUngrouped(part);
        if (!value || !(*value >= 0) || parts.size() > 3)
            text.refuse(keyword);
        degrees += *value / perDegree;
        perDegree *= 60;
    }
    return lower.ends_with('s') || lower.ends_with('w') ? -degrees : degrees;
}

void placeBySides(const HeaderText& text, AsciiGridHeader& header)
{
    const double north = sideOf(text, "north");
    const double south = sideOf(text, "south");
    const double west = sideOf(text, "west");
    double east = sideOf(text, "east");
    // From 170E to 170W is across the antimeridian.
    if (east <= west && !parseUngrouped(text.at("east").value))
        east += 360;
    header.transform = {west, (east - west) / header.columns,  0, north,
                        0,    -((north - south) / header.rows)};
}

void placeByCorner(const HeaderText& text, AsciiGridHeader& header)
{
    const bool square = text.find("cellsize") || !(text.find("dx") || text.find("dy"));
    double dx = text.number(square ? "cellsize" : "dx");
    double dy = text.number(square ? "cellsize" : "dy");
    const auto has = [&](const std::string& axis) {
        return text.find(axis + "llcorner") || text.find(axis + "llcenter");
    };
    const auto lowSide = [&](const std::string& axis, double size) {
        if (text.find(axis + "llcenter") && !text.find(axis + "llcorner"))
            return text.number(axis + "llcenter") - 0.5 * size;
        return text.number(axis + "llcorner");
    };
    header.georeferenced = has("x") || has("y");
    if (!header.georeferenced) {
        header.transform = {0, dx, 0, 0, 0, -dy};
        return;
    }
    const double west = lowSide("x", dx);
    // A grid of the whole world, whose cell size was written with too few digits.
    if (header.columns % 360 == 0 && text.find("xllcorner") && std::abs(west + 180) < 1e-12 &&
        dx == dy && std::abs(dx - 360.0 / header.columns) < 1e-9)
        dx = dy = 360.0 / header.columns;
    header.transform = {west, dx, 0, lowSide("y", dy) + header.rows * dy, 0, -dy};
}

AsciiCells cellsOf(const HeaderText& text, const AsciiGridHeader& header)
{
    if (const HeaderEntry* type = text.find("type")) {
        const std::string name = lowerCase(type->value);
        if (name == "float" || name == "double")
            return name == "float" ? AsciiCells::Float32 : AsciiCells::Float64;
    }
    if (!header.nodata)
        return AsciiCells::Whole;
    const double size = std::abs(*header.nodata);
    if (text.at("nodata_value").value.find_first_of(".,") == std::string::npos &&
        *header.nodata >= INT_MIN && *header.nodata <= INT_MAX)
        return AsciiCells::Whole;
    const bool beyondFloats = std::isfinite(size) && (size < FLT_MIN || size > FLT_MAX);
    return beyondFloats && !text.find("north") ? AsciiCells::Float64 : AsciiCells::Float32;
}

} // namespace

GridStart formats::readGridStart(WordReader& words)
{
    const HeaderText text = readHeaderText(words);
    AsciiGridHeader header;
    header.columns = countOf(text, "ncols");
    header.rows = countOf(text, "nrows");
    if (text.find("north") || text.find("south"))
        placeBySides(text, header);
    else
        placeByCorner(text, header);
    const GeoTransform& t = header.transform;
    const Point2 corner = t({1.0 * header.columns, 1.0 * header.rows});
    if (!std::isnormal(t.xPerColumn * t.yPerRow) || !std::isfinite(corner.x + corner.y))
        throw Error(message("The grid's header gives its cells no size. Correct it, or export the "
                            "grid again."));

    if (const HeaderEntry* nodata = text.find("nodata_value")) {
        const auto number = parseUngrouped(nodata->value);
        if (number && !std::isnan(*number))
            header.nodata = number;
        else
            header.nodataWord = nodata->value;
    }
    if (text.find("multiplier"))
        header.multiplier = text.number("multiplier");
    if (header.multiplier == 0 || std::abs(header.multiplier) >= impossibleValue)
        text.refuse("multiplier");
    return {header, cellsOf(text, header), text.end};
}

bool isAsciiGrid(std::istream& in)
{
    WordReader words(in);
    const HeaderText text = readHeaderText(words);
    const auto hasNumber = [&](std::string_view keyword) {
        return text.find(keyword) && parseUngrouped(text.at(keyword).value);
    };
    // Headers of other rasters, such as ISG's, count their rows and columns too.
    return (hasNumber("ncols") || hasNumber("nrows")) &&
           (hasNumber("cellsize") || hasNumber("xllcorner") || hasNumber("xllcenter") ||
            text.find("north") || hasNumber("dx"));
}

AsciiGridHeader readAsciiGridHeader(std::istream& in)
{
    WordReader words(in);
    return readGridStart(words).header;
}

} // namespace tinsmith
