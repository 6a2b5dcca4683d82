// The cut and the fill of every piece are outlined, and the sides that two outlines share cancel.
#include <numeric>

#include "domain/rings.h"
#include "tin/outline.h"
#include "volume/site.h"
#include "volume/welding.h"

namespace tinsmith {
namespace {

/// A part of one piece that is all cut or all fill.
struct Scrap {
    /// Twice the account, plus 1 for fill.
    std::size_t kind;
    Amount amount;
    std::size_t cornerCount;
};

struct Scraps {
    std::vector<Scrap> list;
    std::vector<Point3> corners;
};

void addScraps(const SharedPiece& shared, double sign, const VolumeOptions& options, Scraps& scraps)
{
    const Integrator integrator(options, shared.origin);
    const Amount whole = amountBeyond(shared, spanOver(shared.piece, shared.difference), sign, 0,
                                      options.depth, integrator);
    if (!(whole.area > 0))
        return;
    // Just clear of the limit, as a side that lies exactly on it would go either way.
    const std::vector<Ring> rings =
        positivePartsOf(shared.piece, shared.difference.turned(sign, -options.depth - 1e-9));
    Amount rest = whole;
    for (const Ring& ring : rings) {
        Amount amount;
        if (&ring == &rings.back())
            amount = rest;
        else
            for (std::size_t i = 2; i < ring.size(); ++i)
                amount.add(
                    integrator.over(Triangle{withHeight(ring[0], 0), withHeight(ring[i - 1], 0),
                                             withHeight(ring[i], 0)},
                                    shared.difference.turned(sign, 0)));
        rest.add(amount, -1);
        scraps.list.push_back({2 * shared.account + (sign > 0 ? 1 : 0), amount, ring.size()});
        for (const Point2 p : ring)
            scraps.corners.push_back(withHeight(shared.origin + p, 0));
    }
}

/// Which scraps hang together. Each group is named by its first.
class ScrapGroups {
  public:
    explicit ScrapGroups(std::size_t count) : parents_(count)
    {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    std::uint32_t of(std::uint32_t scrap)
    {
        while (parents_[scrap] != scrap)
            scrap = parents_[scrap] = parents_[parents_[scrap]];
        return scrap;
    }
    void join(std::uint32_t a, std::uint32_t b)
    {
        const auto [first, last] = std::minmax({of(a), of(b)});
        parents_[last] = first;
    }

  private:
    std::vector<std::uint32_t> parents_;
};

struct ScrapSide {
    Link link;
    std::uint32_t scrap;
};

/// Joins the scraps of one kind that share a side, and returns the sides that are left over.
std::vector<ScrapSide> borderOf(std::span<const Scrap> scraps,
                                std::span<const std::uint32_t> corners, ScrapGroups& groups,
                                Monitor& monitor)
{
    std::vector<ScrapSide> sides;
    sides.reserve(corners.size());
    for (std::uint32_t scrap = 0; scrap < scraps.size(); ++scrap) {
        const std::size_t count = scraps[scrap].cornerCount;
        for (std::size_t i = 0; i < count; ++i)
            if (const Link link{corners[i], corners[(i + 1) % count]}; link.first != link.second)
                sides.push_back({link, scrap});
        corners = corners.subspan(count);
    }
    const auto keyOf = [&](const ScrapSide& side) {
        return std::pair(std::min(side.link, reversed(side.link)), scraps[side.scrap].kind);
    };
    monitor.poll();
    std::ranges::stable_sort(sides, {}, keyOf);
    monitor.poll();

    std::vector<ScrapSide> border;
    for (std::size_t first = 0, end = 0; first < sides.size(); first = end) {
        const ScrapSide& side = sides[first];
        int surplus = 0;
        for (; end < sides.size() && keyOf(sides[end]) == keyOf(side); ++end) {
            groups.join(side.scrap, sides[end].scrap);
            surplus += sides[end].link == side.link ? 1 : -1;
        }
        border.insert(border.end(), std::abs(surplus),
                      {surplus > 0 ? side.link : reversed(side.link), side.scrap});
    }
    return border;
}

Polygon polygonWithin(std::span<const Link> border, std::span<const Point3> corners, double reach)
{
    std::vector<Ring> rings = ringsOf(
        border, [&](std::uint32_t corner) { return corners[corner].xy(); }, AtPinch::AlongSameGap);
    // Neighbours that did not quite weld leave slits.
    std::erase_if(rings, [&](const Ring& ring) {
        Box box = emptyBox;
        for (const Point2 p : ring)
            box = including(box, p);
        return std::abs(signedArea(ring)) <= reach * longerSide(box);
    });
    straighten(rings, reach, 0);
    std::ranges::stable_partition(rings, [](const Ring& ring) { return signedArea(ring) > 0; });
    return {std::move(rings)};
}

} // namespace

std::vector<EarthworkPatch> Comparison::patches(const Feedback& feedback) const
{
    const Site& site = *site_;
    const auto add = [&](const SharedPiece& shared, Scraps& scraps) {
        if (shared.account < site.areaCount || site.areaCount == 0)
            for (const double sign : {-1.0, 1.0})
                addScraps(shared, sign, site.options, scraps);
    };
    std::vector<Scraps> blocks = site.sweep<Scraps>(site.bothGrounds(), feedback, add);
    const std::vector<Scrap> scraps = joined(blocks, &Scraps::list);
    std::vector<Point3> corners = joined(blocks, &Scraps::corners);

    Monitor monitor(feedback);
    const std::vector<std::uint32_t> numbers = arenaFor(site.options.threads).execute([&] {
        return weldNear(corners, site.weldingReach(), 0, monitor);
    });
    ScrapGroups groups(scraps.size());
    std::map<std::uint32_t, std::vector<Link>> borders;
    for (const ScrapSide& side : borderOf(scraps, numbers, groups, monitor))
        borders[groups.of(side.scrap)].push_back(side.link);
    std::vector<Amount> amounts(scraps.size());
    for (std::uint32_t scrap = 0; scrap < scraps.size(); ++scrap)
        amounts[groups.of(scrap)].add(scraps[scrap].amount);

    std::vector<EarthworkPatch> found;
    for (const auto& [group, border] : borders) {
        monitor.poll();
        const bool isFill = scraps[group].kind % 2 == 1;
        const double factor = isFill ? site.options.fillFactor : site.options.cutFactor;
        if (Polygon polygon = polygonWithin(border, corners, site.weldingReach());
            !polygon.rings.empty())
            found.push_back({scraps[group].kind / 2, isFill, std::move(polygon),
                             factor * amounts[group].volume, amounts[group].area});
    }
    std::ranges::stable_sort(found, {}, [](const EarthworkPatch& patch) {
        return std::tuple(patch.area, patch.isFill, -patch.volume);
    });
    return found;
}

} // namespace tinsmith
