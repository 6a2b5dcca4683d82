#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

#include "formats/text/encoding.h"
#include "tinsmith/ascii_grid.h"

namespace tinsmith::formats {

/// The words of a stream, however long its lines, from any place that it has been at before.
/// Blanks, semicolons and quotes part them. Of UTF-16, only ASCII is kept.
class WordReader {
  public:
    using Place = AsciiGridIndex::RowStart;

    explicit WordReader(std::istream& in);

    void setCommasSeparate(bool separate) { commasSeparate_ = separate; }
    void moveTo(const Place& place);

    /// Empty at the end. It is valid until the next call.
    [[nodiscard]] std::string_view next();

    /// Where the word that next() returned last begins.
    [[nodiscard]] Place place() const { return {offset_ + unitSize() * start_, line_}; }
    [[nodiscard]] std::uint64_t size() const { return size_; }

  private:
    [[nodiscard]] std::uint64_t unitSize() const { return encoding_ == Encoding::Bytes ? 1 : 2; }
    [[nodiscard]] bool isGap(char c) const
    {
        return static_cast<unsigned char>(c) <= ' ' || c == ';' || c == '"' ||
               (c == ',' && commasSeparate_);
    }
    bool refill();

    std::istream& in_;
    std::uint64_t size_;
    Encoding encoding_;
    bool commasSeparate_ = false;
    /// One character for each unit of the file from `offset_` on.
    std::string buffer_;
    std::uint64_t offset_ = 0;
    std::size_t start_ = 0;
    std::size_t end_ = 0;
    std::size_t line_ = 1;
};

/// The number in a word; NaN if it is one of the ways to write "no height", among them the
/// header's own word; empty if it is neither.
[[nodiscard]] std::optional<double> cellValueOf(std::string_view word, std::string_view nodataWord);

} // namespace tinsmith::formats
