// Signs in a raster's stored values that they are misread, which the range of its heights hides.
#pragma once

#include <QString>
#include <cstdint>
#include <span>

namespace tinsmith::plugin {

class ValueReview {
  public:
    enum class Doubt : std::uint8_t { None, Encoding, Sign, ScaledMarker };

    explicit ValueReview(Doubt doubt) : mDoubt(doubt) {}

    /// A warning with %1 for the file's name, at most once; otherwise nothing.
    [[nodiscard]] QString review(std::span<const double> row);

  private:
    Doubt mDoubt;
    std::ptrdiff_t mMarkers = 0;
};

} // namespace tinsmith::plugin
