#pragma once

#include <map>
#include <unordered_map>

#include "samples/sample_set.h"
#include "tiles/layout.h"

namespace tinsmith {

/// Joins the meshes of tiles at their seams.
class SeamJoiner {
  public:
    explicit SeamJoiner(const Frame& frame) : frame_(frame), reach_(1.01 * frame.snap()) {}

    /// Throws Error if the mesh outgrows its 31-bit numbers.
    void add(const Tin& tile, const std::vector<Seam>& seams);
    [[nodiscard]] Tin finish();
    /// Where on the map two tiles gave one vertex the most different heights. The first one's
    /// stands.
    [[nodiscard]] const Disagreement& largestStep() const { return largestStep_; }

  private:
    /// A whole row (false) or column (true) of the grid.
    using Line = std::pair<bool, double>;

    std::uint32_t numberOf(const Point3& vertex, const std::vector<Seam>& seams);
    /// A vertex on a seam strictly between these two, if there is one.
    [[nodiscard]] std::optional<std::uint32_t> vertexBetween(std::uint32_t a,
                                                             std::uint32_t b) const;

    Frame frame_;
    /// No more than a tile itself snaps, as vertices any farther apart may differ in height.
    double reach_;
    /// The first vertex that the current tile added.
    std::size_t firstOwn_ = 0;
    Tin tin_;
    /// The vertices on each line, by their other coordinate.
    std::map<Line, std::map<double, std::uint32_t>> lines_;
    /// The cell coordinates of those vertices, exactly on their lines.
    std::unordered_map<std::uint32_t, Point2> cells_;
    std::vector<bool> onSeam_;
    Disagreement largestStep_;
};

} // namespace tinsmith
