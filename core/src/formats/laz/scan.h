#pragma once

#include "formats/las/blocks.h"

namespace tinsmith::formats {

/// scanLas() for a compressed file.
void scanLaz(std::istream& in, const LasLayout& las, const LasScan& scan, const LasBlockSink& sink,
             const Feedback& feedback);

} // namespace tinsmith::formats
