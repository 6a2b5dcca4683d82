#include "support/parallel.h"

#include <gtest/gtest.h>

#include "support/builders.h"
#include "support/many_threads.h"
#include "support/profiler.h"
#include "support/terrain.h"
#include "support/threads.h"
#include "tinsmith/greedy.h"

namespace tinsmith::test {

TEST(Parallel, RunsCoverEachNumberOnceOnAnyThreads)
{
    const auto allowed = allowManyThreads();
    for (const std::size_t count : {0, 1, 19, 1000, 4099}) {
        std::vector<int> visits(count);
        arenaFor(manyThreads).execute([&] {
            forEachRun(Runs(count, 10), [&](auto run) {
                for (std::size_t i = run.first; i < run.end; ++i)
                    ++visits[i];
            });
        });
        EXPECT_EQ(visits, std::vector(count, 1));
    }
}

TEST(Parallel, AFailureOnOneOfTheThreadsReachesTheCaller)
{
    const auto allowed = allowManyThreads();
    const auto work = [](std::size_t part) {
        if (part == 70)
            throw Cancelled();
    };
    EXPECT_THROW(arenaFor(manyThreads).execute([&] { forEachPart(100, work); }), Cancelled);
}

TEST(Parallel, TheProfilerNamesTheStagesAndLeavesTheMeshAlone)
{
    const Samples samples(gridOf(120, 120, hills));
    const Tin plain = greedy(samples, {}, within(0.05)).tin;
    const Profiler profiler(16);
    EXPECT_TRUE(greedy(samples, {}, within(0.05)).tin == plain);
    EXPECT_EQ(std::ranges::count(profiler.times(), "Refinement", &Profiler::Times::stage), 1);
    for (const auto& [stage, total, serial, predicted] : profiler.times()) {
        EXPECT_LE(serial, predicted) << stage;
        EXPECT_LE(predicted, total + 1e-9) << stage;
        EXPECT_GE(predicted + 1e-9, serial + (total - serial) / 16) << stage;
    }
}

} // namespace tinsmith::test
