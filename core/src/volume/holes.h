// The gaps inside a ground, which change a volume although no figure shows them.
#pragma once

#include "volume/facets.h"

namespace tinsmith {

/// Those that the other ground reaches, or all if it is null. Gaps that Domain::maxGap opens were
/// asked for, and are not among them.
[[nodiscard]] Holes holesIn(const Terrain& terrain, const Facets* other,
                            const VolumeOptions& options, Monitor& monitor);

/// Warns of gaps that are filled with heights of 0, if all the other heights are far to one side.
void warnOfZeros(const Terrain& terrain, std::vector<Message>& warnings, Monitor& monitor);

} // namespace tinsmith
