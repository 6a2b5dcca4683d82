#include "formats/text/lines.h"

#include <utility>

#include "formats/streams.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {

LineReader::LineReader(std::istream& in, Feedback feedback)
    : in_(in), feedback_(std::move(feedback)), size_(sizeOf(in)),
      encoding_(encodingOf(readAt(in, 0, 4096)))
{
}

std::optional<std::string_view> LineReader::next()
{
    std::optional<std::string_view> line;
    if (peeked_.empty()) {
        line = scan();
    } else {
        current_ = std::move(peeked_.front());
        peeked_.pop_front();
        line = current_;
    }
    number_ += line ? 1 : 0;
    return line;
}

std::optional<std::string_view> LineReader::peek(std::size_t skipping)
{
    while (peeked_.size() <= skipping) {
        const auto line = scan();
        if (!line)
            return std::nullopt;
        peeked_.emplace_back(*line);
    }
    return peeked_[skipping];
}

std::optional<std::string_view> LineReader::scan()
{
    // CR CR LF is what a Windows program makes of CR LF when it writes in text mode.
    constexpr std::string_view longestEnding = "\r\r\n";
    constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
    std::string_view rest;
    std::size_t length = 0;
    for (bool more = true;; more = refill()) {
        rest = std::string_view(buffer_).substr(start_);
        while (length < rest.size() && rest[length] != '\n' && rest[length] != '\r')
            ++length;
        if (!more || length + longestEnding.size() <= rest.size())
            break;
    }
    if (rest.empty())
        return std::nullopt;

    std::string_view line = rest.substr(0, length);
    rest.remove_prefix(length);
    const std::size_t ending = rest.starts_with(longestEnding) ? 3
                               : rest.starts_with("\r\n")      ? 2
                                                               : 1;
    start_ += length + std::min(ending, rest.size());
    // Files that were joined end to end have a mark each.
    if (line.starts_with(byteOrderMark))
        line.remove_prefix(byteOrderMark.size());
    return line;
}

bool LineReader::refill()
{
    constexpr std::size_t blockSize = 1 << 16;
    constexpr std::size_t longestLine = 1 << 20;
    if (offset_ >= size_)
        return false;
    buffer_.erase(0, std::exchange(start_, 0));
    if (buffer_.size() > longestLine)
        throw Error(message("Line %1 is over a million characters long, so this is not a text "
                            "file with one record on each line. Export the data again.",
                            number_ + peeked_.size() + 1));

    const std::string block = readAt(in_, offset_, blockSize);
    std::size_t used = block.size();
    if (encoding_ == Encoding::Bytes)
        buffer_ += block;
    else
        used = appendUtf16(buffer_, block, encoding_);
    offset_ = used > 0 ? offset_ + used : size_;
    report(feedback_, offset_, size_);
    return true;
}

} // namespace tinsmith::formats
