#include "band/level_areas.h"

#include <set>

#include "band/level_cells.h"
#include "band/shoreline.h"
#include "methods/pipeline.h"

namespace tinsmith {

LevelAreas::LevelAreas(const Samples& samples, const Domain& domain, const Options& options,
                       bool placesFreely, const Feedback& feedback)
    : given_(domain)
{
    const SampleSet& set = samples.set();
    const bool isTile = !options.reportOutside || domain.isTile;
    const bool isEverywhere = guaranteeFor(samples, options.guarantee) == Guarantee::Everywhere;
    const bool staysLevel =
        options.tolerance == 0 || (samples.lowest() == samples.highest() && domain.band.isPlain());
    // Between points the ground is not known to be level, and a shore would split a tile's seams.
    if (staysLevel || (set.grid() == nullptr && (isEverywhere || isTile || !placesFreely)))
        return;

    const Feedback quietly{{}, feedback.cancelled};
    Monitor monitor(quietly);
    const LevelCells cells(set, domain, monitor);
    std::vector<LevelCells::Area> areas = cells.areas(monitor);

    // In a tile, an area at a side may be the corner of a sea.
    constexpr std::size_t large = 1000;
    constexpr std::size_t largeAtSeam = 25;
    std::set<double> levels;
    for (const LevelCells::Area& area : areas)
        if (!area.isTerrace && area.inner >= (isTile && area.reachesSide ? largeAtSeam : large))
            levels.insert(area.level);
    // A lagoon goes with its sea.
    std::erase_if(areas,
                  [&](const LevelCells::Area& area) { return !levels.contains(area.level); });
    std::ranges::stable_sort(areas, std::greater(), &LevelCells::Area::inner);

    std::vector<Flat> flats;
    std::size_t corners = 0;
    for (const LevelCells::Area& area : areas) {
        Polygon shore = shorelineOf(cells, area, {isEverywhere, placesFreely}, monitor);
        for (const Ring& ring : shore.rings)
            corners += ring.size();
        if (!shore.rings.empty())
            flats.push_back({std::move(shore), area.level});
    }
    // The budget is better spent on the land than on a shore that takes much of it.
    if (flats.empty() || 10 * corners > options.maxVertices.value_or(noBudget))
        return;
    count_ = flats.size();
    largestLevel_ = flats.front().level.value_or(0);
    std::ranges::move(flats, std::back_inserter(withFlats_.emplace(domain).flats));
}

Result LevelAreas::noted(Result result) const
{
    result.levelAreas = count_;
    if (count_ > 0)
        result.notes.insert(
            result.notes.begin(),
            message("%1 areas of the input are exactly level, the largest at a "
                    "height of %2. The mesh keeps them level away from their shores.",
                    count_, largestLevel_));
    return result;
}

} // namespace tinsmith
