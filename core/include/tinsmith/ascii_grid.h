// ESRI and GRASS ASCII grids. docs/text-files.md has the rules.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tinsmith/feedback.h"
#include "tinsmith/message.h"
#include "tinsmith/window.h"

namespace tinsmith {

struct AsciiGridHeader {
    /// At least 1 each.
    int columns = 0;
    int rows = 0;
    GeoTransform transform;
    /// False if the header gives no position. The north-west corner is then at (0, 0).
    bool georeferenced = true;
    /// The number that stands for no height.
    std::optional<double> nodata;
    /// The header's word for no height, if it is not a number.
    std::string nodataWord;
    /// GRASS: what the numbers are multiplied by.
    double multiplier = 1;
};

/// The type that GDAL gives the cells, so that the heights are those that QGIS shows.
enum class AsciiCells : std::uint8_t { Whole, Float32, Float64 };

/// What one pass over the file finds. For Float32 cells, `nodata` is rounded as they are.
struct AsciiGridIndex : AsciiGridHeader {
    struct RowStart {
        std::uint64_t offset = 0;
        std::size_t line = 0;
    };

    AsciiCells cells = AsciiCells::Whole;
    /// Otherwise a comma is a decimal mark.
    bool commasSeparate = false;
    std::vector<RowStart> rowStarts;
    std::vector<Message> warnings;
};

// All take a seekable stream opened in binary mode. Their messages do not name the file.

/// Whether the file starts as a grid does, and not as a list of points. Reads a few kilobytes.
[[nodiscard]] bool isAsciiGrid(std::istream& in);

/// Reads no cells. Throws Error if the header is incomplete or impossible.
[[nodiscard]] AsciiGridHeader readAsciiGridHeader(std::istream& in);

/// Goes through the whole file and keeps only where each row starts. Throws Cancelled, or Error if
/// the values do not fit the header.
[[nodiscard]] AsciiGridIndex indexAsciiGrid(std::istream& in, const Feedback& feedback = {});

/// Receives a row's number in the whole grid, and its heights inside the window.
using AsciiRowSink = std::function<void(int, std::span<double>)>;

/// Reads a window, which must lie in the grid, from north to south. Cells without a height are NaN;
/// clear the index's `nodata` to get that number as it is. Throws Cancelled, or Error for a value
/// that is neither a number nor a word for none.
void readAsciiGrid(std::istream& in, const AsciiGridIndex& index, const Window& window,
                   const AsciiRowSink& sink, const Feedback& feedback = {});

} // namespace tinsmith
