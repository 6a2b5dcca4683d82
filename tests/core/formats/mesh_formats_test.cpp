#include "tinsmith/mesh_formats.h"

#include <cmath>
#include <random>
#include <sstream>

#include "formats/format_checks.h"
#include "formats/streams.h"

namespace tinsmith::formats {
namespace {

/// A strip whose coordinates need all their digits, at every magnitude.
Tin awkwardStrip(std::uint32_t vertices)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share(-1, 1);
    Tin tin;
    for (std::uint32_t i = 0; i < vertices; ++i) {
        tin.vertices.push_back({21.5e6 + share(random), share(random),
                                share(random) * std::pow(10.0, 30 * share(random))});
        if (i >= 2)
            tin.triangles.push_back({i - 2, i - 1, i});
    }
    return tin;
}

TEST(MeshFormats, Writes2dmCardsNumberedFromOne)
{
    std::ostringstream out;
    write2dm({{{500000, 0, 0.1}, {500001, 0, -2}, {500000, 1, 1234.56789}}, {{0, 1, 2}}}, out);
    EXPECT_EQ(out.str(), "MESH2D\nE3T 1 1 2 3 1\n"
                         "ND 1 500000 0 0.1\nND 2 500001 0 -2\nND 3 500000 1 1234.56789\n");
}

TEST(MeshFormats, KeepsEveryDigitIn2dm)
{
    const Tin tin = awkwardStrip(10'000);
    std::stringstream file;
    write2dm(tin, file);

    Tin read;
    std::size_t id = 0;
    for (std::string card; file >> card;) {
        if (card == "ND") {
            Point3& vertex = read.vertices.emplace_back();
            file >> id >> vertex.x >> vertex.y >> vertex.z;
            ASSERT_EQ(id, read.vertices.size());
        } else if (card == "E3T") {
            file >> id;
            for (std::uint32_t& corner : read.triangles.emplace_back()) {
                file >> corner;
                --corner;
            }
        }
    }
    EXPECT_TRUE(read == tin);
}

TEST(MeshFormats, KeepsEveryBitInPly)
{
    const Tin tin = awkwardStrip(10'000);
    std::ostringstream out;
    writePly(tin, out);
    const std::string file = out.str();
    const std::string header = "ply\nformat binary_little_endian 1.0\ncomment Made by Tinsmith\n"
                               "element vertex 10000\n"
                               "property double x\nproperty double y\nproperty double z\n"
                               "element face 9998\nproperty list uchar uint vertex_indices\n"
                               "end_header\n";
    ASSERT_EQ(file.substr(0, header.size()), header);
    ASSERT_EQ(file.size(), header.size() + 24 * tin.vertices.size() + 13 * tin.triangles.size());

    Tin read;
    const char* at = &file[header.size()];
    for (std::size_t i = 0; i < tin.vertices.size(); ++i, at += 24)
        read.vertices.push_back({loadLittleEndian<double>(at), loadLittleEndian<double>(at + 8),
                                 loadLittleEndian<double>(at + 16)});
    for (std::size_t i = 0; i < tin.triangles.size(); ++i, at += 13) {
        ASSERT_EQ(*at, 3);
        read.triangles.push_back({loadLittleEndian<std::uint32_t>(at + 1),
                                  loadLittleEndian<std::uint32_t>(at + 5),
                                  loadLittleEndian<std::uint32_t>(at + 9)});
    }
    EXPECT_TRUE(read == tin);
}

TEST(MeshFormats, KeepsTheCrsOfPlyOnOneLine)
{
    const auto plyWith = [](std::string_view crs) {
        std::ostringstream out;
        writePlyWithCrs(awkwardStrip(3), crs, out);
        return out.str();
    };
    EXPECT_TRUE(mentions(plyWith("EPSG:25832"), "\ncomment crs: EPSG:25832\nelement vertex 3\n"));
    EXPECT_TRUE(mentions(plyWith("A[\"b\r\nend_header\n\"]\n"),
                         "\ncomment crs: A[\"b  end header \"]\nelement vertex 3\n"));
    EXPECT_FALSE(mentions(plyWith(" "), "crs"));
}

TEST(MeshFormats, ReportsADiskThatFillsAtTheLastFlush)
{
    struct FullDisk : std::stringbuf {
        int sync() override { return -1; }
    };
    for (const auto write : {write2dm, writePly}) {
        FullDisk disk;
        std::ostream out(&disk);
        EXPECT_TRUE(mentions(refusalOf([&] { write(awkwardStrip(3), out, {}); }), "disk has room"));
    }
}

TEST(MeshFormats, ReportsProgressAndCancels)
{
    const Tin tin = awkwardStrip(10'000);
    for (const auto write : {write2dm, writePly}) {
        expectProgressAndCancel([&](const Feedback& feedback) {
            std::ostringstream out;
            write(tin, out, feedback);
        });
    }
}

} // namespace
} // namespace tinsmith::formats
