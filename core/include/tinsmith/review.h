// A look over the input for the mistakes that give a valid mesh of the wrong ground.
#pragma once

#include <vector>

#include "tinsmith/domain.h"
#include "tinsmith/message.h"
#include "tinsmith/samples.h"
#include "tinsmith/tiles.h"

namespace tinsmith {

struct Review {
    std::vector<Message> notes;
    std::vector<Message> warnings;
};

/// Looks for blunders, breaklines in another place or datum, and a hull that spans empty ground.
/// It judges the input as a whole, so a tile of one would give false alarms.
[[nodiscard]] Review review(const Samples& samples, const Domain& domain);
/// The same for a grid that is meshed in tiles, and has these heights.
[[nodiscard]] Review review(const Tiling& tiling, const HeightSpan& heights);

/// The box, moved by a whole turn of longitude if it then meets the longitudes of `area` and
/// otherwise would not.
[[nodiscard]] Box turnOnto(Box box, const Box& area);

/// For samples in degrees: turns the extent and each boundary, line and kept point onto them, so
/// that 0 to 360 and -180 to 180 can be mixed.
void matchLongitudes(Domain& domain, const Samples& samples);
/// The same for samples that are not in memory, and lie in this area of the map.
void matchLongitudes(Domain& domain, const Box& area);

} // namespace tinsmith
