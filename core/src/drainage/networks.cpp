#include "drainage/networks.h"

#include <numeric>

namespace tinsmith {

EdgeNetwork::EdgeNetwork(const Tin& tin)
    : vertices_(tin.vertices), starts_(size() + 2), neighbours_(6 * tin.triangles.size()),
      isOutlet_(size())
{
    for (const auto& corners : tin.triangles)
        for (const Node corner : corners)
            starts_[corner + 2] += 2;
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const auto& corners : tin.triangles)
        for (std::size_t i = 0; i < 3; ++i)
            for (const std::size_t other : {i + 1, i + 2})
                neighbours_[starts_[corners[i] + 1]++] = corners[other % 3];
    starts_.pop_back();

    // A neighbour is listed once for each triangle on the edge to it.
    std::size_t kept = 0;
    for (Node node = 0; node < size(); ++node) {
        const auto listed =
            std::span(neighbours_).subspan(starts_[node], starts_[node + 1] - starts_[node]);
        std::ranges::sort(listed);
        starts_[node] = kept;
        for (std::size_t first = 0, end = 0; first < listed.size(); first = end) {
            while (end < listed.size() && listed[end] == listed[first])
                ++end;
            if (end - first == 1)
                isOutlet_[node] = true;
            neighbours_[kept++] = listed[first];
        }
    }
    starts_.back() = kept;
    neighbours_.resize(kept);
}

} // namespace tinsmith
