#include "tinsmith/ascii_grid.h"

#include <cmath>
#include <sstream>

#include "formats/format_checks.h"

namespace tinsmith::formats {
namespace {

using GridCells = std::vector<double>;

/// Stands for NaN, which equals nothing.
constexpr double noCell = 777;
constexpr const char* esriHeader =
    "ncols 3\nnrows 2\nxllcorner 100.5\nyllcorner 200\ncellsize 10\nNODATA_value -9999\n";
constexpr const char* grassHeader =
    "north: 220\nsouth: 200\neast: 130.5\nwest: 100.5\nrows: 2\ncols: 3\n";

std::string esriGrid(const char* cells) { return std::string(esriHeader) + cells; }

AsciiGridIndex indexOfGrid(const std::string& text)
{
    std::istringstream in(text);
    return indexAsciiGrid(in);
}

GridCells cellsOfGrid(const std::string& text, std::optional<Window> window = {})
{
    std::istringstream in(text);
    const AsciiGridIndex index = indexAsciiGrid(in);
    GridCells cells;
    readAsciiGrid(in, index, window.value_or(Window{0, 0, index.columns, index.rows}),
                  [&](int, std::span<double> heights) {
                      for (const double z : heights)
                          cells.push_back(std::isnan(z) ? noCell : z);
                  });
    return cells;
}

std::array<double, 4> placeOfGrid(const std::string& text)
{
    std::istringstream in(text);
    const GeoTransform t = readAsciiGridHeader(in).transform;
    return {t.x0, t.y0, t.xPerColumn, t.yPerRow};
}

TEST(AsciiGrid, ReadsTheSameGridHoweverItIsWritten)
{
    const std::string plain = esriGrid("1.5 2 -9999\n4 -5.25 6\n");
    for (const std::string& text :
         {plain,
          "\xEF\xBB\xBF" + plain,
          asUtf16(plain),
          replacedIn(plain, "\n", "\r\n  "),
          replacedIn(plain, "\n", "\r"),
          replacedIn(plain, "\n", " "),
          replacedIn(plain, " ", "\t"),
          replacedIn(plain, " ", ","),
          replacedIn(plain, " ", ", "),
          replacedIn(plain, ".", ","),
          replacedIn(replacedIn(plain, " ", ","), "\n", ",,\n"),
          replacedIn(replacedIn(plain, " ", ";"), ".", ","),
          "Site plan\n\n" + plain + "\x1A",
          replacedIn(plain, "ncols 3", "NCOLS = 2.9999999"),
          replacedIn(plain, "cellsize 10", "dx 10\ndy 10\nbyteorder LSBFIRST"),
          replacedIn(plain, "xllcorner 100.5", "XLLCENTER 105.5"),
          replacedIn(plain, "yllcorner 200", "yllcentre 205"),
          replacedIn(plain, "-9999", "void"),
          esriGrid("1.5 2\n-9999 4\n-5.25\n6"),
          esriGrid("0.15D+01 +2 -9999.0\n4 -525e-2 6"),
          grassHeader + std::string("1.5 2 *\n4 -5.25 6\n"),
          grassHeader + std::string("null: 0\nmultiplier: 0.25\n6 8 0\n16 -21 24\n")}) {
        SCOPED_TRACE(text);
        EXPECT_EQ(cellsOfGrid(text), (GridCells{1.5, 2, noCell, 4, -5.25, 6}));
        EXPECT_EQ(placeOfGrid(text), (std::array<double, 4>{100.5, 220, 10, -10}));
        EXPECT_TRUE(indexOfGrid(text).warnings.empty());
        std::istringstream in(text);
        EXPECT_TRUE(isAsciiGrid(in));
    }
}

TEST(AsciiGrid, TakesNoWordForAHeightOfZero)
{
    for (const char* none : {"nan", "-nan", "NaN", "NA", "*", "null", "NoData", "inf", "-1.#IND00",
                             "-nan(ind)", "-3.4028235e38"}) {
        for (const char* header : {esriHeader, grassHeader})
            EXPECT_EQ(cellsOfGrid(header + replacedIn("? ? 0\n4 ? 6\n", "?", none)),
                      (GridCells{noCell, noCell, 0, 4, noCell, 6}))
                << none;
    }
    EXPECT_EQ(cellsOfGrid(grassHeader + std::string("null: *\n* 0 3 4 5 6"))[1], 0);
}

TEST(AsciiGrid, RoundsAsGdalDoes)
{
    EXPECT_EQ(cellsOfGrid(esriGrid("16777217 2 3 4 5 6"))[0], 16777217);
    EXPECT_EQ(cellsOfGrid(esriGrid("16777217 2 3 4 5 6.0"))[0], 16777216);
    const std::string tenth = esriGrid("0.1 2 3 4 5 6");
    EXPECT_EQ(cellsOfGrid(tenth)[0], double{0.1F});
    EXPECT_EQ(cellsOfGrid(replacedIn(tenth, "-9999", "-1.7976931348623157e308"))[0], 0.1);
    EXPECT_EQ(cellsOfGrid(grassHeader + std::string("type: double\n0.1 2 3 4 5 6"))[0], 0.1);
}

TEST(AsciiGrid, ReadsDegreesMinutesAndSeconds)
{
    EXPECT_EQ(placeOfGrid(
                  "north: 0:30N\nsouth: 1:30:00S\neast: 178:30W\nwest: 178:30E\nrows: 2\ncols: 3"),
              (std::array<double, 4>{178.5, 0.5, 1, -1}));
}

TEST(AsciiGrid, IsNotAListOfPoints)
{
    for (const char* text :
         {"", "1 2 3\n4 5 6\n", "north,east,height\n1,2,3\n", "rows: 2\nx y z\n1 2 3"}) {
        std::istringstream in(text);
        EXPECT_FALSE(isAsciiGrid(in)) << text;
    }
}

TEST(AsciiGrid, RefusesValuesThatDoNotFitTheHeader)
{
    const std::string good = esriGrid("1 2 3\n4 5 6\n");
    const std::vector<std::pair<std::string, const char*>> cases{
        {esriGrid("1 2 3 4\n5 6 7 8\n"), "8 values on 2 lines, but ncols 3 and nrows 2 call for 6"},
        {esriGrid("1 2 3\n"), "3 values on 1 lines, but ncols 3"},
        {replacedIn(good, "nrows 2", "nrows 5") + "1 2\r\n3 4 5 6\r\n7 8 9",
         "Line 9 has 2 values, but ncols is 3"},
        {replacedIn(good, "nrows 2", "nrows 2000000000"), "ncols 3"},
        {replacedIn(good, "ncols 3", "ncols 2.5"), "Line 1: ncols cannot be \"2.5\""},
        {replacedIn(good, "yllcorner 200\n", ""), "no yllcorner"},
        {replacedIn(good, "cellsize 10", "cellsize 0"), "no size"},
        {grassHeader + std::string("multiplier: 0\n1 2 3 4 5 6"), "multiplier cannot be"},
        {esriGrid("1 2 3\r\n4 five 6\r\n"), "Line 8: \"five\" is not a height"},
    };
    for (const auto& each : cases)
        EXPECT_TRUE(mentions(refusalOf([&] { return cellsOfGrid(each.first); }), each.second));
    EXPECT_TRUE(mentions(indexOfGrid(esriGrid("1 2\n3 4\n5 6\n")).warnings, "swapped"));
    EXPECT_TRUE(mentions(indexOfGrid(good + good).warnings, "\"ncols\" on line 9"));
}

TEST(AsciiGrid, ReadsWindowsOfALargeGridWithProgressAndCancel)
{
    std::string text =
        replacedIn(replacedIn(esriHeader, "ncols 3", "ncols 700"), "nrows 2", "nrows 100");
    for (int cell = 0; cell < 70'000; ++cell)
        text.append(std::to_string(cell)).append(cell % 11 == 0 ? "\n" : " ");
    for (const std::string& encoded : {text, asUtf16(text)})
        EXPECT_EQ(cellsOfGrid(encoded, Window{698, 98, 2, 2}),
                  (GridCells{69298, 69299, 69998, 69999}));

    std::istringstream in(text);
    AsciiGridIndex index;
    expectProgressAndCancel(
        [&](const Feedback& feedback) { index = indexAsciiGrid(in, feedback); });
    expectProgressAndCancel([&](const Feedback& feedback) {
        const auto check = [](int row, std::span<double> z) { EXPECT_EQ(z[0], 700 * row + 5); };
        readAsciiGrid(in, index, {5, 10, 1, 80}, check, feedback);
    });
}

} // namespace
} // namespace tinsmith::formats
