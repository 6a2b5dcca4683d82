// Reading a double, correctly rounded and whatever the locale.
#pragma once

#include <charconv>
#include <optional>
#include <string_view>

namespace tinsmith::formats {

/// What parsePlain() does, for standard libraries such as Apple's that have no std::from_chars for
/// doubles.
[[nodiscard]] std::optional<double> parseWithoutFromChars(std::string_view text);

/// The form that programs write: the whole text, as std::from_chars reads it.
[[nodiscard]] inline std::optional<double> parsePlain(std::string_view text)
{
#ifdef __cpp_lib_to_chars
    double value = 0;
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, value);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
#else
    return parseWithoutFromChars(text);
#endif
}

/// Removes the leading digits from the text, and returns them.
inline std::string_view takeDigits(std::string_view& text)
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

} // namespace tinsmith::formats
