#include "tiles/local_domains.h"

#include "band/regions.h"
#include "domain/linework.h"
#include "domain/rings.h"

namespace tinsmith {

LocalDomains::LocalDomains(const Tiling& tiling) : tiling_(tiling)
{
    const Domain& domain = tiling.domain;
    std::ranges::for_each(domain.keepPoints, requireUsable);
    for (const Breakline& line : domain.breaklines)
        std::ranges::for_each(line, requireUsable);
    if (!std::ranges::all_of(domain.flats, [](const Flat& flat) { return flat.level.has_value(); }))
        throw std::invalid_argument("A tiling with flats needs settleFlats().");
    if (!domain.extent && domain.boundary.empty())
        return;
    clip_ = clipOnMap(domain, frameOf(tiling),
                      grown(centresOf({0, 0, tiling.columns, tiling.rows}), 8));
    if (clip_.empty())
        throw Error(message("The boundary or the extent leaves none of the data. Check that they "
                            "overlap the input, and their CRS."));
}

Options LocalDomains::options(int threads) const
{
    return {tiling_.tolerance, std::nullopt, threads, tiling_.guarantee, false};
}

Domain LocalDomains::of(const Window& window, std::vector<Breakline> shared) const
{
    const Domain& whole = tiling_.domain;
    Domain domain;
    domain.bridgeVoids = whole.bridgeVoids;
    domain.maxEdge = whole.maxEdge;
    // Each shell comes before its holes.
    for (const Ring& ring : clip_) {
        if (domain.boundary.empty() || signedArea(ring) > 0)
            domain.boundary.emplace_back();
        domain.boundary.back().rings.push_back(ring);
    }
    for (const Breakline& line : shared)
        domain.keepPoints.insert(domain.keepPoints.end(), line.begin(), line.end());
    domain.breaklines = std::move(shared);

    const Box near = frameOf(tiling_).boundsOnMap(grown(centresOf(window), 1));
    domain.band = {thoseNear(whole.band.zones, near), whole.band.relative, whole.band.side};
    domain.flats = thoseNear(whole.flats, near);
    const auto isNear = [&](const Point3& a, const Point3& b) {
        return overlap(including(including(emptyBox, a.xy()), b.xy()), near);
    };
    for (const Point3& p : whole.keepPoints)
        if (isNear(p, p))
            domain.keepPoints.push_back(p);
    for (const Breakline& line : whole.breaklines)
        for (std::size_t i = 1, lastTaken = line.size(); i < line.size(); ++i)
            if (isNear(line[i - 1], line[i])) {
                if (lastTaken != i - 1)
                    domain.breaklines.push_back({line[i - 1]});
                domain.breaklines.back().push_back(line[lastTaken = i]);
            }
    return domain;
}

} // namespace tinsmith
