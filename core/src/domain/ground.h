#pragma once

#include <memory>

#include "domain/arrangement.h"
#include "domain/linework.h"
#include "ground/ground_surface.h"

namespace tinsmith {

/// The surface through every sample, on which lines are draped: bilinear on a grid; a mesh's own
/// faces; the Delaunay triangulation of scattered samples with the breaklines in it, and of the
/// rims of voids. The triangulation is made only once it is needed. For one thread.
class Ground {
  public:
    /// With `maxGap`, breaklines count as samples that are close enough together.
    Ground(const SampleSet& samples, const Linework& linework, std::optional<double> maxGap,
           Monitor& monitor);

    /// From here on at(), profile() and surface() speak of the middle of this band, and of its
    /// flats. Keeps the reference.
    void aimAt(BandSamples& band) { band_ = &band; }

    /// The point of the ground at `p`, or the sample that is within snapping distance of it.
    [[nodiscard]] Point3 at(Point2 p);
    /// The same whatever the band.
    [[nodiscard]] Point3 bareAt(Point2 p);
    /// The points strictly between `a` and `b` that keep a line within `tolerance` of the ground.
    [[nodiscard]] std::vector<Point3> profile(const Point3& a, const Point3& b, double tolerance);
    /// Scattered samples only: the hull of the samples, the breaklines and the kept points.
    [[nodiscard]] Ring hull() const;
    /// Scattered samples only: rings round the triangles with no edge longer than `maxGap`.
    [[nodiscard]] std::vector<Ring> ringsWithoutGaps();
    /// Scattered samples only: those triangles.
    [[nodiscard]] Tin tin();
    /// The same ground for queries from many threads. Voids have none.
    [[nodiscard]] const GroundSurface& surface();
    /// The same whatever the band.
    [[nodiscard]] const GroundSurface& bareSurface();
    /// For a mesh: whether surface() has exactly its faces and heights.
    [[nodiscard]] bool isFaithful();

  private:
    void arrange(const SourceMesh* source);
    /// By face.
    [[nodiscard]] std::vector<bool> withoutGaps();
    Triangulation& mesh();
    Face faceAt(Point2 p);
    /// How far from `a` to `b` the surface next bends, after `share` of the way.
    double nextBend(Point2 a, Point2 b, double share);

    const SampleSet& samples_;
    const Linework& linework_;
    std::optional<double> maxGap_;
    Monitor& monitor_;
    std::unique_ptr<Arrangement> arrangement_;
    std::unique_ptr<GroundSurface> surface_;
    BandSamples* band_ = nullptr;
    bool isFaithful_ = false;
    Face lastFace_{0};
};

/// Points that divide the long segments evenly, at most that far apart on the ground.
[[nodiscard]] std::vector<Point3> pointsAlong(const std::vector<Breakline>& lines,
                                              const Frame& frame, double spacing);

} // namespace tinsmith
