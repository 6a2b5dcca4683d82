#pragma once

#include <functional>
#include <istream>

#include "input/readers.h"

class QgsPointCloudLayer;

namespace tinsmith::plugin {

/// False for a raster that shares a suffix with text files.
[[nodiscard]] bool isTextFile(const QString& path);
/// Tells a table of points from a licence or a readme, by the start of it.
[[nodiscard]] bool holdsRowsOfNumbers(const QByteArray& text);
[[nodiscard]] Inputs openText(const QString& path, Opening& opening);
/// Gives the input the points of a table, which is opened anew for each reading.
void setTable(Input& input, std::function<std::unique_ptr<std::istream>()> open,
              const SourceOptions& options);

[[nodiscard]] Inputs openSheets(const QString& path, Opening& opening);
/// Without a name, LAYERS chooses among several.
[[nodiscard]] Inputs openSheet(const QString& path, const QString& sheet, Opening& opening);

[[nodiscard]] Inputs openLas(const QString& path, Opening& opening);
[[nodiscard]] Inputs openVirtualCloud(const QString& path, Opening& opening);
[[nodiscard]] bool isEptFile(const QString& path);
[[nodiscard]] Inputs openEpt(const QString& path, Opening& opening);
[[nodiscard]] Inputs openCloudLayer(const QgsPointCloudLayer& layer, Opening& opening);
/// Through the index of one of QGIS's providers. Empty if that is missing or has no index.
[[nodiscard]] Inputs openCloudIndex(const QString& source, const QString& providerKey,
                                    const QString& filter, Opening& opening);

} // namespace tinsmith::plugin
