#include "formats/ascii_grid/words.h"

#include <cmath>

#include "formats/streams.h"
#include "formats/text/fields.h"
#include "formats/text/numbers.h"

namespace tinsmith::formats {

WordReader::WordReader(std::istream& in) : in_(in), size_(sizeOf(in))
{
    const std::string start = readAt(in, 0, 4096);
    encoding_ = encodingOf(start);
    for (const std::string_view byteOrderMark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF"}) {
        if (start.starts_with(byteOrderMark))
            offset_ = byteOrderMark.size();
    }
}

void WordReader::moveTo(const Place& place)
{
    if (place.offset < offset_ || place.offset >= offset_ + unitSize() * buffer_.size()) {
        buffer_.clear();
        offset_ = place.offset;
    }
    start_ = end_ = static_cast<std::size_t>((place.offset - offset_) / unitSize());
    line_ = place.line;
}

std::string_view WordReader::next()
{
    // CR, LF, CR LF and CR CR LF each end one line.
    bool afterReturn = false;
    for (start_ = end_; (start_ < buffer_.size() || refill()) && isGap(buffer_[start_]);) {
        const char gap = buffer_[start_];
        line_ += (gap == '\r' || gap == '\n') && !afterReturn ? 1 : 0;
        afterReturn = gap == '\r';
        end_ = ++start_;
    }
    // What is longer is no number, and comes in pieces.
    constexpr std::size_t longestWord = 1000;
    while (end_ - start_ < longestWord && (end_ < buffer_.size() || refill()) &&
           !isGap(buffer_[end_]))
        ++end_;
    return std::string_view(buffer_).substr(start_, end_ - start_);
}

bool WordReader::refill()
{
    constexpr std::size_t blockSize = 1 << 16;
    buffer_.erase(0, start_);
    offset_ += unitSize() * start_;
    end_ -= start_;
    start_ = 0;
    const std::string block = readAt(in_, offset_ + unitSize() * buffer_.size(), blockSize);
    if (encoding_ == Encoding::Bytes) {
        buffer_ += block;
    } else {
        const std::size_t high = encoding_ == Encoding::Utf16Big ? 0 : 1;
        for (std::size_t at = 0; at + 2 <= block.size(); at += 2)
            buffer_ += block[at + high] == 0 ? block[at + 1 - high] : '?';
    }
    return block.size() >= unitSize();
}

std::optional<double> cellValueOf(std::string_view word, std::string_view nodataWord)
{
    if (const auto number = parseUngrouped(word))
        return number;
    const std::string lower = lowerCase(word);
    for (const std::string_view none : {"*", "na", "n/a", "#n/a", "null", "none", "nodata"}) {
        if (lower == none)
            return NAN;
    }
    // Older Windows programs write 1.#QNAN, -1.#IND and 1.#INF.
    if (lower.starts_with("1.#") || lower.starts_with("-1.#") ||
        (!word.empty() && word == nodataWord))
        return NAN;
    return std::nullopt;
}

} // namespace tinsmith::formats
