// How a text file is laid out: where its rows begin and what their columns mean.
#pragma once

#include <limits>
#include <vector>

#include "formats/text/columns.h"
#include "formats/text/numbers.h"
#include "formats/text/sample.h"
#include "tinsmith/text_points.h"

namespace tinsmith::formats {

struct TextLayout {
    char separator = blanks;
    Columns columns{};
    /// The lines before this one are titles, the header and its units.
    std::size_t firstRow = 1;
    /// In a row with fewer or more values than these, they may have slipped out of their columns.
    std::size_t fewestValues = 0;
    std::size_t mostValues = std::numeric_limits<std::size_t>::max();
    /// The columns came from the names in a header.
    bool named = false;
    /// A line with a single integer announces that many rows, as in Leica's PTS.
    bool counted = false;
    NumberReader numbers;
};

/// The number in a row that holds nothing but a count.
[[nodiscard]] std::optional<std::size_t> countIn(const Fields& fields);

/// Says in `result` how the file was understood. Throws Error where that would be a guess.
[[nodiscard]] TextLayout layoutOf(const TextSample& sample, const TextOptions& options,
                                  TextPoints& result);

} // namespace tinsmith::formats
