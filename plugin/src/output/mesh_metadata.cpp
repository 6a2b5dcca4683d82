#include "output/mesh_metadata.h"

#include "support/compat.h"
#include "support/projection.h"

namespace tinsmith::plugin {

QString MeshMetadata::wkt() const
{
    QString horizontal = crs.isValid() ? crs.toWkt(compat::preferredWkt) : QString();
    if (horizontal.isEmpty() || heights.verticalCrs.isEmpty())
        return horizontal;
    const auto nameOf = [](const QString& text) { return text.section('"', 1, 1); };
    return QStringLiteral(R"(COMPOUNDCRS["%1 + %2",%3,%4])")
        .arg(nameOf(horizontal), nameOf(heights.verticalCrs), horizontal, heights.verticalCrs);
}

int MeshMetadata::epsg() const { return heights.verticalCrs.isEmpty() ? epsgOf(crs) : 0; }

} // namespace tinsmith::plugin
