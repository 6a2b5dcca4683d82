#include "formats/text/decimal.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <string>

namespace tinsmith::formats {
namespace {

bool takeOneOf(std::string_view& text, std::string_view marks)
{
    const bool isThere = !text.empty() && marks.find(text.front()) != std::string_view::npos;
    text.remove_prefix(isThere ? 1 : 0);
    return isThere;
}

std::optional<double> infinityOrNan(std::string_view text)
{
    std::string word(text);
    for (char& letter : word)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    if (word == "inf" || word == "infinity")
        return std::numeric_limits<double>::infinity();
    const bool hasPayload =
        word.starts_with("nan(") && word.ends_with(')') &&
        word.find_first_not_of("0123456789_abcdefghijklmnopqrstuvwxyz", 4) == word.size() - 1;
    if (word == "nan" || hasPayload)
        return std::numeric_limits<double>::quiet_NaN();
    return std::nullopt;
}

/// The digits of both parts, as one whole number, times a power of ten.
std::optional<double> timesPowerOfTen(std::string_view whole, std::string_view fraction,
                                      std::int64_t exponent)
{
    if (whole.size() + fraction.size() <= 15 && std::abs(exponent) <= 22) {
        // Both factors are exact, so the result is rounded once.
        double number = 0;
        for (const std::string_view part : {whole, fraction})
            for (const char digit : part)
                number = 10 * number + (digit - '0');
        double power = 1;
        for (std::int64_t i = std::abs(exponent); i > 0; --i)
            power *= 10;
        return exponent < 0 ? number / power : number * power;
    }
    // Without a decimal mark, strtod reads the same in every locale.
    const std::string digits = std::string(whole).append(fraction);
    const double value = std::strtod((digits + 'e' + std::to_string(exponent)).c_str(), nullptr);
    const bool underflows = value == 0 && digits.find_first_not_of('0') != std::string::npos;
    return underflows || std::isinf(value) ? std::nullopt : std::optional(value);
}

std::optional<double> parseMagnitude(std::string_view text)
{
    const std::string_view all = text;
    const std::string_view whole = takeDigits(text);
    const std::string_view fraction = takeOneOf(text, ".") ? takeDigits(text) : "";
    if (whole.empty() && fraction.empty())
        return infinityOrNan(all);
    std::int64_t exponent = 0;
    if (takeOneOf(text, "eE")) {
        const bool isNegative = text.starts_with('-');
        takeOneOf(text, "+-");
        const std::string_view digits = takeDigits(text);
        if (digits.empty())
            return std::nullopt;
        for (const char digit : digits)
            exponent = std::min<std::int64_t>(10 * exponent + (digit - '0'), 1'000'000'000);
        exponent = isNegative ? -exponent : exponent;
    }
    return text.empty() ? timesPowerOfTen(whole, fraction, exponent - std::ssize(fraction))
                        : std::nullopt;
}

} // namespace

std::optional<double> parseWithoutFromChars(std::string_view text)
{
    const bool isNegative = takeOneOf(text, "-");
    const std::optional<double> magnitude = parseMagnitude(text);
    return magnitude && isNegative ? std::optional(-*magnitude) : magnitude;
}

} // namespace tinsmith::formats
