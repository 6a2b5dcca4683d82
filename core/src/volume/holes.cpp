#include "volume/holes.h"

#include "domain/grid_outline.h"
#include "domain/polygons.h"
#include "domain/rings.h"
#include "samples/sample_set.h"
#include "tinsmith/tin_edits.h"
#include "volume/integrals.h"
#include "volume/triangles.h"

namespace tinsmith {
namespace {

/// On the terrain's own map. The slits that rounding leaves between faces are none.
std::vector<Ring> innerRingsOf(const Terrain& terrain, Monitor& monitor)
{
    const SampleSet& samples = terrain.samples.set();
    std::vector<Ring> rings;
    if (const Grid* grid = samples.grid()) {
        rings = traceOutline(*grid, false, monitor);
        std::erase_if(rings, [](const Ring& ring) { return signedArea(ring) > 0; });
        for (Ring& ring : rings)
            for (Point2& p : ring)
                p = grid->transform()(p + Point2{0.5, 0.5});
        return rings;
    }
    std::vector<Polygon> outline = terrain.domain.footprint.polygons;
    if (outline.empty() && samples.source() != nullptr)
        outline = {outlineOf(samples.source()->tin)};
    rings = unite(outline, std::nullopt);
    const double slit = 1e-7 * areaWithin(rings);
    std::erase_if(rings, [&](const Ring& ring) { return signedArea(ring) > -slit; });
    return rings;
}

double areaInside(std::span<const Point3> border, const VolumeOptions& options)
{
    const Point2 origin = border[0].xy();
    const Integrator integrator(options, origin);
    double sum = 0;
    for (std::size_t i = 2; i < border.size(); ++i)
        sum += integrator.over(relativeTo({border[0], border[i - 1], border[i]}, origin)).area;
    return std::abs(sum);
}

} // namespace

Holes holesIn(const Terrain& terrain, const Facets* other, const VolumeOptions& options,
              Monitor& monitor)
{
    const auto isOnOther = [&](const Point3& p) { return !std::isnan(other->heightAt(p.xy())); };
    Holes holes;
    double largest = 0;
    for (const Ring& ring : innerRingsOf(terrain, monitor)) {
        monitor.poll();
        std::vector<Point3> border;
        for (const Point2 p : ring)
            border.push_back(withHeight(p, 0));
        place(border, terrain, monitor);
        std::erase_if(border, [](const Point3& p) { return std::isnan(p.z); });
        if (border.empty() || (other != nullptr && std::ranges::none_of(border, isOnOther)))
            continue;
        const double area = areaInside(border, options);
        ++holes.count;
        holes.area += area;
        if (area > largest) {
            largest = area;
            holes.place = border[0].xy();
        }
    }
    return holes;
}

void warnOfZeros(const Terrain& terrain, std::vector<Message>& warnings, Monitor& monitor)
{
    if (terrain.samples.lowest() != 0 && terrain.samples.highest() != 0)
        return;
    HeightSpan others;
    const auto add = [&](double z) {
        if (z != 0 && std::isfinite(z))
            others.include(z);
    };
    const SampleSet& samples = terrain.samples.set();
    if (const Grid* grid = samples.grid()) {
        for (int row = 0; row < grid->rows(); ++row) {
            monitor.poll();
            for (int column = 0; column < grid->columns(); ++column)
                add(grid->at(column, row));
        }
    } else {
        for (const Point3& p : samples.points())
            add(p.z);
    }
    // A shore or a building rises from 0 by less, and a made-up solid has one other height.
    constexpr double suspectStep = 10;
    const double nearest = others.lowest > 0 ? others.lowest : others.highest;
    if (others.lowest < others.highest && std::abs(nearest) > suspectStep)
        warnings.push_back(message("%1 has heights of exactly 0, and no others nearer to it than "
                                   "%2. They count as ground. If they mean nodata, declare that on "
                                   "the raster or remove those points.",
                                   terrain.name, nearest));
}

} // namespace tinsmith
