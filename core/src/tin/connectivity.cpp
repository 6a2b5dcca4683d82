#include "tin/connectivity.h"

#include <numeric>
#include <tuple>

namespace tinsmith {
namespace {

/// The pieces of the strings that run through vertices in use, without a vertex twice in a row.
std::vector<NodeString> piecesInUse(const std::vector<NodeString>& strings,
                                    const std::vector<bool>& used)
{
    std::vector<NodeString> pieces;
    for (const auto& [name, nodes] : strings) {
        pieces.push_back({name, {}});
        for (const std::uint32_t node : nodes) {
            if (!used[node])
                pieces.push_back({name, {}});
            else if (pieces.back().nodes.empty() || pieces.back().nodes.back() != node)
                pieces.back().nodes.push_back(node);
        }
    }
    std::erase_if(pieces, [](const NodeString& piece) { return piece.nodes.size() < 2; });
    return pieces;
}

} // namespace

std::vector<Side> twinsOf(const Tin& tin)
{
    std::vector<std::pair<std::uint64_t, Side>> sides(3 * tin.triangles.size());
    for (Side s = 0; s < sides.size(); ++s) {
        const std::uint64_t from = tailOf(tin, s);
        const std::uint64_t to = tailOf(tin, nextSide(s));
        sides[s] = {std::min(from, to) << 32U | std::max(from, to), s};
    }
    std::ranges::sort(sides);
    std::vector<Side> twins(sides.size(), noSide);
    for (std::size_t i = 1; i < sides.size(); ++i) {
        const Side a = sides[i - 1].second;
        const Side b = sides[i].second;
        if (sides[i - 1].first == sides[i].first && twins[a] == noSide &&
            tailOf(tin, a) != tailOf(tin, b)) {
            twins[a] = b;
            twins[b] = a;
        }
    }
    return twins;
}

std::vector<std::uint32_t> firstAtSamePlace(std::span<const Point3> vertices, Heights heights)
{
    const auto placeOf = [&](std::uint32_t v) {
        return std::tuple(vertices[v].x, vertices[v].y,
                          heights == Heights::Compared ? vertices[v].z : 0);
    };
    std::vector<std::uint32_t> order(vertices.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::uint32_t v) { return std::pair(placeOf(v), v); });
    std::vector<std::uint32_t> first(vertices.size());
    for (std::size_t i = 0; i < order.size(); ++i) {
        const bool repeated = i > 0 && placeOf(order[i]) == placeOf(order[i - 1]);
        first[order[i]] = repeated ? first[order[i - 1]] : order[i];
    }
    return first;
}

void renumberByUse(Tin& tin)
{
    constexpr std::uint32_t unused = std::numeric_limits<std::uint32_t>::max();
    std::vector<std::uint32_t> numbers(tin.vertices.size(), unused);
    std::vector<Point3> used;
    for (auto& t : tin.triangles)
        for (std::uint32_t& corner : t) {
            if (numbers[corner] == unused) {
                numbers[corner] = static_cast<std::uint32_t>(used.size());
                used.push_back(tin.vertices[corner]);
            }
            corner = numbers[corner];
        }
    tin.vertices = std::move(used);
}

void weld(Tin& tin)
{
    MeshLabels none;
    weld(tin, none);
}

void weld(Tin& tin, MeshLabels& labels)
{
    std::vector<Point3>& vertices = tin.vertices;
    std::vector<std::uint32_t> number = firstAtSamePlace(vertices, Heights::Compared);
    const auto renumber = [&] {
        for (auto& triangle : tin.triangles)
            for (std::uint32_t& corner : triangle)
                corner = number[corner];
        for (NodeString& string : labels.strings)
            for (std::uint32_t& node : string.nodes)
                node = number[node];
    };
    renumber();
    const auto isCollapsed = [](const auto& t) {
        return t[0] == t[1] || t[1] == t[2] || t[2] == t[0];
    };
    std::vector<int> materials;
    for (std::size_t t = 0; t < labels.materials.size(); ++t)
        if (!isCollapsed(tin.triangles[t]))
            materials.push_back(labels.materials[t]);
    labels.materials = std::move(materials);
    std::erase_if(tin.triangles, isCollapsed);

    std::vector<bool> used(vertices.size());
    for (const auto& triangle : tin.triangles)
        for (const std::uint32_t corner : triangle)
            used[corner] = true;
    labels.strings = piecesInUse(labels.strings, used);
    std::uint32_t kept = 0;
    for (std::size_t v = 0; v < vertices.size(); ++v)
        if (used[v]) {
            number[v] = kept;
            vertices[kept++] = vertices[v];
        }
    vertices.resize(kept);
    renumber();
}

} // namespace tinsmith
