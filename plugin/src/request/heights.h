// What is done about the units and datums that the inputs declare, and about suspect heights.
#pragma once

#include <span>

#include "input/height_reference.h"
#include "support/reporter.h"
#include "tinsmith/tolerance.h"

namespace tinsmith::plugin {

/// Such as "feet", for a sentence.
[[nodiscard]] QString nameOfUnit(double metres);

/// Heights, with the name of whatever has them.
struct NamedHeights {
    QString name;
    HeightReference reference;
};

/// What multiplies the heights of `from` so that they can be set beside those of `to`. It says in
/// the log what is converted, and what cannot be. `planUnit` is that of the CRS, in metres: heights
/// that declare no unit are probably in it.
[[nodiscard]] double heightFactor(const NamedHeights& from, const NamedHeights& to, double planUnit,
                                  const Reporter& reporter);

/// What multiplies heights on their way into a file whose unit is `fileUnit` metres long, given
/// Z_FACTOR. Says in the log what is converted.
[[nodiscard]] double heightFactorForFile(const NamedHeights& from, double fileUnit, double zFactor,
                                         const Reporter& reporter);

/// What can still be said of heights that are multiplied: a new unit if the factor converts to one,
/// and nothing if it exaggerates.
[[nodiscard]] HeightReference multiplied(const HeightReference& heights, double factor);

/// Warns of a range that suggests undeclared nodata, a wrong data type or no heights at all.
/// `factors` are those by which the heights of the several inputs were multiplied.
void warnOfSuspectHeights(const HeightSpan& heights, std::span<const double> factors,
                          const Reporter& reporter);

} // namespace tinsmith::plugin
