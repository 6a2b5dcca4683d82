// The input is the file.
#include <sstream>

#include "fuzz_checks.h"
#include "tinsmith/solver_formats.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    std::istringstream in(std::string(data, size));
    try {
        static_cast<void>(isGmsh(in));
        formats::requireSound(readGmsh(in));
    } catch (const Error& error) {
        formats::requireUtf8(error.what());
    }
    return 0;
}
