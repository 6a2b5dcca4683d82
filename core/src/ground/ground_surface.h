// The ground between the samples. Inside a triangle, neither a bilinear patch nor a face of another
// mesh lets the error peak, so the samples under it and a walk along its edges decide the largest.
#pragma once

#include <optional>

#include "samples/sample_set.h"

namespace tinsmith {

/// A place along an edge.
struct Peak {
    /// The edge's height less the ground's.
    double error = 0;
    /// From 0 at the start to 1 at the end.
    double share = 0;
    /// The edge of GroundSurface::tin() that is crossed there, if one is.
    Edge crossing = Edge::None;
};

struct Peaks {
    Peak above;
    Peak below;

    /// NaN changes nothing.
    void add(const Peak& peak)
    {
        if (peak.error > above.error)
            above = peak;
        if (peak.error < below.error)
            below = peak;
    }
    [[nodiscard]] const Peak& worst() const { return above.error >= -below.error ? above : below; }
};

/// In working coordinates, and for many threads at once.
class GroundSurface {
  public:
    virtual ~GroundSurface() = default;

    /// NaN where there is no ground.
    [[nodiscard]] virtual double heightAt(Point2 p) const = 0;
    /// Where the edge is farthest above and below the ground, exactly.
    [[nodiscard]] virtual Peaks peaksAlong(const Point3& a, const Point3& b) const = 0;
    /// Null for a grid.
    [[nodiscard]] virtual const Triangulation* tin() const { return nullptr; }

    /// The largest distance along any edge of the mesh, measured on every core.
    [[nodiscard]] double farthestAlongEdges(const Triangulation& mesh, Monitor& monitor) const;

    /// Tells what a thread remembers of this ground from that of any other, living or dead.
    [[nodiscard]] std::uint64_t serial() const { return serial_; }

  protected:
    GroundSurface();

  private:
    std::uint64_t serial_;
};

} // namespace tinsmith
