#pragma once

#include <limits>

#include "samples/sample_set.h"
#include "tinsmith/message.h"
#include "triangulation/shape.h"

namespace tinsmith {

class Ground;

inline constexpr std::size_t noBudget = std::numeric_limits<std::size_t>::max();

/// The error that counts as within the tolerance. It forgives less rounding than the promise does,
/// which leaves the rest to the conversion to map coordinates.
constexpr double limitOf(double tolerance) { return tolerance * (1 + 1e-9) + 5e-8; }

/// What a method is asked to do. Copy it and change a field to run another method as a step.
struct Job {
    const SampleSet& samples;
    Shape shape;
    /// Nothing that `samples` looks at may be farther from the mesh. With a budget and no tolerance
    /// it is limitOf(0).
    double limit;
    /// The most vertices that the mesh may have. It comes before the limit.
    std::size_t budget;
    Monitor& monitor;
    /// For the log.
    std::vector<Message>& notes;
    /// For the thread that runs the method.
    Ground* ground = nullptr;

    [[nodiscard]] Job with(const SampleSet& other) const
    {
        return {other, shape, limit, budget, monitor, notes, ground};
    }
};

} // namespace tinsmith
