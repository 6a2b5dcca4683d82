#include "band/level_areas.h"

#include <set>

#include "band/level_cells.h"
#include "band/shoreline.h"
#include "methods/pipeline.h"
#include "support/parallel.h"
#include "support/threads.h"

namespace tinsmith {
namespace {

/// The seas with their lagoons, and the large lakes; the largest first.
std::vector<LevelCells::Area> watersOf(const LevelCells& cells, bool isTile, Monitor& monitor)
{
    constexpr std::size_t large = 1000;
    // In a tile, an area at a side may be the corner of a sea.
    constexpr std::size_t largeAtSeam = 25;
    const std::size_t sea = std::max(large, cells.grid().size() / 100);
    std::vector<LevelCells::Area> areas = cells.areas(monitor);
    const auto isWater = [](const LevelCells::Area& area, std::size_t size) {
        return !area.isTerrace && !area.isBuiltUp && area.inner >= size;
    };
    std::set<double> seas;
    std::set<double> towns;
    for (const LevelCells::Area& area : areas)
        if (area.isBuiltUp)
            towns.insert(area.level);
        else if (isWater(area, isTile && area.reachesSide ? largeAtSeam : sea))
            seas.insert(area.level);
    std::erase_if(areas, [&](const LevelCells::Area& area) {
        return area.isBuiltUp || (!seas.contains(area.level) &&
                                  (towns.contains(area.level) || !isWater(area, large)));
    });
    std::ranges::stable_sort(areas, std::greater(), &LevelCells::Area::inner);
    return areas;
}

} // namespace

LevelAreas::LevelAreas(const Samples& samples, const Domain& domain, const Options& options,
                       bool placesFreely, const Feedback& feedback)
    : given_(domain)
{
    const SampleSet& set = samples.set();
    const bool isTile = !options.reportOutside || domain.isTile;
    const bool isEverywhere = guaranteeFor(samples, options.guarantee) == Guarantee::Everywhere;
    const bool staysLevel = (options.tolerance == 0 && domain.band.isEven()) ||
                            (samples.lowest() == samples.highest() && domain.band.isPlain());
    // Between points the ground is not known to be level, and a shore would split a tile's seams.
    if (staysLevel || (set.grid() == nullptr && (isEverywhere || isTile || !placesFreely)))
        return;

    const Feedback quietly{{}, feedback.cancelled};
    Monitor monitor(quietly);
    std::vector<Flat> flats;
    arenaFor(options.threads).execute([&] {
        const LevelCells cells(set, domain, monitor);
        const std::vector<LevelCells::Area> areas = watersOf(cells, isTile, monitor);
        flats.resize(areas.size());
        forEachPart(areas.size(), [&](std::size_t i) {
            flats[i] = {shorelineOf(cells, areas[i], {isEverywhere, placesFreely}, monitor),
                        areas[i].level};
        });
    });
    std::erase_if(flats, [](const Flat& flat) { return flat.area.rings.empty(); });
    std::size_t corners = 0;
    for (const Flat& flat : flats)
        for (const Ring& ring : flat.area.rings)
            corners += ring.size();
    if (flats.empty())
        return;
    count_ = flats.size();
    largestLevel_ = flats.front().level.value_or(0);
    // The budget is better spent on the land than on a shore that takes much of it. And a mesh that
    // it stops must move to the safe side, which a face between fixed shores cannot.
    if (options.maxVertices &&
        (10 * corners > *options.maxVertices || domain.band.side != SafeSide::Either))
        return;
    std::ranges::move(flats, std::back_inserter(withFlats_.emplace(domain).flats));
}

Result LevelAreas::noted(Result result) const
{
    if (count_ == 0)
        return result;
    result.levelAreas = withFlats_ ? count_ : 0;
    result.notes.insert(
        result.notes.begin(),
        withFlats_ ? message("%1 areas of the input are exactly level, the largest at a "
                             "height of %2. The mesh keeps them level away from their shores.",
                             count_, largestLevel_)
                   : message("%1 areas of the input are level, but with this MAX_VERTICES the mesh "
                             "is not. To keep them level, leave it out or give them as FLATS.",
                             count_));
    return result;
}

} // namespace tinsmith
