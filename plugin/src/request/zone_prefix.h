#pragma once

#include <qgscoordinatereferencesystem.h>

#include "support/reporter.h"
#include "tinsmith/geometry.h"

namespace tinsmith::plugin {

/// Warns if the eastings of the area start with the number of their zone and those of the CRS do
/// not, or the reverse, and names a CRS that fits them. Returns whether it did.
bool warnOfZonePrefix(const QString& name, const Box& area, const QgsCoordinateReferenceSystem& crs,
                      const Reporter& reporter);

} // namespace tinsmith::plugin
