#pragma once

#include "formats/ascii_grid/words.h"

namespace tinsmith::formats {

struct GridStart {
    AsciiGridHeader header;
    /// As far as the header decides: a single fraction among whole cells makes all Float32.
    AsciiCells cells = AsciiCells::Whole;
    WordReader::Place firstCell;
};

/// From a reader at the start of the file. Throws Error if the header is incomplete or impossible.
[[nodiscard]] GridStart readGridStart(WordReader& words);

} // namespace tinsmith::formats
