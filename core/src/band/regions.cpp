#include "band/regions.h"

#include <numeric>

#include "domain/linework.h"

namespace tinsmith {

Box boundsOf(const Polygon& polygon)
{
    Box bounds = emptyBox;
    for (const Ring& ring : polygon.rings)
        for (const Point2 p : ring)
            bounds = including(bounds, p);
    return bounds;
}

std::pair<double, double> Regions::Border::reach(double low, double high) const
{
    const auto at = [&](double y) { return a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x); };
    return std::minmax({a.y < low ? at(low) : a.x, b.y > high ? at(high) : b.x});
}

Regions::Regions(std::span<const Region> regions, double outside, const Frame& frame, double margin)
    : outside_(outside), margin_(margin)
{
    std::vector<Border> all;
    double rise = 0;
    for (std::size_t number = 0; number < regions.size(); ++number)
        for (const Ring& ring : regions[number].area->rings)
            for (std::size_t i = 0; i < ring.size(); ++i) {
                requireUsable(withHeight(ring[i], 0));
                const auto [a, b] = std::minmax(
                    {frame.fromMap(ring[i]), frame.fromMap(ring[(i + 1) % ring.size()])},
                    Precedes());
                all.push_back({a, b, number, regions[number].value});
                bounds_ = including(including(bounds_, a), b);
                rise += b.y - a.y;
            }
    if (!(rise > 0)) {
        bounds_ = emptyBox;
        return;
    }

    // So many slabs that a border is in about five.
    const double height = bounds_.yMax - bounds_.yMin;
    const auto count = static_cast<double>(all.size());
    const double slabs = std::ceil(std::min(4 * count * height / rise, count));
    slabsPerY_ = slabs / height;
    firstInSlab_.resize(static_cast<std::size_t>(slabs) + 1);
    for (const Border& border : all)
        for (std::size_t slab = slabOf(border.a.y); slab <= slabOf(border.b.y); ++slab)
            ++firstInSlab_[slab + 1];
    std::partial_sum(firstInSlab_.begin(), firstInSlab_.end(), firstInSlab_.begin());
    borders_.resize(firstInSlab_.back());
    std::vector<std::size_t> next = firstInSlab_;
    for (const Border& border : all)
        for (std::size_t slab = slabOf(border.a.y); slab <= slabOf(border.b.y); ++slab)
            borders_[next[slab]++] = border;
}

std::size_t Regions::slabOf(double y) const
{
    return static_cast<std::size_t>(std::clamp((y - bounds_.yMin) * slabsPerY_, 0.0,
                                               static_cast<double>(firstInSlab_.size() - 2)));
}

template <class Visit> void Regions::forEachCrossing(double y, Visit visit) const
{
    if (!(y >= bounds_.yMin && y < bounds_.yMax))
        return;
    const std::size_t slab = slabOf(y);
    for (std::size_t i = firstInSlab_[slab]; i < firstInSlab_[slab + 1]; ++i)
        if (const Border& border = borders_[i]; border.a.y <= y && y < border.b.y)
            visit(border, border.a.x + (y - border.a.y) / (border.b.y - border.a.y) *
                                           (border.b.x - border.a.x));
}

double Regions::lowestAt(Point2 p) const
{
    if (!contains(bounds_, p))
        return outside_;
    double lowest = infinity;
    // The polygon that the crossings so far have entered and not left.
    const Border* entered = nullptr;
    forEachCrossing(p.y, [&](const Border& border, double x) {
        if (x > p.x)
            return;
        const bool leaves = entered != nullptr && entered->region == border.region;
        if (entered != nullptr && !leaves)
            lowest = std::min(lowest, entered->value);
        entered = leaves ? nullptr : &border;
    });
    if (entered != nullptr)
        lowest = std::min(lowest, entered->value);
    return lowest < infinity ? lowest : outside_;
}

double Regions::lowestNear(Point2 p) const
{
    const Box place{p.x, p.y, p.x, p.y};
    double lowest = infinity;
    forEachBorderIn(grown(place, margin_),
                    [&](const Border& border) { lowest = std::min(lowest, border.value); });
    if (lowest == infinity)
        return lowestAt(p);
    for (const Point2 beside : cornersOf(grown(place, 2 * margin_)))
        lowest = std::min(lowest, lowestAt(beside));
    return lowest;
}

void Regions::lowestAlong(double y, std::span<double> values) const
{
    std::vector<std::tuple<std::size_t, double, double>> crossings;
    forEachCrossing(y, [&](const Border& border, double x) {
        crossings.emplace_back(border.region, x, border.value);
    });
    std::ranges::sort(crossings);
    const auto firstFrom = [&](std::size_t crossing) {
        return static_cast<std::size_t>(std::ceil(
            std::clamp(std::get<1>(crossings[crossing]), 0.0, static_cast<double>(values.size()))));
    };
    std::ranges::fill(values, infinity);
    for (std::size_t i = 0; i + 1 < crossings.size(); i += 2)
        for (std::size_t x = firstFrom(i), end = firstFrom(i + 1); x < end; ++x)
            values[x] = std::min(values[x], std::get<2>(crossings[i]));
    std::ranges::replace(values, infinity, outside_);
    forEachBeside(y, values.size(), margin_, [&](const Border& /*border*/, std::size_t x) {
        values[x] = lowestNear({static_cast<double>(x), y});
    });
}

bool Regions::meetsBorder(const Box& box) const
{
    bool meets = false;
    forEachBorderIn(box, [&](const Border& /*border*/) { meets = true; });
    return meets;
}

bool Regions::reaches(const Box& box) const
{
    return meetsBorder(box) || lowestAt({box.xMin, box.yMin}) != outside_;
}

} // namespace tinsmith
