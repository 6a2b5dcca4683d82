#pragma once

#include "geometry/frame.h"
#include "web/cell_store.h"

namespace tinsmith {

/// A height for every place on the globe, as a tile's edges must have one between the samples and
/// beyond them too. For the thread that may call the georeference.
class GlobalSurface {
  public:
    /// Keeps the references. Nothing outside `bounds`, in degrees, is on the grid.
    GlobalSurface(const CellStore& cells, const Georeference& georeference,
                  const PyramidOptions& options, const Box& bounds);

    using Kind = CellStore::Kind;
    struct Spot {
        Kind kind = Kind::Outside;
        /// On the grid, unless it is outside.
        Point2 cell;
    };

    [[nodiscard]] std::vector<Spot> find(std::span<const Point2> degrees) const;
    /// In metres: bilinear on the data, from the rim in a void (which is slow), and 0 outside.
    [[nodiscard]] double heightAt(const Spot& spot) const;
    /// The box, in degrees, of each cell that has data and borders on the outside.
    [[nodiscard]] std::vector<Box> rim(Monitor& monitor) const;

  private:
    [[nodiscard]] Spot spotAt(Point2 onMap) const;

    const CellStore& cells_;
    const Georeference& georeference_;
    const PyramidOptions& options_;
    Frame frame_;
    Box bounds_;
};

} // namespace tinsmith
