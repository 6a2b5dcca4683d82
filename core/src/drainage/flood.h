// Filling the hollows of a surface, after Barnes, Lehman and Mulla, "Priority-Flood". As in Zhou,
// Sun and Fu, "An efficient variant of the Priority-Flood algorithm", slopes bypass the heap.
#pragma once

#include <cstdint>
#include <deque>
#include <queue>
#include <vector>

#include "support/monitor.h"

namespace tinsmith {

/// A cell or a vertex.
using Node = std::uint32_t;
inline constexpr Node noNode = std::numeric_limits<Node>::max();

/// The network has size(), heightOf(node), isOutlet(node) and forEachNeighbour(node, visit). Calls
/// reach(node, from, level) once for each node that an outlet can be reached from, with the level
/// of the water there, which is its own height if it is dry. The level at `from` is no higher.
template <class Network, class Reach>
void flood(const Network& network, Monitor& monitor, const Reach& reach)
{
    using Entry = std::pair<double, Node>;
    std::vector<bool> isReached(network.size());
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> shore;
    for (Node node = 0; node < network.size(); ++node)
        if (network.isOutlet(node)) {
            isReached[node] = true;
            reach(node, noNode, network.heightOf(node));
            shore.emplace(network.heightOf(node), node);
        }
    std::deque<Entry> spreading;
    std::vector<Entry> waiting;
    for (std::size_t steps = 0; !shore.empty();) {
        // All of one level at once, so that a flat drains to its nearest way out.
        const double water = shore.top().first;
        for (; !shore.empty() && shore.top().first == water; shore.pop())
            spreading.push_back(shore.top());
        for (; !spreading.empty(); spreading.pop_front()) {
            if (++steps % 65536 == 0)
                monitor.poll();
            const Entry here = spreading.front();
            bool waits = false;
            network.forEachNeighbour(here.second, [&](Node other) {
                if (isReached[other])
                    return;
                const double z = network.heightOf(other);
                if (z < here.first && here.first > water) {
                    waits = true;
                    return;
                }
                isReached[other] = true;
                reach(other, here.second, std::max(z, here.first));
                spreading.emplace_back(std::max(z, here.first), other);
            });
            if (waits)
                waiting.push_back(here);
        }
        for (const Entry& entry : waiting) {
            bool isNeeded = false;
            network.forEachNeighbour(entry.second,
                                     [&](Node other) { isNeeded |= !isReached[other]; });
            if (isNeeded)
                shore.push(entry);
        }
        waiting.clear();
    }
}

} // namespace tinsmith
