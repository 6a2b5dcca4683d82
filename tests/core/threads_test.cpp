// The limit on threads is kept, and changes nothing. promise_test.cpp has the builders' meshes.
#include <atomic>
#include <map>
#include <thread>

#include <tbb/parallel_for.h>

#include "support/builders.h"
#include "support/many_threads.h"
#include "support/terrain.h"
#include "support/threads.h"
#include "tinsmith/lower_bound.h"
#include "tinsmith/pyramid.h"
#include "tinsmith/tiles.h"

namespace tinsmith::test {
namespace {

/// The threads that the work had room for, most times that it asked whether to stop.
int threadsOf(const std::function<void(const Feedback&)>& work)
{
    std::map<int, int> times;
    work({{}, [&] {
              ++times[tbb::this_task_arena::max_concurrency()];
              return false;
          }});
    return times.empty()
               ? 0
               : std::ranges::max_element(times, {}, [](auto t) { return t.second; })->first;
}

} // namespace

TEST(Threads, ManyRunAtOnceHoweverFewTheCores)
{
    const auto allowed = allowManyThreads();
    tbb::task_arena arena = arenaFor(manyThreads);
    arena.initialize();
    ASSERT_EQ(arena.max_concurrency(), manyThreads);
    // Not a std::latch, which can miss its last arrival in MinGW's library.
    std::atomic<int> arrived = 0;
    const auto meet = [&](int) {
        for (++arrived; arrived < manyThreads;)
            std::this_thread::yield();
    };
    arena.execute([&] { tbb::parallel_for(0, manyThreads, meet, tbb::simple_partitioner()); });
    EXPECT_EQ(arenaFor(manyThreads + 1).max_concurrency(), manyThreads);
}

class BuildersThreads : public testing::TestWithParam<Builder> {};
INSTANTIATE_TEST_SUITE_P(Builders, BuildersThreads, everyBuilder());

TEST_P(BuildersThreads, AreAsManyAsAskedFor)
{
    const auto allowed = allowManyThreads();
    const Samples samples(gridOf(30, 30, hills));
    Options options = within(0.3);
    for (const int threads : {1, manyThreads}) {
        options.threads = threads;
        EXPECT_EQ(threadsOf([&](auto& feedback) { GetParam()(samples, {}, options, feedback); }),
                  threads);
    }
}

TEST(Threads, ATileAndTheLowerBoundGetAsManyAsAskedFor)
{
    const auto allowed = allowManyThreads();
    const Tiling tiling{30, 30, {}, Units::Planar, 30, 0.3, {}};
    const Samples points(scatter(60, {0, 0, 1, 1}, franke));
    const std::size_t bound = lowerBound(points, 0.02);
    for (const int threads : {1, manyThreads}) {
        const TileBuilder builder(tiling, greedy, threads);
        EXPECT_EQ(threadsOf([&](auto& feedback) {
                      std::ignore = builder.build(0, gridOf(30, 30, hills), feedback);
                  }),
                  threads);
        EXPECT_EQ(threadsOf([&](auto& feedback) {
                      EXPECT_EQ(lowerBound(points, 0.02, feedback, threads), bound);
                  }),
                  threads);
    }
}

TEST(Threads, APyramidOfManyTilesIsTheSameOnAny)
{
    const auto allowed = allowManyThreads();
    const Grid grid = gridOf(72, 36, hills, {0, 5, 0, 90, 0, -5});
    const auto filesOn = [&](int threads) {
        const auto unchanged = [](std::span<Point3>) {};
        std::map<TileAddress, std::string> files;
        std::ignore = buildPyramid(
            grid, {unchanged, unchanged, Units::Degrees}, {0.5, 1, 1, 0, threads},
            [&](const TileAddress& tile, const std::string& bytes) { files[tile] = bytes; });
        return files;
    };
    const auto expected = filesOn(1);
    EXPECT_EQ(expected.size(), 10U);
    EXPECT_TRUE(filesOn(manyThreads) == expected);
}

} // namespace tinsmith::test
