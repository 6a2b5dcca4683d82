// What MDAL does not check in a Selafin file.
#pragma once

#include <QString>

namespace tinsmith::plugin {

/// Fails if it is one, and ends before the values of its first time do. MDAL would give the mesh
/// without its bed.
void requireWholeSelafin(const QString& path);

} // namespace tinsmith::plugin
