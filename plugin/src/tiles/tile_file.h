// A finished tile and the layout of tiles of points, as they are stored; docs/large-data.md
// describes the formats.
#pragma once

#include <QByteArray>
#include <optional>

#include "tinsmith/point_tiles.h"

namespace tinsmith::plugin {

struct TileFile {
    /// The digest of the plan that it belongs to.
    QByteArray plan;
    std::size_t number = 0;
    Tile tile;
};

[[nodiscard]] QByteArray toBytes(const TileFile& file);

/// Empty if the bytes are cut short, changed or not a tile at all.
[[nodiscard]] std::optional<TileFile> tileFrom(const QByteArray& bytes);

[[nodiscard]] QByteArray toBytes(const PointTiling& layout);

/// Empty if the bytes are not a whole layout. It has no digest: that is in the plan.
[[nodiscard]] std::optional<PointTiling> layoutFrom(const QByteArray& bytes);

} // namespace tinsmith::plugin
