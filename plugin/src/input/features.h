#pragma once

#include <QStringList>
#include <QVariant>
#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "input/height_reference.h"
#include "input/point_source.h"

class QgsCoordinateReferenceSystem;
class QgsFeature;
class QgsFields;
class QgsProcessingContext;
class QgsVectorLayer;

namespace tinsmith::plugin {

/// One point, line or polygon of a feature, with curves made into segments. A missing height is
/// NaN.
struct FeaturePart {
    enum class Kind : std::uint8_t { Point, Line, Polygon };
    Kind kind = Kind::Point;
    /// The one point, the one line, or the rings.
    std::vector<std::vector<Point3>> paths;
};

/// The features of a vector layer as plain geometry, valid or not. Make it on the layer's thread:
/// it is a snapshot, with the selection and unsaved edits, that outlives the layer. Cheap to copy.
class Features {
  public:
    /// From the value of a parameter, which may ask for the selected features only.
    Features(const QVariant& value, QgsProcessingContext& context);
    Features(QgsVectorLayer& layer, bool selectedOnly, QgsProcessingContext& context);

    [[nodiscard]] QString name() const;
    [[nodiscard]] QgsCoordinateReferenceSystem crs() const;
    /// What its CRS declares; crs() is the horizontal part.
    [[nodiscard]] HeightReference heights() const;
    /// As filesBehind() gives them.
    [[nodiscard]] QStringList files() const;
    /// Its table, if the source names one.
    [[nodiscard]] QString table() const;
    [[nodiscard]] QgsFields fields() const;
    [[nodiscard]] bool hasField(const QString& field) const;
    [[nodiscard]] bool arePolygons() const;

    /// Visits the parts of at least the features in the window. The heights are those of the
    /// field if it is named. Returns the number of features that have no geometry.
    std::size_t forEach(const std::optional<Box>& window, const QString& zField,
                        const Reporter& reporter,
                        const std::function<void(const FeaturePart&)>& visit) const;

    /// Visits every feature, with all its attributes and its parts, of which it may have none.
    void forEachFeature(
        const Reporter& reporter,
        const std::function<void(const QgsFeature&, std::span<const FeaturePart>)>& visit) const;

    /// The points and lines as samples, their heights from the field if the layer has it and else
    /// from the geometry; polygons as the faces of a mesh. Fails if there are no heights.
    [[nodiscard]] std::unique_ptr<PointSource> samples(const QString& zField, bool contours) const;

  private:
    struct Snapshot;
    std::shared_ptr<Snapshot> mSource;
};

} // namespace tinsmith::plugin
