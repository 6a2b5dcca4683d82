#include <numeric>
#include <random>
#include <set>
#include <sstream>

#include "formats/format_checks.h"
#include "formats/streams.h"
#include "tin/connectivity.h"
#include "tin/outline.h"
#include "tinsmith/mesh_quality.h"
#include "tinsmith/solver_formats.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith::formats {
namespace {

/// Unit squares in two triangles each, rising to the north. Vertex (x, y) is y * (columns + 1) + x.
Tin squares(std::uint32_t columns, std::uint32_t rows)
{
    Tin tin;
    for (std::uint32_t y = 0; y <= rows; ++y)
        for (std::uint32_t x = 0; x <= columns; ++x) {
            const std::uint32_t v = y * (columns + 1) + x;
            tin.vertices.push_back({500000.1 + x, 5000000.7 + y, y / 3.0});
            if (x < columns && y < rows)
                tin.triangles.insert(tin.triangles.end(), {{v, v + 1, v + columns + 2},
                                                           {v, v + columns + 2, v + columns + 1}});
        }
    return tin;
}

std::vector<std::uint32_t> every(std::uint32_t step, std::uint32_t first, std::uint32_t count)
{
    std::vector<std::uint32_t> nodes(count);
    for (std::uint32_t i = 0; i < count; ++i)
        nodes[i] = first + i * step;
    return nodes;
}

template <auto write> std::string textOf(const Tin& tin, const MeshLabels& labels)
{
    std::ostringstream out;
    write(tin, labels, out, {});
    return out.str();
}

template <auto read> MeshFile meshIn(const std::string& text)
{
    std::istringstream in(text);
    return read(in, {});
}

MeshLabels someLabels()
{
    MeshLabels labels{std::vector(48, 7),
                      {{"inflow", every(1, 0, 13)},
                       {"3", every(1, 13, 12)},
                       {"Wehr #2, süd! $EndNodes", {14, 15, 28, 27, 14}},
                       {"12 m", {26, 13}}},
                      {{7, "grass; short"}}};
    labels.materials[5] = 2;
    labels.materials[6] = 0;
    return labels;
}

TEST(SolverFormats, TextFormatsKeepMaterialsAndStrings)
{
    const Tin tin = squares(12, 2);
    const MeshLabels labels = someLabels();
    for (const MeshFile& file : {meshIn<read2dm>(textOf<writeLabelled2dm>(tin, labels)),
                                 meshIn<readGmsh>(textOf<writeGmsh>(tin, labels))}) {
        EXPECT_TRUE(file.tin == tin);
        EXPECT_TRUE(file.labels == labels);
        EXPECT_TRUE(file.warnings.empty());
    }
}

TEST(SolverFormats, NamesStayText)
{
    const Tin tin = squares(1, 1);
    const MeshLabels labels{{}, {{"a\"\nND 9 0 0 0\r", {0, 1}}, {"", {1, 3}}, {"2", {3, 2}}}};
    const MeshFile cards = meshIn<read2dm>(textOf<writeLabelled2dm>(tin, labels));
    EXPECT_TRUE(
        cards.labels.strings ==
        (std::vector<NodeString>{{"a\" ND 9 0 0 0 ", {0, 1}}, {"3", {1, 3}}, {"2", {3, 2}}}));
    EXPECT_EQ(meshIn<readGmsh>(textOf<writeGmsh>(tin, labels)).labels.strings.at(0).name,
              "a' ND 9 0 0 0 ");
    const std::string longName = std::string(126, 'a') + "é";
    EXPECT_EQ(meshIn<readGmsh>(textOf<writeGmsh>(tin, {{}, {{longName, {0, 1}}}}))
                  .labels.strings.at(0)
                  .name,
              longName.substr(0, 126));
}

TEST(SolverFormats, NumberedStringsAreFoldedAndNamedOnesAreNot)
{
    const std::string text = textOf<writeLabelled2dm>(squares(12, 2), someLabels());
    EXPECT_TRUE(text.starts_with("MESH2D\nNUM_MATERIALS_PER_ELEM 1\nE3T 1 1 2 15 7\n"));
    EXPECT_TRUE(mentions(text, "\nNS 1 2 3 4 5 6 7 8 9 10 11 12 -13 inflow\n"
                               "NS 14 15 16 17 18 19 20 21 22 23\nNS 24 -25 3\n"));
}

TEST(SolverFormats, ReadsOtherProgramsStringsAndMaterials)
{
    const MeshFile file = meshIn<read2dm>(
        "MESH2D\nE4Q 1 10 20 30 40 4\nE3T 2 20 50 30 9\nE3T 3 10 20 50 5\nND 10 0 0 0\nND 20 1 0 "
        "0\n"
        "ND 30 1 1 0\nND 40 0 1 0\nND 50 2 0 0\nND 60 9 9 0\n"
        "NS 10 20\nns\t-50 1 left bank # old\nNS,40,-30,2,,\nNS 10 -99 3\nNS 10 x -20\n"
        "NS 10 40 60 30 -20 4 \"cut\"\nMAT 4 \"s\xE4nd\"\nMAT_MULTI 0\nNS 50 30");
    EXPECT_EQ(file.labels.materials, (std::vector{9, 4, 4}));
    EXPECT_TRUE(file.labels.strings == (std::vector<NodeString>{{"left bank", {0, 1, 4}},
                                                                {"2", {3, 2}},
                                                                {"cut", {0, 3}},
                                                                {"cut", {2, 1}},
                                                                {"", {4, 2}}}));
    EXPECT_EQ(file.labels.materialNames, (std::map<int, std::string>{{4, "sänd"}}));
    EXPECT_TRUE(mentions(file.warnings, "lacks: 2, the first on line 14"));
}

TEST(SolverFormats, RefusesGmshThatIsCutShortOrOfAnotherKind)
{
    const std::string text = textOf<writeGmsh>(squares(2, 1), {});
    const auto refusal = [](const std::string& bad) {
        return refusalOf([&] { return meshIn<readGmsh>(bad); });
    };
    for (std::size_t size = 0; size + 13 < text.size(); ++size)
        EXPECT_NE(refusal(text.substr(0, size)), "(no error)") << size;
    EXPECT_TRUE(mentions(refusal(replacedIn(text, "2.2 0", "4.1 1")), "only text"));
    EXPECT_TRUE(mentions(refusal(replacedIn(text, "$Elements\n4", "$Elements\n3")), "Line 22"));
    EXPECT_TRUE(mentions(refusal(replacedIn(text, "\n1 2 2 1 1", "\n1 4 2 1 1")), "type 4"));
    EXPECT_TRUE(mentions(refusal(replacedIn(text, "1 1 1 2 5", "1 1 1 2 77")), "Line 19"));
}

struct TelemacFiles {
    TelemacFiles(const Tin& tin, const MeshLabels& labels)
    {
        std::ostringstream geometry;
        std::ostringstream lines;
        remarks = writeSelafin(tin, labels, {}, geometry, lines);
        conditions = lines.str();
        const std::string bytes = geometry.str();
        for (std::size_t at = 0; at < bytes.size(); at += 8 + records.back().size()) {
            records.push_back(bytes.substr(at + 4, integersIn(bytes.substr(at, 4)).at(0)));
            EXPECT_EQ(bytes.substr(at, 4), bytes.substr(at + 4 + records.back().size(), 4));
        }
        std::istringstream in(conditions);
        for (std::string line; std::getline(in, line);) {
            std::istringstream words(line);
            std::array<double, 13> row{};
            for (double& value : row)
                EXPECT_TRUE(words >> value) << line;
            flows += row[0] == 2 ? '.' : (row[1] == 5 ? 'Q' : (row[0] == 5 ? 'H' : 'F'));
            outline.push_back(static_cast<std::uint32_t>(row[11]) - 1);
            EXPECT_EQ(row[12], outline.size());
        }
    }

