#pragma once

#include "input/surface.h"
#include "output/output_file.h"
#include "support/projection.h"

namespace tinsmith::plugin {

struct ExportSettings {
    /// Invalid keeps the mesh's.
    QgsCoordinateReferenceSystem crs;
    QgsCoordinateTransformContext transforms;
    double zFactor = 1;
    /// 0 for none.
    double base = 0;
    bool localOrigin = false;
    /// Of a mesh without a CRS.
    std::optional<LengthUnit> unit;
    /// Empty takes the mesh's.
    QString name;
    /// The longest side, in millimetres.
    std::optional<double> printSize;
};

/// A mesh on its way into another CRS, unit or format.
class MeshExport {
  public:
    /// Fails at once if the format cannot hold the mesh with these settings.
    MeshExport(Surface surface, ExportSettings settings, OutputFile file, const Reporter& reporter);

    /// Call it once. Returns the origin of the file on the map.
    Point2 write(const Reporter& reporter);
    [[nodiscard]] const QString& path() const { return mFile.path(); }

  private:
    [[nodiscard]] const Writer& format() const { return mFile.writer(); }
    void refuseDegrees(bool unitIsGiven) const;
    /// Of the output, in metres, if anything says.
    [[nodiscard]] std::optional<double> planUnit() const;
    [[nodiscard]] LengthUnit chooseUnit(const Reporter& reporter) const;
    void describe(const Reporter& reporter);
    void project(const Reporter& reporter);
    void multiplyHeights(const Reporter& reporter);
    [[nodiscard]] double scaleForPrinting(const Reporter& reporter);
    void fitToFormat(const Reporter& reporter);

    Surface mSurface;
    ExportSettings mSettings;
    OutputFile mFile;
    MeshMetadata mMetadata;
    std::optional<Projection> mProjection;
};

} // namespace tinsmith::plugin
