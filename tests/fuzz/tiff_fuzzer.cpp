// The input is the file.
#include <sstream>

#include "formats/las/geo_keys.h"
#include "fuzz_checks.h"
#include "tinsmith/geotiff.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    using namespace tinsmith;
    const std::string bytes(data, size);
    // The same bytes also serve as the keys of a sound file, which must give the same unit.
    const formats::GeoKeys keys{bytes, {}, {}};
    std::istringstream sound(formats::geoTiffOf(keys));
    constexpr std::size_t mostBytesRead = 8192;
    formats::require(size > mostBytesRead ||
                     metresPerHeightUnitOfGeoTiff(sound) == formats::metresPerHeightUnit(keys));
    std::istringstream in(bytes);
    formats::require(metresPerHeightUnitOfGeoTiff(in).value_or(1) > 0);
    return 0;
}
