#pragma once

#include <optional>
#include <qgscoordinatetransform.h>
#include <span>

#include "tinsmith/exchange.h"
#include "tinsmith/geometry.h"

namespace tinsmith::plugin {

/// The CRS, or an invalid one if it only stands for "unknown". QGIS takes a GeoPackage's
/// "Undefined geographic SRS" for degrees on WGS 84, whatever the coordinates are.
[[nodiscard]] QgsCoordinateReferenceSystem unlessUndefined(const QgsCoordinateReferenceSystem& crs);

/// The length of the CRS's unit; empty for degrees or no CRS. Unlike QGIS, it tells the feet apart.
[[nodiscard]] std::optional<double> metresPerUnit(const QgsCoordinateReferenceSystem& crs);

/// Empty for a length that is none of these units.
[[nodiscard]] std::optional<LengthUnit> lengthUnitOf(double metres);

/// 0 if the CRS has no such code.
[[nodiscard]] int epsgOf(const QgsCoordinateReferenceSystem& crs);

/// Moves positions from one CRS to another and leaves heights alone. It does nothing if the two
/// are the same or either is unknown.
class Projection {
  public:
    Projection(const QgsCoordinateReferenceSystem& from, const QgsCoordinateReferenceSystem& to,
               const QgsCoordinateTransformContext& context);

    [[nodiscard]] bool isIdentity() const { return !mTransform; }

    /// A point with no place in the new CRS gets NaN for x and y. Returns how many had none.
    [[nodiscard]] std::size_t tryApply(std::span<Point3> points) const;

    /// These fail, naming the subject, if any point has no place in the new CRS.
    void apply(std::span<Point3> points, const QString& subject) const;
    void apply(Polygon& polygon, const QString& subject) const;

    /// A box in the old CRS around everything that lands in this one, if there is such a box.
    [[nodiscard]] std::optional<Box> origin(const std::optional<Box>& box) const;

    /// Fails with the message that the subject cannot be projected.
    [[noreturn]] void refuse(const QString& subject) const;

  private:
    std::optional<QgsCoordinateTransform> mTransform;
};

} // namespace tinsmith::plugin
