#include <cfloat>
#include <cmath>

#include "formats/ascii_grid/words.h"
#include "formats/streams.h"
#include "formats/text/numbers.h"

namespace tinsmith {
namespace {

using namespace formats;

double heightOfCell(double value, const AsciiGridIndex& index)
{
    if (!(std::abs(value) < impossibleValue))
        return NAN;
    if (index.cells == AsciiCells::Float32)
        value = static_cast<float>(value);
    // The header and the cells have often been through different roundings to float or to text.
    const double slack = index.cells == AsciiCells::Whole ? 0 : 4 * FLT_EPSILON * std::abs(value);
    if (index.nodata && std::abs(value - *index.nodata) <= slack)
        return NAN;
    // Adding zero makes 0 of -0.
    return value * index.multiplier + 0.0;
}

} // namespace

void readAsciiGrid(std::istream& in, const AsciiGridIndex& index, const Window& window,
                   const AsciiRowSink& sink, const Feedback& feedback)
{
    if (window.column < 0 || window.columns < 0 || window.columns > index.columns - window.column ||
        window.row < 0 || window.rows > std::ssize(index.rowStarts) - window.row)
        throw Error(message("The cells asked for are not all in the grid."));
    WordReader words(in);
    words.setCommasSeparate(index.commasSeparate);
    std::vector<double> heights(static_cast<std::size_t>(window.columns));
    for (int row = window.row; row < window.row + window.rows; ++row) {
        words.moveTo(index.rowStarts[static_cast<std::size_t>(row)]);
        for (int column = 0; column < window.column; ++column)
            static_cast<void>(words.next());
        for (double& height : heights) {
            const std::string_view word = words.next();
            const auto value = cellValueOf(word, index.nodataWord);
            if (!value)
                throw Error(message("Line %1: \"%2\" is not a height. Correct it, or if it means "
                                    "no data, give it as NODATA_value in the header.",
                                    words.place().line, excerpt(word)));
            height = heightOfCell(*value, index);
        }
        sink(row, heights);
        report(feedback, static_cast<std::uint64_t>(row - window.row) + 1,
               static_cast<std::uint64_t>(window.rows));
    }
}

} // namespace tinsmith
