// Meshes for flow solvers: a bound on the angles and the areas, beside the vertical tolerance.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tinsmith/build.h"
#include "tinsmith/mesh_labels.h"

namespace tinsmith {

/// Ground whose border becomes edges of the mesh. Where regions overlap, the least of their areas
/// holds, and the material is that of the smallest region that has one.
struct Region {
    /// Their union. Invalid polygons are repaired.
    std::vector<Polygon> polygons;
    /// Positive, or it is an Error.
    std::optional<double> maxArea = std::nullopt;
    std::optional<int> material = std::nullopt;
};

/// A line that becomes a NodeString, or one for each of its pieces within the mesh. One that is
/// drawn along the outline is moved onto it.
struct NamedLine {
    std::string name;
    std::vector<Point2> points;
};

/// Lengths and areas are in map units, or in metres for Units::Degrees. A value out of range is an
/// Error.
struct SolverMeshOptions {
    /// In degrees, from 0 to 33.
    double minAngle = 25;
    /// Of any triangle, in a region or not.
    std::optional<double> maxArea = std::nullopt;
    /// The tolerance yields where it would take a shorter edge. Lines that are closer together than
    /// this still force one.
    double minEdge = 0;
    /// How far the outline and draped lines may move in plan, to be straighter.
    double outlineTolerance = 0;
    std::vector<Region> regions = {};
    std::vector<NamedLine> strings = {};
};

/// Where two lines that the mesh must follow meet at less than the minimum angle.
struct SharpCorner {
    Point3 place;
    double degrees = 0;
};

struct SolverMesh {
    Result result;
    /// With a material for every triangle.
    MeshLabels labels;
    std::vector<SharpCorner> sharpCorners;
    /// The worst of each in MeshQuality.
    double smallestAngle = 0;
    double shortestEdge = 0;
    double areaRatio = 1;
    /// Triangles with less than the minimum angle. A warning says what forces them.
    std::size_t underAngle = 0;
};

/// The angle and the areas come before the budget: it is an Error if they alone take more
/// vertices. Throws Error or Cancelled.
[[nodiscard]] SolverMesh solverMesh(const Samples& samples, const Domain& domain,
                                    const Options& options, const SolverMeshOptions& own = {},
                                    const Feedback& feedback = {});

} // namespace tinsmith
