// Free of Qt, so that scripts/test-port can try it on Windows.
#pragma once

#include <filesystem>

namespace tinsmith::plugin {

/// Whether a program, this one included, has the file open so that it cannot be replaced. Only
/// Windows has such a state.
[[nodiscard]] inline bool isHeldOpen([[maybe_unused]] const std::filesystem::path& file)
{
    std::error_code error;
#ifdef _WIN32
    // This changes nothing, and takes the same right as replacing the file.
    if (std::error_code ignored; std::filesystem::exists(file, ignored))
        std::filesystem::rename(file, file, error);
#endif
    return static_cast<bool>(error);
}

} // namespace tinsmith::plugin
