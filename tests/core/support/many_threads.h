#pragma once

#include <tbb/global_control.h>

namespace tinsmith::test {

inline constexpr int manyThreads = 4;

/// While the result lives, that many threads may run, however few cores there are.
[[nodiscard]] inline tbb::global_control allowManyThreads()
{
    return {tbb::global_control::max_allowed_parallelism, manyThreads};
}

} // namespace tinsmith::test
