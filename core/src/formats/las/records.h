// The variable-length records of a LAS file, from before and after its points.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/las/layout.h"

namespace tinsmith::formats {

class LasRecords {
  public:
    /// Keeps the stream, and reads no record's content yet.
    LasRecords(std::istream& in, const LasLayout& las);

    /// Of the last such record. Empty if there is none, or if it is longer than a megabyte.
    [[nodiscard]] std::string contentOf(std::string_view user, int id) const;

    /// The file ends before its extended records do.
    [[nodiscard]] bool isCutShort() const { return isCutShort_; }

  private:
    struct Record {
        std::string user;
        int id = 0;
        std::uint64_t offset = 0;
        std::uint64_t length = 0;
    };

    template <class Length> bool add(std::uint64_t at, std::uint64_t end, std::uint32_t count);

    std::istream& in_;
    std::vector<Record> records_;
    bool isCutShort_ = false;
};

} // namespace tinsmith::formats
