// Why a finished mesh is past the tolerance.
#pragma once

#include "domain/seed.h"
#include "methods/job.h"
#include "tinsmith/build.h"

namespace tinsmith {

/// Says what is to blame for each place that the result's figures show to be past the tolerance:
/// the budget, a constraint, or else a bug. The seed holds the finished mesh.
void warnOfMisses(const Seeder::Seed& seed, const Job& job, const Tally& tally,
                  bool missesBetweenSamples, Result& result);

} // namespace tinsmith
