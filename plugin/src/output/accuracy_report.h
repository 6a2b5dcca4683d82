#pragma once

#include <QString>

#include "output/findings.h"
#include "support/reporter.h"

namespace tinsmith::plugin {

[[nodiscard]] QString warningOfSelfMeasurement();

/// One HTML page with its pictures inside it.
[[nodiscard]] QString accuracyReport(const Findings& findings, const Reporter& reporter);

} // namespace tinsmith::plugin
