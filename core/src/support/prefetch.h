#pragma once

#include <cstddef>

#include <hwy/cache_control.h>

namespace tinsmith {

/// Asks for memory that will be read soon, in a stretch too short for the processor to notice that
/// it is read in order.
inline void prefetch(const void* first, std::size_t bytes)
{
    constexpr std::size_t cacheLine = 64;
    for (std::size_t offset = 0; offset < bytes; offset += cacheLine)
        hwy::Prefetch(static_cast<const char*>(first) + offset);
}

} // namespace tinsmith
