#include "formats/two_dm/label_cards.h"

#include <cmath>

#include "formats/text/encoding.h"
#include "formats/text/fields.h"
#include "formats/text/numbers.h"

namespace tinsmith::formats {
namespace {

constexpr std::string_view cardGaps = " \t,;";

void skipGaps(std::string_view& rest)
{
    rest.remove_prefix(std::min(rest.find_first_not_of(cardGaps), rest.size()));
}

/// Empty at the end of the card, or at its comment.
std::string_view takeWord(std::string_view& rest)
{
    skipGaps(rest);
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t,;#!"));
    rest.remove_prefix(word.size());
    return word;
}

/// All that is left, up to a comment. Within quotes, two quotes stand for one.
std::string nameIn(std::string_view rest)
{
    skipGaps(rest);
    if (!rest.starts_with('"')) {
        rest = rest.substr(0, rest.find_first_of("#!"));
        return toUtf8(trimmed(rest.substr(0, rest.find_last_not_of(cardGaps) + 1)));
    }
    std::string name;
    for (std::size_t i = 1; i < rest.size(); ++i) {
        if (rest.substr(i).starts_with("\"\""))
            ++i;
        else if (rest[i] == '"')
            break;
        name += rest[i];
    }
    return toUtf8(name);
}

} // namespace

void addStringCard(std::string_view rest, std::size_t line, std::vector<StringCard>& strings)
{
    if (strings.empty() || strings.back().hasEnded)
        strings.push_back({.line = line});
    StringCard& string = strings.back();
    for (auto word = takeWord(rest); !word.empty(); word = takeWord(rest)) {
        const double id = parseUngrouped(word).value_or(NAN);
        if (std::abs(id) < 0x1p53 && id == std::floor(id))
            string.nodes.push_back(static_cast<std::uint64_t>(std::abs(id)));
        else
            string.isMalformed = true;
        string.hasEnded = std::signbit(id) || (string.isMalformed && trimmed(rest).empty());
        if (string.hasEnded)
            break;
    }
    // SMS puts a number after the last node, and may put a name after that.
    string.name = nameIn(rest);
    if (wholeNumberIn(takeWord(rest)) && !nameIn(rest).empty())
        string.name = nameIn(rest);
}

void addMaterialCard(std::string_view rest, std::map<int, std::string>& names)
{
    const std::optional<int> material = wholeNumberIn(takeWord(rest));
    if (std::string name = nameIn(rest); material && !name.empty())
        names.try_emplace(*material, std::move(name));
}

} // namespace tinsmith::formats
