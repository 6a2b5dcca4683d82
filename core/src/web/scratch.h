#pragma once

#include <filesystem>
#include <fstream>
#include <mutex>
#include <span>
#include <vector>

namespace tinsmith {

/// Holds what is written once and read again many times: the first of it in memory, and the rest
/// in a file that is removed at the end.
class Scratch {
  public:
    /// With an empty path, everything stays in memory.
    Scratch(std::filesystem::path file, std::size_t bytesInMemory);
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    struct Place {
        bool isInFile = false;
        std::size_t at = 0;
    };

    /// Both throw Error if the file fails. Any thread may read.
    [[nodiscard]] Place write(std::span<const std::byte> bytes);
    void read(const Place& place, std::span<std::byte> bytes) const;

  private:
    void requireGood() const;

    std::filesystem::path path_;
    std::size_t room_;
    std::vector<std::vector<std::byte>> held_;
    std::size_t fileSize_ = 0;
    mutable std::fstream file_;
    mutable std::mutex mutex_;
};

} // namespace tinsmith
