// The plan as it is stored; docs/large-data.md describes the format.
#pragma once

#include <QByteArray>

#include "input/height_reference.h"
#include "tiles/tiled_raster.h"
#include "tinsmith/compact.h"

namespace tinsmith::plugin {

struct Plan {
    TiledRaster raster;
    /// Empty for greedy insertion.
    std::optional<CompactOptions> compact;
    /// The input's, for the layer of the merged mesh.
    QString name;
    /// WKT; empty if there is none.
    QString crs;
    HeightReference heights;

    [[nodiscard]] TileMethod method() const;
};

/// The constraints are apart so that the plan itself stays small; it holds their digest.
struct PlanText {
    QByteArray plan;
    QByteArray constraints;
};

/// The same plan always gives the same bytes. Fails for a raster that is not a file.
[[nodiscard]] PlanText toText(const Plan& plan);

/// Opens the rasters. Fails, naming the `path`, if the text is no plan or a raster has changed.
[[nodiscard]] Plan planFrom(const PlanText& text, const QString& path);

/// SHA-256.
[[nodiscard]] QByteArray digestOf(const QByteArray& bytes);

} // namespace tinsmith::plugin
