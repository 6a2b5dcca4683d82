// What MDAL does not take from the header of a PLY file.
#pragma once

#include <QString>

namespace tinsmith::plugin {

/// WKT or a code; empty if it has none. No version of MDAL keeps the vertical part.
[[nodiscard]] QString crsOfPly(const QString& path);

/// Fails if the file is too short for its header. MDAL would give a part of the mesh.
void requireWholePly(const QString& path);

} // namespace tinsmith::plugin
