#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace tinsmith {

/// How hard the samples press on a triangle. Each sample costs a steep function of its error,
/// measured in limits, so that lowering the sum makes room where the mesh is tight.
struct Strain {
    /// The cost is e^4 + steepness max(0, e - knee)^2. Past the knee a sample meets a wall, so that
    /// repairs end a little inside the limit.
    static constexpr float knee = 0.85F;
    static constexpr float steepness = 200;
    /// A larger error just costs the most, which keeps the sums finite.
    static constexpr float largestError = 100;
    static constexpr float largestCost = 1e9;

    float cost = 0;
    /// The largest error, in limits. Whether it is above 1 is exact.
    float worst = 0;
    /// How far `worst` may be out, for single precision.
    float doubt = 0;
    /// The first and second derivatives of the cost by the height of each corner, in limits.
    std::array<float, 3> slope{};
    std::array<float, 3> curvature{};

    [[nodiscard]] bool fits() const { return worst <= 1; }

    /// Adds the cost of a place that share of the way from one corner to another, but leaves
    /// `worst`.
    void addOnEdge(float error, std::size_t from, std::size_t to, float share)
    {
        const float e = std::min(std::abs(error), largestError);
        const float past = std::max(e - knee, 0.0F);
        cost += e * e * (e * e) + steepness * past * past;
        const float first = std::copysign(4 * e * e * e + 2 * steepness * past, error);
        const float second = 12 * e * e + (past > 0 ? 2 * steepness : 0);
        slope[from] += first * (1 - share);
        slope[to] += first * share;
        curvature[from] += second * (1 - share) * (1 - share);
        curvature[to] += second * share * share;
    }

    /// Replaces `worst` by its exact value, rounded to the same side of 1.
    void settle(double exact)
    {
        worst = exact <= 1 ? static_cast<float>(exact)
                           : static_cast<float>(std::clamp(exact, 1.000001, 1e9));
    }
};

} // namespace tinsmith
