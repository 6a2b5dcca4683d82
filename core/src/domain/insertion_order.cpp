#include "domain/insertion_order.h"

#include "geometry/planar.h"
#include "support/random.h"

namespace tinsmith {
namespace {

/// Halves the points by x and y in turn, going back and forth so that neighbours stay together.
void sortAlongCurve(std::span<std::uint32_t> order, std::span<const Point3> points, bool byX,
                    bool backwards, bool acrossBackwards, Monitor& monitor)
{
    // Neither ties nor the order within the last few are left to the library.
    if (order.size() < 4) {
        std::ranges::sort(order);
        return;
    }
    if (order.size() > 10'000)
        monitor.poll();
    const std::size_t half = order.size() / 2;
    const double Point3::*axis = byX ? &Point3::x : &Point3::y;
    std::ranges::nth_element(order, order.begin() + static_cast<std::ptrdiff_t>(half),
                             [&](std::uint32_t a, std::uint32_t b) {
                                 if (points[a].*axis == points[b].*axis)
                                     return a < b;
                                 return backwards ? points[b].*axis < points[a].*axis
                                                  : points[a].*axis < points[b].*axis;
                             });
    sortAlongCurve(order.first(half), points, !byX, acrossBackwards, backwards, monitor);
    sortAlongCurve(order.subspan(half), points, !byX, !acrossBackwards, backwards, monitor);
}

} // namespace

std::vector<std::uint32_t> insertionOrder(std::span<const Point3> points, Monitor& monitor)
{
    // A point is in the last round with odds of 7 in 8, else in the one before, and so on.
    std::vector<std::vector<std::uint32_t>> rounds(12);
    Random random;
    for (std::uint32_t i = 0; i < points.size(); ++i) {
        std::size_t round = rounds.size() - 1;
        while (round > 0 && random.below(8) == 0)
            --round;
        rounds[round].push_back(i);
    }
    std::vector<std::uint32_t> order;
    order.reserve(points.size());
    for (std::vector<std::uint32_t>& round : rounds) {
        sortAlongCurve(round, points, true, false, false, monitor);
        order.insert(order.end(), round.begin(), round.end());
    }
    return order;
}

} // namespace tinsmith
