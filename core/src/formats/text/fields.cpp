#include "formats/text/fields.h"

#include <algorithm>

namespace tinsmith::formats {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool isBlank(char c) { return static_cast<unsigned char>(c) <= ' '; }

/// A doubled quote stands for a quote and closes nothing.
std::size_t closingQuote(std::string_view line, std::size_t opening)
{
    std::size_t at = line.find('"', opening + 1);
    while (at != nowhere && line.substr(at).starts_with("\"\""))
        at = line.find('"', at + 2);
    return at;
}

/// #N/A, #DIV/0!, #NAME? and their translations are cells that have no value, not comments.
bool startsWithSpreadsheetError(std::string_view line)
{
    const std::string_view cell = line.substr(0, line.find_first_of(",;\t| "));
    if (cell == "#N/A" || cell == "#NV" || cell == "#N/D")
        return true;
    return cell.size() > 3 && cell[0] == '#' && cell[1] >= 'A' && cell[1] <= 'Z' &&
           (cell.ends_with('!') || cell.ends_with('?'));
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string lowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& letter : lower)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    return lower;
}

bool split(std::string_view line, char separator, Fields& fields)
{
    fields.clear();
    const bool byBlanks = separator == blanks;
    bool closed = true;
    for (std::size_t at = 0; at <= line.size(); ++at) {
        while (at < line.size() && isBlank(line[at]) && (byBlanks || line[at] != separator))
            ++at;
        if (byBlanks && at == line.size())
            break;

        const std::size_t start = at;
        std::size_t quote = nowhere;
        if (closed && at < line.size() && line[at] == '"') {
            quote = closingQuote(line, at);
            closed = quote != nowhere;
            at = closed ? quote : at;
        }
        if (byBlanks) {
            while (at < line.size() && !isBlank(line[at]))
                ++at;
        } else {
            at = std::min(line.find(separator, at), line.size());
        }

        std::string_view field = trimmed(line.substr(start, at - start));
        if (quote != nowhere && start + field.size() == quote + 1)
            field = trimmed(field.substr(1, field.size() - 2));
        fields.emplace_back(field.data(), field.size());
    }
    return closed;
}

std::size_t filledWidth(const Fields& fields)
{
    std::size_t width = fields.size();
    while (width > 0 && fields[width - 1].empty())
        --width;
    return width;
}

std::optional<std::string_view> commentIn(std::string_view line)
{
    line = trimmed(line);
    if (line.empty() || (line.front() >= '0' && line.front() <= '9'))
        return std::nullopt;
    for (const std::string_view sign : {"#", "//", "%", "!", ">", "```"}) {
        if (line.starts_with(sign) && !startsWithSpreadsheetError(line))
            return trimmed(line.substr(sign.size()));
    }
    return std::nullopt;
}

} // namespace tinsmith::formats
