#include "formats/text/numbers.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <string>

#include "formats/text/decimal.h"
#include "formats/text/encoding.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {
namespace {

constexpr std::size_t longestNumber = 64;

bool has(std::string_view text, char mark) { return text.find(mark) != std::string_view::npos; }

/// As parsePlain(), with a decimal comma.
std::optional<double> parsePlainComma(std::string_view text)
{
    if (text.size() > longestNumber || has(text, '.') || text.ends_with(','))
        return std::nullopt;
    std::array<char, longestNumber> copy{};
    std::ranges::replace_copy(text, copy.begin(), ',', '.');
    return parsePlain({copy.data(), text.size()});
}

bool take(std::string_view& text, std::initializer_list<std::string_view> prefixes)
{
    for (const std::string_view prefix : prefixes) {
        if (text.starts_with(prefix)) {
            text.remove_prefix(prefix.size());
            return true;
        }
    }
    return false;
}

/// Any form: signs, thousands in groups of exactly three digits, and Fortran's exponent.
std::optional<double> parseWritten(std::string_view text, std::string_view decimalMark,
                                   std::string_view thousandsMark)
{
    if (text.size() > longestNumber || text.ends_with(','))
        return std::nullopt;
    std::string plain;
    if (take(text, {"-", "\xE2\x88\x92" /* the minus sign */}))
        plain += '-';
    else
        take(text, {"+"});

    const std::string_view leading = takeDigits(text);
    plain += leading;
    if (!leading.empty() && leading.size() <= 3 && leading.front() != '0') {
        // After the apostrophes: the no-break space in UTF-8 and in code pages, and thin spaces.
        while (take(text, {thousandsMark, " ", "'", "\xE2\x80\x99", "\xC2\xA0", "\xA0",
                           "\xE2\x80\xAF", "\xE2\x80\x89"})) {
            const std::string_view group = takeDigits(text);
            if (group.size() != 3 || (!text.empty() && has("eEdD", text.front())))
                return std::nullopt;
            plain += group;
        }
    }
    if (take(text, {decimalMark})) {
        plain.append(".").append(takeDigits(text));
        // Only with a sign, as 12.5d30 might be degrees and minutes.
        if (text.starts_with("D+") || text.starts_with("D-"))
            return parsePlain(plain.append("e").append(text.substr(1)));
    }
    if (!text.empty() && !has("eE", text.front()))
        return std::nullopt;
    return parsePlain(plain.append(text));
}

std::optional<double> withDecimalPoint(std::string_view text)
{
    const auto plain = parsePlain(text);
    return plain ? plain : parseWritten(text, ".", ",");
}

std::optional<double> withDecimalComma(std::string_view text)
{
    return parseWritten(text, ",", ".");
}

} // namespace

bool isNumber(std::string_view text) { return withDecimalPoint(text) || withDecimalComma(text); }

std::optional<double> parseUngrouped(std::string_view text)
{
    if (const auto plain = parsePlain(text))
        return plain;
    std::string plain;
    if (take(text, {"\xE2\x88\x92" /* the minus sign */}))
        plain += '-';
    else if (!text.starts_with("+-"))
        take(text, {"+"});
    for (const char letter : text)
        plain += letter == ',' ? '.' : letter == 'D' || letter == 'd' ? 'e' : letter;
    return parsePlain(plain);
}

std::optional<int> wholeNumberIn(std::string_view text)
{
    const std::optional<double> value = parseUngrouped(text);
    if (value && std::abs(*value) <= std::numeric_limits<int>::max() &&
        *value == std::floor(*value))
        return static_cast<int>(*value);
    return std::nullopt;
}

void NumberReader::learn(std::string_view text)
{
    const bool point = withDecimalPoint(text).has_value();
    if (point == withDecimalComma(text).has_value())
        return;
    if (has(text, '.'))
        (point ? point_.decimal : point_.thousands) = true;
    if (has(text, ','))
        (point ? comma_.thousands : comma_.decimal) = true;
}

bool NumberReader::presumeDecimalComma()
{
    if (point_.known() || comma_.known())
        return false;
    comma_.decimal = true;
    return true;
}

std::optional<double> NumberReader::read(std::string_view text, std::size_t line)
{
    if (pointIsDecimal()) {
        if (const auto value = parsePlain(text))
            return value;
    }
    if (commaIsDecimal()) {
        if (const auto value = parsePlainComma(text))
            return value;
    }

    const auto point = withDecimalPoint(text);
    const auto comma = withDecimalComma(text);
    if (!point || !comma || *point == *comma) {
        if (point || comma)
            learn(text);
        return point ? point : comma;
    }
    // The number has one mark, with three digits after it.
    const bool hasPoint = has(text, '.');
    if (hasPoint ? pointIsDecimal() : commaIsDecimal())
        return hasPoint ? point : comma;
    if (const Uses& uses = hasPoint ? point_ : comma_; uses.thousands && !uses.decimal)
        return hasPoint ? comma : point;
    throw Error(message("Line %1: \"%2\" could be %3 or %4, and the other numbers do not settle "
                        "it. Save the file with decimal points and no thousands separators.",
                        line, excerpt(text), *point, *comma));
}

} // namespace tinsmith::formats
