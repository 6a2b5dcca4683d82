// The cells of the grid, read once and kept in square blocks, and where its nodata lies.
#pragma once

#include <map>

#include "support/monitor.h"
#include "tinsmith/pyramid.h"
#include "web/scratch.h"

namespace tinsmith {

/// For one thread.
class CellStore {
  public:
    /// Sees the heights in each window, row by row.
    using Visitor = std::function<void(const Window&, std::span<const double>)>;

    /// Reads the whole source, and reports progress.
    CellStore(const GridSource& source, Scratch& scratch, const Visitor& visit, Monitor& monitor);

    [[nodiscard]] int columns() const { return columns_; }
    [[nodiscard]] int rows() const { return static_cast<int>(gaps_.size()); }
    [[nodiscard]] const GeoTransform& transform() const { return transform_; }

    /// Nodata that reaches the edge of the grid is outside, as is all beyond that edge.
    enum class Kind : std::uint8_t { Data, Void, Outside };
    [[nodiscard]] Kind kindOf(int column, int row) const;
    /// Of a cell with data.
    [[nodiscard]] double at(int column, int row) const;
    /// The cells of the row that have data and border on the outside.
    [[nodiscard]] std::vector<int> rimIn(int row) const;

  private:
    /// A run of nodata in a row, up to but not including its end.
    struct Gap {
        int first = 0;
        int end = 0;
        bool isOutside = false;
    };
    struct Block {
        CellType type = CellType::Float32;
        Scratch::Place place;
    };
    struct Cached {
        std::vector<double> heights;
        std::size_t lastUse = 0;
    };

    void add(const Window& window, std::span<const double> heights, CellType type);
    void markOutside(Monitor& monitor);
    /// From the first that ends after the column.
    [[nodiscard]] std::size_t gapAfter(int column, int row) const;
    [[nodiscard]] Window blockAt(int column, int row) const;

    int columns_;
    GeoTransform transform_;
    Scratch& scratch_;
    /// By row.
    std::vector<std::vector<Gap>> gaps_;
    /// Those with data, by their first column and row.
    std::map<std::pair<int, int>, Block> blocks_;
    mutable std::map<std::pair<int, int>, Cached> cache_;
    mutable std::size_t uses_ = 0;
};

} // namespace tinsmith
