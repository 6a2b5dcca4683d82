#include "formats/text/sample.h"

#include <algorithm>
#include <map>

#include "formats/text/lines.h"
#include "formats/text/numbers.h"
#include "tinsmith/message.h"

namespace tinsmith::formats {
namespace {

/// The columns of a line's first few numbers; empty if it has too few.
using Pattern = std::vector<std::size_t>;

std::vector<SampleLine> firstLines(std::istream& in, const Feedback& feedback)
{
    constexpr std::size_t mostRows = 1000;
    constexpr std::size_t mostBytes = 1 << 19;
    LineReader reader(in, {.progress = {}, .cancelled = feedback.cancelled});
    std::vector<SampleLine> lines;
    for (std::size_t rows = 0, bytes = 0; rows < mostRows && bytes < mostBytes;) {
        const auto line = reader.next();
        if (!line)
            break;
        const auto comment = commentIn(*line);
        const std::string_view text = comment.value_or(*line);
        if (trimmed(text).empty())
            continue;
        lines.push_back({reader.number(), std::string(text), comment.has_value()});
        rows += comment ? 0 : 1;
        bytes += text.size();
    }
    return lines;
}

Pattern patternOf(const SampleLine& line, char separator, std::size_t numbers)
{
    Pattern pattern;
    if (line.comment)
        return pattern;
    const Fields fields = line.fields(separator);
    for (std::size_t i = 0; i < fields.size() && pattern.size() < numbers; ++i) {
        // In "1 , 2 , 3" the blanks are only padding.
        if (separator == blanks && fields[i] == ",")
            break;
        if (isNumber(fields[i]))
            pattern.push_back(i);
    }
    return pattern.size() == numbers ? pattern : Pattern();
}

template <class Value> std::pair<Value, std::size_t> commonest(const std::vector<Value>& values)
{
    std::map<Value, std::size_t> counts;
    std::pair<Value, std::size_t> best;
    for (const Value& value : values) {
        if (value != Value() && ++counts[value] >= best.second)
            best = {value, counts[value]};
    }
    return best;
}

/// Sets the separator and marks the typical lines, if any line has that many numbers.
bool findTable(TextSample& sample, std::size_t numbers)
{
    std::size_t bestCount = 0;
    for (const char separator : separators) {
        std::vector<Pattern> patterns;
        patterns.reserve(sample.lines.size());
        for (const SampleLine& line : sample.lines)
            patterns.push_back(patternOf(line, separator, numbers));
        const auto [pattern, count] = commonest(patterns);
        // A few empty cells make a table of tabs look more regular when split at blanks.
        if (2 * count <= 3 * bestCount)
            continue;
        bestCount = count;
        sample.separator = separator;
        for (std::size_t i = 0; i < patterns.size(); ++i)
            sample.lines[i].typical = patterns[i] == pattern;
    }
    return bestCount > 0;
}

} // namespace

std::vector<Fields> TextSample::typicalRows() const
{
    std::vector<Fields> rows;
    for (const SampleLine& line : lines) {
        if (line.typical)
            rows.push_back(line.fields(separator));
    }
    return rows;
}

TextSample sampleText(std::istream& in, const Feedback& feedback)
{
    TextSample sample;
    sample.lines = firstLines(in, feedback);
    if (sample.lines.empty())
        throw Error(message("The file is empty. Export the points again."));
    // A grid written as text may begin with a long run of rows that have no height.
    if (!findTable(sample, 3) && !findTable(sample, 2))
        throw Error(message("The file has no rows of coordinates; line %1 reads \"%2\". Each point "
                            "needs a line with x, y and a height, separated by commas, "
                            "semicolons, tabs or spaces.",
                            sample.lines.back().number, excerpt(sample.lines.back().text)));
    std::vector<std::size_t> widths;
    for (const Fields& row : sample.typicalRows())
        widths.push_back(row.size());
    sample.width = commonest(widths).first;
    return sample;
}

} // namespace tinsmith::formats
