#include "formats/las/geo_keys.h"
#include "formats/las/records.h"
#include "formats/text/encoding.h"
#include "tinsmith/las.h"

namespace tinsmith {
namespace {

using namespace formats;

constexpr std::string_view projectionUser = "LASF_Projection";

std::string wktIn(const LasRecords& records)
{
    for (const std::string_view user : {projectionUser, std::string_view("liblas")}) {
        const std::string wkt = records.contentOf(user, 2112);
        // Files without a CRS often have a record that holds nothing, or a pair of quotes.
        if (wkt.find('[') != std::string::npos)
            return toUtf8(std::string_view(wkt).substr(0, wkt.find('\0')));
    }
    return {};
}

/// Where a file has both, the WKT bit chooses; the other is often left over from before a
/// reprojection. Files older than that bit add WKT to describe a custom projection better.
bool keysOverrideWkt(const LasLayout& las, const GeoKeys& keys)
{
    if (las.crsIsWkt || las.hasExtendedPoints())
        return false;
    return las.minorVersion >= 4 ? hasHorizontalCrs(keys) : !epsgCodeOf(keys).empty();
}

} // namespace

LasHeader readLasHeader(std::istream& in)
{
    const LasLayout las = readLasLayout(in);
    const LasRecords records(in, las);
    const GeoKeys keys{records.contentOf(projectionUser, 34735),
                       records.contentOf(projectionUser, 34736),
                       records.contentOf(projectionUser, 34737)};

    LasHeader header;
    header.pointCount = las.pointCount;
    header.bounds = las.bounds;
    header.compressed = las.compressed;
    header.crs = wktIn(records);
    const bool usesKeys = header.crs.empty() || keysOverrideWkt(las, keys);
    if (usesKeys) {
        header.crs = epsgCodeOf(keys);
        header.geoTiff = geoTiffOf(keys);
    }
    if (usesKeys || !(las.crsIsWkt || las.hasExtendedPoints())) {
        header.verticalCrs = verticalCodeOf(keys);
        header.metresPerHeightUnit = metresPerHeightUnit(keys);
    }
    return header;
}

} // namespace tinsmith
