// In a folder of its own, as LASzip's header opens namespace std for all that is compiled with it.
#include <random>

#include "formats/format_checks.h"
#include "formats/las_reading.h"
#include "support/many_threads.h"

#ifndef TINSMITH_HAS_LASZIP

TEST(Laz, NeedsLaszip) { GTEST_SKIP() << "this build has no LASzip"; }

#else

#include "formats/laz/laz_file.h"

namespace tinsmith::formats {
namespace {

/// Points of several classes and returns, in the order of copcOf()'s nodes.
LasFile surveyOf(int count, std::uint8_t format)
{
    std::mt19937 random(format);
    const auto below = [&](unsigned limit) { return static_cast<std::uint8_t>(random() % limit); };
    LasFile file;
    file.minorVersion = format < 4 ? 2 : 4;
    file.format = format;
    const std::array<std::uint8_t, 5> classes{2, 2, 8, 7,
                                              static_cast<std::uint8_t>(format < 6 ? 31 : 200)};
    for (int i = 0; i < count; ++i) {
        const int quarter = 4 * i / count;
        const auto returns = static_cast<std::uint8_t>(1 + below(format < 6 ? 5 : 15));
        file.points.push_back({quarter % 2 * 256 + 8 + below(240),
                               quarter / 2 * 128 + 4 + below(120), below(200), classes.at(below(5)),
                               below(9) == 0, static_cast<std::uint8_t>(1 + below(returns)),
                               returns});
    }
    return file;
}

void expectSamePoints(const std::string& laz, const std::string& las, const LasOptions& options)
{
    const PointFile expected = lasPoints(las, options);
    const PointFile read = lasPoints(laz, options);
    EXPECT_FALSE(expected.points.empty());
    EXPECT_TRUE(read.points == expected.points);
}

TEST(Laz, GivesWhatLasGivesInEveryPointFormatOnAnyThreads)
{
    const auto allowed = test::allowManyThreads();
    for (std::uint8_t format = 0; format <= 10; ++format) {
        SCOPED_TRACE(int{format});
        LasFile file = surveyOf(601, format);
        file.extraBytes = format % 2 == 0 ? 0 : 3;
        const std::string laz = compressed(file, 150).bytes;
        expectSamePoints(laz, file.bytes(), {{}, {}, Returns::All, false, 1});
        expectSamePoints(laz, file.bytes(), {{}, {}, Returns::First, false, test::manyThreads});
        expectSamePoints(laz, file.bytes(), {{7, 31, 200}, {}, Returns::Last});
        EXPECT_EQ(lasPoints(laz).skipped, lasPoints(file.bytes()).skipped);
        EXPECT_TRUE(lasHasGround(laz));
    }
}

TEST(Laz, ReadsAnEmptyFile)
{
    for (const std::uint8_t format : {1, 6})
        EXPECT_TRUE(lasPoints(compressed(surveyOf(0, format), 100).bytes).points.empty());
}

TEST(Laz, FindsAChunkTableWhoseOffsetIsAtTheEnd)
{
    const LasFile file = surveyOf(300, 1);
    LazFile laz = compressed(file, 100);
    laz.bytes += laz.bytes.substr(laz.chunks[0] - 8, 8);
    storeLittleEndian<std::int64_t>(laz.bytes, laz.chunks[0] - 8, -1);
    expectSamePoints(laz.bytes, file.bytes(), {});
}

TEST(Laz, ReadsFilesFromBeforeChunks)
{
    const LasFile file = surveyOf(300, 0);
    LazFile laz = compressed(file, 1000);
    laz.bytes.resize(loadLittleEndian<std::uint64_t>(&laz.bytes[laz.chunks[0] - 8]));
    laz.bytes.erase(laz.chunks[0] - 8, 8);
    storeLittleEndian<std::uint16_t>(laz.bytes, 227 + 54, 1);
    expectSamePoints(laz.bytes, file.bytes(), {});
    laz.bytes.pop_back();
    EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(laz.bytes); }), "damaged"));
}

TEST(Laz, RefusesAFileThatIsCutShortOrMiscounted)
{
    for (const std::uint8_t format : {1, 6}) {
        const LazFile laz = compressed(surveyOf(300, format), 100);
        for (const std::size_t size : {laz.chunks[0] - 3, laz.chunks[2], laz.chunks[2] + 99})
            EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(laz.bytes.substr(0, size)); }),
                                 "cut short"));
        for (const std::uint32_t count : {0U, 200U, 290U, 310U, 4'000'000'000U}) {
            std::string bytes = laz.bytes;
            storeLittleEndian(bytes, format < 6 ? 107 : 247, count);
            EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(bytes); }), "export it again"));
        }
    }
}

TEST(Laz, RefusesDamagedCoordinates)
{
    for (const std::uint8_t format : {1, 6}) {
        const LazFile laz = compressed(surveyOf(2000, format), 1000);
        for (const std::uint64_t chunk : laz.chunks) {
            for (std::size_t at = chunk + 100; at < chunk + 1100; at += 100) {
                std::string bytes = laz.bytes;
                bytes[at] = static_cast<char>(~bytes[at]);
                EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(bytes); }),
                                     "damaged at or after byte " + std::to_string(chunk)));
            }
        }
    }
}

TEST(Laz, DoesNotTakeStaleBoundsForDamage)
{
    const LasFile file = surveyOf(400, 6);
    std::string laz = compressed(file, 100).bytes;
    storeLittleEndian(laz, 179, 1010.0);
    expectSamePoints(laz, file.bytes(), {});
    EXPECT_TRUE(mentions(lasPoints(laz).warnings, "out of date"));
}

TEST(Laz, ReportsProgressAndCancels)
{
    std::istringstream in(compressed(surveyOf(1000, 6), 100).bytes);
    expectProgressAndCancel(
        [&](const Feedback& feedback) { EXPECT_FALSE(readLas(in, {}, feedback).points.empty()); });
}

const LasOptions inNorthEast{{}, Box{1070, 2070, 1200, 2200}};

TEST(Copc, DecodesOnlyTheNodesThatTheExtentTouches)
{
    const LasFile file = surveyOf(800, 6);
    LazFile copc = copcOf(file);
    expectSamePoints(copc.bytes, file.bytes(), {});
    copc.bytes.replace(copc.chunks[1] + 100, 20, 20, 'x');
    expectSamePoints(copc.bytes, file.bytes(), inNorthEast);
    EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(copc.bytes); }), "damaged"));
}

TEST(Copc, LosesNoPointsToAWrongHierarchy)
{
    const LasFile file = surveyOf(800, 6);
    const std::string good = copcOf(file).bytes;
    const auto root = loadLittleEndian<std::uint64_t>(&good[copcInfoOffset + 40]);
    const auto with = [&](std::size_t at, auto value) {
        std::string bytes = good;
        storeLittleEndian(bytes, at, value);
        return bytes;
    };
    for (const std::string& bytes :
         {with(copcInfoOffset, 0.0), with(copcInfoOffset + 40, std::uint64_t{400}),
          with(root + 16, root), with(root + 128 + 4, 0), with(root + 128 + 28, 0)})
        expectSamePoints(bytes, file.bytes(), inNorthEast);
}

TEST(Copc, FindsTheGroundInNodesOutsideTheExtent)
{
    LasFile file = surveyOf(800, 6);
    for (std::size_t i = 200; i < file.points.size(); ++i)
        file.points[i].classification = 5;
    EXPECT_TRUE(lasPoints(copcOf(file).bytes, inNorthEast).points.empty());
}

} // namespace
} // namespace tinsmith::formats

#endif
