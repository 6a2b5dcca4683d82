// One line of delimited text, taken apart.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tinsmith::formats {

using Fields = std::vector<std::string_view>;

/// The separator that stands for any run of spaces and tabs.
inline constexpr char blanks = ' ';

/// In order of preference. The comma is last because it also occurs inside numbers.
inline constexpr std::array<char, 5> separators{';', '\t', '|', blanks, ','};

/// Without spaces and control characters at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Only ASCII letters change.
[[nodiscard]] std::string lowerCase(std::string_view text);

/// Replaces `fields` with those of the line, trimmed and without their quotes. Returns false if a
/// quote is left open; that quote is then taken as an ordinary character.
bool split(std::string_view line, char separator, Fields& fields);

/// The number of fields up to the last that is not empty.
[[nodiscard]] std::size_t filledWidth(const Fields& fields);

/// What follows the comment sign, if the line is a comment.
[[nodiscard]] std::optional<std::string_view> commentIn(std::string_view line);

} // namespace tinsmith::formats
