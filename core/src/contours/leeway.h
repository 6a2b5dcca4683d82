#pragma once

#include <span>

#include "contours/nearest.h"

namespace tinsmith {

/// The heights that a vertex may take, and a first guess among them.
struct HeightLeeway {
    double lowest = -infinity;
    double guess = 0;
    double highest = infinity;
    /// From 1 where contours alone decide the guess, to 0 where it is only a start.
    double trust = 0;
};

/// By vertex; one that has a height keeps it. `levels` are those of all the contours, in order.
[[nodiscard]] std::vector<HeightLeeway> leewayBetweenLevels(const Triangulation& mesh,
                                                            const Frame& frame,
                                                            const std::vector<Nearest>& nearest,
                                                            std::span<const double> levels,
                                                            Monitor& monitor);

} // namespace tinsmith
