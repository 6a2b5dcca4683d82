// The vertices on a seam, from nothing but what both neighbours know.
#pragma once

#include <span>

#include "band/flats.h"
#include "band/tolerances.h"
#include "tiles/layout.h"

namespace tinsmith {

class SeamLines {
  public:
    /// `clip` is the outline of the boundary within the extent, on the map.
    SeamLines(const Tiling& tiling, std::span<const Ring> clip);

    /// One line on the map for each run of valid cells, which may be a single point. It has a
    /// vertex wherever nodata, the clip or a constraint meets the seam. `heightAt` gives the cells
    /// on the seam and beside it, and NaN for nodata.
    [[nodiscard]] std::vector<Breakline>
    linesOn(const Seam& seam, const std::function<double(Point2)>& heightAt) const;

    /// In cell coordinates.
    [[nodiscard]] const Tolerances& tolerances() const { return tolerances_; }

  private:
    /// The longest step along the seam that the longest edge allows, in cells.
    [[nodiscard]] double longestStep(const Seam& seam) const;
    /// Of the band at a cell on a seam. It is no wider than in any tile that has the cell.
    [[nodiscard]] double halfWidthAt(Point2 cell,
                                     const std::function<double(Point2)>& heightAt) const;

    Frame frame_;
    Box cells_;
    Tolerances tolerances_;
    Flats flats_;
    bool isEverywhere_;
    bool keepsLevelAreas_;
    double maxEdge_;
    /// The kept points that have no height.
    std::vector<Point2> onGround_;
    /// In cell coordinates, in the order in which their heights count. A point is both its ends.
    std::vector<std::pair<Point3, Point3>> segments_;
};

} // namespace tinsmith
