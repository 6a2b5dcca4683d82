// Where neighbouring samples have exactly the same height.
#pragma once

#include "samples/sample_set.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// A grid's own cells, or a lattice over scattered samples with about one in each cell.
class LevelCells {
  public:
    /// Keeps a reference to the samples.
    LevelCells(const SampleSet& samples, const Domain& domain, Monitor& monitor);

    struct Cell {
        int column;
        int row;
    };
    /// Cells of one height that touch.
    struct Area {
        double level = 0;
        std::vector<Cell> cells = {};
        /// How many of them are surrounded by others.
        std::size_t inner = 0;
        bool reachesSide = false;
        /// Whether it is one step of a slope whose heights were rounded.
        bool isTerrace = false;
    };
    /// All that have a cell which is three or more from any other height.
    [[nodiscard]] std::vector<Area> areas(Monitor& monitor) const;

    [[nodiscard]] const Grid& grid() const { return lattice_ ? *lattice_ : *samples_.grid(); }
    [[nodiscard]] bool holds(int column, int row) const
    {
        return column >= 0 && row >= 0 && column < grid().columns() && row < grid().rows();
    }
    /// NaN without a sample. Infinite where samples differ, or a constraint gives another height.
    [[nodiscard]] double at(int column, int row) const
    {
        if (!holds(column, row))
            return noHeight;
        return !isTaken_.empty() && isTaken_[grid().index(column, row)] ? infinity
                                                                        : grid().at(column, row);
    }

  private:
    void takeLine(const Point3& a, const Point3& b, const Frame& frame);
    void takeFlats(const std::vector<Flat>& flats, const Frame& frame);
    [[nodiscard]] Area flood(Cell start, std::vector<bool>& seen, Monitor& monitor) const;

    const SampleSet& samples_;
    std::optional<Grid> lattice_;
    /// By cell; empty if there are no constraints.
    std::vector<bool> isTaken_;
};

} // namespace tinsmith
