#include "drainage/ponds.h"

#include <unordered_set>

#include "drainage/networks.h"
#include "tin/connectivity.h"
#include "tin/outline.h"

namespace tinsmith {
namespace {

/// Where the ground ends, and the mesh ends just beyond it.
std::unordered_set<Node> outletsByOutline(const Ponds& ponds, const Tin& tin, const Runoff& runoff)
{
    std::unordered_set<Node> outlets;
    std::vector<Node> nodes;
    for (const auto& corners : tin.triangles)
        for (const auto& [from, to] : linksOf(corners)) {
            const Point2 a = tin.vertices[from].xy();
            const Point2 side = tin.vertices[to].xy() - a;
            if (ponds.onward[from] != noNode || ponds.onward[to] != noNode || side == Point2{})
                continue;
            const Point2 across =
                runoff.outlineSlack() / std::sqrt(squaredLength(side)) * Point2{-side.y, side.x};
            const std::array strip{withHeight(a - across, 0), withHeight(a + side - across, 0),
                                   withHeight(a + side + across, 0), withHeight(a + across, 0)};
            nodes.clear();
            runoff.collect({strip[0], strip[1], strip[2]}, nodes);
            runoff.collect({strip[0], strip[2], strip[3]}, nodes);
            std::ranges::copy_if(nodes, std::inserter(outlets, outlets.end()),
                                 [&](Node node) { return runoff.isOutlet(node); });
        }
    return outlets;
}

} // namespace

Ponds pondsOf(const Tin& tin, Monitor& monitor)
{
    const EdgeNetwork network(tin);
    Ponds ponds{{},
                std::vector(network.size(), Ponds::dry),
                std::vector(network.size(), -infinity),
                std::vector(network.size(), noNode)};
    flood(network, monitor, [&](Node node, Node from, double level) {
        ponds.levels[node] = level;
        ponds.onward[node] = from;
    });
    for (Node first = 0; first < network.size(); ++first) {
        const auto number = static_cast<std::uint32_t>(ponds.all.size());
        Pond pond{.level = ponds.levels[first]};
        const auto add = [&](Node node) {
            const double depth = ponds.levels[node] - network.heightOf(node);
            if (!(depth > 0) || ponds.numbers[node] != Ponds::dry)
                return;
            ponds.numbers[node] = number;
            pond.vertices.push_back(node);
            if (depth > pond.depth) {
                pond.depth = depth;
                pond.bottom = node;
            }
        };
        add(first);
        for (std::size_t done = 0; done < pond.vertices.size();)
            network.forEachNeighbour(pond.vertices[done++], add);
        if (!pond.vertices.empty())
            ponds.all.push_back(std::move(pond));
    }
    return ponds;
}

void judgePonds(Ponds& ponds, const Tin& tin, const Runoff& runoff, double depth,
                const std::function<bool(const Triangle&)>& isMeant, Monitor& monitor)
{
    // Less water than this over a node is the rounding of the mesh's height there.
    constexpr double film = 1e-9;
    std::vector<bool> isSettled(ponds.all.size());
    for (std::size_t i = 0; i < ponds.all.size(); ++i)
        isSettled[i] = !(ponds.all[i].depth > depth);
    // Only where the ground ends and the mesh goes on is nothing known of a hollow.
    std::optional<std::unordered_set<Node>> byOutline;
    const auto isByOutline = [&](Node node) {
        if (runoff.outlineSlack() == 0 || !runoff.isOutlet(node))
            return false;
        if (!byOutline)
            byOutline = outletsByOutline(ponds, tin, runoff);
        return byOutline->contains(node);
    };
    std::vector<Node> nodes;
    for (std::size_t t = 0; t < tin.triangles.size(); ++t) {
        if (t % 1024 == 0)
            monitor.poll();
        const auto& [a, b, c] = tin.triangles[t];
        const std::uint32_t number =
            std::min({ponds.numbers[a], ponds.numbers[b], ponds.numbers[c]});
        if (number == Ponds::dry || isSettled[number])
            continue;
        const Triangle corners = counterClockwise(triangleOf(tin, t));
        if (!(doubleArea(corners) > 0))
            continue;
        Pond& pond = ponds.all[number];
        const Plane plane(corners);
        nodes.clear();
        runoff.collect(corners, nodes);
        const double wet = pond.level - std::min(film * (1 + std::abs(pond.level)), pond.depth / 2);
        isSettled[number] = isMeant(corners) || std::ranges::any_of(nodes, [&](Node node) {
                                return runoff.endsAt(node) &&
                                       plane.at(runoff.pointOf(node).xy()) < wet &&
                                       !isByOutline(node);
                            });
        pond.isFalse = !isSettled[number] && (pond.isFalse || !nodes.empty());
    }
}

double countedDepth(double tolerance, const Domain& domain)
{
    for (const Zone& zone : domain.band.zones)
        tolerance = std::min(tolerance, zone.tolerance);
    return allowanceFor(tolerance / 4);
}

} // namespace tinsmith
