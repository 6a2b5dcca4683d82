// A VRT passes on nothing that its tiles declare, so they are asked themselves.
#pragma once

#include "input/rasters/cells.h"

namespace tinsmith::plugin {

/// A mosaic may have a hundred thousand tiles, so each is opened only when its cells are needed.
class VrtReview {
  public:
    explicit VrtReview(GDALRasterBandH band);

    /// Looks at the tiles in a window, and returns whether factors() has changed.
    bool cover(const Window& window, QStringList& warnings);

    /// They bring the tiles into the unit of the first.
    [[nodiscard]] const SourceFactors& factors() const { return mFactors; }

  private:
    void review(const VrtTile& tile, QStringList& warnings);

    std::vector<VrtTile> mUnseen;
    VrtTile mFirst;
    std::optional<HeightReference> mOfFirst;
    SourceFactors mFactors;
    bool mHasWarned = false;
};

} // namespace tinsmith::plugin
