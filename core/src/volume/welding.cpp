#include "volume/welding.h"

#include <limits>
#include <new>

#include <tbb/parallel_sort.h>

namespace tinsmith {
namespace {

struct NumberedPoint {
    Point3 point;
    std::uint32_t number;
};

/// Sorts along an axis, and visits each run that has no gap wider than `reach`.
template <class Visit>
void forEachCluster(std::span<NumberedPoint> all, double Point3::*axis, double reach, Visit visit)
{
    const auto precedes = [=](const NumberedPoint& a, const NumberedPoint& b) {
        return std::pair(a.point.*axis, a.number) < std::pair(b.point.*axis, b.number);
    };
    if (all.size() > 100'000)
        tbb::parallel_sort(all.begin(), all.end(), precedes);
    else
        std::sort(all.begin(), all.end(), precedes);
    for (std::size_t first = 0, end = 1; end <= all.size(); ++end)
        if (end == all.size() || all[end].point.*axis - all[end - 1].point.*axis > reach) {
            visit(all.subspan(first, end - first));
            first = end;
        }
}

} // namespace

std::vector<std::uint32_t> weldNear(std::span<Point3> points, double reach, double rise,
                                    Monitor& monitor)
{
    if (points.size() > std::numeric_limits<std::uint32_t>::max())
        throw std::bad_alloc();
    std::vector<NumberedPoint> all(points.size());
    for (std::uint32_t i = 0; i < points.size(); ++i)
        all[i] = {points[i], i};
    std::vector<std::uint32_t> standIns(points.size());
    std::size_t done = 0;
    forEachCluster(all, &Point3::x, reach, [&](std::span<NumberedPoint> column) {
        forEachCluster(column, &Point3::y, reach, [&](std::span<NumberedPoint> place) {
            if (++done % 4096 == 0)
                monitor.poll();
            const Point3 middle = place[place.size() / 2].point;
            forEachCluster(place, &Point3::z, rise, [&](std::span<NumberedPoint> same) {
                const NumberedPoint& standIn = same[same.size() / 2];
                for (const NumberedPoint& one : same) {
                    points[one.number] = {middle.x, middle.y, standIn.point.z};
                    standIns[one.number] = standIn.number;
                }
            });
        });
    });
    return standIns;
}

} // namespace tinsmith
