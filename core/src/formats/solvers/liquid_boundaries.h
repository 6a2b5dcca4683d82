// The outline of a mesh as TELEMAC goes round it, and where water may cross it.
#pragma once

#include <array>
#include <string_view>

#include "tinsmith/solver_formats.h"

namespace tinsmith::formats {

enum class Flow : std::uint8_t { Wall, In, Out, Free };

/// TELEMAC's codes for the depth, the velocity and a tracer, and our word for them.
struct FlowCodes {
    std::string_view word;
    int depth;
    int velocity;
    int tracer;
};

/// In the order of Flow. 2 is a wall, 4 is free and 5 is prescribed.
inline constexpr std::array<FlowCodes, 4> flowCodes{
    {{"wall", 2, 2, 2}, {"inflow", 4, 5, 5}, {"outflow", 5, 4, 4}, {"free", 4, 4, 4}}};

struct BoundaryNode {
    std::uint32_t vertex = 0;
    Flow flow = Flow::Wall;
    /// Of its string.
    std::string_view name = {};
};

struct Boundary {
    /// With a vertex for each side of a place where the outline touches itself.
    Tin tin;
    /// Ring after ring, each with the mesh on its left and from its south-western end.
    std::vector<BoundaryNode> nodes;
};

/// The names are views of the strings'.
[[nodiscard]] Boundary boundaryOf(const Tin& tin, const std::vector<NodeString>& strings,
                                  SelafinRemarks& remarks);

} // namespace tinsmith::formats
