#pragma once

#include <cstdint>

#include "tinsmith/build.h"

namespace tinsmith {

/// How a quadratic curves over its cluster. Curvature too slight to need a vertex counts as none.
enum class ClusterType : std::uint8_t { Planar, Parabolic, Elliptic, Hyperbolic };

/// Ground that one quadratic fits.
struct Cluster {
    /// Convex and counter-clockwise, on the map. The cells tile the hull of the mesh.
    Ring cell;
    ClusterType type = ClusterType::Planar;
    /// The largest distance of a sample from the quadratic.
    double error = 0;
    std::size_t samples = 0;
};

struct QuadraticClusterOptions {
    /// The share of the tolerance that a quadratic may miss its samples by: above 0 and below 1, or
    /// it is an Error.
    double errorSplit = 0.8;
    /// Further tolerances, as in Options, each of which gets a mesh from the same hierarchy and
    /// budget.
    std::vector<double> levels;
};

struct ClusteredResult : Result {
    std::vector<Cluster> clusters;
    /// The vertices that went in only because the stitched mesh missed a sample.
    std::size_t repairedVertices = 0;
    /// In the order of QuadraticClusterOptions::levels.
    std::vector<Result> levels;
};

/// Splits the samples until a quadratic fits each cluster, covers each quadratic with its optimal
/// lattice, and stitches those together. Vertices lie near the quadratics and are mostly not
/// samples. Throws Error or Cancelled.
[[nodiscard]] ClusteredResult quadraticCluster(const Samples& samples, const Domain& domain,
                                               const Options& options,
                                               const QuadraticClusterOptions& own = {},
                                               const Feedback& feedback = {});

} // namespace tinsmith
