#include "methods/solver_mesh/welding.h"

#include <utility>

#include "geometry/segment_index.h"
#include "methods/solver_mesh/plan_geometry.h"

namespace tinsmith {
namespace {

class Welder {
  public:
    Welder(LineGraph& graph, double hair, const Job& job)
        : graph_(graph), job_(job), hair_(hair), index_(graph.bounds, graph.nodes.size()),
          kinds_(graph.nodes.size()), heirs_(graph.nodes.size()), isHeir_(graph.nodes.size())
    {
        for (std::uint32_t v = 0; v < graph.nodes.size(); ++v) {
            const LineGraph::Node& node = graph.nodes[v];
            heirs_[v] = static_cast<Vertex>(v);
            for (const LineGraph::Link& link : node.links)
                kinds_[v] |= link.constraints;
            // A vertex on no line is a kept point.
            if (node.links.empty())
                kinds_[v] = constraint::breakline;
            if (node.isLive)
                index_.add(node.point.xy(), node.point.xy(), v);
        }
    }

    bool weld()
    {
        for (const bool ofOutline : {true, false})
            for (std::size_t v = 0; v < graph_.nodes.size(); ++v)
                if (graph_.nodes[v].isLive && is(heirs_[v], constraint::outline) == ofOutline)
                    absorbNeighboursOf(heirs_[v]);
        std::vector<std::pair<Vertex, LineGraph::Link>> links;
        graph_.forEachLink([&](Vertex from, const LineGraph::Link& link) {
            links.push_back({heirs_[index(from)], {heirs_[index(link.to)], link.constraints}});
        });
        for (LineGraph::Node& node : graph_.nodes)
            node.links.clear();
        for (const auto& [from, link] : links)
            if (from != link.to)
                lead(from, link.to, link.constraints);
        return changed_;
    }

  private:
    [[nodiscard]] bool is(Vertex v, Constraints kind) const
    {
        return (kinds_[index(v)] & kind) != 0;
    }

    [[nodiscard]] bool isWall(const Point3& one, const Point3& other) const
    {
        return std::abs(one.z - other.z) > std::max(job_.limit / 2, hair_);
    }

    /// The live vertices within a hair of the segment, but for its ends.
    [[nodiscard]] std::vector<Vertex> beside(Vertex from, Vertex to) const
    {
        job_.monitor.poll();
        const Point2 a = graph_.xy(from);
        const Point2 b = graph_.xy(to);
        const Metric metric = job_.shape.frame.metricAt(a);
        std::vector<Vertex> found;
        for (const std::uint32_t number : index_.near(a, b, workingRadius(metric, hair_)))
            if (const auto v = static_cast<Vertex>(number);
                v != from && v != to && graph_[v].isLive &&
                distanceToSegment(metric, a, b, graph_.xy(v)) < hair_)
                found.push_back(v);
        return found;
    }

    void absorbNeighboursOf(Vertex v)
    {
        LineGraph::Node& heir = graph_.nodes[index(v)];
        for (const Vertex other : beside(v, v)) {
            LineGraph::Node& node = graph_.nodes[index(other)];
            // Nothing moves twice, and a corner of the outline that went would leave its sample
            // outside.
            if (isHeir_[index(other)] ||
                (is(other, constraint::outline) && job_.samples.sampleAt(node.point.xy())) ||
                (is(v, constraint::breakline) && is(other, constraint::breakline) &&
                 isWall(heir.point, node.point)))
                continue;
            if (!is(v, constraint::breakline) && is(other, constraint::breakline))
                heir.point.z = node.point.z;
            heir.hold = std::max(heir.hold, node.hold);
            kinds_[index(v)] |= kinds_[index(other)];

            node.isLive = false;
            heirs_[index(other)] = v;
            isHeir_[index(v)] = true;
            changed_ = true;
        }
    }

    /// Links the two through the vertices in between.
    void lead(Vertex from, Vertex to, Constraints constraints)
    {
        const Point3 a = graph_[from].point;
        const Point3 b = graph_[to].point;
        const Metric metric = job_.shape.frame.metricAt(a.xy());
        std::vector<std::pair<double, Vertex>> stops{{1, to}};
        for (const Vertex v : beside(from, to)) {
            Point3& p = graph_.nodes[index(v)].point;
            const double share = shareAlong(metric, a.xy(), b.xy(), p.xy());
            const Point3 foot = between(a, b, share);
            const bool isOutline = (constraints & constraint::outline) != 0;
            if (share <= 0 || share >= 1 || (isOutline && is(v, constraint::outline)) ||
                ((constraints & constraint::breakline) != 0 && is(v, constraint::breakline) &&
                 isWall(foot, p)))
                continue;
            if (isOutline) {
                p = withHeight(foot.xy(), p.z);
                kinds_[index(v)] |= constraint::outline;
            }
            if ((constraints & constraint::breakline) != 0 && !is(v, constraint::breakline))
                p.z = foot.z;
            stops.emplace_back(share, v);
            changed_ = true;
        }
        std::ranges::sort(stops);
        for (const auto& [share, v] : stops) {
            graph_.nodes[index(from)].links.push_back({v, constraints});
            graph_.nodes[index(v)].links.push_back({std::exchange(from, v), constraints});
        }
    }

    LineGraph& graph_;
    const Job& job_;
    double hair_;
    SegmentIndex index_;
    /// By vertex: the constraints of its links, and the vertex that stands for it.
    std::vector<Constraints> kinds_;
    std::vector<Vertex> heirs_;
    std::vector<bool> isHeir_;
    bool changed_ = false;
};

} // namespace

bool weldLines(LineGraph& graph, double hair, const Job& job)
{
    return Welder(graph, hair, job).weld();
}

} // namespace tinsmith
