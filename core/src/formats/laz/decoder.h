// The only code that calls LASzip.
#pragma once

#include <iosfwd>
#include <memory>
#include <vector>

#include "formats/las/blocks.h"

namespace tinsmith::formats {

/// Decodes only the fields of LasPoint, where the format allows that.
class LazDecoder {
  public:
    /// `record` is a checked "laszip encoded" record, and `data` stands where a file's points
    /// begin. Throws Error unless canReadLaz().
    LazDecoder(const LasLayout& las, const std::string& record, std::streambuf& data);
    ~LazDecoder();
    LazDecoder(const LazDecoder&) = delete;
    LazDecoder& operator=(const LazDecoder&) = delete;

    /// Appends the next points. False if the data runs out or makes no sense.
    [[nodiscard]] bool read(std::size_t count, std::vector<LasPoint>& points);

    /// By the chunk table, which the first call reads.
    [[nodiscard]] bool seek(std::uint32_t point);

    /// In `data`: the first byte not yet used.
    [[nodiscard]] std::uint64_t position() const;

  private:
    struct State;
    std::unique_ptr<State> state_;
};

/// Throws Error unless canReadLaz().
void requireLaszip();

} // namespace tinsmith::formats
