#pragma once

#include "domain/seed.h"
#include "tinsmith/pyramid.h"

namespace tinsmith {

/// A grid over scattered samples, with cells about as far apart as they are. It gives the tiles
/// their outline and the heights between the samples, from the ground that the builders use.
class PointGrid {
  public:
    /// Keeps the references. Throws Error if the samples make no surface within the extent.
    PointGrid(const SampleSet& samples, const std::optional<Box>& extent, Monitor& monitor);

    /// Valid while this lives.
    [[nodiscard]] GridSource source();
    /// Appends the samples within the extent, each of which is in one cell only. Where there is
    /// none near, a cell's centre stands in: else the fall beyond the hull could reach far into it.
    void collect(const Window& window, std::span<const double> heights,
                 std::vector<Point3>& found) const;

  private:
    void samplesIn(const Window& window, std::vector<Point3>& found) const;
    [[nodiscard]] Point2 centreOf(int column, int row) const;
    [[nodiscard]] std::pair<int, int> cellOf(const Point3& p) const;
    [[nodiscard]] Grid read(const Window& window);

    const SampleSet& samples_;
    Domain domain_;
    Seeder seeder_;
    Box area_;
    double side_ = 0;
};

} // namespace tinsmith
