// Douglas and Peucker's splitting, which also splits where a shortcut would change what lies on
// which side of the line.
#include "methods/solver_mesh/straightening.h"

#include "domain/rings.h"
#include "geometry/segment_index.h"
#include "methods/solver_mesh/plan_geometry.h"

namespace tinsmith {
namespace {

/// Vertices along links of one kind, with no junction between the first and the last.
struct Chain {
    std::vector<Vertex> vertices;
    Constraints constraints;
};

class Straightener {
  public:
    Straightener(const LineGraph& graph, const PlaceSet& anchors, double tolerance, const Job& job)
        : graph_(graph), job_(job), tolerance_(tolerance), stays_(graph.nodes.size()),
          index_(graph.bounds, graph.nodes.size())
    {
        for (std::uint32_t i = 0; i < graph.nodes.size(); ++i) {
            const auto& [point, hold, isLive, links] = graph.nodes[i];
            stays_[i] = links.size() != 2 || links[0].constraints != links[1].constraints ||
                        (links[0].constraints & constraint::breakline) != 0 ||
                        anchors.contains(point.xy());
            if (isLive)
                index_.add(point.xy(), point.xy(), i);
        }
        findChains();
    }

    /// Cuts the chains until each may be replaced by its chord.
    void split()
    {
        std::set<std::pair<Vertex, Vertex>> chords;
        graph_.forEachLink(
            [&](Vertex from, const LineGraph::Link& link) { chords.emplace(from, link.to); });
        for (const Chain& chain : chains_) {
            job_.monitor.poll();
            const std::span<const Vertex> all = chain.vertices;
            std::pair<std::size_t, std::size_t> judged;
            bool mayGo = false;
            const auto excess = [&](std::size_t from, std::size_t to, std::size_t i) {
                if (std::exchange(judged, {from, to}) != std::pair(from, to))
                    mayGo = allowsChord(all.subspan(from, to - from + 1)) &&
                            chords.insert(std::minmax(all[from], all[to])).second;
                return mayGo ? 0 : tolerance_ + offChord(all[from], all[to], all[i]);
            };
            for (const std::size_t i : splitAtWorst(0, all.size() - 1, excess))
                stays_[index(all[i])] = true;
        }
        findChains();
    }

    /// Halves the chains whose chords meet in a new sharp corner. Returns whether there were any.
    bool blunt(double quality)
    {
        struct Leg {
            Vertex next;
            Vertex end;
            const Chain* chain;
        };
        std::vector<std::vector<Leg>> legs(graph_.nodes.size());
        for (const Chain& chain : chains_) {
            const std::vector<Vertex>& all = chain.vertices;
            legs[index(all.front())].push_back({all[1], all.back(), &chain});
            legs[index(all.back())].push_back({all[all.size() - 2], all.front(), &chain});
        }
        bool found = false;
        for (std::size_t v = 0; v < legs.size(); ++v) {
            const Point2 corner = graph_.nodes[v].point.xy();
            const auto isSharp = [&](Vertex a, Vertex b) {
                return squaredSineBetween(job_.shape.frame.metricAt(corner), graph_.xy(a) - corner,
                                          graph_.xy(b) - corner) < quality;
            };
            for (const Leg& one : legs[v])
                for (const Leg& other : legs[v])
                    if (const std::vector<Vertex>& all = one.chain->vertices;
                        all.size() >= other.chain->vertices.size() && isSharp(one.end, other.end) &&
                        !isSharp(one.next, other.next))
                        found = stays_[index(all[all.size() / 2])] = true;
        }
        findChains();
        return found;
    }

    [[nodiscard]] LineGraph chords() const
    {
        LineGraph graph = graph_;
        for (std::size_t v = 0; v < graph.nodes.size(); ++v) {
            graph.nodes[v].isLive &= stays_[v];
            graph.nodes[v].links.clear();
        }
        for (const auto& [all, constraints] : chains_) {
            graph.nodes[index(all.front())].links.push_back({all.back(), constraints});
            graph.nodes[index(all.back())].links.push_back({all.front(), constraints});
        }
        return graph;
    }

  private:
    void findChains()
    {
        chains_.clear();
        std::vector<bool> seen(graph_.nodes.size());
        const auto startAt = [&](Vertex start) {
            for (const auto& [next, constraints] : graph_[start].links) {
                if (stays_[index(next)] ? next < start : seen[index(next)])
                    continue;
                std::vector<Vertex> all{start, next};
                while (!stays_[index(all.back())]) {
                    seen[index(all.back())] = true;
                    const auto& links = graph_[all.back()].links;
                    all.push_back(links[links[0].to == all[all.size() - 2] ? 1 : 0].to);
                }
                chains_.push_back({std::move(all), constraints});
            }
        };
        std::vector<Vertex> others;
        for (std::size_t v = 0; v < stays_.size(); ++v)
            if (stays_[v])
                startAt(static_cast<Vertex>(v));
            else
                others.push_back(static_cast<Vertex>(v));
        // A ring without a junction starts at its lowest vertex, which is a corner.
        std::ranges::sort(others, Precedes(), [&](Vertex v) { return graph_.xy(v); });
        for (const Vertex v : others)
            if (!seen[index(v)]) {
                stays_[index(v)] = true;
                startAt(v);
            }
    }

    [[nodiscard]] double offChord(Vertex from, Vertex to, Vertex v) const
    {
        return distanceToSegment(job_.shape.frame.metricAt(graph_.xy(v)), graph_.xy(from),
                                 graph_.xy(to), graph_.xy(v));
    }

    [[nodiscard]] bool allowsChord(std::span<const Vertex> part) const
    {
        const Vertex from = part.front();
        const Vertex to = part.back();
        double widest = 0;
        for (const Vertex v : part)
            widest = std::max(widest, offChord(from, to, v));
        if (from == to || widest > tolerance_)
            return false;
        Ring ring;
        for (const Vertex v : part)
            ring.push_back(graph_.xy(v));
        std::vector<Vertex> own(part.begin(), part.end());
        std::ranges::sort(own);
        // A chord that only just clears a vertex would leave a gap to fill with tiny triangles.
        const auto isInTheWay = [&](std::uint32_t number) {
            const auto v = static_cast<Vertex>(number);
            const double off = offChord(from, to, v);
            return off <= widest && !std::ranges::binary_search(own, v) &&
                   (off <= widest / 4 || ringEncloses(ring, graph_.xy(v)));
        };
        const double radius = workingRadius(job_.shape.frame.metricAt(ring.front()), 2 * widest);
        return std::ranges::none_of(index_.near(ring.front(), ring.back(), radius), isInTheWay);
    }

    const LineGraph& graph_;
    const Job& job_;
    double tolerance_;
    /// By vertex.
    std::vector<bool> stays_;
    SegmentIndex index_;
    std::vector<Chain> chains_;
};

} // namespace

void straightenLines(LineGraph& graph, const PlaceSet& anchors, double tolerance, double quality,
                     const Job& job)
{
    Straightener straightener(graph, anchors, tolerance, job);
    do
        straightener.split();
    while (straightener.blunt(quality));
    graph = straightener.chords();
}

} // namespace tinsmith
