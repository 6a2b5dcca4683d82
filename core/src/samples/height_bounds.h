#pragma once

#include <vector>

#include "geometry/planar.h"
#include "tinsmith/grid.h"

namespace tinsmith {

/// The lowest and the highest height in each square block of a grid. A large triangle on level
/// ground is then judged a block at a time, and only the blocks that leave a doubt are read.
class HeightBounds {
  public:
    /// In cells.
    static constexpr int side = 16;

    /// The wrong way round for a block of nodata.
    struct Range {
        double lowest = infinity;
        double highest = -infinity;
    };

    explicit HeightBounds(const Grid& grid)
        : columns_((grid.columns() + side - 1) / side), rows_((grid.rows() + side - 1) / side),
          ranges_(static_cast<std::size_t>(columns_) * static_cast<std::size_t>(rows_))
    {
    }

    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int rows() const { return rows_; }
    [[nodiscard]] Range* row(int row) { return &ranges_[static_cast<std::size_t>(row) * columns_]; }
    [[nodiscard]] const Range* row(int row) const
    {
        return &ranges_[static_cast<std::size_t>(row) * columns_];
    }

  private:
    int columns_;
    int rows_;
    std::vector<Range> ranges_;
};

} // namespace tinsmith
