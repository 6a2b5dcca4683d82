// The polygons of AREAS, with their attributes.
#pragma once

#include <qgsfeature.h>

#include "volume/sides.h"

namespace tinsmith::plugin {

struct Areas {
    /// Of the layer.
    QString name;
    QgsFields fields;
    /// These three have an entry for each feature, whether or not it has a polygon.
    std::vector<Area> shapes;
    std::vector<QgsAttributes> attributes;
    /// Empty for one that has no name.
    QStringList names;

    [[nodiscard]] std::size_t size() const { return shapes.size(); }
    /// Empty if there are none.
    [[nodiscard]] std::optional<Box> bounds() const;
    /// Its number from 1, and its name.
    [[nodiscard]] QString titleOf(std::size_t area) const;
    /// The titles of the first few, for a message.
    [[nodiscard]] QString listOf(const std::vector<std::size_t>& areas) const;

    /// For degrees: moves each polygon by a whole turn if that brings it onto the ground.
    void matchLongitudes(const Box& ground);
};

/// In the CRS of the sides. With no `nameField`, the names are in a field called "name", or else
/// the first field of text. Fails if no feature has a polygon.
[[nodiscard]] Areas readAreas(const Features& features, const QString& nameField,
                              const Sides& sides, const Reporter& reporter);

[[nodiscard]] Box boundsOf(const Area& area);

/// A multipolygon; null if there is no ring.
[[nodiscard]] QgsGeometry geometryOf(std::span<const Polygon> polygons);

} // namespace tinsmith::plugin
