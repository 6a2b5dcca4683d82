// How water runs off the ground, and where it stands.
#pragma once

#include <memory>

#include "drainage/flood.h"
#include "samples/sample_set.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// In working coordinates. Its nodes are a grid's cells, or the vertices of any other ground.
class Runoff {
  public:
    virtual ~Runoff() = default;

    [[nodiscard]] virtual Point3 pointOf(Node node) const = 0;
    /// Whether water has no way on from there: the node is in a hollow, or the ground ends.
    [[nodiscard]] virtual bool endsAt(Node node) const = 0;
    /// Whether the ground ends there.
    [[nodiscard]] virtual bool isOutlet(Node node) const = 0;
    /// How far beyond that a mesh's outline may run, which cuts across the notches of a grid's.
    [[nodiscard]] virtual double outlineSlack() const { return 0; }
    /// The steepest way down, or else the way off a flat; noNode where it ends.
    [[nodiscard]] virtual Node downstreamOf(Node node) const = 0;
    /// Appends the nodes under the triangle, which must be counter-clockwise.
    virtual void collect(const Triangle& t, std::vector<Node>& found) const = 0;
    /// The node at `p`, or a low one beside it; noNode if there is none.
    [[nodiscard]] virtual Node nodeNear(Point2 p) const = 0;
};

/// Without the ways off flats, which only downstreamOf() needs, it takes two bits for a cell.
enum class FlatRoutes : bool { Dropped, Kept };

/// Keeps a reference to the samples. Null if they make no ground. Throws Error.
[[nodiscard]] std::unique_ptr<Runoff> runoffOf(const SampleSet& samples, const Domain& domain,
                                               FlatRoutes flats, Monitor& monitor);

} // namespace tinsmith
