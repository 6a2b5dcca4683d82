#include "drainage/merged.h"
#include "point_tiles/blocks.h"
#include "tiles/local_domains.h"
#include "tinsmith/drainage.h"

namespace tinsmith {

WindowedGround windowsOf(const Tiling& tiling, const CellReader& read)
{
    const Box bounds{0, 0, tiling.columns - 1.0, tiling.rows - 1.0};
    return {.bounds = bounds,
            .fromMap = [frame = frameOf(tiling)](Point2 p) { return frame.fromMap(p); },
            .countIn = [bounds](const Box& box) { return area(intersection(box, bounds)); },
            .mostInWindow = 4e7,
            .samplesIn = [&](const Box& box) -> std::optional<Samples> {
                Grid cells = read(windowRound(box, tiling));
                if (!hasData(cells))
                    return std::nullopt;
                return Samples(std::move(cells), tiling.units);
            },
            .domainIn = [&tiling, domains = std::make_shared<LocalDomains>(tiling)](
                            const Box& box) { return domains->of(windowRound(box, tiling), {}); }};
}

WindowedGround windowsOf(const PointTiling& tiling, const PointStorage& storage)
{
    Box bounds = emptyBox;
    for (const PointBlock& block : tiling.blocks)
        for (const Point2 corner : cornersOf(block.bounds))
            bounds = including(bounds, corner);
    const auto countIn = [&](const Box& box) {
        double count = 0;
        for (const PointBlock& block : tiling.blocks)
            count += overlap(block.bounds, box) ? static_cast<double>(block.count) : 0;
        return count;
    };
    const auto samplesIn = [&](const Box& box) -> std::optional<Samples> {
        std::vector<Point3> points =
            storedPointsIn(grown(box, longerSide(box) / 64), tiling.blocks, storage, 0, {});
        if (points.empty())
            return std::nullopt;
        return Samples(std::move(points), tiling.units, tiling.duplicates);
    };
    const auto domainIn = [&](const Box& box) {
        Domain domain;
        domain.maxEdge = tiling.maxEdge;
        domain.band = tiling.band;
        domain.flats = tiling.flats;
        for (const PointTile& tile : tiling.tiles)
            if (overlap(tile.box, box)) {
                std::ranges::copy(tile.breaklines, std::back_inserter(domain.breaklines));
                std::ranges::copy(tile.keepPoints, std::back_inserter(domain.keepPoints));
            }
        return domain;
    };
    return {bounds, [](Point2 p) { return p; }, countIn, 4e6, samplesIn, domainIn};
}

void drainPointTiles(MergedTiles& merged, const PointTiling& tiling, const PointStorage& storage,
                     const Feedback& feedback, int threads)
{
    if (tiling.drainage)
        drainMerged(merged, windowsOf(tiling, storage), feedback, threads);
}

} // namespace tinsmith
