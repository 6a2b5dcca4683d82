#pragma once

#include <functional>

#include "methods/quadratic_cluster/convex.h"
#include "methods/surface/quadratic.h"
#include "samples/sample_set.h"

namespace tinsmith::clustering {

/// A binary partition of the samples in a box, with a quadratic for every part. A part is split
/// when a limit first needs it, and always in the same way, so one hierarchy serves every limit.
class Hierarchy {
  public:
    using Id = std::size_t;
    static constexpr Id root = 0;

    struct Node {
        Ring cell;
        std::span<Point3> samples;
        Id parent = root;
        int depth = 0;
        Quadratic fit{};
        /// The largest distance of a sample from the fit.
        double error = 0;
        double rmse = 0;
        /// The side of the first child, which the second follows; root while it has none.
        HalfPlane split{};
        Id children = root;
    };

    Hierarchy(const SampleSet& samples, const Box& box);

    [[nodiscard]] const Node& operator[](Id id) const { return nodes_[id]; }
    [[nodiscard]] std::size_t size() const { return nodes_.size(); }

    /// The largest parts whose error is within the limit, or that are too small to split.
    [[nodiscard]] std::vector<Id> clusters(double limit, Monitor& monitor);

    /// Visits, in order, those clusters that the segment crosses and the shares of it in each.
    void walk(Point2 a, Point2 b, double limit,
              const std::function<void(Id, const Interval&)>& visit) const;

    /// The smallest part that holds both.
    [[nodiscard]] Id join(Id a, Id b) const;

  private:
    void fit(Node& node) const;
    void split(Id id);

    Frame frame_;
    std::vector<Point3> samples_;
    std::vector<Node> nodes_;
};

} // namespace tinsmith::clustering
