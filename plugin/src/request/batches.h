// Scattered samples that are passed on as they are read, and never held all at once.
#pragma once

#include "request/mosaic.h"
#include "request/projected_scatter.h"
#include "tinsmith/domain.h"

namespace tinsmith::plugin {

using BatchSink = std::function<void(std::vector<Point3>)>;

/// Thrown for an input that can only be meshed in one piece.
struct NeedsOnePiece {
    /// Names the cause and the cure.
    QString reason;
};

struct BatchedGround {
    Domain domain;
    /// On the map, around all the samples.
    Box area;
    /// Records that cannot be used.
    std::size_t skipped = 0;
};

/// Projects the window's cells, some rows at a time. Of the domain it sets only the footprint.
[[nodiscard]] BatchedGround projectInBatches(const Mosaic& mosaic, const Window& window,
                                             Duplicates overlaps, const ScatterRoute& route,
                                             const BatchSink& sink, const Reporter& reporter);

[[noreturn]] void refuseMapEdge(const QString& name);

} // namespace tinsmith::plugin
