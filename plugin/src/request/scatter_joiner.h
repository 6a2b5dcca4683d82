#pragma once

#include <span>
#include <vector>

#include "input/point_source.h"
#include "tinsmith/domain.h"
#include "tinsmith/samples.h"

namespace tinsmith::plugin {

/// The valid cells of a grid as points, with its outline.
[[nodiscard]] Scatter scatterOf(const Grid& grid, bool bridgeVoids, const Reporter& reporter);

/// Joins the samples of several inputs, all in one CRS, and works out the ground they cover.
class ScatterJoiner {
  public:
    /// `fromGrid` says that the outline passes through every cell centre along it.
    void add(Scatter scatter, bool fromGrid);

    /// Empty if no input has an outline of its own.
    [[nodiscard]] Footprint footprint() const;
    [[nodiscard]] std::size_t skipped() const { return mSkipped; }
    [[nodiscard]] const std::vector<Point3>& points() const { return mPoints; }
    /// As in Scatter, in order.
    [[nodiscard]] std::span<const std::pair<std::size_t, std::size_t>> lines() const
    {
        return mLines;
    }
    [[nodiscard]] bool hasFaces() const { return !mTriangles.empty(); }
    /// The ground of the inputs that are meshes is their own faces. Call it last.
    [[nodiscard]] Samples takeSamples(Units units, Duplicates duplicates, const Feedback& feedback,
                                      int threads);

  private:
    std::vector<Point3> mPoints;
    /// For each of mPoints.
    std::vector<bool> mIsInMesh;
    std::vector<std::array<std::uint32_t, 3>> mTriangles;
    std::vector<std::pair<std::size_t, std::size_t>> mLines;
    std::vector<Polygon> mGridOutlines;
    std::vector<Point3> mVoids;
    std::vector<Polygon> mOtherOutlines;
    /// The ranges of mPoints that came without an outline.
    std::vector<std::pair<std::size_t, std::size_t>> mLoose;
    std::size_t mSkipped = 0;
};

} // namespace tinsmith::plugin
