// Which column is which, from a header's names or from the letters of COLUMNS.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/fields.h"

namespace tinsmith::formats {

/// The columns of x, y and z, from 0.
using Columns = std::array<std::size_t, 3>;

/// What a column's name says that it holds.
enum class Role : std::uint8_t {
    Other,
    X,
    Y,
    Easting,
    Northing,
    Longitude,
    Latitude,
    Z,
    Height,
    Depth
};

/// Ignores case, units and words such as "coordinate".
[[nodiscard]] Role roleOf(std::string_view name);

/// Whether the text is nothing but a unit, such as "m" or "(ft)", or a dash for none.
[[nodiscard]] bool isUnit(std::string_view text);

/// Whether the text is what a spreadsheet calls a row of sums, such as "Total".
[[nodiscard]] bool isSummaryLabel(std::string_view text);

/// Every pair of columns that the names offer as x and y.
[[nodiscard]] std::vector<std::array<std::size_t, 2>> positionsNamed(const Fields& names);

/// Throws Error unless exactly one column has that name, which Z_FIELD gave.
[[nodiscard]] std::size_t columnNamed(const Fields& names, std::string_view zField);

/// For names that offer at least one position. Throws Error if there is a choice to make.
[[nodiscard]] Columns columnsOfHeader(const Fields& names, std::string_view zField);

/// What COLUMNS says.
struct ColumnLetters {
    Columns columns{};
    /// The number of letters, less the descriptions at the end, which a row may leave out.
    std::size_t required = 0;
};

/// Throws Error unless the letters give x, y and z once each. `z` replaces the letters' own.
[[nodiscard]] ColumnLetters parseColumnLetters(std::string_view letters,
                                               std::optional<std::size_t> z);

} // namespace tinsmith::formats
