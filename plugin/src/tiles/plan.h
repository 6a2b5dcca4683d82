// The plan as it is stored; docs/large-data.md describes the format.
#pragma once

#include <QByteArray>
#include <variant>

#include "input/height_reference.h"
#include "tiles/tiled_points.h"
#include "tinsmith/compact.h"

namespace tinsmith::plugin {

/// Beside the plan.
inline constexpr auto pointsFileName = "points.bin";

struct Plan {
    std::variant<TiledRaster, TiledPoints> ground;
    /// Empty for greedy insertion.
    std::optional<CompactOptions> compact;
    /// The input's, for the layer of the merged mesh.
    QString name;
    /// WKT; empty if there is none.
    QString crs;
    HeightReference heights;

    [[nodiscard]] TileMethod method() const;
    [[nodiscard]] std::size_t tileCount() const;
    /// One of these is null.
    [[nodiscard]] const TiledRaster* raster() const { return std::get_if<TiledRaster>(&ground); }
    [[nodiscard]] const TiledPoints* points() const { return std::get_if<TiledPoints>(&ground); }
};

/// The constraints, and the layout of points, are apart so that the plan itself stays small;
/// it holds their digest.
struct PlanText {
    QByteArray plan;
    QByteArray constraints;
    QByteArray layout = {};
};

/// The same plan always gives the same bytes. Fails for a raster that is not a file.
[[nodiscard]] PlanText toText(const Plan& plan);

/// Opens the rasters. Fails, naming the `path`, if the text is no plan or a raster has changed.
[[nodiscard]] Plan planFrom(const PlanText& text, const QString& path);

/// SHA-256.
[[nodiscard]] QByteArray digestOf(const QByteArray& bytes);

} // namespace tinsmith::plugin
