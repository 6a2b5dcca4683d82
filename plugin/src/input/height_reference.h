// What a file declares about its heights. Nothing here converts them.
#pragma once

#include <QString>
#include <optional>

class QgsCoordinateReferenceSystem;

namespace tinsmith::plugin {

struct HeightReference {
    /// Empty if nothing says. The unit of a plain projected CRS says nothing about heights.
    std::optional<double> metresPerUnit = {};
    /// WKT; empty if there is none. Where its unit differs from the one above, that one holds.
    QString verticalCrs = {};
    /// The values grow downwards.
    bool isDepth = false;
};

/// From the vertical part of a compound CRS, or the third axis of a three-dimensional one.
[[nodiscard]] HeightReference heightsOf(const QgsCoordinateReferenceSystem& crs);
[[nodiscard]] HeightReference heightsOfWkt(const QString& wkt);
/// From WKT, or a code such as "EPSG:26910+6360".
[[nodiscard]] HeightReference heightsOfDefinition(const QString& definition);

/// From the attributes of those names in the CF conventions, any of which may be empty.
[[nodiscard]] HeightReference heightsOfVariable(const QString& units, const QString& positive,
                                                const QString& standardName);

/// Completes what the values themselves declare by what their CRS does.
[[nodiscard]] HeightReference completed(HeightReference own, const HeightReference& ofCrs);

/// The length of a unit under any of its usual names, such as "m", "Feet" or "ftUS".
[[nodiscard]] std::optional<double> metresIn(const QString& unit);

/// The CRS without its vertical part.
[[nodiscard]] QgsCoordinateReferenceSystem horizontalOf(const QgsCoordinateReferenceSystem& crs);

/// The horizontal CRS of WKT or a code; invalid if the text is neither.
[[nodiscard]] QgsCoordinateReferenceSystem crsFrom(const QString& definition);

} // namespace tinsmith::plugin
