#include "formats/text/encoding.h"

#include <algorithm>
#include <array>
#include <bit>

namespace tinsmith::formats {
namespace {

constexpr char32_t replacementCharacter = 0xFFFD;

bool isSurrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }
bool isContinuation(char byte) { return (byte & 0xC0) == 0x80; }

void appendCharacter(std::string& to, char32_t code)
{
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    std::size_t following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    to += static_cast<char>(leads[following] | code >> (6 * following));
    while (following-- > 0)
        to += static_cast<char>(0x80 | (code >> (6 * following) & 0x3F));
}

/// The length of the UTF-8 character that the bytes start with, or 0 if they start with none.
std::size_t characterLength(std::string_view bytes)
{
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    const auto lead = static_cast<unsigned char>(bytes.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0)
        return 1;
    if (length == 1 || length > 4 || length > bytes.size())
        return 0;
    char32_t code = lead & (0x7FU >> length);
    for (const char byte : bytes.substr(1, length - 1)) {
        if (!isContinuation(byte))
            return 0;
        code = code << 6 | (byte & 0x3FU);
    }
    return code >= smallest[length] && code <= 0x10FFFF && !isSurrogate(code) ? length : 0;
}

} // namespace

Encoding encodingOf(std::string_view start)
{
    if (start.starts_with("\xFF\xFE"))
        return Encoding::Utf16Little;
    if (start.starts_with("\xFE\xFF"))
        return Encoding::Utf16Big;
    std::size_t little = 0;
    std::size_t big = 0;
    for (std::size_t i = 0; i + 1 < start.size(); i += 2) {
        little += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
        big += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
    }
    if (std::max(little, big) <= start.size() / 4)
        return Encoding::Bytes;
    return little > big ? Encoding::Utf16Little : Encoding::Utf16Big;
}

std::size_t appendUtf16(std::string& to, std::string_view bytes, Encoding encoding)
{
    const std::size_t high = encoding == Encoding::Utf16Big ? 0 : 1;
    const auto unit = [&](std::size_t at) -> char32_t {
        return static_cast<unsigned char>(bytes[at + high]) * 256U +
               static_cast<unsigned char>(bytes[at + 1 - high]);
    };
    std::size_t at = 0;
    for (; at + 2 <= bytes.size(); at += 2) {
        char32_t code = unit(at);
        if (code >> 10 == 0xD800 >> 10) {
            if (at + 4 > bytes.size())
                break;
            if (unit(at + 2) >> 10 == 0xDC00 >> 10) {
                at += 2;
                code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
            }
        }
        appendCharacter(to, isSurrogate(code) ? replacementCharacter : code);
    }
    return at;
}

std::string toUtf8(std::string_view bytes)
{
    std::string text;
    while (!bytes.empty()) {
        const std::size_t length = characterLength(bytes);
        if (length == 0)
            appendCharacter(text, static_cast<unsigned char>(bytes.front()));
        else
            text += bytes.substr(0, length);
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

std::string excerpt(std::string_view bytes)
{
    constexpr std::size_t longest = 100;
    std::string text = toUtf8(bytes.substr(0, 2 * longest));
    std::ranges::replace_if(
        text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    if (text.size() <= longest)
        return text;
    std::size_t end = longest;
    while (isContinuation(text[end]))
        --end;
    return text.substr(0, end) + "...";
}

} // namespace tinsmith::formats
