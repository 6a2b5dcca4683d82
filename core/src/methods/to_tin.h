#pragma once

#include <optional>

#include "domain/seed.h"
#include "tinsmith/tin.h"

namespace tinsmith {

/// The live vertices and faces in their order, on the map and counter-clockwise there. `flatAt`
/// gets a corner of a face that is flat on the map, if there is one.
[[nodiscard]] Tin toTin(const Triangulation& mesh, const Seeder& seeder, const Frame& frame,
                        std::optional<Point2>& flatAt);

} // namespace tinsmith
