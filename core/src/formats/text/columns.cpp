#include "formats/text/columns.h"

#include <algorithm>
#include <utility>

#include "formats/joined.h"
#include "formats/text/encoding.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {
namespace {

// Lists of words, with a space on either side of each.
constexpr std::array<std::pair<Role, std::string_view>, 9> namesOfRoles{{
    {Role::X, " x xcoord coordx "},
    {Role::Y, " y ycoord coordy "},
    {Role::Easting, " e east easting eastings rechts rechtswert ost ostwert est este "},
    {Role::Northing, " n north northing northings hoch hochwert nord nordwert norte "},
    {Role::Longitude, " lon long lng longitude longitud "},
    {Role::Latitude, " lat latitude latitud "},
    {Role::Z, " z zcoord coordz "},
    {Role::Height, " h height ht el ele elev elevation alt altitude level rl h\xC3\xB6he hoehe "
                   "cota altitud quota "},
    {Role::Depth, " depth tiefe "},
}};
constexpr std::string_view unitWords =
    " m meter meters metre metres ft feet foot usft ftus deg degree degrees dd ";
constexpr std::string_view fillerWords =
    " coord coords coordinate point pos position value utm wgs84 gps decimal in ";
// Not "sum", which surveyors use for a summit.
constexpr std::string_view summaryWords = " total totals subtotal average mean summe gesamt ";

bool isListed(std::string_view list, std::string_view word)
{
    return list.find(std::string(" ").append(word).append(" ")) != std::string_view::npos;
}

/// In UTF-8, with the capitals of ASCII and of Western Europe made small.
std::string folded(std::string_view name)
{
    std::string text = toUtf8(trimmed(name));
    char previous = 0;
    for (char& c : text) {
        const auto byte = static_cast<unsigned char>(c);
        if ((c >= 'A' && c <= 'Z') || (previous == '\xC3' && byte <= 0x9E))
            c = static_cast<char>(byte + 0x20);
        previous = c;
    }
    return text;
}

/// The words of a name before any bracket, less units and fillers.
std::vector<std::string> meaningfulWords(std::string_view name)
{
    std::string text = folded(name.substr(0, name.find_first_of("([")));
    std::ranges::replace_if(
        text, [](char c) { return c == '_' || c == '-' || c == '.' || c == '/'; }, ' ');
    Fields words;
    split(text, blanks, words);
    std::vector<std::string> meaningful;
    for (const std::string_view word : words) {
        if (!isListed(unitWords, word) && !isListed(fillerWords, word))
            meaningful.emplace_back(word);
    }
    return meaningful;
}

std::vector<std::size_t> columnsWith(const Fields& names, Role role)
{
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (roleOf(names[i]) == role)
            columns.push_back(i);
    }
    return columns;
}

std::string listOfNames(const Fields& names)
{
    constexpr std::size_t most = 30;
    std::vector<std::string> shown(std::min(filledWidth(names), most));
    for (std::size_t i = 0; i < shown.size(); ++i)
        shown[i] = excerpt(names[i]);
    return joined(shown, ", ");
}

std::size_t heightColumn(const Fields& names)
{
    std::vector<std::size_t> found = columnsWith(names, Role::Z);
    if (found.empty()) {
        found = columnsWith(names, Role::Height);
        for (const std::size_t depth : columnsWith(names, Role::Depth))
            found.push_back(depth);
    }
    if (found.empty())
        throw Error(message("No column is named as a height. Set Z_FIELD to one of: %1.",
                            listOfNames(names)));
    if (found.size() > 1)
        throw Error(message("Both \"%1\" and \"%2\" could be the height. Set Z_FIELD to the one "
                            "to use.",
                            excerpt(names[found[0]]), excerpt(names[found[1]])));
    return found.front();
}

std::string lettersFor(const Columns& columns)
{
    std::string letters(std::ranges::max(columns) + 1, 'D');
    for (std::size_t axis = 0; axis < columns.size(); ++axis)
        letters[columns[axis]] = "XYZ"[axis];
    return letters;
}

} // namespace

Role roleOf(std::string_view name)
{
    const std::vector<std::string> words = meaningfulWords(name);
    for (const auto& [role, names] : namesOfRoles) {
        if (words.size() == 1 && isListed(names, words.front()))
            return role;
    }
    return Role::Other;
}

