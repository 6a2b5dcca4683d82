#include "input/rasters/value_review.h"

#include <QObject>
#include <algorithm>
#include <cmath>

namespace tinsmith::plugin {
namespace {

bool isOffTheEarth(double metres) { return metres < -12'000 || metres > 10'000; }

bool wrapsAround(double byte, double next) { return std::abs(byte - next) >= 240; }

bool isUsualMarker(double stored)
{
    return stored == -32768 || stored == -9999 || stored == 32767 || stored == 65535;
}

} // namespace

QString ValueReview::review(std::span<const double> row)
{
    QString warning;
    if (mDoubt == Doubt::Encoding && std::ranges::any_of(row, isOffTheEarth)) {
        warning = QObject::tr("The colours of %1 give heights that are not found on Earth. Check "
                              "that ENCODING is the one that the image was made with.");
    } else if (mDoubt == Doubt::Sign && std::ranges::adjacent_find(row, wrapsAround) != row.end()) {
        warning = QObject::tr("%1 steps from about 0 to about 255 between neighbouring cells. If "
                              "the high values are negative heights, declare its bytes as signed. "
                              "If they are nodata, declare that.");
    } else if (mDoubt == Doubt::ScaledMarker) {
        // Heights that were packed into the whole range of their type reach its ends, but seldom.
        constexpr int mostByChance = 3;
        mMarkers += std::ranges::count_if(row, isUsualMarker);
        if (mMarkers > mostByChance) {
            warning = QObject::tr("Before their scale and offset, cells of %1 hold -32768, -9999, "
                                  "32767 or 65535, which usually means nodata. If it is nodata, "
                                  "declare it on the raster.");
        }
    }
    if (!warning.isEmpty())
        mDoubt = Doubt::None;
    return warning;
}

} // namespace tinsmith::plugin
