// What OBJ, STL and glTF share. They have no place for a CRS, and record their origin as text.
#pragma once

#include <cstdint>
#include <string>

#include "tinsmith/exchange.h"

namespace tinsmith::formats {

[[nodiscard]] std::string originNote(const Caption& caption);

void appendFloats(std::string& bytes, const Point3& p);

/// In 32 bits. Throws Error if it needs more.
void appendCount(std::string& bytes, std::uint64_t count);

} // namespace tinsmith::formats
