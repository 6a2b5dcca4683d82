#include "drainage/runoff.h"

#include "assessment/cell_finder.h"
#include "domain/ground.h"
#include "drainage/networks.h"
#include "drainage/places.h"
#include "tin/connectivity.h"

namespace tinsmith {
namespace {

template <class Network> class RunoffOver : public Runoff {
  public:
    template <class Surface>
    RunoffOver(const Surface& surface, const Frame& frame, FlatRoutes flats, Monitor& monitor)
        : network_(surface), frame_(frame), ends_(network_.size(), true),
          parents_(flats == FlatRoutes::Kept ? network_.size() : 0)
    {
        flood(network_, monitor, [&](Node node, Node from, double level) {
            ends_[node] = from == noNode || level > network_.heightOf(node);
            if (flats == FlatRoutes::Kept)
                parents_[node] = from;
        });
    }

    [[nodiscard]] Point3 pointOf(Node node) const override { return network_.pointOf(node); }
    [[nodiscard]] bool endsAt(Node node) const override { return ends_[node]; }
    [[nodiscard]] bool isOutlet(Node node) const override { return network_.isOutlet(node); }

    [[nodiscard]] Node downstreamOf(Node node) const override
    {
        if (ends_[node])
            return noNode;
        const Point3 here = pointOf(node);
        Node best = parents_[node];
        double steepest = 0;
        network_.forEachNeighbour(node, [&](Node other) {
            const Point3 there = pointOf(other);
            const double slope =
                (here.z - there.z) / std::sqrt(frame_.squaredDistance(here.xy(), there.xy()));
            if (slope > steepest) {
                steepest = slope;
                best = other;
            }
        });
        return best;
    }

  protected:
    [[nodiscard]] double snap() const { return frame_.snap(); }

  private:
    Network network_;
    const Frame& frame_;
    std::vector<bool> ends_;
    std::vector<Node> parents_;
};

class GridRunoff final : public RunoffOver<CellNetwork> {
  public:
    GridRunoff(const Grid& grid, const Frame& frame, FlatRoutes flats, Monitor& monitor)
        : RunoffOver(grid, frame, flats, monitor), grid_(grid)
    {
    }

    [[nodiscard]] double outlineSlack() const override { return 1; }

    void collect(const Triangle& t, std::vector<Node>& found) const override
    {
        CellFinder{grid_}.forEachNear(t, snap(), [&](std::size_t cell, const Point3& centre) {
            if (!std::isnan(centre.z))
                found.push_back(static_cast<Node>(cell));
        });
    }

    [[nodiscard]] Node nodeNear(Point2 p) const override
    {
        Node lowest = noNode;
        for (const double row : {std::floor(p.y + snap()), std::ceil(p.y - snap())})
            for (const double column : {std::floor(p.x + snap()), std::ceil(p.x - snap())}) {
                if (column < 0 || row < 0 || column >= grid_.columns() || row >= grid_.rows())
                    continue;
                const auto node =
                    static_cast<Node>(grid_.index(static_cast<int>(column), static_cast<int>(row)));
                if (pointOf(node).z < (lowest == noNode ? infinity : pointOf(lowest).z))
                    lowest = node;
            }
        return lowest;
    }

  private:
    const Grid& grid_;
};

class TinRunoff final : public RunoffOver<EdgeNetwork> {
  public:
    TinRunoff(std::unique_ptr<Tin> tin, const Frame& frame, FlatRoutes flats, Monitor& monitor)
        : RunoffOver(*tin, frame, flats, monitor), tin_(std::move(tin)), places_(tin_->vertices)
    {
        tin_->triangles = {};
    }

    void collect(const Triangle& t, std::vector<Node>& found) const override
    {
        std::ranges::copy(places_.within(t), std::back_inserter(found));
    }

    [[nodiscard]] Node nodeNear(Point2 p) const override
    {
        std::vector<Node> near;
        for (double reach = snap(); near.empty(); reach *= 4)
            near = places_.within(grown({p.x, p.y, p.x, p.y}, reach));
        return std::ranges::min(near, {},
                                [&](Node node) { return squaredLength(pointOf(node).xy() - p); });
    }

  private:
    std::unique_ptr<Tin> tin_;
    Places places_;
};

} // namespace

std::unique_ptr<Runoff> runoffOf(const SampleSet& samples, const Domain& domain, FlatRoutes flats,
                                 Monitor& monitor)
{
    if (const Grid* grid = samples.grid())
        return std::make_unique<GridRunoff>(*grid, samples.frame(), flats, monitor);
    const Linework linework(samples, domain);
    const SourceMesh* source = samples.source();
    auto tin = std::make_unique<Tin>(source != nullptr && source->morePoints.empty()
                                         ? source->tin
                                         : Ground(samples, linework, domain.maxGap, monitor).tin());
    if (tin->triangles.empty())
        return nullptr;
    renumberByUse(*tin);
    return std::make_unique<TinRunoff>(std::move(tin), samples.frame(), flats, monitor);
}

} // namespace tinsmith
