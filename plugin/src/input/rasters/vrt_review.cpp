#include "input/rasters/vrt_review.h"

#include <cmath>

#include "input/file_access.h"
#include "input/rasters/raster_readers.h"
#include "tinsmith/box.h"

namespace tinsmith::plugin {
namespace {

/// Null if it is missing, which the reading of its cells reports.
Dataset openVrtTile(const VrtTile& tile)
{
    Dataset dataset = openDataset(tile.path, GDAL_OF_RASTER);
    if (dataset && (tile.band < 1 || tile.band > GDALGetRasterCount(dataset.get())))
        dataset.reset();
    return dataset;
}

} // namespace

VrtReview::VrtReview(GDALRasterBandH band)
    : mUnseen(tilesOfVrt(band)), mFirst(mUnseen.empty() ? VrtTile() : mUnseen.front())
{
}

bool VrtReview::cover(const Window& window, QStringList& warnings)
{
    const Box box{1.0 * window.column, 1.0 * window.row, 1.0 * window.column + window.columns,
                  1.0 * window.row + window.rows};
    const auto before = mFactors.size();
    const auto needed = std::ranges::partition(
        mUnseen, [&](const VrtTile& tile) { return !(area(intersection(tile.place, box)) > 0); });
    for (const VrtTile& tile : needed)
        review(tile, warnings);
    mUnseen.erase(needed.begin(), needed.end());
    return mFactors.size() != before;
}

void VrtReview::review(const VrtTile& tile, QStringList& warnings)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    const Dataset dataset = openVrtTile(tile);
    if (!dataset)
        return;
    const auto warn = [&](const QString& warning) {
        if (!std::exchange(mHasWarned, true))
            warnings.append(warning);
    };
    if (driverOf(dataset) == QLatin1String("netCDF") && !isEvenGrid(tile.path)) {
        warn(QObject::tr("%1 is not a regular grid, and the VRT spaces its cells evenly, so they "
                         "are in the wrong places. Give the file itself as the input.")
                 .arg(fileNameOf(tile.path)));
    }
    if (!mOfFirst) {
        const Dataset first = openVrtTile(mFirst);
        mOfFirst = first ? heightsOfBand(first, mFirst.band) : HeightReference();
    }
    const HeightReference own = heightsOfBand(dataset, tile.band);
    const double factor = own.metresPerUnit.value_or(1) / mOfFirst->metresPerUnit.value_or(1);
    const bool isKnown = own.metresPerUnit && mOfFirst->metresPerUnit;
    if (own.isDepth != mOfFirst->isDepth || (!isKnown && factor != 1)) {
        warn(QObject::tr("%1 and %2 of one VRT do not declare their heights alike, and are not "
                         "converted. Check their units, or give their folder as the input.")
                 .arg(fileNameOf(mFirst.path), fileNameOf(tile.path)));
    } else if (std::abs(factor - 1) > 1e-9) {
        mFactors.insert(tile.path, factor);
    }
}

} // namespace tinsmith::plugin
