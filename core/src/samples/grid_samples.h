#pragma once

#include "samples/kernels.h"

namespace tinsmith {

/// The valid cells of a grid, scanned in row spans.
class GridSamples final : public SampleSet {
  public:
    GridSamples(Grid&& grid, Units units, Monitor& monitor);

    [[nodiscard]] const Grid* grid() const override { return &grid_; }
    [[nodiscard]] Misfit worst(const Triangle& t, double limit, double enough) const override;
    void worstOfEach(std::span<const Triangle> triangles, double limit, double enough,
                     std::span<Misfit> misfits) const override;
    [[nodiscard]] Strain strain(const Triangle& t, double limit) const override;
    void collect(const Triangle& t, std::vector<Point3>& found) const override;
    void collect(const Box& box, std::vector<Point3>& found) const override;
    [[nodiscard]] Tally measure(const Triangulation& mesh, double limit,
                                Monitor& monitor) const override;

  private:
    struct Survey {
        Summary summary;
        HeightBounds bounds;
    };

    GridSamples(Survey survey, Grid&& grid, Units units);
    [[nodiscard]] static Survey survey(Grid& grid, Monitor& monitor);

    [[nodiscard]] Point3 sample(int column, int row) const
    {
        return {1.0 * column, 1.0 * row, grid_.at(column, row)};
    }
    template <class Visit> void forEachCell(const Triangle& t, Visit visit) const;
    void findWorst(std::span<const Triangle> triangles, const kernels::Search& search,
                   std::span<Misfit> misfits) const;
    /// For an error too close to the limit for single precision to decide.
    [[nodiscard]] Misfit worstExactly(const Triangle& t) const;

    Grid grid_;
    HeightBounds bounds_;
};

} // namespace tinsmith
