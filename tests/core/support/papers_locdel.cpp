#include "support/papers_locdel.h"

#include <map>

#include "methods/surface/quadratic.h"

namespace tinsmith::test {

Tin swappedAsInThePaper(Tin tin, double power)
{
    using Side = std::pair<std::uint32_t, std::uint32_t>;
    // The third corner of the triangle on the left of each side.
    std::map<Side, std::uint32_t> apexes;
    const auto add = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        apexes[{a, b}] = c;
        apexes[{b, c}] = a;
        apexes[{c, a}] = b;
    };
    const auto at = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        return Triangle{tin.vertices[a], tin.vertices[b], tin.vertices[c]};
    };
    for (const auto& [a, b, c] : tin.triangles)
        add(a, b, c);
    std::vector<Side> diagonals;
    for (const auto& [side, apex] : apexes)
        if (side.first < side.second && apexes.contains({side.second, side.first}))
            diagonals.push_back(side);

    const auto trySwap = [&](Side& diagonal) {
        const auto [a, b] = diagonal;
        const std::uint32_t c = apexes.at({a, b});
        const std::uint32_t d = apexes.at({b, a});
        if (doubleArea(at(d, c, a)) <= 0 || doubleArea(at(c, d, b)) <= 0)
            return false;
        std::vector points{tin.vertices[a], tin.vertices[b], tin.vertices[c], tin.vertices[d]};
        const Point2 centre =
            0.25 * (points[0].xy() + points[1].xy() + points[2].xy() + points[3].xy());
        for (const Side& side : {Side{c, b}, Side{a, c}, Side{d, a}, Side{b, d}})
            if (apexes.contains(side) &&
                std::ranges::count(points, tin.vertices[apexes[side]]) == 0)
                points.push_back(tin.vertices[apexes[side]]);
        std::vector<double> weights(points.size());
        for (std::size_t i = 0; i < points.size(); ++i)
            weights[i] = std::pow(squaredLength(points[i].xy() - centre), -power / 2);
        const std::optional<Quadratic> fit = fitQuadratic(points, weights);
        const auto error = [&](const Triangle& t) { return fit->form.squaredErrorOver(t); };
        if (!fit ||
            error(at(a, b, c)) + error(at(b, a, d)) <= error(at(d, c, a)) + error(at(c, d, b)))
            return false;
        apexes.erase({a, b});
        apexes.erase({b, a});
        add(d, c, a);
        add(c, d, b);
        diagonal = {c, d};
        return true;
    };
    // The paper stops when a sweep swaps very few.
    constexpr int mostSweeps = 30;
    for (int sweep = 0; sweep < mostSweeps; ++sweep) {
        std::size_t swaps = 0;
        for (Side& diagonal : diagonals)
            swaps += trySwap(diagonal) ? 1 : 0;
        if (swaps <= diagonals.size() / 100)
            break;
    }

    tin.triangles.clear();
    for (const auto& [side, apex] : apexes)
        if (side.first < std::min(side.second, apex))
            tin.triangles.push_back({side.first, side.second, apex});
    return tin;
}

} // namespace tinsmith::test
