// A shortest path over the shortcuts that keep the tolerance, after Imai and Iri, "Polygonal
// Approximations of a Curve". Douglas and Peucker's splitting would leave more vertices.
#include "tiles/profile.h"

namespace tinsmith {
namespace {

struct Route {
    std::size_t steps = std::numeric_limits<std::size_t>::max();
    /// Even steps make better triangles, so ties go to the least sum of squared lengths.
    double unevenness = 0;
    std::size_t from = 0;

    friend auto operator<=>(const Route&, const Route&) = default;
};

/// Appends the path through stations of which only the ends are forced, less its start.
void appendPath(std::span<const Station> stations, double tolerance, double longest,
                std::vector<Station>& path)
{
    std::vector<Route> best(stations.size());
    best.front().steps = 0;
    for (std::size_t from = 0; from + 1 < stations.size(); ++from) {
        if (best[from].steps >= best.back().steps)
            continue;
        // The slopes that pass every station so far.
        double least = -infinity;
        double most = infinity;
        for (std::size_t to = from + 1; to < stations.size() && least <= most; ++to) {
            const double run = stations[to].distance - stations[from].distance;
            const double rise = stations[to].z - stations[from].z;
            if (run > longest && to > from + 1)
                break;
            if (const double slope = rise / run; slope >= least && slope <= most)
                best[to] = std::min(
                    best[to], {best[from].steps + 1, best[from].unevenness + square(run), from});
            least = std::max(least, (rise - tolerance * stations[to].width) / run);
            most = std::min(most, (rise + tolerance * stations[to].width) / run);
        }
    }
    const auto start = std::ssize(path);
    for (std::size_t i = stations.size() - 1; i > 0; i = best[i].from)
        path.push_back(stations[i]);
    std::reverse(path.begin() + start, path.end());
}

} // namespace

std::vector<Station> simplified(std::span<const Station> stations, double tolerance, double longest)
{
    if (stations.empty())
        return {};
    std::vector<Station> path{stations.front()};
    for (std::size_t first = 0, last = 1; last < stations.size(); ++last)
        if (stations[last].forced || last + 1 == stations.size()) {
            appendPath(stations.subspan(first, last - first + 1), tolerance, longest, path);
            first = last;
        }
    return path;
}

} // namespace tinsmith
