#include "point_tiles/blocks.h"

#include <numeric>

#include "geometry/planar.h"
#include "support/monitor.h"
#include "support/pages.h"

namespace tinsmith {
namespace {

/// Against accidents, and quick enough for every reading. Any one changed number changes it.
std::uint64_t checksumOf(std::span<const Point3> points)
{
    const auto mix = [](std::uint64_t& sum, double value) {
        sum = std::rotl((sum ^ std::bit_cast<std::uint64_t>(value)) * 0x9e37'79b9'7f4a'7c15U, 29);
    };
    std::array<std::uint64_t, 3> sums{1, 2, 3};
    for (const Point3& p : points) {
        mix(sums[0], p.x);
        mix(sums[1], p.y);
        mix(sums[2], p.z);
    }
    return sums[0] + 3 * sums[1] + 5 * sums[2];
}

} // namespace

void storeInBlocks(std::span<const Point3> points, const Box& bounds, std::size_t blockSize,
                   const PointStorage& storage, std::vector<PointBlock>& blocks)
{
    const double wanted =
        std::ceil(static_cast<double>(points.size()) / static_cast<double>(blockSize));
    const Point2 size{bounds.xMax - bounds.xMin, bounds.yMax - bounds.yMin};
    const double side =
        std::max({std::sqrt(area(bounds) / wanted), longerSide(bounds) / wanted, 1e-100});
    const double perUnit = 1 / side;
    const auto stepOf = [&](double offset) { return static_cast<std::size_t>(offset * perUnit); };
    const std::size_t columns = stepOf(size.x) + 1;
    const auto squareOf = [&](const Point3& p) {
        return stepOf(p.y - bounds.yMin) * columns + stepOf(p.x - bounds.xMin);
    };

    std::vector<std::size_t> ends(columns * (stepOf(size.y) + 1));
    for (const Point3& p : points)
        ++ends[squareOf(p)];
    std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), std::size_t{0});
    auto sorted = largeVector<Point3>(points.size());
    for (const Point3& p : points)
        sorted[ends[squareOf(p)]++] = p;

    const std::size_t stored = blocks.empty() ? 0 : blocks.back().first + blocks.back().count;
    std::size_t first = 0;
    for (const std::size_t end : ends)
        while (first < end) {
            const auto run = std::span(sorted).subspan(first, std::min(end - first, 4 * blockSize));
            Box around = emptyBox;
            for (const Point3& p : run)
                around = including(around, p.xy());
            blocks.push_back({around, stored + first, run.size(), checksumOf(run)});
            first += run.size();
        }
    storage.append(sorted);
}

std::vector<Point3> storedPointsIn(const Box& tile, std::span<const PointBlock> blocks,
                                   const PointStorage& storage, std::size_t spare,
                                   const Feedback& feedback)
{
    std::vector<PointBlock> near;
    std::size_t most = spare;
    for (const PointBlock& block : blocks)
        if (overlap(block.bounds, tile)) {
            near.push_back(block);
            most += block.count;
        }
    // Points in no order, in many batches, can put every block near every tile.
    constexpr std::size_t mostReserved = 1U << 25U;
    std::vector<Point3> points;
    reserveLarge(points, std::min(most, mostReserved));
    std::vector<Point3> run;
    Monitor monitor(feedback);
    for (const PointBlock& block : near) {
        monitor.poll();
        run.resize(block.count);
        storage.read(block.first, run);
        if (checksumOf(run) != block.checksum)
            throw Error(message("The plan's copy of the points is damaged. Run Plan tiles again."));
        std::ranges::copy_if(run, std::back_inserter(points),
                             [&](const Point3& p) { return owns(tile, p.xy()); });
    }
    return points;
}

double spacingIn(const Box& tile, std::span<const PointBlock> blocks)
{
    std::vector<std::pair<double, std::size_t>> spacings;
    std::size_t total = 0;
    for (const PointBlock& block : blocks)
        if (overlap(block.bounds, tile)) {
            spacings.emplace_back(std::sqrt(area(block.bounds) / static_cast<double>(block.count)),
                                  block.count);
            total += block.count;
        }
    std::ranges::sort(spacings);
    std::size_t denser = 0;
    for (const auto& [spacing, count] : spacings)
        if (denser += count; 2 * denser >= total)
            return spacing;
    return 0;
}

} // namespace tinsmith
