#include "methods/quadratic_cluster/layout.h"

#include <tbb/parallel_for.h>

#include "domain/rings.h"
#include "ground/surface_samples.h"
#include "tinsmith/domain.h"

namespace tinsmith::clustering {
namespace {

/// How far a cluster's quadratic is trusted, and how closely it must be followed.
struct Trust {
    /// A little more than the hull of the samples. Empty if the quadratic is not used.
    Ring reach;
    Interval heights;
    double epsilon = 0;

    [[nodiscard]] bool accepts(const Point3& p) const
    {
        return p.z >= heights.from && p.z <= heights.to;
    }
};

/// Whether the ring is so thin that a slope across it means nothing. Repair sees to such clusters.
bool isTrack(const Ring& ring, const Metric& metric)
{
    double longest = 0;
    for (const Point2 p : ring)
        longest = std::max(longest, metric.squaredLength(p - ring.front()));
    return ring.size() < 3 || signedArea(ring) * std::sqrt(metric.determinant()) < longest / 20;
}

class Planner {
  public:
    Planner(const Hierarchy& hierarchy, const Job& job, double limit, double errorSplit)
        : hierarchy_(hierarchy), job_(job), limit_(limit), errorSplit_(errorSplit),
          trust_(hierarchy.size())
    {
    }

    /// May run for several clusters at once.
    Lattice cover(Hierarchy::Id id)
    {
        const Hierarchy::Node& node = hierarchy_[id];
        Trust& trust = trust_[id];
        // Ground that is all but a quadratic does not need the fit's share of the limit.
        const double spare = limit_ - 8 * node.rmse;
        trust.epsilon = std::max((1 - errorSplit_) * limit_, spare > limit_ / 2 ? spare : 0);
        trust.reach = scaled(hullOf(node.samples), 1.25);
        for (const Point3& p : node.samples)
            trust.heights.include(p.z);
        trust.heights = {trust.heights.at(-0.25) - limit_, trust.heights.at(1.25) + limit_};

        const Metric metric = job_.shape.frame.metricAt(node.fit.origin.xy());
        Lattice lattice;
        if (!isTrack(trust.reach, metric)) {
            // Just inside the cell, so that the lattices of neighbours cannot touch.
            const Ring region = clipped(scaled(node.cell, 0.98), trust.reach);
            lattice = latticeOf(node.fit, region, metric, trust.epsilon, node.samples.size() / 2);
        } else if (node.samples.size() > 3) {
            trust.reach.clear();
            return lattice;
        }
        if (lattice.vertices.empty()) {
            trust.reach.clear();
            lattice.vertices.assign(node.samples.begin(), node.samples.end());
        }
        // Between tracks of samples a quadratic can swing far from any height that was measured.
        if (!std::ranges::all_of(lattice.vertices, [&](auto& p) { return trust.accepts(p); }))
            return {lattice.type, {}, {}};
        for (Point3& p : lattice.vertices)
            p = settled(p);
        return lattice;
    }

    /// Adds the vertices that keep an edge of the outline near the quadratics that it crosses.
    void follow(const Point3& a, const Point3& b, std::vector<Point3>& border) const
    {
        std::vector<std::pair<Point3, double>> line{{a, 0}};
        const Point2 step = b.xy() - a.xy();
        hierarchy_.walk(a.xy(), b.xy(), errorSplit_ * limit_, [&](auto id, Interval stretch) {
            const Hierarchy::Node& node = hierarchy_[id];
            const Trust& trust = trust_[id];
            stretch = clipped(stretch, a.xy(), step, trust.reach);
            if (!(stretch.length() > 0))
                return;
            const double miss = std::abs(node.fit.form(stretch.length() * step)) / 4;
            const double pieces = std::clamp(std::ceil(std::sqrt(miss / trust.epsilon)), 2.0,
                                             static_cast<double>(node.samples.size() + 2));
            for (int i = 0; i < pieces; ++i) {
                const Point2 at = a.xy() + stretch.at((i + 0.5) / pieces) * step;
                if (const Point3 p = withHeight(at, node.fit.at(at)); trust.accepts(p))
                    line.emplace_back(p, trust.epsilon);
            }
        });
        line.emplace_back(b, 0);
        const auto excess = [&](std::size_t from, std::size_t to, std::size_t i) {
            const Point3& p = line[i].first;
            const double share = along(line[from].first.xy(), line[to].first.xy(), p.xy());
            return std::abs(between(line[from].first, line[to].first, share).z - p.z) -
                   line[i].second;
        };
        for (const std::size_t i : splitAtWorst(0, line.size() - 1, excess))
            if (i > 0)
                border.push_back(settled(line[i].first));
    }

  private:
    /// No repair could mend a vertex that is at a sample and misses it, or misses the ground where
    /// that counts everywhere.
    [[nodiscard]] Point3 settled(Point3 p) const
    {
        if (const SurfaceSamples* surface = job_.samples.surface())
            if (const double z = surface->ground().heightAt(p.xy()); !std::isnan(z)) {
                const double leeway = 0.9 * job_.limit * surface->widthAt(p);
                p.z = std::clamp(p.z, z - leeway, z + leeway);
            }
        return job_.samples.sampleAt(p.xy()).value_or(p);
    }

    const Hierarchy& hierarchy_;
    const Job& job_;
    double limit_;
    double errorSplit_;
    std::vector<Trust> trust_;
};

} // namespace

std::size_t Layout::vertexCount() const
{
    std::size_t count = border.size();
    for (const Lattice& lattice : lattices)
        count += lattice.vertices.size();
    return count;
}

Layout layOut(const Triangulation& seed, Hierarchy& hierarchy, const Job& job, double limit,
              double errorSplit)
{
    Layout layout;
    layout.clusters = hierarchy.clusters(errorSplit * limit, job.monitor);
    layout.lattices.resize(layout.clusters.size());
    Planner planner(hierarchy, job, limit, errorSplit);
    tbb::parallel_for(std::size_t{0}, layout.clusters.size(), [&](std::size_t i) {
        if (i % 64 == 0)
            job.monitor.poll();
        layout.lattices[i] = planner.cover(layout.clusters[i]);
    });
    // Lines and boundaries have heights of their own, or were draped already.
    constexpr Constraints lines = constraint::breakline | constraint::draped | constraint::clip;
    for (const Face f : seed.faces())
        for (const Edge e : edgesOf(f))
            if (!exists(seed.twin(e)) && (seed.constraints(e) & lines) == 0)
                planner.follow(seed.point(seed.tail(e)), seed.point(seed.head(e)), layout.border);
    return layout;
}

} // namespace tinsmith::clustering
