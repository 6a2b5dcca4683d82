#include "tinsmith/text_points.h"

#include <algorithm>

#include "formats/streams.h"
#include "formats/text/lines.h"
#include "formats/text/rows.h"

namespace tinsmith {
namespace {

using namespace formats;

/// For a line that ends inside quotes: the whole row, with the lines that continue it. A stray
/// quote must not swallow points, so the line stays alone if the next is a row in its own right.
std::string joinQuoted(std::string_view line, char separator, LineReader& lines,
                       const RowReader& rows)
{
    constexpr std::size_t mostLines = 20;
    std::string alone(line);
    std::string whole = alone;
    Fields fields;
    for (std::size_t taken = 0; taken < mostLines; ++taken) {
        const auto next = lines.peek(taken);
        if (!next)
            break;
        split(*next, separator, fields);
        if (rows.looksUsable(fields) && !fields.front().ends_with('"'))
            break;
        if (split(whole.append(" ").append(*next), separator, fields)) {
            for (std::size_t i = 0; i <= taken; ++i)
                static_cast<void>(lines.next());
            return whole;
        }
    }
    return alone;
}

} // namespace

std::size_t estimateTextPoints(std::istream& in)
{
    constexpr std::uint64_t probes = 32;
    constexpr std::size_t probeSize = 1 << 14;
    const std::uint64_t size = sizeOf(in);
    const std::uint64_t step = std::max<std::uint64_t>(size / probes, probeSize);
    double bytes = 0;
    double lines = 0;
    for (std::uint64_t offset = 0; offset < size; offset += step) {
        const std::string probe = readAt(in, offset, probeSize);
        const auto feeds = std::ranges::count(probe, '\n');
        bytes += static_cast<double>(probe.size());
        lines += static_cast<double>(feeds > 0 ? feeds : std::ranges::count(probe, '\r'));
    }
    return bytes > 0 ? static_cast<std::size_t>(lines * static_cast<double>(size) / bytes) + 1 : 0;
}

TextPoints readTextPoints(std::istream& in, const TextOptions& options, const Feedback& feedback)
{
    TextPoints result;
    const TextLayout layout = layoutOf(sampleText(in, feedback), options, result);
    if (!options.extent) {
        // With a margin, since growing would briefly take three times the memory.
        const std::size_t estimate = estimateTextPoints(in);
        result.points.reserve(estimate + estimate / 16);
    }

    LineReader lines(in, feedback);
    RowReader rows(layout, options.extent, result);
    Fields fields;
    std::string whole;
    while (const auto line = lines.next()) {
        const std::size_t number = lines.number();
        if (const auto comment = commentIn(*line)) {
            split(*comment, layout.separator, fields);
            rows.addComment(fields, number);
            continue;
        }
        if (number < layout.firstRow)
            continue;
        if (!split(*line, layout.separator, fields)) {
            whole = joinQuoted(*line, layout.separator, lines, rows);
            split(whole, layout.separator, fields);
        }
        rows.add(fields, number);
    }
    rows.finish();
    return result;
}

} // namespace tinsmith
