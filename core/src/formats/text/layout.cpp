#include "formats/text/layout.h"

#include <algorithm>
#include <charconv>

#include "formats/text/encoding.h"
#include "formats/text/header.h"

namespace tinsmith::formats {
namespace {

using Rows = std::vector<Fields>;

std::string_view cellAt(const Fields& row, std::size_t column)
{
    return column < row.size() ? row[column] : std::string_view();
}

/// Below a header all but its units is a row. Without one, the titles end at the first line that
/// looks like a row or a count, be it a faulty one.
const SampleLine& firstRowOf(const TextSample& sample, const std::optional<TextHeader>& header)
{
    const auto isRow = [&](const SampleLine& line) {
        if (line.comment || line.typical)
            return line.typical;
        const Fields fields = line.fields(sample.separator);
        if (header && header->understood)
            return std::ranges::any_of(fields, isNumber) || std::ranges::none_of(fields, isUnit);
        return countIn(fields) || std::ranges::count_if(fields, isNumber) >= 2;
    };
    const auto below = static_cast<std::ptrdiff_t>(header ? header->index + 1 : 0);
    const auto row = std::find_if(sample.lines.begin() + below, sample.lines.end(), isRow);
    if (row == sample.lines.end())
        throw Error(message("There are no rows below the header. Export the points again."));
    return *row;
}

bool startsWithPointNumbers(const Rows& rows)
{
    const auto numberOf = [](const Fields& row) { return countIn({row.front()}); };
    return std::ranges::all_of(rows,
                               [&](const Fields& row) { return numberOf(row).has_value(); }) &&
           std::ranges::is_sorted(rows, {}, numberOf) &&
           std::ranges::adjacent_find(rows, {}, numberOf) == rows.end();
}

Columns columnsWithoutHeader(const TextSample& sample, const Rows& rows, bool counted)
{
    std::vector<std::size_t> filled;
    for (std::size_t column = 0; column < sample.width; ++column) {
        if (std::ranges::any_of(rows, [&](const Fields& r) { return !cellAt(r, column).empty(); }))
            filled.push_back(column);
    }
    // Rows whose heights are all empty so far still have a third column.
    if (filled.size() == 2 && sample.width == 3)
        return {0, 1, 2};
    if (filled.size() == 3)
        return {filled[0], filled[1], filled[2]};
    // PTS follows x, y and z with an intensity, a colour or both.
    const bool pts = counted && (filled.size() == 4 || filled.size() == 6 || filled.size() == 7);
    if (pts && !startsWithPointNumbers(rows))
        return {0, 1, 2};

    const SampleLine& line = *std::ranges::find(sample.lines, true, &SampleLine::typical);
    if (filled.size() < 3)
        throw Error(message("Line %1 has only two values: \"%2\". Each point needs x, y and a "
                            "height.",
                            line.number, excerpt(line.text)));
    throw Error(message("The file has %1 columns and no header, so their order would be a guess; "
                        "line %2 reads \"%3\". Set COLUMNS, for example to PNEZD (point, northing, "
                        "easting, height, description), PENZ or XYZ.",
                        filled.size(), line.number, excerpt(line.text)));
}

void requireUsable(const TextHeader& header, const SampleLine& line)
{
    if (!header.understood)
        throw Error(message("Line %1 looks like a header but names no x and y, easting and "
                            "northing, or longitude and latitude: \"%2\". Set COLUMNS to the order "
                            "of the columns, such as XYZ or PNEZD.",
                            line.number, excerpt(line.text)));
    if (!header.aligned)
        throw Error(message("The names on line %1 do not match the columns one to one: \"%2\". Set "
                            "COLUMNS to the order of the columns, such as XYZ or PNEZD.",
                            line.number, excerpt(line.text)));
}

/// Between blanks a missing value leaves no trace, so a row needs all the usual numbers.
std::size_t usualNumbers(const Rows& rows, const Columns& columns)
{
    const auto isUsual = [&](std::size_t column) {
        const auto hasNumber = [&](const Fields& row) { return isNumber(cellAt(row, column)); };
        return 2 * static_cast<std::size_t>(std::ranges::count_if(rows, hasNumber)) > rows.size();
    };
    std::size_t count = std::ranges::max(columns) + 1;
    while (isUsual(count))
        ++count;
    return count;
}

void learnNumbers(const Rows& rows, TextLayout& layout, TextPoints& result)
{
    std::string_view withComma;
    for (const Fields& row : rows) {
        for (const std::size_t column : layout.columns) {
            const std::string_view cell = cellAt(row, column);
            layout.numbers.learn(cell);
            if (withComma.empty() && cell.find(',') != std::string_view::npos && isNumber(cell))
                withComma = cell;
        }
    }
    // Spreadsheets separate with semicolons exactly where the comma is the decimal mark.
    if (layout.separator == ';' && !withComma.empty() && layout.numbers.presumeDecimalComma())
        result.warnings.push_back(message("The comma in numbers such as \"%1\" is read as a "
                                          "decimal mark, as is usual between semicolons.",
                                          excerpt(withComma)));
}

void describe(const Columns& columns, const std::optional<TextHeader>& header, TextPoints& result)
{
    const auto [x, y, z] = columns;
    if (!header || !header->aligned || std::ranges::max(columns) >= header->names.size()) {
        result.notes.push_back(message("Reading x, y and the height from columns %1, %2 and %3.",
                                       x + 1, y + 1, z + 1));
        return;
    }
    const Fields& names = header->names;
    result.notes.push_back(
        message("Reading x from \"%1\", y from \"%2\" and the height from \"%3\".",
                excerpt(names[x]), excerpt(names[y]), excerpt(names[z])));
    result.degrees = roleOf(names[x]) == Role::Longitude && roleOf(names[y]) == Role::Latitude;
    if (roleOf(names[z]) == Role::Depth)
        result.warnings.push_back(message("The values of \"%1\" keep their sign: if they are "
                                          "positive downwards, the mesh is upside down.",
                                          excerpt(names[z])));
}

} // namespace

std::optional<std::size_t> countIn(const Fields& fields)
{
    if (filledWidth(fields) != 1)
        return std::nullopt;
    std::size_t count = 0;
    const char* last = fields.front().data() + fields.front().size();
    const auto [end, error] = std::from_chars(fields.front().data(), last, count);
    return error == std::errc() && end == last ? std::optional(count) : std::nullopt;
}

TextLayout layoutOf(const TextSample& sample, const TextOptions& options, TextPoints& result)
{
    const std::optional<TextHeader> header = findHeader(sample);
    const SampleLine& firstRow = firstRowOf(sample, header);
    const Rows rows = sample.typicalRows();
    const std::string_view zField = trimmed(options.zField);
    if (!zField.empty() && !header)
        throw Error(message("Z_FIELD is \"%1\", but the file has no header that names its columns. "
                            "Clear Z_FIELD, and set COLUMNS if the order is not XYZ.",
                            excerpt(zField)));

    TextLayout layout;
    layout.separator = sample.separator;
    layout.firstRow = firstRow.number;
    layout.counted = countIn(firstRow.fields(sample.separator)).has_value();
    if (!trimmed(options.columns).empty()) {
        std::optional<std::size_t> z;
        if (header && !zField.empty()) {
            if (!header->aligned)
                throw Error(message("The header's names do not match the columns one to one. "
                                    "Clear Z_FIELD and give the height as Z in COLUMNS."));
            z = columnNamed(header->names, zField);
        }
        const ColumnLetters letters = parseColumnLetters(options.columns, z);
        layout.columns = letters.columns;
        layout.fewestValues = letters.required;
    } else {
        if (header) {
            requireUsable(*header, sample.lines[header->index]);
            layout.columns = columnsOfHeader(header->names, zField);
            layout.named = true;
        } else {
            layout.columns = columnsWithoutHeader(sample, rows, layout.counted);
        }
        layout.fewestValues = usualNumbers(rows, layout.columns);
        layout.mostValues = header ? header->names.size() : sample.width;
    }
    if (sample.separator != blanks)
        layout.fewestValues = 0;
    layout.fewestValues = std::max(layout.fewestValues, std::ranges::max(layout.columns) + 1);

    describe(layout.columns, header, result);
    if (layout.firstRow > (header ? 2 : 1))
        result.notes.push_back(message("The points begin on line %1.", layout.firstRow));
    learnNumbers(rows, layout, result);
    return layout;
}

} // namespace tinsmith::formats
