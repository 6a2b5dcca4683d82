// What a builder tells the user about the promise: which it made, and what limits it.
#pragma once

#include "domain/seed.h"
#include "methods/job.h"
#include "tinsmith/build.h"

namespace tinsmith {

/// Heights that contradict each other and, with `reportOutside`, constraints that miss the mesh.
void warnOfInput(const Seeder::Seed& seed, const Domain& domain, const Job& job, bool reportOutside,
                 std::vector<Message>& warnings);

/// Zones and flats that all miss the box, which is in working coordinates.
void warnOfAreasOutside(const Domain& domain, const Frame& frame, const Box& bounds,
                        std::vector<Message>& warnings);

/// Adds the note or the warning for the uncovered samples, if the result has any.
void reportUncovered(const Domain& domain, bool isGrid, Result& result);

/// Adds the lines that say what was promised, and where.
void noteGuarantee(const ErrorBand& band, Result& result);

} // namespace tinsmith
