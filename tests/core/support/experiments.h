// The experiments of the papers, for the tests and for scripts/papers.
#pragma once

#include "support/terrain.h"
#include "tinsmith/locdel.h"
#include "tinsmith/quadratic_cluster.h"

namespace tinsmith::test {

/// Margaliot and Gotsman's sharp rise and gentle hill, and the saddle of Desnoguès and Devillers.
double f8(double x, double y);
double f4(double x, double y);
double saddle(double x, double y);

inline constexpr Box unitSquare{0, 0, 1, 1};
/// Clear of the slivers along the hull, which would swamp an average.
inline constexpr Box innerSquare{0.15, 0.15, 0.85, 0.85};

/// The root of the integral of the squared error over the part of the box that the mesh covers.
double l2Error(const Tin& tin, const Surface& surface, const Box& box);

/// The L2 error on the inner square as a share of Delaunay's, for ten sets of 500 random points:
/// NumPy's `default_rng(seed).random((500, 2))`, with the seeds 0 to 9.
double errorAgainstDelaunay(const Surface& surface, Criterion criterion);
/// The same for any way to triangulate, on the sets of some seeds.
double errorAgainstDelaunay(const Surface& surface,
                            const std::function<Tin(const Samples&)>& triangulate,
                            unsigned firstSeed, unsigned sets);

/// The corners of the unit square, and random points in it up to `count`.
std::vector<Point3> scatterWithCorners(std::size_t count, const Surface& surface, unsigned seed);

/// Nadler's estimate of the least L2 error on the unit square, as Margaliot and Gotsman apply it.
double nadlerBound(const Surface& surface, std::size_t samples);

/// A row of table 1 of Bertram et al.
struct ClusterExperiment {
    const char* name;
    Surface surface;
    Box box;
    std::size_t samples;
    /// The tolerance, as a percentage of the height range.
    double percent;
    std::size_t papersClusters;
    std::size_t papersTriangles;

    [[nodiscard]] ClusteredResult run(unsigned seed) const;
};
std::vector<ClusterExperiment> clusterExperiments();

} // namespace tinsmith::test