    static std::vector<std::uint32_t> integersIn(const std::string& bytes)
    {
        std::vector<std::uint32_t> values(bytes.size() / 4);
        for (std::size_t i = 0; i < bytes.size(); ++i)
            values[i / 4] = values[i / 4] << 8U | static_cast<unsigned char>(bytes[i]);
        return values;
    }

    /// Counted back from the last of a file without materials.
    [[nodiscard]] std::vector<std::uint32_t> integersBeforeEnd(std::size_t count) const
    {
        return integersIn(records.at(records.size() - 1 - count));
    }

    SelafinRemarks remarks;
    std::vector<std::string> records;
    std::string conditions;
    /// For each node of the outline: wall, discharge, level or free.
    std::string flows;
    std::vector<std::uint32_t> outline;
};

TEST(Selafin, GoesRoundTheOutlineAndThenAgainstTheIsland)
{
    Tin tin = squares(3, 3);
    tin.triangles.erase(tin.triangles.begin() + 8, tin.triangles.begin() + 10);
    const TelemacFiles files(tin, {});
    EXPECT_EQ(files.outline,
              (std::vector<std::uint32_t>{0, 1, 2, 3, 7, 11, 15, 14, 13, 12, 8, 4, 5, 9, 10, 6}));
    EXPECT_EQ(files.integersBeforeEnd(4),
              (std::vector<std::uint32_t>{1, 2, 3, 4, 12, 13, 16, 5, 11, 14, 15, 6, 10, 9, 8, 7}));
    EXPECT_TRUE(files.records.front().ends_with("SERAFIND"));
    EXPECT_TRUE(files.records.at(2).starts_with("BOTTOM          "));
    std::string top = files.records.back().substr(8UL * 4, 8);
    std::ranges::reverse(top);
    EXPECT_EQ(loadLittleEndian<double>(top.data()), 1 / 3.0);
}

TEST(Selafin, TellsInflowFromOutflowByNameOrElseByHeight)
{
    const auto flowsOf = [](const char* south, const char* north) {
        return TelemacFiles(squares(2, 3), {{}, {{north, {9, 10, 11}}, {south, {2, 1, 0}}}}).flows;
    };
    EXPECT_EQ(flowsOf("", ""), "HHH..QQQ..");
    EXPECT_EQ(flowsOf("Main", "Mine"), "HHH..QQQ..");
    EXPECT_EQ(flowsOf("Q_in", "Outlet2"), "QQQ..HHH..");
    EXPECT_EQ(flowsOf("creek", "free outflow"), "QQQ..FFF..");
    EXPECT_EQ(flowsOf("sea wall", "inflow at sea level"), ".....QQQ..");
}

TEST(Selafin, NumbersLiquidBoundariesFromTheSouthWestAndReadsThemBack)
{
    const Tin tin = squares(4, 4);
    const std::vector<NodeString> strings{
        {"outflow", {0, 1, 2}}, {"inflow\n", {10, 5, 0}}, {"weir", {6, 12}}};
    const TelemacFiles files(tin, {{}, strings});
    EXPECT_EQ(files.flows, "HHH...........QQ");
    EXPECT_TRUE(
        mentions(files.remarks.notes, "1 is the string \"outflow\", with a prescribed level"));
    EXPECT_TRUE(mentions(files.remarks.warnings, "in part: \"weir\""));
    std::istringstream in(replacedIn(files.conditions, "# outflow", "# outflow (1 - 3)"));
    EXPECT_TRUE(readLiquidBoundaries(in, tin) ==
                (std::vector<NodeString>{{"inflow", {10, 5, 0}}, strings[0]}));
    EXPECT_TRUE(
        mentions(refusalOf([&] { return readLiquidBoundaries(in, squares(5, 5)); }), "Line 6"));
}

TEST(Selafin, NeverWritesWhatStopsTelemac)
{
    std::mt19937 random(19); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same cases every time
    for (int round = 0; round < 60; ++round) {
        Tin tin = squares(5, 4);
        std::erase_if(tin.triangles, [&](const auto&) { return random() % 8 == 0; });
        tidy(tin);
        MeshLabels labels;
        for (const auto& [from, to] : outlineLinks(tin.triangles))
            if (random() % 3 > 0)
                labels.strings.push_back(
                    {std::array{"in", "in 2", "out"}.at(from / 4 % 3), {from, to}});
        const TelemacFiles files(tin, labels);

        const std::vector<std::uint32_t> corners = files.integersBeforeEnd(5);
        std::vector<std::array<std::uint32_t, 3>> triangles;
        for (std::size_t i = 0; i < corners.size(); i += 3)
            triangles.push_back({corners[i] - 1, corners[i + 1] - 1, corners[i + 2] - 1});
        std::map<std::uint32_t, std::uint32_t> next;
        for (const Link& link : outlineLinks(triangles))
            ASSERT_TRUE(next.insert(link).second);
        ASSERT_EQ(next.size(), files.outline.size());
        const std::vector<std::uint32_t> ranks = files.integersBeforeEnd(4);
        const auto flowAt = [&](std::uint32_t v) { return files.flows.at(ranks.at(v) - 1); };
        std::size_t liquid = 0;
        for (const auto& [a, b] : next) {
            EXPECT_TRUE(ranks[b] == ranks[a] + 1 || ranks[b] < ranks[a]);
            const bool isWall = flowAt(b) == '.';
            EXPECT_TRUE((flowAt(a) == '.') == isWall || (flowAt(next.at(b)) == '.') == isWall);
            liquid += !isWall && flowAt(a) != flowAt(b) ? 1 : 0;
        }
        // A ring that is open all round has no place where that starts.
        EXPECT_LE(liquid, files.remarks.notes.size());
    }
}

TEST(Selafin, MaterialsComeBackFromTheNodes)
{
    const Tin tin = squares(2, 1);
    EXPECT_EQ(materialsFromNodes(tin, std::vector<double>{2, 5, 5, 2, 5, 5}),
              (std::vector{2, 2, 5, 5}));
    EXPECT_TRUE(materialsFromNodes(tin, std::vector<double>{2, 5, 5, 2, 5, 0.03}).empty());
    EXPECT_TRUE(mentions(TelemacFiles(tin, {{5, 5, 5, 2}}).remarks.notes, "material: 1."));
}

TEST(SolverNumbering, NarrowsTheBandAndTakesTheLabelsAlong)
{
    const Tin given = squares(100, 3);
    Tin tin = given;
    MeshLabels labels{std::vector<int>(tin.triangles.size()), {{"a", every(101, 7, 4)}}};
    std::iota(labels.materials.begin(), labels.materials.end(), 0);
    numberForSolvers(tin, labels);
    EXPECT_LE(bandwidthOf(tin), 6U);
    for (std::size_t t = 0; t < tin.triangles.size(); ++t)
        EXPECT_TRUE(triangleOf(tin, t) ==
                    triangleOf(given, static_cast<std::size_t>(labels.materials[t])));
    for (std::size_t i = 0; i < 4; ++i)
        EXPECT_TRUE(tin.vertices[labels.strings[0].nodes[i]] == given.vertices[7 + 101 * i]);
}

TEST(SolverQuality, IsMeasuredOnTheGround)
{
    const MeshQuality plane = meshQualityOf(
        {{{0, 0, 0}, {3, 0, 9}, {0, 4, 0}, {-12, 0, 0}}, {{0, 1, 2}, {0, 2, 3}}}, Units::Planar);
    EXPECT_NEAR(plane.smallestAngle[0], 36.8699, 1e-4);
    EXPECT_EQ(plane.shortestEdge, (std::vector<double>{3, 4}));
    EXPECT_EQ(plane.areaRatio, (std::vector<double>{4, 4}));
    const MeshQuality north =
        meshQualityOf({{{0, 60, 0}, {0.002, 60, 0}, {0, 60.001, 0}}, {{0, 1, 2}}}, Units::Degrees);
    EXPECT_NEAR(north.smallestAngle[0], 45, 0.1);
    EXPECT_NEAR(north.shortestEdge[0], 111.4, 0.1);
}

} // namespace
} // namespace tinsmith::formats
