#pragma once

#include <QString>
#include <algorithm>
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
    const ErrorBand& band;
    /// Unless the band is plain: the samples outside it, and the worst place of each triangle that
    /// leaves it, the farthest outside first.
    std::span<const Residual> outsideBand;
    std::span<const Residual> outsideBetweenSamples;

    [[nodiscard]] bool hasLimit() const { return tolerance || !band.isPlain(); }
    [[nodiscard]] double surfaceError() const
    {
        return betweenSamples.empty() ? assessment.maxError : std::abs(betweenSamples[0].error);
    }
    /// Of the places between the samples, those that are past the tolerance, worst first.
    [[nodiscard]] std::span<const Residual> pastBetweenSamples() const
    {
        if (!band.isPlain())
            return outsideBetweenSamples;
        return {betweenSamples.begin(),
                std::ranges::find_if(betweenSamples, [&](const Residual& place) {
                    return !tolerance || !isPast(place.error, *tolerance);
                })};
    }
    [[nodiscard]] bool isPastBetweenSamples() const { return !pastBetweenSamples().empty(); }
};

} // namespace tinsmith::plugin
