// Users' names in formats that are made of lines.
#pragma once

#include <string>
#include <string_view>

namespace tinsmith::formats {

/// With a space for each control character, so that it cannot start a line of its own.
[[nodiscard]] inline std::string onOneLine(std::string_view name)
{
    std::string text(name);
    for (char& letter : text)
        letter = static_cast<unsigned char>(letter) < ' ' ? ' ' : letter;
    return text;
}

} // namespace tinsmith::formats
