// The tiles themselves are read by an independent decoder in tests/plugin/test_terrain_tiles.py.
#include "tinsmith/pyramid.h"

#include <map>

#include <gtest/gtest.h>

#include "geometry/planar.h"
#include "support/many_threads.h"
#include "support/referee.h"
#include "support/terrain.h"
#include "web/cell_store.h"

namespace tinsmith::test {
namespace {

using Files = std::map<TileAddress, std::string>;

Pyramid pyramidOf(const Grid& grid, int threads, Files& files, const Feedback& feedback = {})
{
    const auto unchanged = [](std::span<Point3>) {};
    return buildPyramid(
        grid, {unchanged, unchanged, Units::Degrees}, {0.5, std::nullopt, 10, 0, threads},
        [&](const TileAddress& tile, const std::string& bytes) { files[tile] = bytes; }, feedback);
}

Grid globeWithAVoid()
{
    return gridOf(
        73, 37,
        [](double x, double y) { return std::hypot(x - 36, y - 18) < 4 ? noHeight : hills(x, y); },
        {-182.5, 5, 0, 92.5, 0, -5});
}

} // namespace

TEST(Pyramid, CoversTheWholeGlobeTheSameOnAnyThreads)
{
    Files one;
    Files many;
    const Grid grid = gridOf(72, 36, hills, {0, 5, 0, 90, 0, -5});
    const Pyramid pyramid = pyramidOf(grid, 1, one);
    std::ignore = pyramidOf(grid, 0, many);
    EXPECT_TRUE(one == many);
    ASSERT_EQ(pyramid.zooms.size(), 1U);
    EXPECT_EQ(one.size(), 2U);
    EXPECT_LE(pyramid.zooms[0].maxError, 0.5);
    EXPECT_EQ(pyramid.bounds.xMin, -177.5);
}

TEST(Pyramid, TakesSamplesOnThePolesAndStopsWhenCancelled)
{
    Files files;
    EXPECT_EQ(pyramidOf(globeWithAVoid(), 0, files).tileCount(), 2U);
    EXPECT_THROW(std::ignore = pyramidOf(globeWithAVoid(), 0, files, {{}, [] { return true; }}),
                 Cancelled);
}

TEST(Pyramid, FewSamplesAtOnceKeepTheToleranceOnAnyThreadsAndThroughAFile)
{
    const auto many = allowManyThreads();
    // Across the antimeridian and the equator.
    const Grid grid = gridOf(300, 200, hills, {179.8, 0.001, 0, 0.1, 0, -0.001});
    const auto unchanged = [](std::span<Point3>) {};
    const auto build = [&](const std::filesystem::path& scratch, int threads, Files& files) {
        return buildPyramid(
            grid, {unchanged, unchanged, Units::Degrees}, {0.05, 9, 1, 0, threads, scratch, 20000},
            [&](const TileAddress& tile, const std::string& bytes) { files[tile] = bytes; });
    };
    const auto scratch = std::filesystem::path(testing::TempDir()) / "tinsmith-pyramid-scratch";
    Files inMemory;
    Files throughFile;
    const Pyramid pyramid = build({}, 1, inMemory);
    std::ignore = build(scratch, manyThreads, throughFile);
    EXPECT_TRUE(inMemory == throughFile);
    EXPECT_FALSE(std::filesystem::exists(scratch));
    EXPECT_EQ(textOf(pyramid.warnings), "");
    for (const Zoom& zoom : pyramid.zooms)
        EXPECT_LE(zoom.maxError, zoom.tolerance);
    EXPECT_NE(errorOf([&] {
                  std::ignore = build(scratch / "in no folder", 1, throughFile);
              }).find("temporary file"),
              std::string::npos);
}

TEST(Pyramid, TellsAVoidFromNodataThatReachesTheEdge)
{
    // A channel from the left edge turns a corner across a block's border; a void touches its end.
    const Grid grid = gridOf(200, 8, [](int x, int y) {
        const bool isChannel = (y == 5 && x <= 150) || (x == 150 && y >= 3 && y <= 5);
        return isChannel || (x == 151 && y == 2) ? noHeight : x + 0.1 * y;
    });
    const auto read = [&](const Window& window) {
        return gridOf(window.columns, window.rows,
                      [&](int x, int y) { return grid.at(window.column + x, window.row + y); });
    };
    const Feedback feedback;
    Monitor monitor(feedback);
    Scratch scratch({}, 0);
    const CellStore cells(
        {200, 8, {}, read}, scratch, [](const auto&...) {}, monitor);
    EXPECT_EQ(cells.kindOf(150, 3), CellStore::Kind::Outside);
    EXPECT_EQ(cells.kindOf(151, 2), CellStore::Kind::Void);
    EXPECT_EQ(cells.kindOf(151, 3), CellStore::Kind::Data);
    EXPECT_EQ(cells.at(151, 3), grid.at(151, 3));
    EXPECT_EQ(cells.rimIn(1), (std::vector{0, 199}));
    EXPECT_EQ(cells.rimIn(2), (std::vector{0, 150, 199}));
    EXPECT_EQ(cells.rimIn(3), (std::vector{0, 149, 151, 199}));
    EXPECT_EQ(cells.rimIn(4).size(), 152U);
}

} // namespace tinsmith::test
