#include "formats/text/rows.h"

#include <algorithm>
#include <cmath>

#include "formats/joined.h"
#include "formats/streams.h"
#include "formats/text/encoding.h"
#include "tinsmith/box.h"

namespace tinsmith::formats {
namespace {

constexpr std::size_t reasonsGiven = 5;
constexpr std::size_t linesListed = 50;

/// Each could also be a true depth in some unit, so these are reported but kept.
bool isCommonNodata(double z)
{
    return z <= -9999 && (z == -9999 || z == -32767 || z == -32768 || z == -99999 || z == -999999);
}

Message badValue(std::size_t line, std::size_t column, std::string_view text)
{
    if (text.empty())
        return message("Line %1 is skipped: column %2 is empty.", line, column + 1);
    return message("Line %1 is skipped: \"%2\" in column %3 is not a usable number.", line,
                   excerpt(text), column + 1);
}

} // namespace

RowReader::RowReader(const TextLayout& layout, const std::optional<Box>& extent, TextPoints& result)
    : layout_(layout), extent_(extent), result_(result)
{
}

bool RowReader::looksUsable(const Fields& fields) const
{
    return fields.size() >= layout_.fewestValues &&
           std::ranges::all_of(layout_.columns, [&](std::size_t i) { return isNumber(fields[i]); });
}

/// The reason is a function, so that millions of bad rows do not cost a message each.
template <class Reason> void RowReader::skip(const Fields& fields, std::size_t line, Reason reason)
{
    if (result_.skipped++ == 0)
        firstSkipped_ = joined(fields, " | ");
    if (reasons_.size() < reasonsGiven)
        reasons_.push_back(reason());
    if (skippedLines_.size() < linesListed)
        skippedLines_.push_back(line);
}

void RowReader::add(const Fields& fields, std::size_t line)
{
    if (filledWidth(fields) == 0)
        return;
    if (const auto count = layout_.counted ? countIn(fields) : std::nullopt) {
        announced_ += *count;
        return;
    }
    if (fields.size() < layout_.fewestValues) {
        skip(fields, line, [&] {
            return message("Line %1 is skipped: it has only %2 of the %3 values needed.", line,
                           fields.size(), layout_.fewestValues);
        });
        return;
    }
    if (isSummaryLabel(fields.front())) {
        skip(fields, line, [&] {
            return message("Line %1 is skipped: \"%2\" marks a summary, not a point.", line,
                           excerpt(fields.front()));
        });
        return;
    }
    if (hasSlipped(fields)) {
        skip(fields, line, [&] {
            return message("Line %1 is skipped: it has %2 values for %3 columns. If the first "
                           "ones are in their places, set COLUMNS.",
                           line, filledWidth(fields), layout_.mostValues);
        });
        return;
    }

    std::array<double, 3> values{};
    for (std::size_t axis = 0; axis < values.size(); ++axis) {
        const std::size_t column = layout_.columns[axis];
        const std::optional<double> value = layout_.numbers.read(fields[column], line);
        if (!value || !(std::abs(*value) < impossibleValue)) {
            if (axis > 0 || !repeatsHeader(fields, line))
                skip(fields, line, [&] { return badValue(line, column, fields[column]); });
            return;
        }
        values[axis] = *value;
    }
    accept({values[0], values[1], values[2]}, line);
}

void RowReader::addComment(const Fields& fields, std::size_t line)
{
    if (looksUsable(fields))
        commentedPoints_.add(line);
}

/// A description may hold separators. But if a number follows the coordinates in a row that is too
/// long, a separator inside one of them, such as a decimal comma, may have pushed it there.
bool RowReader::hasSlipped(const Fields& fields) const
{
    if (filledWidth(fields) <= layout_.mostValues)
        return false;
    const std::size_t next = std::ranges::max(layout_.columns) + 1;
    const std::size_t end = std::min(std::max(layout_.mostValues, next + 1), fields.size());
    for (std::size_t column = next; column < end; ++column) {
        if (!fields[column].empty() && !isNumber(fields[column]))
            return false;
    }
    return true;
}

/// Files that were joined end to end repeat their headers, which had better agree.
bool RowReader::repeatsHeader(const Fields& fields, std::size_t line) const
{
    if (std::ranges::any_of(fields, isNumber))
        return false;
    const auto positions = positionsNamed(fields);
    if (positions.empty())
        return false;
    const std::array position{layout_.columns[0], layout_.columns[1]};
    if (layout_.named && positions.front() != position)
        throw Error(message("Line %1 is a second header, with the columns in another order. Split "
                            "the file there and give the other part as an extra input.",
                            line));
    return positions.front() == position;
}

void RowReader::accept(const Point3& point, std::size_t line)
{
    if (extent_ && !contains(*extent_, point.xy())) {
        ++result_.outside;
        return;
    }
    if (isCommonNodata(point.z) && suspects_.add(line))
        firstSuspect_ = point.z;
    result_.points.push_back(point);
}

void RowReader::finish()
{
    const std::size_t usable = result_.points.size() + result_.outside;
    if (usable == 0 && skippedLines_.empty())
        throw Error(message("There are no rows below the header. Export the points again."));
    if (usable == 0) {
        const auto [x, y, z] = layout_.columns;
        throw Error(message("No row holds a usable point. X, y and the height should be in columns "
                            "%1, %2 and %3, with one value to a column, but line %4 has: %5. "
                            "Correct the file, or set COLUMNS.",
                            x + 1, y + 1, z + 1, skippedLines_.front(), excerpt(firstSkipped_)));
    }

    if (commentedPoints_.count > 0)
        result_.notes.push_back(message("Line %1 looks like a point but begins with a comment "
                                        "sign. Such lines (%2 in all) are left out.",
                                        commentedPoints_.firstLine, commentedPoints_.count));

    std::vector<Message>& warnings = result_.warnings;
    warnings.insert(warnings.end(), reasons_.begin(), reasons_.end());
    if (result_.skipped > reasons_.size()) {
        std::string list = joined(skippedLines_, ", ");
        list += result_.skipped > skippedLines_.size() ? ", ..." : "";
        warnings.push_back(
            message("%1 rows are skipped in all, on lines %2.", result_.skipped, list));
    }
    if (layout_.counted && announced_ != usable + result_.skipped)
        warnings.push_back(message("The file announces %1 points but has %2 rows. Check that it "
                                   "is complete.",
                                   announced_, usable + result_.skipped));
    if (suspects_.count > 0)
        warnings.push_back(message("Line %1 has the height %2, which often means \"no data\". Such "
                                   "rows (%3 in all) are meshed as they are; remove them if they "
                                   "are not measurements.",
                                   suspects_.firstLine, firstSuspect_, suspects_.count));
}

} // namespace tinsmith::formats
