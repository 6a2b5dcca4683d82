#include "output/mesh_metadata.h"

#include <cmath>

#include "support/compat.h"
#include "support/projection.h"

namespace tinsmith::plugin {
namespace {

/// An input may name a vertical CRS in metres and say elsewhere that its heights are in feet.
QString verticalCrsInUnit(const HeightReference& heights)
{
    const std::optional<double> own = heightsOfWkt(heights.verticalCrs).metresPerUnit;
    if (!own || !heights.metresPerUnit || std::abs(*own / *heights.metresPerUnit - 1) < 1e-9)
        return heights.verticalCrs;
    // What follows the unit is the code and the use of the CRS that it no longer is.
    return heights.verticalCrs.left(heights.verticalCrs.indexOf(QLatin1String("LENGTHUNIT["))) +
           QStringLiteral(R"(LENGTHUNIT["%1 m",%1]]])")
               .arg(QString::number(*heights.metresPerUnit, 'g', 15));
}

} // namespace

QString MeshMetadata::wkt() const
{
    QString horizontal = crs.isValid() ? crs.toWkt(compat::preferredWkt) : QString();
    if (horizontal.isEmpty() || heights.verticalCrs.isEmpty())
        return horizontal;
    const auto nameOf = [](const QString& text) { return text.section('"', 1, 1); };
    return QStringLiteral(R"(COMPOUNDCRS["%1 + %2",%3,%4])")
        .arg(nameOf(horizontal), nameOf(heights.verticalCrs), horizontal,
             verticalCrsInUnit(heights));
}

int MeshMetadata::epsg() const { return heights.verticalCrs.isEmpty() ? epsgOf(crs) : 0; }

} // namespace tinsmith::plugin
