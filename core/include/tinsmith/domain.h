// Where the mesh lies and what it must contain, in the map coordinates of the samples.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tinsmith/band.h"
#include "tinsmith/geometry.h"
#include "tinsmith/grid.h"

namespace tinsmith {

/// A line that becomes mesh edges. A segment keeps its own heights if both its ends have one, and
/// is draped on the samples if either is NaN.
using Breakline = std::vector<Point3>;

/// The area of scattered samples that came with an outline, such as a mesh or a projected raster.
struct Footprint {
    /// Their union replaces the hull of the samples. Empty: use the hull.
    std::vector<Polygon> polygons;
    /// How far the mesh may reach beyond the polygons to save vertices, in map units.
    double slack = 0;
};

/// A position that is not finite, or a coordinate beyond 10^15, is an Error. Lengths are in map
/// units, or in metres for Units::Degrees.
struct Domain {
    /// The mesh fills the union of these where there is data. Invalid polygons are repaired.
    std::vector<Polygon> boundary;
    /// The mesh stays inside it. It is an Error if this and the boundary leave none of the data.
    std::optional<Box> extent;
    /// They may cross and touch. Where they meet at different heights, the result has a warning.
    std::vector<Breakline> breaklines;
    /// Points that must be vertices. One whose height is NaN is draped on the samples.
    std::vector<Point3> keepPoints;
    /// Scattered samples only.
    Footprint footprint;
    /// Grids only: mesh across nodata that is surrounded by data.
    bool bridgeVoids = false;
    /// Scattered samples only: leave out ground where they are farther apart than this length. It
    /// is an Error unless it is positive and leaves a triangle.
    std::optional<double> maxGap;
    /// No mesh edge is longer than this. It is an Error unless it is positive and takes at most
    /// some 50 million vertices.
    std::optional<double> maxEdge;
    /// Deprecated: true does what turning off Options::reportOutside does.
    bool isTile = false;
    /// Varies Options::tolerance from place to place, or keeps the mesh to one side of the ground.
    ErrorBand band = {};
    /// Their levels come before all other heights, and they do not widen the mesh. Of two that meet
    /// at different levels the smaller keeps its area, and the result has a warning.
    std::vector<Flat> flats = {};
};

/// The area that a grid's samples cover, through the centre of every cell on its outline. Project
/// it along with the samples to keep the holes; a quarter of a cell is a safe Footprint::slack.
[[nodiscard]] Polygon outlineOf(const Grid& grid, bool bridgeVoids);

/// The convex hull, counter-clockwise; it has fewer than three points if all lie on a line.
[[nodiscard]] Ring hullOf(std::span<const Point3> points);

} // namespace tinsmith
