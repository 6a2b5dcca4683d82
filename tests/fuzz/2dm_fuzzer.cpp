// The input is the file.
#include <sstream>

#include "fuzz_checks.h"
#include "tin/connectivity.h"
#include "tinsmith/mesh_formats.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    std::istringstream in(std::string(data, size));
    try {
        static_cast<void>(is2dm(in));
        const MeshFile file = read2dm(in);
        const std::size_t triangles = file.tin.triangles.size();
        formats::requireFinite(file.tin.vertices);
        formats::require(triangles > 0);
        formats::require(file.faceHeights.empty() || file.faceHeights.size() == triangles);
        for (std::size_t t = 0; t < triangles; ++t)
            formats::require(doubleArea(triangleOf(file.tin, t)) > 0);
        formats::requireUtf8(file.notes);
        formats::requireUtf8(file.warnings);
    } catch (const Error& error) {
        formats::requireUtf8(error.what());
    }
    return 0;
}
