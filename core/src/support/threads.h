#pragma once

#include <algorithm>

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

namespace tinsmith {

/// For at most that many threads, and no more than oneTBB allows, which is one for each core unless
/// the host has set another limit. 0 means every core.
[[nodiscard]] inline tbb::task_arena arenaFor(int threads)
{
    const auto allowed = static_cast<int>(
        tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism));
    return {threads > 0 ? std::min(threads, allowed) : tbb::task_arena::automatic};
}

} // namespace tinsmith
