#pragma once

#include <sstream>

#include "formats/las_file.h"
#include "tinsmith/las.h"

namespace tinsmith::formats {

inline PointFile lasPoints(const std::string& bytes, const LasOptions& options = {})
{
    std::istringstream in(bytes);
    return readLas(in, options);
}

inline LasHeader lasHeader(const std::string& bytes)
{
    std::istringstream in(bytes);
    return readLasHeader(in);
}

inline bool lasHasGround(const std::string& bytes)
{
    std::istringstream in(bytes);
    return hasGround(in);
}

} // namespace tinsmith::formats
