// From the encodings that point files come in to UTF-8.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace tinsmith::formats {

/// Bytes stands for UTF-8 and every code page: they agree on digits and separators.
enum class Encoding : std::uint8_t { Bytes, Utf16Little, Utf16Big };

/// From the byte-order mark or, without one, from where the zero bytes fall.
[[nodiscard]] Encoding encodingOf(std::string_view start);

/// Appends UTF-16 as UTF-8 and returns the number of bytes used, which leaves out a character
/// that is incomplete.
std::size_t appendUtf16(std::string& to, std::string_view bytes, Encoding encoding);

/// Valid UTF-8 as it is; any other byte as the Western European letter of that number.
[[nodiscard]] std::string toUtf8(std::string_view bytes);

/// A piece of a file made fit for a message: UTF-8, short, and without control characters.
[[nodiscard]] std::string excerpt(std::string_view bytes);

} // namespace tinsmith::formats
