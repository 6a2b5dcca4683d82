// Counts the values of an ASCII grid, as nothing else shows where a row ends.
#include <algorithm>
#include <cfloat>
#include <cmath>

#include "formats/ascii_grid/header.h"
#include "formats/streams.h"
#include "formats/text/numbers.h"

namespace tinsmith {
namespace {

using namespace formats;

/// A word with a comma that cannot be its decimal mark shows it, and the first row has one.
bool commasSeparateCells(WordReader& words)
{
    constexpr int wordsToTry = 1000;
    for (int tried = 0; tried < wordsToTry; ++tried) {
        const std::string_view word = words.next();
        if (word.find(',') != std::string_view::npos)
            return word.starts_with(',') || word.ends_with(',') || !parseUngrouped(word);
    }
    return false;
}

/// Rows may be wrapped in any way. But where there is a line for each, the lines must agree.
class LineLengths {
  public:
    explicit LineLengths(const AsciiGridHeader& header)
        : columns_(static_cast<std::uint64_t>(header.columns)),
          rows_(static_cast<std::uint64_t>(header.rows))
    {
    }

    void addValue(std::size_t line)
    {
        if (line != current_.number) {
            endLine();
            current_ = {line, 0};
        }
        ++current_.values;
    }

    void check(std::uint64_t values, std::vector<Message>& warnings)
    {
        endLine();
        const bool isLinePerRow = 2 * likeRows_ > lines_;
        if (firstOdd_.values > 0 && isLinePerRow && (values != columns_ * rows_ || lines_ == rows_))
            throw Error(message("Line %1 has %2 values, but ncols is %3. Correct the line, or "
                                "export the grid again.",
                                firstOdd_.number, firstOdd_.values, columns_));
        if (values != columns_ * rows_)
            throw Error(
                message("The grid has %1 values on %2 lines, but ncols %3 and nrows %4 "
                        "call for %5. Correct the header, or copy or export the grid again.",
                        values, lines_, columns_, rows_, columns_ * rows_));
        if (columns_ != rows_ && rows_ > 1 && likeColumns_ == lines_)
            warnings.push_back(message("The grid has %1 lines of %2 values, but ncols is %1 and "
                                       "nrows is %2. If the two are swapped, the heights are in "
                                       "the wrong places: correct the header.",
                                       columns_, rows_));
    }

  private:
    struct Line {
        std::size_t number = 0;
        std::uint64_t values = 0;
    };

    void endLine()
    {
        if (current_.values == 0)
            return;
        ++lines_;
        likeRows_ += current_.values == columns_ ? 1 : 0;
        likeColumns_ += current_.values == rows_ ? 1 : 0;
        if (current_.values != columns_ && firstOdd_.values == 0)
            firstOdd_ = current_;
    }

    std::uint64_t columns_;
    std::uint64_t rows_;
    Line current_;
    Line firstOdd_;
    std::uint64_t lines_ = 0;
    /// The lines that are as long as a row, and as a column.
    std::uint64_t likeRows_ = 0;
    std::uint64_t likeColumns_ = 0;
};

bool isWrittenAsFraction(std::string_view word)
{
    return std::ranges::any_of(word,
                               [](char c) { return c == '.' || c == ',' || c == 'e' || c == 'E'; });
}

} // namespace

AsciiGridIndex indexAsciiGrid(std::istream& in, const Feedback& feedback)
{
    WordReader words(in);
    const GridStart start = readGridStart(words);
    AsciiGridIndex index{start.header, start.cells, false, {}, {}};
    words.moveTo(start.firstCell);
    index.commasSeparate = commasSeparateCells(words);
    words.setCommasSeparate(index.commasSeparate);
    words.moveTo(start.firstCell);

    const auto columns = static_cast<std::uint64_t>(index.columns);
    const std::uint64_t cells = columns * static_cast<std::uint64_t>(index.rows);
    constexpr std::uint64_t valuesPerReport = 1 << 16;
    LineLengths lines(index);
    std::uint64_t values = 0;
    for (std::string_view word = words.next(); !word.empty(); word = words.next(), ++values) {
        const WordReader::Place place = words.place();
        if (values == cells && !cellValueOf(word, index.nodataWord)) {
            index.warnings.push_back(message("Text after the grid's last row is ignored, from "
                                             "\"%1\" on line %2.",
                                             excerpt(word), place.line));
            break;
        }
        if (values == columns * index.rowStarts.size() && values < cells)
            index.rowStarts.push_back(place);
        if (index.cells == AsciiCells::Whole && isWrittenAsFraction(word))
            index.cells = AsciiCells::Float32;
        lines.addValue(place.line);
        if (values % valuesPerReport == 0)
            report(feedback, place.offset, words.size());
    }
    lines.check(values, index.warnings);
    if (index.nodata && index.cells == AsciiCells::Float32 && std::abs(*index.nodata) <= FLT_MAX)
        index.nodata = static_cast<float>(*index.nodata);
    report(feedback, 1, 1);
    return index;
}

} // namespace tinsmith
