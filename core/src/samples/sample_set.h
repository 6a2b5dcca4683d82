// The one question that methods ask: how does this triangle fit the samples under it?
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "geometry/frame.h"
#include "samples/strain.h"
#include "samples/tally.h"
#include "support/monitor.h"
#include "tinsmith/samples.h"

namespace tinsmith {

class BandSamples;
class SurfaceSamples;

/// A sample and its vertical distance from a triangle.
struct Misfit {
    Point3 sample;
    double error = 0;
};

/// How far apart the heights given for one position were.
struct Disagreement {
    Point2 position;
    double spread = 0;
};

struct Summary {
    std::size_t count = 0;
    std::size_t skipped = 0;
    double lowest = infinity;
    double highest = -infinity;
    Box bounds = emptyBox;
    std::vector<Disagreement> disagreements;
};

/// The faces that scattered samples came with.
struct SourceMesh {
    /// Counter-clockwise and not flat, but perhaps overlapping, or with vertical steps.
    Tin tin;
    /// The other samples, and the rule for those at one position.
    std::vector<Point3> morePoints;
    Duplicates duplicates = Duplicates::Mean;
};

/// Samples in working coordinates. Queries depend on geometry alone, so they serve for triangles
/// that are only being considered, and from many threads at once. A triangle has under it the
/// samples on its edges too, up to Frame::snap().
class SampleSet {
  public:
    virtual ~SampleSet() = default;

    [[nodiscard]] const Frame& frame() const { return frame_; }
    [[nodiscard]] const Summary& summary() const { return summary_; }
    /// Null for scattered samples.
    [[nodiscard]] virtual const Grid* grid() const { return nullptr; }
    /// Empty for a grid.
    [[nodiscard]] virtual std::span<const Point3> points() const { return {}; }
    /// Null unless the samples are the vertices of a mesh.
    [[nodiscard]] virtual const SourceMesh* source() const { return nullptr; }
    /// Null unless the ground between the samples counts too.
    [[nodiscard]] virtual const SurfaceSamples* surface() const { return nullptr; }
    /// Null without an ErrorBand or flats. With a band, a sample's height is the middle of its
    /// band, and errors are divided by widthAt(), so that one limit serves for all.
    [[nodiscard]] virtual const BandSamples* band() const { return nullptr; }
    /// The share of the limit that applies there, above 0 and at most 1. It is exact for a sample;
    /// between them it takes about the height of the ground.
    [[nodiscard]] virtual double widthAt(const Point3& /*place*/) const { return 1; }
    /// Whether the triangle is level and in a flat, where it fits whatever the samples say.
    [[nodiscard]] virtual bool isExempt(const Triangle& /*t*/) const { return false; }

    /// The sample farthest from the triangle. Its error is past `limit` if and only if any is; near
    /// ties may go either way. The search may settle for any error above `enough`.
    [[nodiscard]] virtual Misfit worst(const Triangle& t, double limit,
                                       double enough = infinity) const = 0;
    /// The same for several triangles, which may be quicker than one at a time. For one that
    /// fits, any error within the limit will do.
    virtual void worstOfEach(std::span<const Triangle> triangles, double limit, double enough,
                             std::span<Misfit> misfits) const;

    /// How hard the samples press on the triangle, and which way.
    [[nodiscard]] virtual Strain strain(const Triangle& t, double limit) const = 0;

    /// Appends the samples under the triangle.
    virtual void collect(const Triangle& t, std::vector<Point3>& found) const = 0;
    /// Appends the samples in the box.
    virtual void collect(const Box& box, std::vector<Point3>& found) const = 0;

    /// Compares the mesh with each sample it covers, once.
    [[nodiscard]] virtual Tally measure(const Triangulation& mesh, double limit,
                                        Monitor& monitor) const = 0;

    [[nodiscard]] bool fits(const Triangle& t, double limit) const
    {
        return worst(t, limit, limit).error <= limit;
    }
    /// Of one sample, to be compared with the limit.
    [[nodiscard]] double errorAt(const Plane& plane, const Point3& sample) const
    {
        return plane.errorAt(sample) / widthAt(sample);
    }
    /// The sample within Frame::snap() of `p`.
    [[nodiscard]] std::optional<Point3> sampleAt(Point2 p) const;

  protected:
    SampleSet(const Frame& frame, Summary summary) : frame_(frame), summary_(std::move(summary)) {}

  private:
    Frame frame_;
    Summary summary_;
};

/// Beyond this a value is a marker for missing data, and arithmetic on it would lose the rest.
inline constexpr double largestCoordinate = 1e15;

/// Throws Error for a coordinate beyond largestCoordinate.
void requireInRange(const Point3& p);

} // namespace tinsmith
