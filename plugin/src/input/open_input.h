// Decides what an input is. QGIS's own guess takes a UGRID mesh for a raster and a CSV file of
// points for a table, and has none for LAS.
#pragma once

#include <QVariant>
#include <memory>
#include <qgscoordinatereferencesystem.h>

#include "input/height_reference.h"
#include "input/point_source.h"
#include "input/raster.h"

class QgsProcessingContext;

namespace tinsmith::plugin {

/// What a mesh that we wrote records of how it was made.
struct MeshRecord {
    std::optional<double> tolerance = {};
    /// "samples" or "everywhere"; empty if it does not say.
    QString guarantee = {};
    /// For a mesh made from another of ours: the same towards the first ground. The guarantee may
    /// also be "none".
    std::optional<double> totalTolerance = {};
    QString totalGuarantee = {};
};

/// Has either a raster or points.
struct Input {
    QString name;
    /// The file behind it, if any.
    QString path;
    /// Every file behind it, as filesBehind() gives them.
    QStringList files;
    /// Its table, if it is one of a database.
    QString table;
    /// Invalid if the input has none. Its vertical part is in `heights`.
    QgsCoordinateReferenceSystem crs;
    /// All that the file and its CRS declare.
    HeightReference heights;
    /// The CRS is only what the names of the columns suggest.
    bool crsIsGuess = false;
    bool usesZField = false;
    /// The points come with triangles.
    bool isMesh = false;
    MeshRecord record;
    std::shared_ptr<RasterBand> raster;
    std::shared_ptr<PointSource> points;
    /// The length of the unit of its positions, if the file says so apart from any CRS.
    std::optional<double> metresPerUnit;
};

/// Opens a layer, a layer's id or name, a feature source, a path, or a list of those. A folder, an
/// archive or a drawing may give several inputs. Call it on the context's thread.
///
/// `selectedOnly` demands that the first value is a vector layer with a selection. Give all the
/// inputs of a run in one call: point clouds then agree on their default classes, and a name in
/// LAYERS that none has is refused.
[[nodiscard]] std::vector<Input> openInputs(const QVariant& value, const SourceOptions& options,
                                            bool selectedOnly, QgsProcessingContext& context,
                                            const Reporter& reporter);

/// For a file dialog: the formats of the table of readers.
[[nodiscard]] QString inputFileFilter(bool meshesOnly);

} // namespace tinsmith::plugin
