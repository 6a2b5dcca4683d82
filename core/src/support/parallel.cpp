#include "support/parallel.h"

#include <atomic>

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include "support/profiler.h"

namespace tinsmith {

std::size_t threadCount()
{
    if (const Profiler* profiler = Profiler::current())
        return profiler->cores();
    return static_cast<std::size_t>(tbb::this_task_arena::max_concurrency());
}

void forEachPart(std::size_t count, const std::function<void(std::size_t)>& work)
{
    const std::size_t threads = std::min(count, threadCount());
    if (threads < 2) {
        for (std::size_t part = 0; part < count; ++part)
            work(part);
    } else if (Profiler* profiler = Profiler::current()) {
        profiler->simulate(count, work);
    } else {
        std::atomic<std::size_t> next = 0;
        const auto takeParts = [&](std::size_t) {
            for (std::size_t part = next++; part < count; part = next++)
                if (!tbb::is_current_task_group_canceling())
                    work(part);
        };
        // A context of its own, or a failure in an enclosing loop would skip parts unnoticed.
        tbb::task_group_context context(tbb::task_group_context::isolated);
        tbb::parallel_for(std::size_t{0}, threads, takeParts, tbb::simple_partitioner(), context);
    }
}

} // namespace tinsmith
