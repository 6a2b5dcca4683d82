// A mesh on its way to its file, and from there into the project.
#pragma once

#include "output/output_file.h"
#include "support/reporter.h"

class QgsProcessingContext;

namespace tinsmith::plugin {

/// Leaves an existing file untouched unless it succeeds.
void writeMesh(const OutputFile& file, const Tin& tin, const MeshMetadata& metadata,
               const Reporter& reporter);

struct MeshLayerDetails {
    QString name;
    /// Not every format stores it.
    QgsCoordinateReferenceSystem crs;
    /// The id of the layer or the path of the file that the mesh was made from, if it has one.
    QString ground = {};
    /// It is to have the qualityMeasures, and its file does not.
    bool lacksQuality = false;
    /// Its heights are those of one surface less another.
    bool isDifference = false;
};

/// The custom property in which the layer keeps MeshLayerDetails::ground.
inline constexpr auto groundProperty = "tinsmith/ground";

/// Has QGIS add the mesh to the project.
void loadOnCompletion(const OutputFile& file, const MeshLayerDetails& layer,
                      QgsProcessingContext& context);

} // namespace tinsmith::plugin
