// The vector layers of a volume.
#pragma once

#include "output/feature_output.h"
#include "volume/measurement.h"

namespace tinsmith::plugin {

/// A row for each area, or one for all the ground. The layer refers to the measurement.
[[nodiscard]] FeatureOutput::Layer tableOf(const Measurement& measured, const Reporter& reporter);

/// A polygon for each patch of cut or fill.
[[nodiscard]] FeatureOutput::Layer polygonsOf(const Measurement& measured,
                                              const Reporter& reporter);

/// Has QGIS colour that layer as it does the difference, if it is to load it.
void stylePolygonsOnCompletion(const QString& destination, QgsProcessingContext& context);

} // namespace tinsmith::plugin
