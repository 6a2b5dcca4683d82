// What every builder takes and returns.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tinsmith/domain.h"
#include "tinsmith/feedback.h"
#include "tinsmith/message.h"
#include "tinsmith/samples.h"
#include "tinsmith/tin.h"
#include "tinsmith/tolerance.h"

namespace tinsmith {

struct Options {
    /// The largest vertical error, in height units: finite and not negative, or it is an Error.
    /// Empty: 1% of the range of the heights within the extent, or no limit if there is a budget.
    std::optional<double> tolerance;
    /// The vertex budget. One below what the outline and the constraints force is an Error.
    std::optional<std::size_t> maxVertices;
    /// At most so many; 0 or less uses every core. The mesh does not depend on it.
    int threads = 0;
    /// On a grid, Everywhere with a tolerance too small for its cells is an Error that names the
    /// smallest that will do.
    Guarantee guarantee = Guarantee::Automatic;
    /// Whether samples, breaklines and kept points outside the mesh get a message. Turn it off for
    /// a part of a larger mesh.
    bool reportOutside = true;
    /// Opens every closed hollow of the mesh that the ground lacks, within the tolerance.
    bool drainage = false;
};

/// The tolerance for samples of that range when none is given. Adds a note that says so.
[[nodiscard]] double defaultTolerance(double lowest, double highest, std::vector<Message>& notes);

/// Measured on the finished mesh, over every sample it covers. Errors are in height units.
struct Accuracy {
    double maxError = 0;
    double rmse = 0;
    /// Samples outside their band, for the budget or a breakline or a flat that contradicts them.
    std::size_t overTolerance = 0;
    /// Samples that the mesh does not cover, those outside the boundary and the extent included.
    std::size_t uncovered = 0;
    /// The largest vertical distance from the ground at any place that the mesh shares with it.
    /// Set if the guarantee is Everywhere.
    std::optional<double> surfaceError = std::nullopt;
    /// Closed hollows of the mesh that hold no hollow of the ground. Set with Options::drainage.
    std::optional<std::size_t> falsePits = std::nullopt;
};

struct Result {
    Tin tin;
    Accuracy accuracy;
    /// The tolerance that applied, if any did.
    std::optional<double> tolerance;
    /// Choices made on the user's behalf, and figures that belong to one method.
    std::vector<Message> notes;
    /// Everything that limits the promise, with counts and a location.
    std::vector<Message> warnings;
    /// The one that applied: never Automatic.
    Guarantee guarantee = Guarantee::AtSamples;
    /// How many exactly level areas of the input compact() found and kept level.
    std::size_t levelAreas = 0;
};

} // namespace tinsmith
