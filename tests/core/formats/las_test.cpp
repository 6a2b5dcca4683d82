#include "tinsmith/las.h"

#include <limits>
#include <sstream>

#include "formats/format_checks.h"
#include "formats/las_reading.h"

namespace tinsmith::formats {
namespace {

/// A point of each class, at x = 1000, 1001 and so on.
LasFile lasOfClasses(std::initializer_list<std::uint8_t> classes)
{
    LasFile file;
    for (const std::uint8_t classification : classes)
        file.points.push_back({static_cast<int>(4 * file.points.size()), 0, 0, classification});
    return file;
}

LasFile::Record geoKeys(const std::vector<std::array<std::uint16_t, 2>>& keys)
{
    LasFile::Record record{34735, std::string(8 + 8 * keys.size(), '\0')};
    storeLittleEndian(record.content, 6, static_cast<std::uint16_t>(keys.size()));
    for (std::size_t i = 0; i < keys.size(); ++i) {
        storeLittleEndian(record.content, 8 * i + 8, keys[i][0]);
        storeLittleEndian<std::uint16_t>(record.content, 8 * i + 12, 1);
        storeLittleEndian(record.content, 8 * i + 14, keys[i][1]);
    }
    return record;
}

TEST(Las, ReadsEveryVersionAndPointFormat)
{
    const std::vector<Point3> expected{{1001, 1996, 101}, {999, 2001, 98}};
    for (const auto& [minorVersion, lastFormat] :
         {std::pair{1, 1}, {2, 3}, {3, 5}, {4, 10}, {5, 10}}) {
        for (int format = 0; format <= lastFormat; ++format) {
            SCOPED_TRACE(testing::Message() << "1." << minorVersion << " format " << format);
            LasFile file;
            file.minorVersion = static_cast<std::uint8_t>(minorVersion);
            file.format = static_cast<std::uint8_t>(format);
            file.extraBytes = format % 2 == 0 ? 0 : 5;
            file.points = {{4, -8, 8}, {0, 0, 0, 2, true}, {0, 0, 0, 5}, {-4, 2, -16}};
            const PointFile read = lasPoints(file.bytes());
            EXPECT_EQ(read.points, expected);
            EXPECT_EQ(read.skipped, 1U);
            EXPECT_TRUE(mentions(read.warnings, "withheld: 1"));
            EXPECT_EQ(lasHeader(file.bytes()).pointCount, 4U);
        }
    }
}

TEST(Las, BatchesHoldThePointsOfOneReading)
{
    for (const int lastClass : {2, 5}) {
        LasFile file;
        for (int i = 0; i < 150'000; ++i)
            file.points.push_back({i, 0, 0, static_cast<std::uint8_t>(i < 70'000 ? 5 : lastClass)});
        std::istringstream in(file.bytes());
        std::vector<Point3> all;
        const auto add = [&](const std::vector<Point3>& more) {
            all.insert(all.end(), more.begin(), more.end());
        };
        const PointFile rest = readLasInBatches(in, {}, 1000, add);
        EXPECT_LT(rest.points.size(), 1000U);
        add(rest.points);
        EXPECT_TRUE(all == lasPoints(file.bytes()).points);
    }
}

TEST(Las, TakesTheGroundIfThereIsAnyAndElseAllButNoise)
{
    const PointFile ground = lasPoints(lasOfClasses({1, 5, 2, 9}).bytes());
    EXPECT_EQ(ground.points.size(), 1U);
    EXPECT_TRUE(mentions(ground.notes, "the file has 1, 2, 5, 9"));

    LasFile file = lasOfClasses({1, 7, 2});
    file.points.back().withheld = true;
    const PointFile all = lasPoints(file.bytes());
    EXPECT_EQ(all.points.size(), 1U);
    EXPECT_TRUE(mentions(all.notes, "all are used"));
    EXPECT_TRUE(mentions(all.notes, "Noise (class 7)"));
    EXPECT_FALSE(lasHasGround(file.bytes()));
    EXPECT_EQ(lasPoints(file.bytes(), {{7}, {}}).points.size(), 1U);
}

TEST(Las, TakesKeyPointsAsGroundInTheOlderFormats)
{
    LasFile file = lasOfClasses({5, 8, 2});
    EXPECT_EQ(lasPoints(file.bytes()).points.size(), 2U);
    EXPECT_TRUE(lasHasGround(lasOfClasses({5, 8}).bytes()));
    file.minorVersion = 4;
    file.format = 6;
    EXPECT_EQ(lasPoints(file.bytes()).points.size(), 1U);
}

TEST(Las, TakesNoTreesFromATileWithoutGround)
{
    const LasOptions options{.classes = {}, .extent = {}, .anyGround = true};
    EXPECT_TRUE(lasPoints(lasOfClasses({5, 6}).bytes(), options).points.empty());
}

TEST(Las, TakesFirstOrLastReturnsOfEveryClassButNoise)
{
    for (const std::uint8_t format : {1, 6}) {
        LasFile file;
        file.minorVersion = 4;
        file.format = format;
        file.points = {{0, 0, 0, 5, false, 1, 3},   {4, 0, 0, 4, false, 2, 3},
                       {8, 0, 0, 2, false, 3, 3},   {12, 0, 0, 6, false, 1, 1},
                       {16, 0, 0, 18, false, 1, 1}, {20, 0, 0, 2, false, 0, 0}};
        const auto eastingsOf = [&](Returns returns, std::vector<std::uint8_t> classes) {
            std::vector<double> xs;
            for (const Point3& p :
                 lasPoints(file.bytes(), {std::move(classes), {}, returns}).points)
                xs.push_back(p.x - 1000);
            return xs;
        };
        EXPECT_EQ(eastingsOf(Returns::First, {}), (std::vector<double>{0, 3, 5}));
        EXPECT_EQ(eastingsOf(Returns::Last, {}), (std::vector<double>{2, 3, 5}));
        EXPECT_EQ(eastingsOf(Returns::First, {4, 5, 18}), (std::vector<double>{0, 4}));
    }
}

TEST(Las, SaysWhenItsCountsDisagree)
{
    LasFile file = lasOfClasses({2, 2, 2});
    file.minorVersion = 4;
    for (const auto& [older, newer, read, warning] : {std::tuple{3U, 0U, 3U, ""},
                                                      {0U, 3U, 3U, ""},
                                                      {3U, 2U, 3U, "both 3 and 2"},
                                                      {2U, 3U, 2U, "both 2 and 3"},
                                                      {9U, 3U, 3U, "both 9 and 3"},
                                                      {2U, 2U, 2U, "room for 3"}}) {
        std::string bytes = file.bytes();
        storeLittleEndian<std::uint32_t>(bytes, 107, older);
        storeLittleEndian<std::uint64_t>(bytes, 247, newer);
        const PointFile points = lasPoints(bytes);
        EXPECT_EQ(points.points.size(), read) << older << " " << newer;
        EXPECT_EQ(points.warnings.empty(), *warning == '\0');
        EXPECT_TRUE(mentions(points.warnings, warning));
    }
}

TEST(Las, WarnsOfPointsOutsideItsBoundsAndOfMissingRecords)
{
    LasFile file = lasOfClasses({2, 2, 2});
    file.minorVersion = 4;
    file.extendedRecords = {{2112, "PROJCS[]"}};
    std::string bytes = file.bytes();
    storeLittleEndian(bytes, 179, 1001.0);
    bytes.pop_back();
    EXPECT_TRUE(mentions(lasPoints(bytes).warnings, "bounds in the file's header: 1."));
    EXPECT_TRUE(mentions(lasPoints(bytes).warnings, "cut short after its points"));
}

TEST(Las, TakesTheClassesAskedFor)
{
    LasFile file = lasOfClasses({1, 40, 2, 9});
    file.minorVersion = 4;
    file.format = 6;
    EXPECT_EQ(lasPoints(file.bytes(), {{9, 40}, {}}).points,
              (std::vector<Point3>{{1001, 2000, 100}, {1003, 2000, 100}}));

    const PointFile none = lasPoints(file.bytes(), {{6}, {}});
    EXPECT_TRUE(none.points.empty());
    EXPECT_TRUE(mentions(none.warnings, "1, 2, 9, 40"));
}

TEST(Las, ChoosesClassesFromTheWholeFileWhateverTheExtent)
{
    const std::string bytes = lasOfClasses({5, 2, 2, 2}).bytes();
    const PointFile part = lasPoints(bytes, {{}, Box{1000, 2000, 1002, 2000}});
    EXPECT_EQ(part.points.size(), 2U);
    EXPECT_EQ(part.outside, 1U);
    EXPECT_TRUE(lasPoints(bytes, {{}, Box{999, 2000, 1000, 2000}}).points.empty());
}

TEST(Las, ParsesClasses)
{
    using Classes = std::vector<std::uint8_t>;
    EXPECT_EQ(parseClasses(" "), Classes());
    EXPECT_EQ(parseClasses("9, 2;2 3-5,254-255"), (Classes{2, 3, 4, 5, 9, 254, 255}));
    for (const char* text : {"ground", "256", "-1", "5-3", "2-", "2.5"})
        EXPECT_TRUE(mentions(refusalOf([&] { return parseClasses(text); }), "0 to 255")) << text;
}

TEST(Las, FindsWktBeforeOrAfterThePoints)
{
    const std::string wkt = "PROJCS[\"Test\"]";
    LasFile file = lasOfClasses({2});
    file.minorVersion = 4;
    file.wktBit = true;
    file.records = {geoKeys({{3072, 26910}}), {2112, wkt + '\0'}};
    EXPECT_EQ(lasHeader(file.bytes()).crs, wkt);
    EXPECT_EQ(lasHeader(file.bytes()).geoTiff, "");

    std::swap(file.records, file.extendedRecords);
    EXPECT_EQ(lasHeader(file.bytes()).crs, wkt);
    EXPECT_EQ(lasPoints(file.bytes()).points.size(), 1U);
}

TEST(Las, FindsTheCrsInGeoTiffKeys)
{
    const auto headerWith = [](const std::vector<std::array<std::uint16_t, 2>>& keys) {
        LasFile file;
        file.records = {{2112, "''"}, geoKeys(keys)};
        return lasHeader(file.bytes());
    };
    EXPECT_EQ(headerWith({{1024, 1}, {2048, 4269}, {3072, 26910}}).crs, "EPSG:26910");
    EXPECT_EQ(headerWith({{1024, 2}, {2048, 4326}}).crs, "EPSG:4326");
    EXPECT_EQ(headerWith({{0, 0}}).geoTiff, "");

    const LasHeader custom = headerWith({{1024, 1}, {2048, 4269}, {3072, 32767}});
    EXPECT_EQ(custom.crs, "");
    EXPECT_TRUE(custom.geoTiff.starts_with("II*"));
    EXPECT_TRUE(custom.geoTiff.ends_with(geoKeys({{3072, 32767}}).content.substr(8)));
}

TEST(Las, LetsTheWktBitChooseBetweenTwoCrss)
{
    const std::string wkt = "PROJCS[]";
    LasFile file;
    const auto crsWith = [&](std::uint16_t code) {
        file.records = {geoKeys({{3072, code}}), {2112, wkt}};
        return lasHeader(file.bytes()).crs;
    };
    EXPECT_EQ(crsWith(26910), "EPSG:26910");
    EXPECT_EQ(crsWith(32767), wkt);
    file.minorVersion = 4;
    EXPECT_EQ(crsWith(26910), "EPSG:26910");
    EXPECT_EQ(crsWith(32767), "");
    EXPECT_EQ(crsWith(0), wkt);
    file.format = 6;
    EXPECT_EQ(crsWith(26910), wkt);
}

TEST(Las, FindsTheVerticalCrsAndUnitInGeoTiffKeys)
{
    LasFile file;
    file.records = {geoKeys({{3072, 2264}, {3076, 9003}})};
    EXPECT_FALSE(lasHeader(file.bytes()).metresPerHeightUnit);
    for (const auto& [code, crs] : {std::pair<std::uint16_t, const char*>{5703, "EPSG:5703"},
                                    {5103, "EPSG:5703"},
                                    {5030, ""},
                                    {32767, ""}}) {
        file.records = {geoKeys({{3072, 2264}, {4096, code}, {4099, 9003}})};
        EXPECT_EQ(lasHeader(file.bytes()).verticalCrs, crs);
        EXPECT_EQ(lasHeader(file.bytes()).metresPerHeightUnit, 1200.0 / 3937);
    }
}

TEST(Las, DescribesLazWithoutDecodingIt)
{
    LasFile file;
    file.points = {{-40, -40, 0}, {0, 0, 0}, {40, 40, 0}};
    std::string bytes = file.bytes();
    storeLittleEndian<std::uint8_t>(bytes, 104, 0x80);
    bytes.resize(bytes.size() - 30);
    const LasHeader header = lasHeader(bytes);
    EXPECT_TRUE(header.compressed);
    EXPECT_EQ(header.pointCount, 3U);
    EXPECT_EQ((std::array{header.bounds.xMin, header.bounds.yMin, header.bounds.xMax,
                          header.bounds.yMax}),
              (std::array<double, 4>{990, 1980, 1010, 2020}));
    EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(bytes); }),
                         canReadLaz() ? "damaged" : "built without LASzip"));
}

TEST(Las, SaysWhatIsWrongWithADamagedFile)
{
    const std::string good = lasOfClasses({2, 2, 2}).bytes();
    const auto with = [&](std::size_t at, auto value) {
        std::string bytes = good;
        storeLittleEndian(bytes, at, value);
        return bytes;
    };
    const std::vector<std::pair<std::string, const char*>> cases{
        {"", "not a LAS file"},
        {"1 2 3\n", "not a LAS file"},
        {good.substr(0, 100), "incomplete"},
        {good.substr(0, good.size() - 1), "promises 3 points, but it holds 2"},
        {with(24, std::uint8_t{2}), "LAS 2.2"},
        {with(96, std::uint32_t{10}), "impossible"},
        {with(104, std::uint8_t{11}), "point format 11"},
        {with(105, std::uint16_t{0}), "impossible"},
        {with(107, std::uint32_t{0}), "did not finish"},
        {with(107, std::uint32_t{4'000'000'000}), "cut short"},
        {with(131, 0.0), "scale"},
        {with(171, std::numeric_limits<double>::quiet_NaN()), "offset"},
    };
    for (const auto& each : cases)
        EXPECT_TRUE(mentions(refusalOf([&] { return lasPoints(each.first); }), each.second));
}

TEST(Las, ReadsAcrossBlocksWithProgressAndCancel)
{
    LasFile file;
    for (int i = 0; i < 30'000; ++i)
        file.points.push_back({4 * i, 0, 0});
    std::istringstream in(file.bytes());
    expectProgressAndCancel([&](const Feedback& feedback) {
        const PointFile read = readLas(in, {}, feedback);
        ASSERT_EQ(read.points.size(), 30'000U);
        EXPECT_EQ(read.points.back().x, 30'999);
    });
}

} // namespace
} // namespace tinsmith::formats
