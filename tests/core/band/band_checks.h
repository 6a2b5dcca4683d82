// The band worked out the plain way, with none of the library's indexes.
#pragma once

#include <gmock/gmock.h>

#include "support/grounds.h"
#include "support/random_domains.h"
#include "support/tiled.h"
#include "tinsmith/assess_band.h"

namespace tinsmith::test {

using testing::HasSubstr;

inline Polygon rectangle(const Box& box)
{
    const auto corners = cornersOf(box);
    return {{Ring(corners.begin(), corners.end())}};
}

inline bool encloses(const Polygon& polygon, Point2 p)
{
    bool inside = false;
    for (const Ring& ring : polygon.rings)
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point2 a = ring[i];
            const Point2 b = ring[(i + 1) % ring.size()];
            inside ^=
                (a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x);
        }
    return inside;
}

/// Of the places of the ground that the mesh covers.
inline std::size_t countOutside(const Tin& tin, std::span<const Point3> places,
                                const ErrorBand& band, double general)
{
    const Referee referee(tin);
    return std::ranges::count_if(places, [&](const Point3& p) {
        std::optional<double> tightest;
        for (const Zone& zone : band.zones)
            if (encloses(zone.area, p.xy()))
                tightest = std::min(tightest.value_or(infinity), zone.tolerance);
        const double most =
            allowanceFor(std::hypot(tightest.value_or(general), band.relative * p.z));
        const double error = referee.heightAt(p.xy()).value_or(p.z) - p.z;
        return error > (band.side == SafeSide::NeverAbove ? allowanceFor(0) : most) ||
               -error > (band.side == SafeSide::NeverBelow ? allowanceFor(0) : most);
    });
}

/// Random places of a grid's bilinear ground.
inline std::vector<Point3> placesOn(const Grid& grid, std::size_t count)
{
    std::vector<Point3> places =
        scatter(count, {0, 0, grid.columns() - 1.0, grid.rows() - 1.0}, [&](double x, double y) {
            const auto column = static_cast<int>(x);
            const auto row = static_cast<int>(y);
            const auto along = [&](int at) {
                return std::lerp(grid.at(column, at), grid.at(column + 1, at), x - column);
            };
            return std::lerp(along(row), along(row + 1), y - row);
        });
    for (Point3& p : places)
        p = withHeight(grid.transform()(p.xy() + Point2{0.5, 0.5}), p.z);
    return places;
}

/// The heights at which the mesh covers those of the places that are in the polygon.
inline HeightSpan heightsIn(const Tin& tin, std::span<const Point3> places, const Polygon& polygon)
{
    HeightSpan heights;
    for (const auto& [a, b, c] : tin.triangles) {
        const Triangle t{tin.vertices[a], tin.vertices[b], tin.vertices[c]};
        const auto isUnder = [&](const Point3& p) {
            return doubleArea({t[0], t[1], p}) > 0 && doubleArea({t[1], t[2], p}) > 0 &&
                   doubleArea({t[2], t[0], p}) > 0 && encloses(polygon, p.xy());
        };
        if (std::ranges::any_of(places, isUnder))
            for (const Point3& corner : t)
                heights.include(corner.z);
    }
    return heights;
}

} // namespace tinsmith::test
