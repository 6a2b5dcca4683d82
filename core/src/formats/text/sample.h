// The start of a text file, from which its layout is worked out.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "formats/text/fields.h"
#include "tinsmith/feedback.h"

namespace tinsmith::formats {

struct SampleLine {
    std::size_t number = 0;
    /// Without the sign, if it is a comment.
    std::string text;
    bool comment = false;
    /// It has its numbers where most lines have them.
    bool typical = false;

    [[nodiscard]] Fields fields(char separator) const
    {
        Fields result;
        split(text, separator, result);
        return result;
    }
};

struct TextSample {
    /// Empty lines are left out. At least one line is typical.
    std::vector<SampleLine> lines;
    char separator = blanks;
    /// The commonest number of fields in a typical line.
    std::size_t width = 0;

    /// The fields of every typical line.
    [[nodiscard]] std::vector<Fields> typicalRows() const;
};

/// Chooses the separator that makes the most regular table of numbers. Throws Error if none does.
[[nodiscard]] TextSample sampleText(std::istream& in, const Feedback& feedback);

} // namespace tinsmith::formats
