#pragma once

#include <cstdint>
#include <deque>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "formats/text/encoding.h"
#include "tinsmith/feedback.h"

namespace tinsmith::formats {

/// The lines of a stream from its start, whatever their ending, without byte-order marks and with
/// UTF-16 turned into UTF-8. A line is valid until the next call.
class LineReader {
  public:
    LineReader(std::istream& in, Feedback feedback);

    /// Empty at the end. Throws Cancelled, or Error for a line too long to be a row of a table.
    [[nodiscard]] std::optional<std::string_view> next();

    /// The line that next() will return after `skipping` others.
    [[nodiscard]] std::optional<std::string_view> peek(std::size_t skipping);

    /// Of the line that next() returned last, from 1.
    [[nodiscard]] std::size_t number() const { return number_; }

  private:
    std::optional<std::string_view> scan();
    bool refill();

    std::istream& in_;
    Feedback feedback_;
    std::uint64_t size_;
    std::uint64_t offset_ = 0;
    Encoding encoding_;
    std::string buffer_;
    std::size_t start_ = 0;
    std::size_t number_ = 0;
    std::deque<std::string> peeked_;
    std::string current_;
};

} // namespace tinsmith::formats
