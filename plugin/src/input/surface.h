// A finished mesh as input, for the algorithms that convert or measure one.
#pragma once

#include <optional>
#include <qgscoordinatereferencesystem.h>

#include "input/open_input.h"
#include "support/reporter.h"
#include "tinsmith/tin.h"

namespace tinsmith::plugin {

struct Surface {
    QString name;
    /// The file behind it.
    QString path;
    /// Finite, counter-clockwise and not empty.
    Tin tin;
    /// Invalid if it has none.
    QgsCoordinateReferenceSystem crs;
    /// The length of its unit, if the CRS or the file says.
    std::optional<double> metresPerUnit;
    /// Every file behind it, as filesBehind() gives them.
    QStringList files = {};
    HeightReference heights = {};
    MeshRecord record = {};
    MeshLabels labels = {};
};

// In both, `fallback` is the CRS of a surface that has none, and is ignored with a warning if not.

/// Reads a layer or a file, on the context's thread. Of the options, the height field and the
/// layers apply.
[[nodiscard]] Surface openSurface(const QVariant& value, const SourceOptions& options,
                                  const QgsCoordinateReferenceSystem& fallback,
                                  QgsProcessingContext& context, const Reporter& reporter);

/// `choice` is the surface's name or its number from 1, and may be empty if there is only one.
[[nodiscard]] Surface openLandXmlSurface(const QString& path, const QString& choice,
                                         const QgsCoordinateReferenceSystem& fallback,
                                         const Reporter& reporter);

} // namespace tinsmith::plugin
