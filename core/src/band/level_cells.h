// Where neighbouring samples have exactly the same height.
#pragma once

#include <map>
#include <unordered_set>

#include "samples/sample_set.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// A grid's own cells, or a lattice over scattered samples with about one in each cell.
class LevelCells {
  public:
    /// Keeps a reference to the samples.
    LevelCells(const SampleSet& samples, const Domain& domain, Monitor& monitor);

    /// The cells of a row from `first` up to but not including `end`.
    struct Span {
        int row;
        int first;
        int end;
    };
    /// Cells of one height that touch.
    struct Area {
        double level = 0;
        std::vector<Span> spans = {};
        /// How many of its cells are surrounded by others.
        std::size_t inner = 0;
        bool reachesSide = false;
        /// Whether it is one step of a slope whose heights were rounded.
        bool isTerrace = false;
        /// Whether it is the ground between buildings, in a raster of their heights.
        bool isBuiltUp = false;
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
    /// The longest of one height through that cell.
    [[nodiscard]] Span spanAt(int column, int row) const;
    /// By height, at least one span of each of the areas.
    [[nodiscard]] std::map<double, std::vector<Span>> seeds(Monitor& monitor) const;
    /// `seen` has the first cells of the spans that belong to an area already.
    [[nodiscard]] Area flood(Span start, std::unordered_set<std::size_t>& seen,
                             Monitor& monitor) const;

    const SampleSet& samples_;
    std::optional<Grid> lattice_;
    /// By cell; empty if there are no constraints.
    std::vector<bool> isTaken_;
};

} // namespace tinsmith
