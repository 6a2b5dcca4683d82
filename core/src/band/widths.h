// Half the width of the band at each sample.
#pragma once

#include "band/tolerances.h"
#include "samples/sample_set.h"

namespace tinsmith {

class GroundSurface;
class TinSurface;

/// Between the samples the widths are interpolated as the ground is. For a guarantee everywhere,
/// each sample takes the narrowest of all the patches or faces round it, so that the interpolated
/// band lies within the true one.
class Widths {
  public:
    /// For a band that is not even. Keeps the references. `everywhere` is the samples' own ground
    /// if the guarantee is, and else null.
    Widths(const SampleSet& samples, const Tolerances& tolerances, const GroundSurface* everywhere,
           Monitor& monitor);

    /// Exact for a sample. Elsewhere the height should be about that of the ground.
    [[nodiscard]] double at(const Point3& place) const;
    /// At least all the widths of the samples in the box. Empty if there are none.
    [[nodiscard]] HeightSpan within(const Box& box) const;
    [[nodiscard]] double widest() const { return widest_; }

    /// For a grid: by cell, and NaN for nodata.
    [[nodiscard]] const Grid& ofCells() const { return *cells_; }
    /// For a TIN's ground: by vertex. It is worked out once, on the one thread that asks first.
    [[nodiscard]] std::span<const float> ofVertices(const Triangulation& ground);

  private:
    void measureCells(const Grid& grid, bool isEverywhere, Monitor& monitor);
    void measurePoints(Monitor& monitor);
    void narrowToFaces(const Triangulation& ground, Monitor& monitor);
    void gatherBlocks();
    /// Where the number of the point at `p` is, or would go.
    [[nodiscard]] std::size_t slotOf(Point2 p) const;
    [[nodiscard]] std::pair<std::size_t, std::size_t> blockOf(Point2 p) const;

    const SampleSet& samples_;
    const Tolerances& tolerances_;
    std::span<const Point3> points_;
    std::optional<Grid> cells_;
    std::vector<float> byPoint_;
    /// A hash table of the points' numbers, by position.
    std::vector<std::uint32_t> numbers_;
    const TinSurface* tin_ = nullptr;
    std::vector<float> byVertex_;
    /// The range of the widths in each square of a lattice over the samples.
    std::vector<HeightSpan> blocks_;
    std::size_t blocksPerRow_ = 0;
    double blocksPerUnit_ = 0;
    double widest_ = 0;
};

} // namespace tinsmith
