// The final measurement: sums over samples, in an order that no thread count changes.
#pragma once

#include <functional>
#include <span>
#include <utility>

#include "support/monitor.h"
#include "triangulation/triangulation.h"

namespace tinsmith {

struct Tally {
    std::size_t covered = 0;
    std::size_t overLimit = 0;
    double sumOfSquares = 0;
    double maxError = 0;
    Point2 worstAt;

    /// An error that is NaN stands for nodata or an uncovered sample, and does not count.
    void add(Point2 position, double error, double limit)
    {
        if (std::isnan(error))
            return;
        ++covered;
        sumOfSquares += error * error;
        overLimit += static_cast<std::size_t>(error > limit);
        if (error > maxError) {
            maxError = error;
            worstAt = position;
        }
    }
};

} // namespace tinsmith
