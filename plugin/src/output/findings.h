#pragma once

#include <QString>
#include <cmath>

#include "tinsmith/assess.h"

namespace tinsmith::plugin {

/// What was measured, and what came of it. The names are plain text.
struct Findings {
    QString meshName;
    QString inputName;
    /// Empty if there is no CRS.
    QString crsName;
    Units units;
    /// The symbol for lengths on the ground.
    QString planUnit;
    /// Its name; empty if it is unknown.
    QString heightUnit;
    std::optional<double> tolerance;
    std::size_t skipped;
    bool groundIsMesh;
    /// The input is the mesh itself, or a copy of it.
    bool isAgainstItself;
    const Tin& tin;
    const Residuals& residuals;
    const Assessment& assessment;
    /// The worst place of each triangle that has ground under it, worst first.
    std::span<const Residual> betweenSamples;

    [[nodiscard]] double surfaceError() const
    {
        return betweenSamples.empty() ? assessment.maxError : std::abs(betweenSamples[0].error);
    }
    [[nodiscard]] bool isPastBetweenSamples() const
    {
        return tolerance && isPast(surfaceError(), *tolerance);
    }
};

} // namespace tinsmith::plugin