bool isUnit(std::string_view text)
{
    const bool bracketed = (text.starts_with('(') && text.ends_with(')')) ||
                           (text.starts_with('[') && text.ends_with(']'));
    return bracketed || text == "-" || isListed(unitWords, folded(text));
}

bool isSummaryLabel(std::string_view text)
{
    if (text.ends_with(':'))
        text.remove_suffix(1);
    // This is asked of every row, and nearly every point name ends in a digit.
    return !text.empty() && text.back() >= 'A' && isListed(summaryWords, folded(text));
}

std::vector<std::array<std::size_t, 2>> positionsNamed(const Fields& names)
{
    // Two are enough to show that there is a choice.
    constexpr std::size_t most = 2;
    std::vector<std::array<std::size_t, 2>> positions;
    for (const auto& [xRole, yRole] : {std::pair{Role::X, Role::Y},
                                       {Role::Easting, Role::Northing},
                                       {Role::Longitude, Role::Latitude}}) {
        const std::vector<std::size_t> xs = columnsWith(names, xRole);
        const std::vector<std::size_t> ys = xs.empty() ? xs : columnsWith(names, yRole);
        for (std::size_t i = 0; !ys.empty() && i < std::min(std::max(xs.size(), ys.size()), most);
             ++i)
            positions.push_back({xs[std::min(i, xs.size() - 1)], ys[std::min(i, ys.size() - 1)]});
    }
    return positions;
}

std::size_t columnNamed(const Fields& names, std::string_view zField)
{
    const std::string wanted = folded(zField);
    const auto exact = [&](std::string_view name) { return toUtf8(name) == zField; };
    const auto alike = [&](std::string_view name) { return folded(name) == wanted; };
    if (std::ranges::count_if(names, exact) == 1)
        return static_cast<std::size_t>(std::ranges::find_if(names, exact) - names.begin());
    if (std::ranges::count_if(names, alike) == 1)
        return static_cast<std::size_t>(std::ranges::find_if(names, alike) - names.begin());
    throw Error(message("Z_FIELD is \"%1\", which is not the name of exactly one column: %2. If "
                        "those names look garbled, save the file as UTF-8 or set COLUMNS instead.",
                        excerpt(zField), listOfNames(names)));
}

Columns columnsOfHeader(const Fields& names, std::string_view zField)
{
    const std::size_t z = zField.empty() ? heightColumn(names) : columnNamed(names, zField);
    const auto positions = positionsNamed(names);
    const auto [x, y] = positions.front();
    if (positions.size() > 1) {
        const auto [otherX, otherY] = positions[1];
        throw Error(message("The header offers two positions. Set COLUMNS to %1 for \"%2\" and "
                            "\"%3\", or to %4 for \"%5\" and \"%6\".",
                            lettersFor({x, y, z}), excerpt(names[x]), excerpt(names[y]),
                            lettersFor({otherX, otherY, z}), excerpt(names[otherX]),
                            excerpt(names[otherY])));
    }
    return {x, y, z};
}

ColumnLetters parseColumnLetters(std::string_view letters, std::optional<std::size_t> z)
{
    constexpr std::array<std::string_view, 3> lettersOfAxes{"xe", "yn", "zh"};
    std::string text = folded(letters);
    std::erase_if(text, [](char c) { return c == ' ' || c == ',' || c == ';'; });

    ColumnLetters parsed;
    bool valid = text.find_first_not_of("xeynzhpdcirgb-_") == std::string::npos;
    for (std::size_t axis = 0; axis < lettersOfAxes.size(); ++axis) {
        const std::size_t column = text.find_first_of(lettersOfAxes[axis]);
        parsed.columns[axis] = axis == 2 ? z.value_or(column) : column;
        valid = valid && parsed.columns[axis] != std::string::npos &&
                column == text.find_last_of(lettersOfAxes[axis]);
    }
    if (!valid)
        throw Error(message("COLUMNS is \"%1\". Give one letter for each column, such as XYZ or "
                            "PNEZD: X or E, Y or N and Z once each, and P, D or - for the others.",
                            excerpt(letters)));
    parsed.required = text.find_last_not_of("dc") + 1;
    return parsed;
}

} // namespace tinsmith::formats
