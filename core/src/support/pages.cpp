#include "support/pages.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "support/parallel.h"

namespace tinsmith {
namespace {

constexpr std::size_t hugePage = std::size_t{1} << 21U;

} // namespace

void preferHugePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
    if (std::align(hugePage, hugePage, memory, bytes) != nullptr)
        madvise(memory, bytes - bytes % hugePage, MADV_HUGEPAGE);
#endif
}

void touchPages(void* memory, std::size_t bytes)
{
    constexpr std::size_t page = 4096;
    // Two threads that meet in one huge page would both clear it.
    const Runs runs(bytes / page, hugePage / page);
    if (runs.size() < 2)
        return;
    forEachRun(runs, [&](Run run) {
        for (std::size_t i = run.first; i < run.end; ++i)
            static_cast<volatile char*>(memory)[i * page] = 0;
    });
}

} // namespace tinsmith
