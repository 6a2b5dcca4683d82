#include "tiles/voids.h"

#include <set>

#include "domain/rings.h"
#include "domain/seed.h"
#include "tiles/vertex_finder.h"
#include "tin/outline.h"
#include "tinsmith/assess_band.h"
#include "tinsmith/greedy.h"

namespace tinsmith {
namespace {

std::vector<std::vector<Link>> holesOf(const Tin& tin, std::span<const Link> outline)
{
    const auto positionOf = [&](std::uint32_t v) { return tin.vertices[v].xy(); };
    auto loops = loopsOf(outline, positionOf, AtPinch::AlongSameGap);
    std::erase_if(loops, [&](const std::vector<Link>& loop) {
        Ring ring;
        for (const Link& link : loop)
            ring.push_back(positionOf(link.first));
        return !(signedArea(ring) < 0);
    });
    return loops;
}

class Bridger {
  public:
    Bridger(Tin& tin, const Tiling& tiling, const CellReader& read, const Feedback& feedback,
            int threads)
        : tin_(tin), tiling_(tiling), read_(read), feedback_{{}, feedback.cancelled},
          frame_(frameOf(tiling)), domains_(tiling), options_(domains_.options(threads)),
          outline_(outlineLinks(tin.triangles))
    {
        for (const Link& link : outline_)
            byRow_.emplace(cellOf(link.first).y, link);
    }

    Bridges run()
    {
        for (const std::vector<Link>& hole : holesOf(tin_, outline_))
            if (!bridge(hole))
                bridges_.leftOpen.push_back(tin_.vertices[hole.front().first].xy());
        return std::move(bridges_);
    }

  private:
    [[nodiscard]] Point2 cellOf(std::uint32_t v) const
    {
        return frame_.fromMap(tin_.vertices[v].xy());
    }

    [[nodiscard]] bool isOnOutline(const Link& link) const
    {
        return std::ranges::binary_search(outline_, link);
    }

    bool bridge(const std::vector<Link>& hole)
    {
        Box box = emptyBox;
        for (const Link& link : hole)
            box = including(box, cellOf(link.first));
        const Window window = windowRound(box, tiling_);
        if (window.cells() > mostCellsInOnePiece)
            return false;

        // The rim, and the shores of any islands.
        std::vector<Breakline> shores;
        VertexFinder finder(frame_);
        const auto end = byRow_.upper_bound(box.yMax);
        for (auto next = byRow_.lower_bound(box.yMin); next != end; ++next)
            if (const auto [a, b] = next->second;
                contains(box, cellOf(a)) && contains(box, cellOf(b))) {
                shores.push_back({tin_.vertices[a], tin_.vertices[b]});
                finder.add(tin_.vertices[a], a);
            }
        const Samples samples(read_(window), tiling_.units);
        const Domain domain = domains_.of(window, std::move(shores));
        Result made;
        try {
            made = greedy(samples, domain, options_, feedback_);
        } catch (const NoArea&) {
            return true;
        }

        Tin& patch = made.tin;
        // The patch's own vertices are numbered on from ours.
        const std::size_t ours = tin_.vertices.size();
        for (auto& t : patch.triangles)
            for (std::uint32_t& v : t)
                v = static_cast<std::uint32_t>(finder.find(patch.vertices[v]).value_or(ours + v));
        const auto inside = flood(patch, hole);
        if (!inside)
            return false;
        // The rest of the window is the tiles' to report.
        if (!adopt(patch, *inside, samples, domain))
            bridges_.warnings.insert(bridges_.warnings.end(), made.warnings.begin(),
                                     made.warnings.end());
        return true;
    }

