#pragma once

#include <QString>

#include "support/reporter.h"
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
    /// The input is the mesh itself, or a copy of it.
    bool isAgainstItself;
    const Tin& tin;
    const Residuals& residuals;
    const Assessment& assessment;
};

[[nodiscard]] QString warningOfSelfMeasurement();

/// One HTML page with its pictures inside it.
[[nodiscard]] QString accuracyReport(const Findings& findings, const Reporter& reporter);

} // namespace tinsmith::plugin
