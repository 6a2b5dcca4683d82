#pragma once

#include "band/band_samples.h"
#include "domain/ground.h"
#include "tinsmith/message.h"

namespace tinsmith {

/// Nothing is left to mesh, which in a tile is no fault.
class NoArea : public Error {
  public:
    using Error::Error;
};

/// The area of a mesh and of any points that came with it.
[[nodiscard]] Footprint footprintOf(const SourceMesh& source);

/// Makes the mesh that every method starts from: the outline and the constraints, and nothing that
/// they do not force.
class Seeder {
  public:
    /// The flats must be settled. Throws Error if the domain is unusable or the data has no area.
    Seeder(const SampleSet& samples, const Domain& domain, Monitor& monitor);

    /// Makes the seeds and the ground follow the domain's band round this tolerance, and returns
    /// the samples for the Job. Null if there are no band and no flats. Throws Error.
    const BandSamples* applyBand(double tolerance, bool isEverywhere);

    struct Seed {
        Triangulation mesh;
        /// Where breaklines and kept points meet at different heights.
        std::vector<Disagreement> disagreements;
        /// Of the vertices that a breakline or a kept point gave a height, and of the latter alone.
        std::vector<Point2> givenHeights = {};
        std::vector<Point2> keptHeights = {};
        std::size_t keptPointsOutside = 0;
        bool hasBreaklines = false;
        /// Where a flat changed the height of a breakline or a kept point.
        std::vector<Disagreement> overruled = {};
    };

    /// Draped lines and the boundary get vertices until they follow the ground within `drape`.
    /// Throws Error if nothing is left to mesh.
    [[nodiscard]] Seed seed(double drape);

    [[nodiscard]] bool drapes() const { return linework_.clip || !linework_.draped.empty(); }
    [[nodiscard]] Shape shape() const
    {
        return {samples_.frame(), domain_.maxEdge.value_or(infinity)};
    }
    [[nodiscard]] Ground& ground() { return ground_; }
    [[nodiscard]] Point2 toMap(Point2 p) const;

  private:
    [[nodiscard]] std::vector<Ring> gridOutline();
    [[nodiscard]] std::vector<Ring> pointsOutline();
    void drapeOn(Triangulation& mesh, const std::vector<bool>& inside, double tolerance);

    const SampleSet& samples_;
    const Domain& domain_;
    Monitor& monitor_;
    Linework linework_;
    Ground ground_;
    Flats flats_;
    std::optional<BandSamples> band_;
    bool hasFootprint_ = false;
    std::vector<Ring> outline_;
    std::optional<std::vector<Ring>> withoutGaps_;
};

} // namespace tinsmith
