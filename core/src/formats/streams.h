// What the readers and writers share: checked access to streams, and bytes in a fixed order.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>

#include "tinsmith/feedback.h"

namespace tinsmith::formats {

/// Throws Error if the stream is not open or cannot seek.
[[nodiscard]] std::uint64_t sizeOf(std::istream& in);

/// Fewer bytes than asked for only at the end of the stream. Throws Error if reading fails.
[[nodiscard]] std::string readAt(std::istream& in, std::uint64_t offset, std::size_t count);

/// Reports progress, and throws Cancelled if the host asks for that.
void report(const Feedback& feedback, std::uint64_t done, std::uint64_t total);

template <class Number> [[nodiscard]] Number loadLittleEndian(const char* from)
{
    std::array<char, sizeof(Number)> bytes{};
    std::copy_n(from, bytes.size(), bytes.begin());
    if constexpr (std::endian::native == std::endian::big)
        std::ranges::reverse(bytes);
    return std::bit_cast<Number>(bytes);
}

template <class Number> void appendLittleEndian(std::string& to, Number value)
{
    auto bytes = std::bit_cast<std::array<char, sizeof(Number)>>(value);
    if constexpr (std::endian::native == std::endian::big)
        std::ranges::reverse(bytes);
    to.append(bytes.data(), bytes.size());
}

/// Over bytes that are there already.
template <class Number> void storeLittleEndian(std::string& bytes, std::size_t at, Number value)
{
    std::string field;
    appendLittleEndian(field, value);
    std::ranges::copy(field, &bytes[at]);
}

} // namespace tinsmith::formats
