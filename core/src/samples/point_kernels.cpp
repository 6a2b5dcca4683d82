#include "samples/point_kernels.h"

#include <bit>

#include "samples/targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "samples/point_kernels.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace tinsmith::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Coordinates = hn::CappedTag<double, sparePoints>;
using CoordinateLanes = hn::Vec<Coordinates>;

/// Calls visit(first point, which are under the triangle, their errors) for each vector of points.
template <class Visit>
HWY_INLINE void forEachVectorOf(Stretches stretches, const Triangle& t, double snap, Visit visit)
{
    const Coordinates d;
    const auto all = [&](double value) HWY_ATTR { return hn::Set(d, value); };
    const Plane plane(t);
    const Box bounds = grown(boundsOf(t), snap);
    std::array<Point2, 3> side;
    std::array<double, 3> margin{};
    for (std::size_t i = 0; i < 3; ++i) {
        side[i] = t[(i + 1) % 3].xy() - t[i].xy();
        margin[i] = -snap * std::sqrt(squaredLength(side[i]));
    }
    for (const std::span<const Point3> points : stretches)
        for (std::size_t first = 0; first < points.size(); first += hn::Lanes(d)) {
            CoordinateLanes x;
            CoordinateLanes y;
            CoordinateLanes z;
            hn::LoadInterleaved3(d, reinterpret_cast<const double*>(&points[first]), x, y, z);
            const auto isWithin = [&](std::size_t i) HWY_ATTR {
                return hn::Ge(all(side[i].x) * (y - all(t[i].y)) -
                                  all(side[i].y) * (x - all(t[i].x)),
                              all(margin[i]));
            };
            // The box trims the long tip that the margins add to a sharp corner.
            const auto inBox =
                hn::And(hn::And(hn::Ge(x, all(bounds.xMin)), hn::Le(x, all(bounds.xMax))),
                        hn::And(hn::Ge(y, all(bounds.yMin)), hn::Le(y, all(bounds.yMax))));
            const auto inStretch = hn::FirstN(d, std::min(points.size() - first, sparePoints));
            const CoordinateLanes rise =
                all(plane.slope.x) * (x - all(t[0].x)) + all(plane.slope.y) * (y - all(t[0].y));
            visit(&points[first],
                  hn::And(hn::And(hn::And(isWithin(0), isWithin(1)), isWithin(2)),
                          hn::And(inBox, inStretch)),
                  hn::Abs(all(t[0].z) + rise - z));
        }
}

void findWorstPoint(Stretches stretches, const Triangle& t, double snap, Misfit& worst)
{
    const Coordinates d;
    const Point3* const start = stretches.front().data();
    auto errors = hn::Zero(d);
    auto places = hn::Zero(d);
    forEachVectorOf(stretches, t, snap, [&](const Point3* first, auto under, auto error) HWY_ATTR {
        const auto worse = hn::And(under, hn::Gt(error, errors));
        errors = hn::IfThenElse(worse, error, errors);
        places = hn::IfThenElse(worse, hn::Set(d, static_cast<double>(first - start)), places);
    });
    const auto largest = hn::MaxOfLanes(d, errors);
    const double place = hn::GetLane(hn::MinOfLanes(
        d, hn::IfThenElse(hn::Eq(errors, largest), places + hn::Iota(d, 0), hn::Set(d, infinity))));
    if (hn::GetLane(largest) > worst.error)
        worst = {start[static_cast<std::ptrdiff_t>(place)], hn::GetLane(largest)};
}

void collectPoints(Stretches stretches, const Triangle& t, double snap, std::vector<Point3>& found)
{
    forEachVectorOf(stretches, t, snap, [&](const Point3* first, auto under, auto) HWY_ATTR {
        std::array<std::uint8_t, 8> bits{};
        hn::StoreMaskBits(Coordinates(), under, bits.data());
        for (unsigned left = bits[0]; left != 0; left &= left - 1)
            found.push_back(first[std::countr_zero(left)]);
    });
}

void lowerErrors(Stretches stretches, const Triangle& t, double snap, const Point3* first,
                 double* errors)
{
    const Coordinates d;
    forEachVectorOf(stretches, t, snap, [&](const Point3* points, auto under, auto error) HWY_ATTR {
        double* const at = errors + (points - first);
        const auto known = hn::LoadU(d, at);
        hn::StoreU(hn::IfThenElse(hn::AndNot(hn::Le(known, error), under), error, known), d, at);
    });
}

} // namespace tinsmith::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tinsmith::kernels {

HWY_EXPORT(findWorstPoint);
HWY_EXPORT(collectPoints);
HWY_EXPORT(lowerErrors);

void findWorstPoint(Stretches stretches, const Triangle& t, double snap, Misfit& worst)
{
    HWY_DYNAMIC_DISPATCH(findWorstPoint)(stretches, t, snap, worst);
}

void collectPoints(Stretches stretches, const Triangle& t, double snap, std::vector<Point3>& found)
{
    HWY_DYNAMIC_DISPATCH(collectPoints)(stretches, t, snap, found);
}

void lowerErrors(Stretches stretches, const Triangle& t, double snap, const Point3* first,
                 double* errors)
{
    HWY_DYNAMIC_DISPATCH(lowerErrors)(stretches, t, snap, first, errors);
}

} // namespace tinsmith::kernels
#endif
