// The points of a LAS or LAZ file, a block at a time.
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "formats/las/layout.h"
#include "tinsmith/feedback.h"

namespace tinsmith::formats {

/// The fields of a record that choosing and placing a sample needs.
struct LasPoint {
    LasCoordinates stored{};
    std::uint8_t classification = 0;
    std::uint8_t returnNumber = 0;
    std::uint8_t returnCount = 0;
    bool withheld = false;
};

/// From an uncompressed record.
[[nodiscard]] LasPoint pointOfRecord(const LasLayout& las, const char* record);

/// From the two bytes that hold the returns and the class in formats 0 to 5.
[[nodiscard]] LasPoint legacyPoint(const LasLayout& las, const LasCoordinates& stored,
                                   std::uint8_t returns, std::uint8_t classAndFlags);

/// Receives the blocks in the file's order, on any thread but one at a time. False ends the scan.
using LasBlockSink = std::function<bool(std::span<const LasPoint>)>;

struct LasScan {
    /// Points outside it may be left out.
    std::optional<Box> extent;
    int threads = 0;
};

/// Throws Cancelled, or Error for a damaged file.
void scanLas(std::istream& in, const LasLayout& las, const LasScan& scan, const LasBlockSink& sink,
             const Feedback& feedback);

} // namespace tinsmith::formats
