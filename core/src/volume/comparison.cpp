#include "volume/balance.h"
#include "volume/site.h"

namespace tinsmith {
namespace {

using Site = Comparison::Site;

void addTo(Earthworks& sum, const Earthworks& part)
{
    for (const auto figure :
         {&Earthworks::cut, &Earthworks::fill, &Earthworks::cutArea, &Earthworks::fillArea,
          &Earthworks::sharedArea, &Earthworks::slopeArea})
        sum.*figure += part.*figure;
    sum.differences.include(part.differences);
}

void addCutAndFill(const SharedPiece& shared, const HeightSpan& differences, double shift,
                   const VolumeOptions& options, Earthworks& sum)
{
    const Integrator integrator(options, shared.origin);
    const Amount fill = amountBeyond(shared, differences, 1, shift, options.depth, integrator);
    const Amount cut = amountBeyond(shared, differences, -1, shift, options.depth, integrator);
    sum.fill += options.fillFactor * fill.volume;
    sum.fillArea += fill.area;
    sum.cut += options.cutFactor * cut.volume;
    sum.cutArea += cut.area;
}

/// One sum for each account and one for the total, added up in the order of the blocks.
template <class Add>
std::vector<Earthworks> sumsOver(const Site& site, const Site::Layers& layers,
                                 const Feedback& feedback, const Add& add)
{
    std::vector<Earthworks> sums(site.areaCount + 1);
    for (const auto& block : site.sweep<std::map<std::size_t, Earthworks>>(layers, feedback, add))
        for (const auto& [account, part] : block)
            addTo(sums[account], part);
    return sums;
}

ByArea<Earthworks> withTotal(std::vector<Earthworks> sums, const Site& site)
{
    // Grounds that only touch share slivers of rounding.
    std::ranges::replace_if(
        sums, [](const Earthworks& sum) { return sum.differences.isEmpty(); }, Earthworks());
    Earthworks total = sums.back();
    sums.pop_back();
    if (site.totalIsSum)
        for (const Earthworks& sum : sums)
            addTo(total, sum);
    return {std::move(sums), total};
}

Feedback partOf(const Feedback& feedback, double from, double to)
{
    return {[&feedback, from, to](double share) {
                if (feedback.progress)
                    feedback.progress(from + share * (to - from));
            },
            feedback.cancelled};
}

} // namespace

Comparison::Comparison(const Terrain& surface, const Base& base, std::span<const Area> areas,
                       const VolumeOptions& options, const Feedback& feedback)
{
    Monitor monitor(feedback);
    arenaFor(options.threads).execute([&] {
        site_ = std::make_shared<Site>(surface, base, areas, options, monitor);
    });
}

ByArea<Earthworks> Comparison::earthworks(double shift, const Feedback& feedback) const
{
    const Site& site = *site_;
    const auto add = [&](const SharedPiece& shared, auto& sums) {
        Earthworks& sum = sums[shared.account];
        const HeightSpan differences = spanOver(shared.piece, shared.difference);
        addCutAndFill(shared, differences, shift, site.options, sum);
        const Integrator integrator(site.options, shared.origin);
        sum.sharedArea += integrator.area(shared.piece);
        sum.slopeArea += integrator.slopeArea(shared.piece, shared.surface);
        const HeightSpan shifted{differences.lowest + shift, differences.highest + shift};
        if ((shifted.lowest < sum.differences.lowest ||
             shifted.highest > sum.differences.highest) &&
            site.hasWidth(shared.piece))
            sum.differences.include(shifted);
    };
    return withTotal(sumsOver(site, site.bothGrounds(), feedback, add), site);
}

ByArea<Coverage> Comparison::coverage(const ByArea<Earthworks>& measured,
                                      const Feedback& feedback) const
{
    const Site& site = *site_;
    const auto add = [&](const SharedPiece& shared, auto& sums) {
        Earthworks& sum = sums[shared.account];
        sum.sharedArea += Integrator(site.options, shared.origin).area(shared.piece);
        if (sum.differences.isEmpty() && site.hasWidth(shared.piece))
            sum.differences.include(0);
    };
    ByArea<Coverage> coverage = site.coverage;
    double done = 0;
    for (const auto& [ground, covers] : {std::pair(site.surface.get(), &Coverage::surface),
                                         std::pair(site.base.get(), &Coverage::base)}) {
        const ByArea<Earthworks> alone =
            site.base ? withTotal(sumsOver(site, {*ground, nullptr},
                                           partOf(feedback, done, done + 0.5), add),
                                  site)
                      : measured;
        for (std::size_t i = 0; i < site.areaCount; ++i)
            coverage.areas[i].*covers = alone.areas[i].sharedArea;
        coverage.total.*covers = alone.total.sharedArea;
        done += 0.5;
    }
    return coverage;
}

ByArea<double> Comparison::balance(const ByArea<Earthworks>& measured,
                                   const Feedback& feedback) const
{
    const Site& site = *site_;
    std::vector<BalanceSearch> searches;
    searches.reserve(site.areaCount + 1);
    for (const Earthworks& one : measured.areas)
        searches.emplace_back(one, site.options);
    searches.emplace_back(measured.total, site.options);

    // One sweep tries the next shift of every search.
    const auto add = [&](const SharedPiece& shared, auto& sums) {
        const HeightSpan differences = spanOver(shared.piece, shared.difference);
        const auto tryFor = [&](std::size_t account) {
            if (!searches[account].isDone())
                addCutAndFill(shared, differences, searches[account].shift(), site.options,
                              sums[account]);
        };
        tryFor(shared.account);
        if (site.totalIsSum)
            tryFor(site.areaCount);
    };
    for (double done = 0; !std::ranges::all_of(searches, &BalanceSearch::isDone);) {
        const double from = std::exchange(done, done + (1 - done) / 4);
        const std::vector<Earthworks> sums =
            sumsOver(site, site.bothGrounds(), partOf(feedback, from, done), add);
        for (std::size_t i = 0; i < searches.size(); ++i)
            if (!searches[i].isDone())
                searches[i].learn(sums[i]);
    }
    ByArea<double> shifts{{}, searches.back().shift()};
    for (std::size_t i = 0; i < site.areaCount; ++i)
        shifts.areas.push_back(searches[i].shift());
    return shifts;
}

Comparison::Heights Comparison::heightsAt(Point2 p) const
{
    const double region = site_->regions->heightAt(p);
    if (std::isnan(region))
        return {noHeight, noHeight};
    return {site_->surface->heightAt(p), site_->base ? site_->base->heightAt(p) : region};
}

Box Comparison::bounds() const { return site_->bounds; }

const std::array<Holes, 2>& Comparison::holes() const { return site_->holes; }

double Comparison::overlapOfAreas() const { return site_->overlapOfAreas; }

const std::vector<Message>& Comparison::warnings() const { return site_->warnings; }

} // namespace tinsmith
