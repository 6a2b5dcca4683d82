#pragma once

#include <functional>
#include <qgsfeature.h>
#include <qgsprocessingparameters.h>

#include "output/file_guard.h"
#include "output/geopackage.h"
#include "support/reporter.h"

namespace tinsmith::plugin {

/// A vector layer to be written, wherever QGIS can put one. The other layers of a GeoPackage stay.
class FeatureOutput {
  public:
    struct Layer {
        /// In the project, unless the user has chosen another.
        QString name;
        /// As in WKT.
        QString type;
        QList<QgsField> fields;
        QgsCoordinateReferenceSystem crs;
        std::size_t count = 0;
        /// Gives a feature its geometry and attributes.
        std::function<void(std::size_t, QgsFeature&)> fill;
    };

    /// Fails at once if it is a file that cannot be written.
    FeatureOutput(const QString& parameter, const QVariant& value, QgsProcessingContext& context,
                  FileGuard& guard);

    /// Returns the value of the result.
    QString write(const Layer& layer, QgsProcessingContext& context,
                  const Reporter& reporter) const;

  private:
    [[nodiscard]] QgsProcessingOutputLayerDefinition destinationFor(const QgsFields& fields) const;

    QString mParameter;
    QgsProcessingOutputLayerDefinition mDestination;
    /// Its path is empty unless the layer goes into a file.
    LayerAddress mAddress;
};

} // namespace tinsmith::plugin
