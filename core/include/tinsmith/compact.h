#pragma once

#include <cstdint>
#include <optional>

#include "tinsmith/build.h"

namespace tinsmith {

/// Each takes much longer than the one before, and leaves fewer triangles.
enum class Effort : std::uint8_t { Fast, Normal, Best };

struct CompactOptions {
    Effort effort = Effort::Normal;
    /// Lets a vertex leave the measured height by up to the tolerance and, on a grid, lie between
    /// cell centres. False keeps every vertex a sample, except those that a guarantee everywhere
    /// needs.
    bool fitHeights = true;
    /// In degrees, from 0 to 30, or it is an Error. No edit makes a smaller angle unless it
    /// improves on what was there.
    double minAngle = 10;
    /// In seconds from the call: above 0, or it is an Error. Compact then goes on improving the
    /// mesh until the time is up, whatever the effort, so the result depends on the machine. The
    /// first valid mesh is finished however long that takes.
    std::optional<double> timeLimit = std::nullopt;
};

/// The smallest mesh we can find within the tolerance or, given a budget that the tolerance does
/// not fit, the smallest error we can find within the budget. Throws Error or Cancelled.
[[nodiscard]] Result compact(const Samples& samples, const Domain& domain, const Options& options,
                             const CompactOptions& own = {}, const Feedback& feedback = {});

} // namespace tinsmith
