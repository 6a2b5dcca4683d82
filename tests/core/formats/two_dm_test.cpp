#include <sstream>

#include "formats/format_checks.h"
#include "tin/connectivity.h"
#include "tinsmith/mesh_formats.h"

namespace tinsmith::formats {
namespace {

MeshFile meshOf2dm(const std::string& text)
{
    std::istringstream in(text);
    return read2dm(in);
}

double planAreaOf(const Tin& tin)
{
    double area = 0;
    for (std::size_t t = 0; t < tin.triangles.size(); ++t)
        area += doubleArea(triangleOf(tin, t)) / 2;
    return area;
}

constexpr const char* squareNodes = "ND 1 0 0 1.5\nND 2 10 0 2.25\nND 3 10 10 120\nND 4 0 10 -4\n";

std::string square2dm()
{
    return std::string("MESH2D\nE3T 1 1 2 3 1\nE3T 2 1 3 4 1\n") + squareNodes;
}

TEST(TwoDm, ReadsTheSameMeshHoweverItIsWritten)
{
    const Tin expected{{{0, 0, 1.5}, {10, 0, 2.25}, {10, 10, 120}, {0, 10, -4}},
                       {{0, 1, 2}, {0, 2, 3}}};
    const std::string plain = square2dm();
    for (const std::string& text :
         {plain, replacedIn(plain, " ", "\t"), replacedIn(plain, " ", ", "),
          replacedIn(plain, "\n", "\r\n"), replacedIn(plain, "\n", " # note\r   "),
          replacedIn(plain, ".", ","), replacedIn(replacedIn(plain, "ND", "nd"), "E3T", "e3t"),
          replacedIn(plain, "120", "1.2D+02"), replacedIn(plain, "120", "+12d1"),
          replacedIn(plain, "120", "1,2D02"), "\xEF\xBB\xBF" + plain, asUtf16(plain),
          plain + "NS 1 2 -3\nMAT 1 \"sand\"\nND 5 7 7 7\nND 1 0 0 1.5",
          std::string("MESH2D\nND 90 0 10 -4\nE3T 7 0 5 6\nND 5 10 0 2.25\nND 0 0 0 1.5\n"
                      "E3T 3 0 90 6\nND 6 10 10 120")}) {
        const MeshFile file = meshOf2dm(text);
        EXPECT_TRUE(file.tin == expected) << text;
        EXPECT_TRUE(file.warnings.empty()) << text;
        std::istringstream in(text);
        EXPECT_TRUE(is2dm(in)) << text;
    }
    std::istringstream points("x,y,z\n1,2,3\n");
    EXPECT_FALSE(is2dm(points));
}

TEST(TwoDm, SplitsAQuadrilateralFromItsFirstNodeUnlessThatIsOutside)
{
    const std::string text = std::string("E4Q 1 1 2 3 4 1\n") + squareNodes;
    EXPECT_EQ(meshOf2dm(text).tin.triangles, (decltype(Tin::triangles){{2, 3, 0}, {1, 2, 0}}));
    EXPECT_EQ(planAreaOf(meshOf2dm(replacedIn(text, "ND 2 10 0", "ND 2 4 6")).tin), 40);
    EXPECT_EQ(meshOf2dm(replacedIn(text, "ND 2 10 0", "ND 2 5 5")).tin.vertices.size(), 4U);
    EXPECT_EQ(meshOf2dm(replacedIn(text, "3 4 1", "3 3 1")).tin.triangles.size(), 1U);
}

TEST(TwoDm, KeepsEveryNodeOfQuadraticElements)
{
    const std::string nodes =
        std::string(squareNodes) + "ND 5 5 0 1\nND 6 10 5 2\nND 7 5 10 3\nND 8 0 5 4\nND 9 5 5 5\n";
    for (const auto& [card, vertices, area] : {std::tuple{"E6T 1 1 5 2 6 3 9 1\n", 6U, 50},
                                               {"E8Q 1 1 5 2 6 3 7 4 8 1\n", 8U, 100},
                                               {"E9Q 1 1 5 2 6 3 7 4 8 9 1\n", 9U, 100}}) {
        const Tin tin = meshOf2dm(card + nodes).tin;
        EXPECT_EQ(tin.vertices.size(), vertices) << card;
        EXPECT_EQ(planAreaOf(tin), area) << card;
    }
}

TEST(TwoDm, SaysWhatItLeavesOut)
{
    const MeshFile file =
        meshOf2dm(replacedIn(square2dm(), "-4", "NaN") + "E2L 3 1 2 1\nE3T 4 1 2 2 1\n");
    EXPECT_EQ(file.tin.vertices.size(), 3U);
    EXPECT_TRUE(mentions(file.notes, "Line elements"));
    EXPECT_TRUE(mentions(file.warnings, "no height: 1, the first on line 3"));
    EXPECT_TRUE(mentions(file.warnings, "no area: 1, the first on line 9"));
}

TEST(TwoDm, GivesTheHeightsOfElements)
{
    const std::string nodes = std::string(squareNodes) + "ND 5 20 0 0\n";
    EXPECT_EQ(meshOf2dm("E4Q 1 1 2 3 4 1 7.5\nE3T 2 2 5 3 1 8\n" + nodes).faceHeights,
              (std::vector<double>{8, 7.5, 7.5}));
    EXPECT_TRUE(meshOf2dm(square2dm()).faceHeights.empty());
}

TEST(TwoDm, NamesTheLineThatIsWrong)
{
    const std::vector<std::pair<std::string, const char*>> cases{
        {"ND 5 1 2", "Line 8 reads \"ND 5 1 2\""},
        {"ND 5 1 2 high", "Line 8"},
        {"ND 5 1 2 1,234", "Line 8: \"1,234\" could be"},
        {"E4Q 3 1 2 3", "those of 4 nodes"},
        {"E3T 3 1 2 -3 1", "Line 8"},
        {"E3T 3 1 2 9 1", "line 8 uses node 9"},
        {"ND 2 1 2 3", "Lines 5 and 8 put node 2"},
        {"ND100000 1 2 3", "Put a space"},
        {"MESH2D", "second mesh"},
    };
    for (const auto& each : cases)
        EXPECT_TRUE(
            mentions(refusalOf([&] { return meshOf2dm(square2dm() + each.first); }), each.second));
    EXPECT_TRUE(mentions(refusalOf([] { return meshOf2dm(squareNodes); }), "4 nodes (ND) and 0"));
}

TEST(TwoDm, ReadsWhatWasWrittenWithProgressAndCancel)
{
    Tin strip;
    for (std::uint32_t i = 0; i < 4000; i += 2) {
        strip.vertices.push_back({5e5 + i / 3.0, 1, 1.0 / (i + 3)});
        strip.vertices.push_back({5e5 + i / 3.0, 0, -1e-9 * i});
        if (i > 0)
            strip.triangles.insert(strip.triangles.end(), {{i - 2, i - 1, i}, {i, i - 1, i + 1}});
    }
    std::stringstream file;
    write2dm(strip, file);
    expectProgressAndCancel(
        [&](const Feedback& feedback) { EXPECT_TRUE(read2dm(file, feedback).tin == strip); });
}

} // namespace
} // namespace tinsmith::formats
