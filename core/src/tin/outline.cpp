#include "tin/outline.h"

#include <numeric>
#include <optional>

#include "domain/polygons.h"
#include "domain/rings.h"
#include "geometry/predicates.h"
#include "tin/connectivity.h"
#include "tinsmith/tin_edits.h"

namespace tinsmith {
namespace {

/// Whether turning counter-clockwise about `corner`, from the direction of `back`, meets `a`
/// before `b`.
bool comesFirst(Point2 corner, Point2 back, Point2 a, Point2 b)
{
    const auto stage = [&](Point2 p) {
        const int side = orientation(corner, back, p);
        if (side == 0)
            return dot(back - corner, p - corner) < 0 ? 1 : 3;
        return side > 0 ? 0 : 2;
    };
    return stage(a) != stage(b) ? stage(a) < stage(b) : orientation(corner, a, b) > 0;
}

} // namespace

std::vector<Link> outlineLinks(std::span<const std::array<std::uint32_t, 3>> triangles)
{
    // A counting sort brings the sides together by their lower end, where twins cancel.
    std::uint32_t last = 0;
    for (const auto& t : triangles)
        last = std::max(last, std::ranges::max(t));
    std::vector<std::size_t> starts(std::size_t{last} + 2);
    for (const auto& t : triangles)
        for (const Link& link : linksOf(t))
            ++starts[std::min(link.first, link.second)];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Link> sides(starts.back());
    for (const auto& t : triangles)
        for (const Link& link : linksOf(t))
            sides[--starts[std::min(link.first, link.second)]] = link;

    std::vector<Link> links;
    for (std::size_t vertex = 0; vertex <= last; ++vertex) {
        const std::span own =
            std::span(sides).subspan(starts[vertex], starts[vertex + 1] - starts[vertex]);
        std::ranges::sort(own, {},
                          [](const Link& link) { return std::max(link.first, link.second); });
        for (const Link& link : own)
            if (!links.empty() && links.back() == reversed(link))
                links.pop_back();
            else
                links.push_back(link);
    }
    std::ranges::sort(links);
    return links;
}

std::vector<std::vector<Link>> loopsOf(std::span<const Link> links,
                                       const std::function<Point2(std::uint32_t)>& positionOf,
                                       AtPinch way)
{
    std::vector<std::size_t> byTail(links.size());
    std::iota(byTail.begin(), byTail.end(), 0);
    std::ranges::stable_sort(byTail, {}, [&](std::size_t i) { return links[i]; });
    std::vector<bool> traced(links.size());

    const auto successor = [&](const Link& link, std::size_t start) {
        const auto isBetter = [&](std::size_t one, std::size_t other) {
            if (way == AtPinch::AlongSameTriangles)
                std::swap(one, other);
            return way != AtPinch::AnyWay &&
                   comesFirst(positionOf(link.second), positionOf(link.first),
                              positionOf(links[one].second), positionOf(links[other].second));
        };
        std::optional<std::size_t> best;
        for (const std::size_t i : std::ranges::equal_range(
                 byTail, link.second, {}, [&](std::size_t k) { return links[k].first; }))
            if ((!traced[i] || (i == start && way != AtPinch::AnyWay)) &&
                (!best || isBetter(i, *best)))
                best = i;
        return best.value_or(start);
    };

    std::vector<std::vector<Link>> loops;
    for (std::size_t start = 0; start < links.size(); ++start) {
        if (traced[start])
            continue;
        std::vector<Link>& loop = loops.emplace_back();
        for (std::size_t i = start; !traced[i]; i = successor(links[i], start)) {
            traced[i] = true;
            loop.push_back(links[i]);
        }
    }
    return loops;
}

std::vector<Ring> ringsOf(std::span<const Link> links,
                          const std::function<Point2(std::uint32_t)>& positionOf, AtPinch way)
{
    std::vector<Ring> rings;
    for (const std::vector<Link>& loop : loopsOf(links, positionOf, way)) {
        Ring& ring = rings.emplace_back();
        for (const Link& link : loop)
            ring.push_back(positionOf(link.first));
    }
    return rings;
}

Polygon outlineOf(const Tin& tin)
{
    const std::vector<std::uint32_t> first = firstAtSamePlace(tin.vertices, Heights::Ignored);
    auto triangles = tin.triangles;
    for (auto& t : triangles) {
        for (std::uint32_t& corner : t)
            corner = first[corner];
        std::ranges::rotate(t, std::ranges::min_element(t));
    }
    std::ranges::sort(triangles);
    triangles.erase(std::unique(triangles.begin(), triangles.end()), triangles.end());
    Polygon outline{ringsOf(
        outlineLinks(triangles), [&](std::uint32_t v) { return tin.vertices[v].xy(); },
        AtPinch::AnyWay)};

    // Ground under two faces is inside two rings, where it would count as a hole.
    const auto areaOf = [](const std::vector<Ring>& rings) {
        double sum = 0;
        for (const Ring& ring : rings)
            sum += signedArea(ring);
        return sum;
    };
    if (areaOf(unite({&outline, 1}, std::nullopt)) >= (1 - 1e-6) * areaOf(outline.rings))
        return outline;
    std::vector<Polygon> faces;
    faces.reserve(triangles.size());
    for (const auto& [a, b, c] : triangles)
        faces.push_back({{{tin.vertices[a].xy(), tin.vertices[b].xy(), tin.vertices[c].xy()}}});
    return {unite(faces, std::nullopt)};
}

} // namespace tinsmith
