// The water that stands on a mesh once every hollow is full.
#pragma once

#include <functional>

#include "drainage/runoff.h"

namespace tinsmith {

struct Pond {
    double level = 0;
    Node bottom = noNode;
    double depth = 0;
    /// Its vertices, which are below the level.
    std::vector<Node> vertices = {};
    /// Whether it lies on ground that has no hollow there.
    bool isFalse = false;
};

struct Ponds {
    static constexpr std::uint32_t dry = noNode;

    std::vector<Pond> all;
    /// By vertex: its pond, the level of the water or its own height, and the next on its way out.
    std::vector<std::uint32_t> numbers;
    std::vector<double> levels;
    std::vector<Node> onward;
};

/// None is false yet.
[[nodiscard]] Ponds pondsOf(const Tin& tin, Monitor& monitor);

/// Finds which of the ponds that are deeper than `depth` are false. The mesh is in working
/// coordinates, and a pond on a triangle that `isMeant` is never false.
void judgePonds(Ponds& ponds, const Tin& tin, const Runoff& runoff, double depth,
                const std::function<bool(const Triangle&)>& isMeant, Monitor& monitor);

/// How deep a false pit must be to count.
[[nodiscard]] double countedDepth(double tolerance, const Domain& domain);

} // namespace tinsmith
