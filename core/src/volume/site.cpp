#include "volume/site.h"

#include "domain/linework.h"
#include "domain/polygons.h"
#include "domain/rings.h"
#include "volume/film.h"
#include "volume/holes.h"
#include "volume/rim.h"
#include "volume/triangles.h"

namespace tinsmith {
namespace {

struct LaidArea {
    std::vector<Ring> rings;
    /// Under a stockpile they have the heights of its base.
    std::vector<Triangle> triangles;
    double size = 0;
    double rimLength = 0;
    double rimOnGround = 0;
};

LaidArea laid(std::span<const Polygon> polygons, const VolumeOptions& options, Monitor& monitor)
{
    for (const Polygon& polygon : polygons)
        for (const Ring& ring : polygon.rings)
            for (const Point2 p : ring)
                requireUsable(withHeight(p, 0));
    LaidArea area;
    area.rings = unite(polygons, std::nullopt);
    area.triangles = trianglesWithin(area.rings, options.units, monitor);
    for (const Triangle& t : area.triangles)
        area.size += Integrator(options, t[0].xy()).over(relativeTo(t, t[0].xy())).area;
    return area;
}

/// A hole may lie on the pile, so only the shells are rims.
void spanRims(LaidArea& area, const Facets& surface, Units units, Monitor& monitor)
{
    area.triangles.clear();
    const auto isShell = [](const Ring& ring) { return signedArea(ring) > 0; };
    for (auto shell = area.rings.begin(); shell != area.rings.end();) {
        const auto next = std::find_if(shell + 1, area.rings.end(), isShell);
        const Rim rim = rimOf(*shell, surface, monitor);
        area.rimLength += rim.length;
        area.rimOnGround += rim.lengthOnGround;
        std::vector<Triangle> base = filmWithin(rim.line, units, monitor);
        if (next - shell > 1)
            base =
                partsOver(base, trianglesWithin(std::span(shell, next), units, monitor), monitor);
        area.triangles.insert(area.triangles.end(), base.begin(), base.end());
        shell = next;
    }
}

Triangle triangleAround(const Box& box)
{
    const double side = 2 * longerSide(box);
    const Point2 corner{box.xMin - side, box.yMin - side};
    return {withHeight(corner, 0), withHeight(corner + Point2{4 * side, 0}, 0),
            withHeight(corner + Point2{0, 4 * side}, 0)};
}

} // namespace

void requireSensible(const VolumeOptions& options, std::optional<double> level, bool hasBaseOrAreas)
{
    const auto isPositive = [](double value) { return value > 0 && value < infinity; };
    if (!isPositive(options.cutFactor) || !isPositive(options.fillFactor))
        throw Error(message("CUT_FACTOR and FILL_FACTOR must be above zero. 1 leaves a volume as "
                            "it is."));
    if (!(options.depth >= 0 && options.depth < largestCoordinate) ||
        (level && !(std::abs(*level) < largestCoordinate)))
        throw Error(message("LEVEL must be a height, and DEPTH a distance of zero or more."));
    if (!hasBaseOrAreas)
        throw Error(message("There is nothing to compare SURFACE with. Give BASE or LEVEL, or for "
                            "stockpiles give AREAS drawn round their toes."));
}

Amount amountBeyond(const SharedPiece& shared, const HeightSpan& differences, double sign,
                    double shift, double depth, const Integrator& integrator)
{
    const auto [least, most] = std::minmax({sign * (differences.lowest + shift) - depth,
                                            sign * (differences.highest + shift) - depth});
    if (most <= noDifference)
        return {};
    const Quadric excess = shared.difference.turned(sign, sign * shift - depth);
    // Many pieces have a corner or a side just at the limit, and need no slicing for that.
    const Amount beyond = least > -1e-12 ? integrator.over(shared.piece, excess)
                                         : integrator.wherePositive(shared.piece, excess);
    return {beyond.area, beyond.volume + depth * beyond.area};
}

Comparison::Site::Site(const Terrain& terrain, const Base& under, std::span<const Area> areas,
                       const VolumeOptions& given, Monitor& monitor)
    : options(given), areaCount(areas.size())
{
    const double* level = std::get_if<double>(&under);
    requireSensible(options, level != nullptr ? std::optional(*level) : std::nullopt,
                    !std::holds_alternative<Rims>(under) || !areas.empty());
    const Terrain* other = std::get_if<Terrain>(&under);
    surface = facetsOf(terrain, warnings, monitor);
    monitor.report(0.45);
    if (other != nullptr)
        base = facetsOf(*other, warnings, monitor);
    for (const Terrain* side : {&terrain, other})
        if (side != nullptr)
            warnOfZeros(*side, warnings, monitor);
    monitor.report(0.9);

    std::vector<Triangle> triangles;
    if (!areas.empty()) {
        layAreas(areas, under, triangles, monitor);
    } else {
        Box all = emptyBox;
        for (const Facets* ground : {surface.get(), base.get()})
            if (ground != nullptr && !ground->blocks().empty())
                for (const Point2 corner : cornersOf(ground->bounds()))
                    all = including(all, corner);
        if (area(all) > 0)
            triangles = {triangleAround(all)};
        accounts = {0};
        holes[0] = holesIn(terrain, base.get(), options, monitor);
        if (other != nullptr)
            holes[1] = holesIn(*other, surface.get(), options, monitor);
    }
    if (level != nullptr)
        for (Triangle& t : triangles)
            t[0].z = t[1].z = t[2].z = *level;
    regions = facetsOf(triangles, monitor);

    bounds = intersection(surface->bounds(), regions->bounds());
    if (base)
        bounds = intersection(bounds, base->bounds());
    snap = area(bounds) > 0 ? Frame(bounds, Units::Planar).snap() : 0;
}

void Comparison::Site::layAreas(std::span<const Area> areas, const Base& under,
                                std::vector<Triangle>& triangles, Monitor& monitor)
{
    const bool onRims = std::holds_alternative<Rims>(under);
    std::vector<LaidArea> all(areas.size());
    forEachPart(areas.size(), [&](std::size_t i) {
        all[i] = laid(areas[i], options, monitor);
        if (onRims)
            spanRims(all[i], *surface, options.units, monitor);
    });

    std::vector<Polygon> polygons;
    double apart = 0;
    LaidArea sum;
    const auto coverageOf = [](const LaidArea& one) {
        return Coverage{.whole = one.size,
                        .rim = one.rimLength > 0 ? one.rimOnGround / one.rimLength : 1};
    };
    for (std::size_t i = 0; i < all.size(); ++i) {
        coverage.areas.push_back(coverageOf(all[i]));
        sum.size += all[i].size;
        sum.rimLength += all[i].rimLength;
        sum.rimOnGround += all[i].rimOnGround;
        apart += areaWithin(all[i].rings);
        polygons.insert(polygons.end(), areas[i].begin(), areas[i].end());
    }
    coverage.total = coverageOf(sum);
    if (areas.size() > 1 && apart > 0)
        overlapOfAreas = apart / areaWithin(unite(polygons, std::nullopt)) - 1;
    // Neighbours overlap by this much if one has a corner on the other's side.
    if (overlapOfAreas < 1e-8)
        overlapOfAreas = 0;
    totalIsSum = onRims || overlapOfAreas == 0;
    if (!totalIsSum)
        coverage.total = coverageOf(all.emplace_back(laid(polygons, options, monitor)));

    for (std::size_t i = 0; i < all.size(); ++i) {
        triangles.insert(triangles.end(), all[i].triangles.begin(), all[i].triangles.end());
        all[i] = {};
        accounts.resize(triangles.size(), i);
    }
}

// A large or thin triangle finds the small ones under it much faster than they would find it.
Comparison::Site::Layers Comparison::Site::bothGrounds() const
{
    return base && base->grain() < surface->grain() ? Layers{*base, surface.get()}
                                                    : Layers{*surface, base.get()};
}

void Comparison::Site::forEachPieceOf(const Facets::Block& block, const Layers& layers,
                                      const Visit& visit, Monitor& monitor) const
{
    const Point2 origin{block.box.xMin, block.box.yMin};
    const Box box = relativeTo(block.box, origin);
    const bool isBaseFine = layers.coarse == surface.get();
    std::vector<Facet> nearRegions;
    std::vector<Facet> coarse;
    std::vector<Facet> fine;
    regions->find(Piece(box), origin, nullptr, nearRegions);
    std::size_t done = 0;
    for (const Facet& region : nearRegions) {
        Piece window(box);
        if (!window.clipTo(region.corners))
            continue;
        if (layers.coarse != nullptr)
            layers.coarse->find(window, origin, nullptr, coarse);
        else
            coarse = {region};
        for (const Facet& large : coarse) {
            if (++done % 1024 == 0)
                monitor.poll();
            Piece common(large.corners);
            if (layers.coarse != nullptr && !common.clipTo(region.corners))
                continue;
            layers.fine.find(common, origin, &block, fine);
            for (const Facet& small : fine) {
                Piece piece(small.corners);
                if (!piece.clipTo(large.corners) ||
                    (layers.coarse != nullptr && !piece.clipTo(region.corners)))
                    continue;
                const Quadric upper = (isBaseFine ? large : small).quadricAt(piece[0].xy());
                const Quadric lower = (isBaseFine ? small : large).quadricAt(piece[0].xy());
                visit({origin, piece, upper, upper.less(lower), accounts[region.number]});
            }
        }
    }
}

bool Comparison::Site::hasWidth(const Piece& piece) const
{
    double twice = 0;
    for (std::size_t i = 0; i + 2 < piece.size(); ++i)
        twice += doubleArea(piece.fan(i));
    return twice > 2 * snap * longerSide(piece.bounds());
}

} // namespace tinsmith
