#pragma once

#include "support/monitor.h"
#include "tinsmith/domain.h"

namespace tinsmith {

/// Where map sheets overlap, a contour comes twice, and rarely to the last digit. The level strip
/// between the two would make a terrace, and hide which side is uphill. This cuts out the stretches
/// that run along an earlier line of their level, and joins the ends that all but touch one to it.
/// Returns how many lines it has cut.
std::size_t dropRepeats(std::vector<Breakline>& contours, Monitor& monitor);

} // namespace tinsmith
