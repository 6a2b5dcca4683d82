#include "band/flat_settler.h"

#include <numeric>

#include "band/regions.h"
#include "domain/linework.h"
#include "domain/polygons.h"
#include "domain/rings.h"

namespace tinsmith {
namespace {

double medianOf(std::vector<std::pair<double, std::size_t>>& counted)
{
    std::ranges::sort(counted);
    std::size_t total = 0;
    for (auto& [z, count] : counted)
        count = total += count;
    const auto at = [&](std::size_t rank) {
        return std::ranges::upper_bound(counted, rank, {}, &std::pair<double, std::size_t>::second)
            ->first;
    };
    return std::midpoint(at((total - 1) / 2), at(total / 2));
}

/// For shells that run counter-clockwise and holes that run clockwise.
double areaOfValid(const Polygon& polygon)
{
    double sum = 0;
    for (const Ring& ring : polygon.rings)
        sum += signedArea(ring);
    return sum;
}

} // namespace

FlatSettler::FlatSettler(std::span<const Flat> flats)
{
    constexpr std::size_t mostCorners = 32;
    for (const Flat& given : flats) {
        const bool hasLevel = given.level && !std::isnan(*given.level);
        for (const Ring& ring : given.area.rings)
            for (const Point2 p : ring)
                requireUsable(withHeight(p, hasLevel ? *given.level : 0));
        Polygon valid{unite({&given.area, 1}, std::nullopt)};
        if (valid.rings.empty())
            continue;
        const Box bounds = boundsOf(valid);
        Entry& entry = entries_.emplace_back(
            Entry{{std::move(valid), hasLevel ? given.level : std::nullopt}, bounds});
        // The last point of a ring repeats its first.
        const Ring& shell = entry.flat.area.rings.front();
        for (std::size_t i = 0; !hasLevel && i + 1 < shell.size();
             i += 1 + shell.size() / mostCorners)
            entry.corners.push_back({shell[i]});
    }
}

bool FlatSettler::needs(const Box& box) const
{
    return std::ranges::any_of(entries_, [&](const Entry& entry) {
        return !entry.flat.level && overlap(entry.bounds, box);
    });
}

void FlatSettler::add(const SampleSet& samples, const Box& own, Monitor& monitor)
{
    const Box onMap = samples.frame().boundsOnMap(own);
    for (Entry& entry : entries_) {
        if (entry.flat.level || !overlap(entry.bounds, onMap))
            continue;
        gatherInside(entry, samples, own, monitor);
        if (entry.heights.empty())
            gatherNearest(entry, samples);
    }
}

void FlatSettler::gatherInside(Entry& entry, const SampleSet& samples, const Box& own,
                               Monitor& monitor)
{
    const Frame& frame = samples.frame();
    const Regions region(std::array{Regions::Region{&entry.flat.area, 0}}, infinity, frame,
                         frame.snap());
    Box box = emptyBox;
    for (const Point2 corner : cornersOf(entry.bounds))
        box = including(box, frame.fromMap(corner));
    box = intersection(intersection(grown(box, frame.snap()), own), samples.summary().bounds);
    // In strips, so that a sea is never in memory as points.
    const double height = longerSide(samples.summary().bounds) /
                          std::ceil(static_cast<double>(samples.summary().count) / 100'000);
    std::vector<Point3> strip;
    for (double top = box.yMin; top <= box.yMax && box.xMin <= box.xMax;) {
        monitor.poll();
        const double bottom = std::min(top + height, box.yMax);
        strip.clear();
        samples.collect(Box{box.xMin, top, box.xMax, bottom}, strip);
        top = std::nextafter(bottom, infinity);
        for (const Point3& p : strip) {
            if (region.lowestNear(p.xy()) != 0)
                continue;
            if (entry.heights.empty() || entry.heights.back().first != p.z)
                entry.heights.emplace_back(p.z, 0);
            ++entry.heights.back().second;
        }
    }
}

void FlatSettler::gatherNearest(Entry& entry, const SampleSet& samples)
{
    const Box& bounds = samples.summary().bounds;
    std::vector<Point3> near;
    for (Corner& corner : entry.corners) {
        const Point2 p = samples.frame().fromMap(corner.position);
        const Point2 start{std::clamp(p.x, bounds.xMin, bounds.xMax),
                           std::clamp(p.y, bounds.yMin, bounds.yMax)};
        const Box place{start.x, start.y, start.x, start.y};
        near.clear();
        // The first square to hold a sample is half as wide as one that holds the nearest.
        double reach = std::max(longerSide(bounds) / 65536, samples.frame().snap());
        for (; near.empty(); reach *= 2)
            samples.collect(grown(place, reach), near);
        samples.collect(grown(place, reach), near);
        for (const Point3& sample : near)
            if (const double distance = squaredLength(sample.xy() - p);
                distance < corner.squaredDistance)
                corner = {corner.position, distance, sample.z};
    }
}

// A TIN has no vertical step, so between two levels it needs a slope, which may be very steep.
void FlatSettler::setApart(double snap, double slopeWidth, std::vector<Message>& warnings)
{
    constexpr double snapsApart = 64;
    constexpr double leastShareOfSize = 1e-5;
    constexpr double mostShareOfSize = 0.02;
    std::vector<std::size_t> byWest(entries_.size());
    std::iota(byWest.begin(), byWest.end(), 0);
    std::ranges::stable_sort(byWest, {}, [&](std::size_t i) { return entries_[i].bounds.xMin; });
    std::vector<std::tuple<double, std::size_t, std::size_t>> meetings;
    for (auto west = byWest.begin(); west != byWest.end(); ++west) {
        const Entry& one = entries_[*west];
        const Box reach = grown(one.bounds, snapsApart * snap);
        for (auto east = west + 1;
             east != byWest.end() && entries_[*east].bounds.xMin <= reach.xMax; ++east)
            if (const Entry& other = entries_[*east];
                one.flat.level != other.flat.level && overlap(reach, other.bounds) &&
                areWithin(one.flat.area, other.flat.area, snapsApart / 2 * snap)) {
                const auto [stays, yields] =
                    std::minmax({std::pair(areaOfValid(one.flat.area), *west),
                                 std::pair(areaOfValid(other.flat.area), *east)});
                meetings.emplace_back(stays.first, stays.second, yields.second);
            }
    }
    if (meetings.empty())
        return;

    // The smallest first, so that none yields to a part that has itself gone.
    std::ranges::sort(meetings);
    for (const auto& [size, stays, yields] : meetings) {
        const double side = longerSide(entries_[stays].bounds);
        const double gap =
            std::max(snapsApart * snap,
                     std::clamp(slopeWidth, leastShareOfSize * side, mostShareOfSize * side));
        Polygon& area = entries_[yields].flat.area;
        area.rings = keptClearOf(area, entries_[stays].flat.area, gap);
    }
    const auto& [size, stays, yields] = meetings.front();
    const Box shared = intersection(entries_[stays].bounds, entries_[yields].bounds);
    warnings.push_back(message("%1 pairs of flats overlap or touch at different heights, one near "
                               "(%2, %3). The smaller of each keeps its area, and a narrow slope "
                               "parts it from the other.",
                               meetings.size(), (shared.xMin + shared.xMax) / 2,
                               (shared.yMin + shared.yMax) / 2));
}

std::vector<Flat> FlatSettler::finish(const Frame& frame, std::vector<Message>& notes,
                                      std::vector<Message>& warnings, double slopeWidth)
{
    HeightSpan medians;
    std::size_t count = 0;
    for (Entry& entry : entries_) {
        if (entry.heights.empty())
            for (const Corner& corner : entry.corners)
                if (!std::isnan(corner.z))
                    entry.heights.emplace_back(corner.z, 1);
        if (entry.heights.empty())
            continue;
        medians.include(entry.flat.level.emplace(medianOf(entry.heights)));
        ++count;
    }
    if (count > 0)
        notes.push_back(message("%1 flats have no height, so each takes the median of its ground: "
                                "from %2 to %3.",
                                count, medians.lowest, medians.highest));
    std::erase_if(entries_, [](const Entry& entry) { return !entry.flat.level; });
    setApart(longerSide(frame.boundsOnMap({0, 0, frame.snap(), frame.snap()})), slopeWidth,
             warnings);

    std::vector<Flat> flats;
    for (Entry& entry : entries_)
        if (!entry.flat.area.rings.empty())
            flats.push_back(std::move(entry.flat));
    return flats;
}

} // namespace tinsmith
