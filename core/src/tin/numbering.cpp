// Reverse Cuthill-McKee: E. Cuthill and J. McKee, "Reducing the bandwidth of sparse symmetric
// matrices" (1969), from the far vertex of A. George and J. Liu, "An implementation of a
// pseudoperipheral node finder" (1979).
#include <algorithm>
#include <numeric>
#include <span>

#include "tin/outline.h"
#include "tinsmith/mesh_labels.h"

namespace tinsmith {
namespace {

using VertexOrder = std::vector<std::uint32_t>;

class VertexGraph {
  public:
    explicit VertexGraph(const Tin& tin)
        : first_(tin.vertices.size() + 1), place_(tin.vertices.size(), unplaced)
    {
        const auto edges = edgesOf(tin);
        for (const auto& [a, b] : edges) {
            ++first_[a];
            ++first_[b];
        }
        std::partial_sum(first_.begin(), first_.end(), first_.begin());
        neighbours_.resize(first_.back());
        for (const auto& [a, b] : edges) {
            neighbours_[--first_[a]] = b;
            neighbours_[--first_[b]] = a;
        }
        for (std::uint32_t v = 0; v < place_.size(); ++v)
            std::ranges::sort(around(v), {},
                              [&](auto n) { return std::pair(around(n).size(), n); });
    }

    /// The piece of the mesh that holds the vertex, in the narrowest of a few sweeps.
    [[nodiscard]] VertexOrder narrowOrder(std::uint32_t vertex)
    {
        // Where sizes are graded, the sweep from the farthest vertex need not be the narrowest.
        constexpr int sweeps = 8;
        Sweep last = sweepFrom(vertex);
        Sweep best = last;
        const VertexOrder first = last.order;
        for (int i = 0; i < sweeps; ++i) {
            last = sweepFrom(i % 2 == 1 ? last.order.back()
                                        : first[(first.size() - 1) * (sweeps - i) / sweeps]);
            if (last.width < best.width)
                best = last;
        }
        return best.order;
    }

  private:
    static constexpr std::size_t unplaced = SIZE_MAX;

    struct Sweep {
        VertexOrder order;
        std::size_t width = 0;
    };

    [[nodiscard]] std::span<std::uint32_t> around(std::uint32_t v)
    {
        return std::span(neighbours_).subspan(first_[v], first_[v + 1] - first_[v]);
    }

    [[nodiscard]] Sweep sweepFrom(std::uint32_t start)
    {
        Sweep sweep{{start}};
        place_[start] = 0;
        for (std::size_t i = 0; i < sweep.order.size(); ++i) {
            for (const std::uint32_t next : around(sweep.order[i])) {
                if (place_[next] == unplaced) {
                    place_[next] = sweep.order.size();
                    sweep.order.push_back(next);
                    sweep.width = std::max(sweep.width, place_[next] - i);
                }
            }
        }
        for (const std::uint32_t v : sweep.order)
            place_[v] = unplaced;
        return sweep;
    }

    std::vector<std::size_t> first_;
    std::vector<std::uint32_t> neighbours_;
    std::vector<std::size_t> place_;
};

/// For each vertex, its new number.
std::vector<std::uint32_t> narrowNumbers(const Tin& tin)
{
    VertexGraph graph(tin);
    std::vector<std::uint32_t> numbers(tin.vertices.size(), UINT32_MAX);
    auto left = static_cast<std::uint32_t>(numbers.size());
    for (std::uint32_t v = 0; v < numbers.size(); ++v) {
        if (numbers[v] == UINT32_MAX)
            for (const std::uint32_t member : graph.narrowOrder(v))
                numbers[member] = --left;
    }
    return numbers;
}

template <class Value>
void pickInOrder(std::vector<Value>& values, const std::vector<std::size_t>& order)
{
    std::vector<Value> picked(values.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        picked[i] = values[order[i]];
    values = std::move(picked);
}

} // namespace

std::vector<std::array<std::uint32_t, 2>> edgesOf(const Tin& tin)
{
    std::vector<std::array<std::uint32_t, 2>> edges;
    edges.reserve(3 * tin.triangles.size());
    for (const auto& triangle : tin.triangles)
        for (const auto& [from, to] : linksOf(triangle))
            edges.push_back({std::min(from, to), std::max(from, to)});
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
}

std::uint32_t bandwidthOf(const Tin& tin)
{
    std::uint32_t width = 0;
    for (const auto& triangle : tin.triangles)
        width = std::max(width, std::ranges::max(triangle) - std::ranges::min(triangle));
    return width;
}

void numberForSolvers(Tin& tin, MeshLabels& labels)
{
    const std::vector<std::uint32_t> numbers = narrowNumbers(tin);
    Tin narrow{std::vector<Point3>(numbers.size()), tin.triangles};
    for (std::size_t v = 0; v < numbers.size(); ++v)
        narrow.vertices[numbers[v]] = tin.vertices[v];
    for (auto& triangle : narrow.triangles)
        for (std::uint32_t& corner : triangle)
            corner = numbers[corner];
    if (bandwidthOf(narrow) < bandwidthOf(tin)) {
        tin = std::move(narrow);
        for (NodeString& string : labels.strings)
            for (std::uint32_t& node : string.nodes)
                node = numbers[node];
    }

    std::vector<std::size_t> order(tin.triangles.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t t) { return std::ranges::min(tin.triangles[t]); });
    pickInOrder(tin.triangles, order);
    pickInOrder(labels.materials, order);
}

} // namespace tinsmith
