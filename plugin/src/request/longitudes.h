// Longitudes from -180 to 180 and from 0 to 360 are the same places. A turn is 360 degrees.
#pragma once

#include <cmath>
#include <optional>

#include "tinsmith/geometry.h"

namespace tinsmith::plugin {

inline constexpr double fullTurn = 360;

/// The length that the boxes share along x; negative for a gap.
[[nodiscard]] inline double sharedWidth(const Box& box, double turn, const Box& other)
{
    return std::min(box.xMax + turn, other.xMax) - std::max(box.xMin + turn, other.xMin);
}

/// What to add to the longitudes of a box to bring it over or nearest to the other.
[[nodiscard]] inline double turnTowards(const Box& box, const Box& other)
{
    // The halves of the globe meet at both ends, and stay as they are.
    constexpr double worthwhile = 5;
    double best = 0;
    for (const double turn : {fullTurn, -fullTurn}) {
        const double now = sharedWidth(box, best, other);
        const double then = sharedWidth(box, turn, other);
        if (then > now + worthwhile || (now <= 0 && then > 1e-6))
            best = turn;
    }
    return best;
}

/// If the window reaches past one end of the area and so into its other end: the turn of the copy
/// of the area that it reaches into.
[[nodiscard]] inline std::optional<double> turnAcrossSeam(const Box& area, const Box& window)
{
    if (window.xMax - window.xMin > fullTurn || sharedWidth(area, 0, window) <= 0)
        return std::nullopt;
    if (window.xMin < area.xMin - 1e-6 && sharedWidth(area, -fullTurn, window) > 0)
        return -fullTurn;
    if (window.xMax > area.xMax + 1e-6 && sharedWidth(area, fullTurn, window) > 0)
        return fullTurn;
    return std::nullopt;
}

} // namespace tinsmith::plugin
