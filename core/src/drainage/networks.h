// The ways that water can take, for flood().
#pragma once

#include <span>

#include "drainage/flood.h"
#include "geometry/planar.h"
#include "tinsmith/grid.h"
#include "tinsmith/tin.h"

namespace tinsmith {

/// Along the edges of a mesh, and out over those that have only one triangle.
class EdgeNetwork {
  public:
    /// Keeps a reference to the vertices.
    explicit EdgeNetwork(const Tin& tin);

    [[nodiscard]] std::size_t size() const { return vertices_.size(); }
    [[nodiscard]] Point3 pointOf(Node node) const { return vertices_[node]; }
    [[nodiscard]] double heightOf(Node node) const { return vertices_[node].z; }
    [[nodiscard]] bool isOutlet(Node node) const { return isOutlet_[node]; }

    template <class Visit> void forEachNeighbour(Node node, const Visit& visit) const
    {
        for (std::size_t i = starts_[node]; i < starts_[node + 1]; ++i)
            visit(neighbours_[i]);
    }

  private:
    std::span<const Point3> vertices_;
    std::vector<std::size_t> starts_;
    std::vector<Node> neighbours_;
    std::vector<bool> isOutlet_;
};

/// From a cell to its eight neighbours, and out where it has a side on nodata or on nothing.
class CellNetwork {
  public:
    /// Keeps a reference.
    explicit CellNetwork(const Grid& grid) : grid_(grid), floats_(grid.floats()) {}

    [[nodiscard]] std::size_t size() const { return grid_.size(); }
    [[nodiscard]] Point3 pointOf(Node node) const
    {
        const auto [column, row] = cellOf(node);
        return {1.0 * column, 1.0 * row, heightOf(node)};
    }
    [[nodiscard]] double heightOf(Node node) const
    {
        return floats_.empty() ? grid_.doubles()[node] : floats_[node];
    }
    [[nodiscard]] bool isOutlet(Node node) const
    {
        const auto [column, row] = cellOf(node);
        return isValid(column, row) && !(isValid(column - 1, row) && isValid(column + 1, row) &&
                                         isValid(column, row - 1) && isValid(column, row + 1));
    }

    template <class Visit> void forEachNeighbour(Node node, const Visit& visit) const
    {
        constexpr std::array<std::pair<int, int>, 8> steps{
            {{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}};
        const auto [column, row] = cellOf(node);
        for (const auto& [across, down] : steps)
            if (isValid(column + across, row + down))
                visit(static_cast<Node>(grid_.index(column + across, row + down)));
    }

  private:
    [[nodiscard]] std::pair<int, int> cellOf(Node node) const
    {
        const auto columns = static_cast<Node>(grid_.columns());
        return {static_cast<int>(node % columns), static_cast<int>(node / columns)};
    }
    [[nodiscard]] bool isValid(int column, int row) const
    {
        return column >= 0 && row >= 0 && column < grid_.columns() && row < grid_.rows() &&
               !std::isnan(grid_.at(column, row));
    }

    const Grid& grid_;
    std::span<const float> floats_;
};

} // namespace tinsmith
