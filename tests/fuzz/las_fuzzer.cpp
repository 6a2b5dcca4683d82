// The input is the file. Its length chooses the options.
#include <sstream>

#include "fuzz_checks.h"
#include "tinsmith/las.h"

// LASzip loses a few bytes when it refuses a kind of compression.
// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" const char* __lsan_default_suppressions() { return "leak:laszip_read_header"; }

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    LasOptions options;
    if (size % 2 == 0)
        options.extent = Box{0, 0, 1001, 3000};
    if (size % 3 == 0)
        options.classes = {1, 9, 255};
    if (size % 5 == 0)
        options.returns = Returns::Last;
    options.threads = 1;

    std::istringstream in(std::string(data, size));
    try {
        const LasHeader header = readLasHeader(in);
        formats::requireUtf8(header.crs);
        const PointFile file = readLas(in, options);
        formats::requireSound(file);
        formats::require(file.points.size() + file.outside + file.skipped <= header.pointCount);
    } catch (const Error& error) {
        formats::requireUtf8(error.what());
    }
    return 0;
}
