// The input is TELEMAC's boundary conditions for a square with a vertex in its middle.
#include <sstream>

#include "fuzz_checks.h"
#include "tinsmith/solver_formats.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    const Tin tin{{{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {1, 1, 0}},
                  {{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}};
    std::istringstream in(std::string(data, size));
    try {
        formats::requireSound(readLiquidBoundaries(in, tin), tin);
    } catch (const Error& error) {
        formats::requireUtf8(error.what());
    }
    return 0;
}
