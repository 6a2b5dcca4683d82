// Finding the names of the columns among the lines above a table.
#pragma once

#include <optional>

#include "formats/text/sample.h"

namespace tinsmith::formats {

struct TextHeader {
    /// Its index among the sample's lines.
    std::size_t index = 0;
    Fields names;
    /// The names include a position, such as x and y.
    bool understood = false;
    /// Each name stands above its own column, which names with spaces in them may not.
    bool aligned = true;
};

/// The names point into the sample.
[[nodiscard]] std::optional<TextHeader> findHeader(const TextSample& sample);

} // namespace tinsmith::formats