    /// The patch's triangles in the hole: none if the boundary made it, and no list at all if the
    /// patch does not follow its rim.
    [[nodiscard]] std::optional<std::set<std::size_t>> flood(const Tin& patch,
                                                             const std::vector<Link>& hole) const
    {
        std::map<Link, std::size_t> leftOf;
        for (std::size_t i = 0; i < patch.triangles.size(); ++i)
            for (const Link& link : linksOf(patch.triangles[i]))
                leftOf.emplace(link, i);
        std::set<std::size_t> inside;
        for (std::vector<Link> pending = hole; !pending.empty();) {
            const auto beyond = leftOf.find(reversed(pending.back()));
            pending.pop_back();
            if (beyond == leftOf.end() || !inside.insert(beyond->second).second)
                continue;
            for (const Link& link : linksOf(patch.triangles[beyond->second])) {
                if (isOnOutline(link) || link.first == link.second)
                    return std::nullopt;
                if (!isOnOutline(reversed(link)))
                    pending.push_back(link);
            }
        }
        return inside;
    }

    /// Returns whether all that counts under the triangles is within the band.
    bool adopt(const Tin& patch, const std::set<std::size_t>& inside, const Samples& window,
               const Domain& domain)
    {
        const SampleSet& samples = window.set();
        Tin bridge;
        const std::size_t ours = tin_.vertices.size();
        std::map<std::uint32_t, std::uint32_t> added;
        const Tolerances tolerances(domain.band, tiling_.tolerance, samples.frame());
        std::map<Point2, std::pair<double, bool>, Precedes> errors;
        std::set<Point2, Precedes> onShore;
        const Frame& frame = samples.frame();
        for (const std::size_t i : inside) {
            auto corners = patch.triangles[i];
            Triangle t;
            for (std::size_t k = 0; k < 3; ++k) {
                std::uint32_t& v = corners[k];
                if (v >= ours) {
                    const auto [entry, isNew] = added.emplace(v, tin_.vertices.size());
                    if (isNew)
                        tin_.vertices.push_back(patch.vertices[v - ours]);
                    v = entry->second;
                }
                t[k] = withHeight(frame.fromMap(tin_.vertices[v].xy()), tin_.vertices[v].z);
            }
            tin_.triangles.push_back(corners);
            const auto first = static_cast<std::uint32_t>(bridge.vertices.size());
            for (const std::uint32_t v : corners)
                bridge.vertices.push_back(tin_.vertices[v]);
            bridge.triangles.push_back({first, first + 1, first + 2});

            std::vector<Point3> under;
            samples.collect(frame.isMirrored() ? Triangle{t[0], t[2], t[1]} : t, under);
            for (const Point3& sample : under) {
                const double error = Plane(t).at(sample.xy()) - sample.z;
                errors.try_emplace(sample.xy(), std::abs(error),
                                   tolerances.excess(sample, error) > 0);
                for (std::size_t k = 0; k < 3; ++k)
                    if ((corners[k] < ours &&
                         squaredLength(t[k].xy() - sample.xy()) <= square(frame.snap())) ||
                        (isOnOutline(reversed(linksOf(corners)[k])) &&
                         liesOn(t[k].xy(), t[(k + 1) % 3].xy(), sample.xy(), frame.snap())))
                        onShore.insert(sample.xy());
            }
        }
        bool isWithin = true;
        for (const auto& [cell, error] : errors)
            if (!onShore.contains(cell))
                isWithin &= !bridges_.errors.emplace_back(error).second;
        if (options_.guarantee != Guarantee::Everywhere)
            return isWithin;
        for (const Residual& one : surfaceErrors(bridge, window, {}, feedback_, options_.threads))
            bridges_.surfaceError = std::max(bridges_.surfaceError, std::abs(one.error));
        return isWithin &&
               placesOutside(bridge, window, domain, tiling_.tolerance, feedback_, options_.threads)
                   .empty();
    }

    Tin& tin_;
    const Tiling& tiling_;
    const CellReader& read_;
    Feedback feedback_;
    Frame frame_;
    LocalDomains domains_;
    Options options_;
    std::vector<Link> outline_;
    std::multimap<double, Link> byRow_;
    Bridges bridges_;
};

} // namespace

Bridges bridgeHoles(Tin& tin, const Tiling& tiling, const CellReader& read,
                    const Feedback& feedback, int threads)
{
    return Bridger(tin, tiling, read, feedback, threads).run();
}

} // namespace tinsmith
