#include "domain/rings.h"

#include <utility>

namespace tinsmith {

double signedArea(const Ring& ring)
{
    double sum = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        sum += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return sum / 2;
}

std::vector<Point3> closedLineOf(const Ring& ring)
{
    std::vector<Point3> line;
    for (const Point2 p : ring)
        line.push_back(withHeight(p, noHeight));
    if (!line.empty())
        line.push_back(line.front());
    return line;
}

std::map<Point2, int, Precedes> touchingPoints(std::span<const Ring> rings)
{
    std::vector<Point2> points;
    for (const Ring& ring : rings)
        points.insert(points.end(), ring.begin(), ring.end());
    std::ranges::sort(points, Precedes());
    std::map<Point2, int, Precedes> touching;
    for (std::size_t i = 1; i < points.size(); ++i)
        if (points[i] == points[i - 1])
            ++touching.try_emplace(points[i], 1).first->second;
    return touching;
}

std::vector<std::size_t>
splitAtWorst(std::size_t first, std::size_t last,
             const std::function<double(std::size_t, std::size_t, std::size_t)>& excess)
{
    std::vector<std::size_t> kept;
    std::vector<std::size_t> ends{last};
    while (!ends.empty()) {
        std::size_t worst = first;
        double largest = 0;
        for (std::size_t i = first + 1; i < ends.back(); ++i)
            if (const double over = excess(first, ends.back(), i); over > largest) {
                largest = over;
                worst = i;
            }
        if (worst != first) {
            ends.push_back(worst);
        } else {
            kept.push_back(std::exchange(first, ends.back()));
            ends.pop_back();
        }
    }
    return kept;
}

void straighten(std::vector<Ring>& rings, double snap, double slack)
{
    double area = 0;
    for (Ring& ring : rings) {
        ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
        if (ring.size() > 1 && ring.front() == ring.back())
            ring.pop_back();
        area += signedArea(ring);
    }
    std::erase_if(rings, [](const Ring& ring) { return ring.size() < 3; });
    const auto touching = touchingPoints(rings);

    for (Ring& ring : rings) {
        // The start stays, so it had better be a corner.
        std::ranges::rotate(ring, std::ranges::max_element(ring, {}, [&](Point2 p) {
                                return squaredLength(p - ring[0]);
                            }));
        ring.push_back(ring.front());
        const auto excess = [&](std::size_t from, std::size_t to, std::size_t i) {
            const Point2 chord = ring[to] - ring[from];
            const Point2 offset = ring[i] - ring[from];
            const double share = along(ring[from], ring[to], ring[i]);
            if (!(share > 0 && share < 1))
                return snap + std::sqrt(squaredLength(offset));
            const double inwards =
                std::copysign(1.0, area) * cross(chord, offset) / std::sqrt(squaredLength(chord));
            return std::max(-inwards, inwards - slack) - snap / 2;
        };
        Ring kept;
        for (std::size_t first = 0, last = 1; last < ring.size(); ++last)
            if (last + 1 == ring.size() || touching.contains(ring[last]))
                for (const std::size_t i : splitAtWorst(std::exchange(first, last), last, excess))
                    kept.push_back(ring[i]);
        ring = std::move(kept);
    }
    std::erase_if(rings, [](const Ring& ring) { return ring.size() < 3; });
}

} // namespace tinsmith
