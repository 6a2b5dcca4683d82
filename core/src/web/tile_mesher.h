// Greedy insertion that makes only vertices the format can store, and measures the samples where
// they really are. So the rounding of positions and of heights is part of the error it sees.
//
// It shares Refiner's queue and inserter but not its loop. Refiner keeps its mesh in the samples'
// coordinates and inserts the worst sample itself. Here the mesh is in whole u and v, where its
// predicates are exact for what is stored; the samples are in degrees; and one sample can take up
// to four vertices, none of them a sample.
#pragma once

#include "methods/candidate_queue.h"
#include "tinsmith/tin.h"
#include "triangulation/delaunay.h"
#include "web/global_surface.h"
#include "web/sample_store.h"
#include "web/tile_coordinates.h"
#include "web/toe.h"

namespace tinsmith {

/// What all tiles of a zoom share.
struct Level {
    /// In degrees and metres.
    const SamplesAtHand& samples;
    /// Between samples, in degrees of latitude.
    double spacing;
    /// Every vertex has a height that is a multiple of this power of two.
    double quantum;
    double tolerance;
    const Toe& toe;
    /// The other tiles are level at 0.
    const std::set<TileAddress>& withData;

    [[nodiscard]] Level with(const SamplesAtHand& other) const
    {
        return {other, spacing, quantum, tolerance, toe, withData};
    }
};

struct WebTile {
    /// In (u, v) and metres.
    Tin tin;
    double maxError = 0;
    std::size_t overTolerance = 0;
};

/// The vertices that the samples alone would not give: the corners, counter-clockwise from (0, 0);
/// the rest of the edges; and enough points inside to follow the curve of the globe. An edge
/// depends on nothing but its place, so neighbours agree on it.
[[nodiscard]] std::vector<Point3> scaffoldOf(const TileAddress& tile, const Level& level,
                                             const GlobalSurface& surface);

/// How a tile fits some samples that the level need not have.
struct Comparison {
    double maxError = 0;
    std::size_t overTolerance = 0;
    /// Some of those that a further vertex would help.
    std::vector<Misfit> misses;
    /// Those that were under the samples, with their revisions.
    std::vector<std::pair<Face, std::uint32_t>> faces;
};

/// For any thread.
class TileMesher {
  public:
    /// Makes the mesh, and keeps the references.
    TileMesher(const TileAddress& tile, const Level& level, const std::vector<Point3>& scaffold,
               Monitor& monitor);

    /// In (u, v) and metres.
    [[nodiscard]] Tin tin() const;
    /// Against the level's samples.
    [[nodiscard]] WebTile measured() const;

    /// Ignores those outside the tile. It is quickest if each sample is near the one before.
    [[nodiscard]] Comparison compare(std::span<const Point3> samples) const;
    [[nodiscard]] bool stillHolds(const Comparison& comparison) const;
    /// For when the level has gained these misses as samples. Returns whether the mesh changed.
    bool refineAgain(std::span<const Point3> misses);

  private:
    [[nodiscard]] Location find(Point2 uv);
    [[nodiscard]] Triangle inDegrees(Face f) const;
    void scan(Face f);
    void insert(const Location& where, const Point3& p);
    /// The nearest of the four positions round the sample that is free and off the edges.
    [[nodiscard]] std::optional<Point2> positionNear(const Point3& sample, Face start) const;
    bool insertNear(const Point3& sample);
    [[nodiscard]] std::vector<Point3> samplesPast(Face f, double limit) const;
    void refineAll();
    void refine();
    /// Inserts a vertex at height 0 if the face carries the data's heights past the toe.
    void cutBack(Face f);
    /// Returns whether the mesh changed.
    bool cutBackToToe();

    TileAddress tile_;
    const Level& level_;
    bool hasToe_;
    Monitor& monitor_;
    TileCoordinates coordinates_;
    Frame frame_;
    Triangulation mesh_;
    DelaunayInserter inserter_;
    double limit_;
    CandidateQueue queue_;
    /// Faces that have changed since they were compared with the toe.
    std::vector<std::pair<Face, std::uint32_t>> unchecked_;
    Face last_{0};
};

/// Appends the samples in a box of degrees, and those across the antimeridian moved into it.
void collectAround(const SamplesAtHand& samples, const Box& box, std::vector<Point3>& found);

/// Halfway between the lowest and the highest sample within a step of the position, if any.
[[nodiscard]] std::optional<double> heightOfSamples(const Level& level,
                                                    const TileCoordinates& coordinates, Point2 uv);

[[nodiscard]] inline double quantised(double z, const Level& level)
{
    return std::round(z / level.quantum) * level.quantum;
}

} // namespace tinsmith
