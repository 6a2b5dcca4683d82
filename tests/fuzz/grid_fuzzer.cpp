// The input is the file.
#include <algorithm>
#include <sstream>

#include "fuzz_checks.h"
#include "tinsmith/ascii_grid.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    std::istringstream in(std::string(data, size));
    try {
        static_cast<void>(isAsciiGrid(in));
        const AsciiGridIndex index = indexAsciiGrid(in);
        formats::requireUtf8(index.warnings);
        const Point2 corner = index.transform({1.0 * index.columns, 1.0 * index.rows});
        formats::require(std::isfinite(corner.x) && std::isfinite(corner.y));
        int rows = 0;
        readAsciiGrid(in, index, {0, 0, index.columns, index.rows}, [&](int, std::span<double> z) {
            formats::require(std::ranges::none_of(z, [](double each) { return std::isinf(each); }));
            ++rows;
        });
        formats::require(rows == index.rows);
    } catch (const Error& error) {
        formats::requireUtf8(error.what());
    }
    return 0;
}
