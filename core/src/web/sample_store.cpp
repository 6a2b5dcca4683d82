#include "web/sample_store.h"

namespace tinsmith {

void SampleStore::add(std::span<Point3> neighbours)
{
    if (neighbours.empty())
        return;
    const auto [west, east] = std::ranges::minmax(neighbours, {}, &Point3::x);
    if (east.x - west.x <= 180)
        return addBlock(neighbours);
    // Across the antimeridian, one box would reach round the globe.
    const auto eastern =
        std::ranges::stable_partition(neighbours, [](const Point3& p) { return p.x < 0; });
    addBlock({neighbours.begin(), eastern.begin()});
    addBlock(eastern);
}

void SampleStore::addBlock(std::span<const Point3> points)
{
    if (points.empty())
        return;
    Box bounds = emptyBox;
    for (const Point3& p : points) {
        requireInRange(p);
        bounds = including(bounds, p.xy());
        summary_.lowest = std::min(summary_.lowest, p.z);
        summary_.highest = std::max(summary_.highest, p.z);
    }
    summary_.count += points.size();
    if (blocks_.size() % groupSize == 0)
        groups_.push_back(emptyBox);
    for (const Point2 corner : cornersOf(bounds)) {
        groups_.back() = including(groups_.back(), corner);
        summary_.bounds = including(summary_.bounds, corner);
    }
    blocks_.push_back({bounds, points.size(), scratch_.write(std::as_bytes(points))});
}

std::size_t SampleStore::countIn(std::span<const std::size_t> blocks) const
{
    std::size_t count = 0;
    for (const std::size_t block : blocks)
        count += blocks_[block].count;
    return count;
}

std::vector<std::size_t> SampleStore::blocksIn(const Box& box) const
{
    const auto reaches = [&](const Box& bounds) {
        return std::ranges::any_of(std::array{0.0, -360.0, 360.0}, [&](double turn) {
            return overlap(bounds, {box.xMin + turn, box.yMin, box.xMax + turn, box.yMax});
        });
    };
    std::vector<std::size_t> found;
    for (std::size_t group = 0; group < groups_.size(); ++group) {
        if (!reaches(groups_[group]))
            continue;
        for (std::size_t i = group * groupSize;
             i < std::min((group + 1) * groupSize, blocks_.size()); ++i)
            if (reaches(blocks_[i].bounds))
                found.push_back(i);
    }
    return found;
}

void SampleStore::appendTo(std::vector<Point3>& points, std::size_t block) const
{
    const std::size_t count = blocks_[block].count;
    points.resize(points.size() + count);
    scratch_.read(blocks_[block].place, std::as_writable_bytes(std::span(points).last(count)));
}

SamplesAtHand::SamplesAtHand(std::vector<Point3> points, Monitor& monitor)
{
    const auto poll = [&] {
        monitor.poll();
        return false;
    };
    if (!points.empty())
        samples_.emplace(std::move(points), Units::Degrees, Duplicates::Mean, Feedback{{}, poll});
}

} // namespace tinsmith
