#pragma once

#include <cstdint>

#include "tinsmith/build.h"

namespace tinsmith {

/// How the diagonal of a convex quadrilateral is chosen.
enum class Criterion : std::uint8_t {
    /// The smaller squared error against a quadratic fitted round it.
    LocDel,
    /// The smaller sum of the angles between the normals of neighbouring faces.
    Angle,
    /// The test of Desnoguès and Devillers where that quadratic is a saddle, else Delaunay's.
    Saddle,
    Delaunay,
};

/// A data-dependent triangulation: Delaunay's, with edges swapped to suit the heights. With neither
/// a tolerance nor a budget, every sample is a vertex, and the guarantee is at the samples. Throws
/// Error or Cancelled.
[[nodiscard]] Result locDel(const Samples& samples, const Domain& domain, const Options& options,
                            Criterion criterion = Criterion::LocDel, const Feedback& feedback = {});

} // namespace tinsmith
