// The input is the file.
#include <sstream>

#include "fuzz_checks.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    std::istringstream in(std::string(data, size));
    try {
        static_cast<void>(is2dm(in));
        formats::requireSound(read2dm(in));
    } catch (const Error& error) {
        formats::requireUtf8(error.what());
    }
    return 0;
}
