#pragma once

#include "methods/compact/rules.h"
#include "methods/job.h"

namespace tinsmith {

/// Turns the seed mesh into one within the budget, with as small an error as can be found but no
/// smaller than the limit asks. It is never worse than greedy insertion's.
void compactToBudget(Triangulation& mesh, const Job& job, const Rules& rules);

} // namespace tinsmith
