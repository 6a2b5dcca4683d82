// Numbers as people and spreadsheets write them.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

namespace tinsmith::formats {

/// From this size on there are only fill values, such as the largest float.
inline constexpr double impossibleValue = 1e30;

/// Whether the text is a number with either decimal mark. NaN and infinity count.
[[nodiscard]] bool isNumber(std::string_view text);

/// A number as programs write it: without thousands marks, with either decimal mark, and with E or
/// Fortran's D before an exponent. NaN and infinity count.
[[nodiscard]] std::optional<double> parseUngrouped(std::string_view text);

/// The same, if it is whole and fits.
[[nodiscard]] std::optional<int> wholeNumberIn(std::string_view text);

/// Reads the numbers of one file. Most say by their form what their points and commas mean; those
/// that do not, such as 1,234, follow the others.
class NumberReader {
  public:
    /// Remembers what the number shows about the file's marks.
    void learn(std::string_view text);

    /// Takes the comma as the decimal mark, unless a number has shown what either mark means.
    /// Returns whether it did.
    bool presumeDecimalComma();

    /// Empty if the text is not a number. Throws Error, naming the line, if it could be two.
    [[nodiscard]] std::optional<double> read(std::string_view text, std::size_t line);

  private:
    /// What a mark has been seen to do.
    struct Uses {
        bool decimal = false;
        bool thousands = false;

        [[nodiscard]] bool known() const { return decimal || thousands; }
    };

    [[nodiscard]] bool pointIsDecimal() const
    {
        return !point_.thousands && (point_.decimal || !comma_.decimal);
    }
    [[nodiscard]] bool commaIsDecimal() const { return comma_.decimal && !comma_.thousands; }

    Uses point_;
    Uses comma_;
};

} // namespace tinsmith::formats
