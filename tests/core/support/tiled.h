// Meshing grids and points in tiles, all in memory.
#pragma once

#include "support/builders.h"
#include "support/terrain.h"
#include "tinsmith/point_tiles.h"

namespace tinsmith::test {

inline Tiling tilingOf(const Grid& grid, int tileSize, double tolerance, const Domain& domain = {})
{
    return {grid.columns(), grid.rows(), grid.transform(), Units::Planar, tileSize,
            tolerance,      domain};
}

inline Grid cut(const Grid& grid, const Window& w)
{
    return gridOf(
        w.columns, w.rows, [&](int x, int y) { return grid.at(w.column + x, w.row + y); },
        transformOf(w, grid.transform()));
}

inline Samples samplesOf(const Grid& grid)
{
    return Samples(cut(grid, {0, 0, grid.columns(), grid.rows()}));
}

inline Tile tileOf(const Grid& grid, const Tiling& tiling, std::size_t number,
                   const TileMethod& method = greedy)
{
    return TileBuilder(tiling, method).build(number, cut(grid, tiling.inputOf(number)));
}

inline Result inTiles(const Grid& grid, const Tiling& tiling, const TileMethod& method = greedy)
{
    return mergeTiles(
               tiling, [&](std::size_t number) { return tileOf(grid, tiling, number, method); },
               [&](const Window& window) { return cut(grid, window); })
        .result;
}

/// As the plugin does it, which thins the seams of compact's tiles.
inline Result inTiles(const Grid& grid, const Tiling& tiling, const CompactOptions& own,
                      int threads = 0)
{
    const auto method = [&](const Samples& samples, const Domain& domain, const Options& options,
                            const Feedback&) { return compact(samples, domain, options, own); };
    return mergeCompactTiles(
               tiling, [&](std::size_t number) { return tileOf(grid, tiling, number, method); },
               [&](const Window& window) { return cut(grid, window); }, own, {}, threads)
        .result;
}

inline Result inTiles(const Grid& grid, const Tiling& tiling, const Builder& builder)
{
    return builder.name == std::string("compact") ? inTiles(grid, tiling, CompactOptions{})
                                                  : inTiles(grid, tiling);
}

using Batches = std::vector<std::vector<Point3>>;

struct Survey {
    Survey(const Batches& batches, int tileSize, const Options& options, const Domain& domain = {},
           Duplicates duplicates = Duplicates::Mean, Units units = Units::Planar)
    {
        PointTilePlanner planner(tileSize, storage);
        for (const auto& batch : batches)
            planner.add(batch);
        tiling = planner.plan(domain, options, units, duplicates);
    }

    [[nodiscard]] MergedTiles mesh(const TileMethod& method = greedy, int threads = 1) const
    {
        return mergePointTiles(tiling, [&](std::size_t number) {
            return buildPointTile(tiling, number, storage, method, threads);
        });
    }

    std::vector<Point3> stored;
    PointStorage storage{[this](std::span<const Point3> more) {
                             stored.insert(stored.end(), more.begin(), more.end());
                         },
                         [this](std::size_t first, std::span<Point3> into) {
                             std::ranges::copy(std::span(stored).subspan(first, into.size()),
                                               into.begin());
                         }};
    PointTiling tiling;
};

} // namespace tinsmith::test
