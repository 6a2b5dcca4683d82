// The flats, where the mesh has a height of its own whatever the samples say.
#pragma once

#include "band/regions.h"
#include "samples/sample_set.h"
#include "tinsmith/band.h"

namespace tinsmith {

/// In working coordinates, and for many threads at once.
class Flats {
  public:
    /// They must be settled: see FlatSettler.
    Flats(std::span<const Flat> flats, const Frame& frame);

    [[nodiscard]] bool isEmpty() const { return regions_.isEmpty(); }
    /// Either answer on a shore.
    [[nodiscard]] bool holds(Point2 p) const { return regions_.lowestAt(p) < infinity; }
    [[nodiscard]] bool isOnShore(Point2 p) const { return regions_.isOnBorder(p); }
    /// Of the flat that holds the place or has it on its shore.
    [[nodiscard]] std::optional<double> levelNear(Point2 p) const;

    /// Gives the vertices in flats and on their shores their levels, and fixes them. Returns where
    /// one had another height.
    std::vector<Disagreement> levelVertices(Triangulation& mesh) const;
    /// The same for the corners of the faces in flats, once the shores are edges.
    void levelFaces(Triangulation& mesh) const;

  private:
    Regions regions_;
};

} // namespace tinsmith
