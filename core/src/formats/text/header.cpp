#include "formats/text/header.h"

#include <algorithm>

#include "formats/text/columns.h"
#include "formats/text/numbers.h"

namespace tinsmith::formats {
namespace {

bool hasRole(std::string_view name) { return roleOf(name) != Role::Other; }

Fields namesIn(const SampleLine& line, char separator)
{
    std::string_view text = line.text;
    // As in "# Columns: x y z".
    if (const std::size_t colon = text.find(':');
        line.comment && colon < text.find_first_of(",;\t|"))
        text.remove_prefix(colon + 1);
    Fields names;
    split(text, separator, names);
    if (separator == blanks)
        std::erase_if(names, isUnit);
    return names;
}

/// For names that were split at blanks, or otherwise than the rows.
bool linesUp(const Fields& names, std::size_t width)
{
    if (names.size() == width)
        return true;
    // A description at the end may have any number of words, and a point number may come first.
    const auto first = std::ranges::find_if(names, hasRole);
    const auto last = std::find_if_not(first, names.end(), hasRole);
    return first - names.begin() <= 1 && last != names.end() &&
           std::none_of(last, names.end(), hasRole) &&
           static_cast<std::size_t>(last - names.begin()) <= width;
}

std::optional<TextHeader> understoodHeader(const TextSample& sample, std::size_t index)
{
    const auto splitAt = [&](char separator) -> std::optional<TextHeader> {
        const Fields names = namesIn(sample.lines[index], separator);
        if (positionsNamed(names).empty())
            return std::nullopt;
        const bool exact = separator == sample.separator && separator != blanks;
        return TextHeader{index, names, true, exact || linesUp(names, sample.width)};
    };
    auto header = splitAt(sample.separator);
    for (const char separator : separators) {
        if (!header)
            header = splitAt(separator);
    }
    return header;
}

/// A line of words, one above each column, that do not include a position.
std::optional<TextHeader> foreignHeader(const TextSample& sample, std::size_t index)
{
    const SampleLine& line = sample.lines[index];
    const Fields names = namesIn(line, sample.separator);
    if (filledWidth(names) < 3 || std::ranges::any_of(names, isNumber) ||
        std::ranges::all_of(names, isUnit))
        return std::nullopt;
    if (sample.separator != blanks && !line.comment)
        return TextHeader{index, names};
    // Any sentence splits into words, so ask for more of a likeness.
    if (names.size() == sample.width && (!line.comment || std::ranges::any_of(names, hasRole)))
        return TextHeader{index, names};
    return std::nullopt;
}

} // namespace

std::optional<TextHeader> findHeader(const TextSample& sample)
{
    // A title may pass for a row, as a date does, but several rows mean that the table has begun.
    constexpr int mostFalseRows = 2;
    std::optional<TextHeader> understood;
    std::optional<TextHeader> foreign;
    int rows = 0;
    for (std::size_t index = 0; index < sample.lines.size(); ++index) {
        const SampleLine& line = sample.lines[index];
        if (line.typical) {
            if (understood || ++rows > mostFalseRows)
                break;
        } else if (auto header = understoodHeader(sample, index)) {
            if (!understood || !line.comment || sample.lines[understood->index].comment)
                understood = std::move(header);
        } else if (rows == 0 && !foreign) {
            foreign = foreignHeader(sample, index);
        }
    }
    return understood ? understood : foreign;
}

} // namespace tinsmith::formats
