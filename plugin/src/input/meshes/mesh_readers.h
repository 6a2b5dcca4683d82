#pragma once

#include <optional>

#include "input/readers.h"
#include "input/source_files.h"

class QgsMeshLayer;
class QgsVectorLayer;

namespace tinsmith::plugin {

[[nodiscard]] bool is2dmFile(const QString& path);
[[nodiscard]] Inputs open2dm(const QString& path, Opening& opening);

[[nodiscard]] bool isGmshFile(const QString& path);
[[nodiscard]] Inputs openGmsh(const QString& path, Opening& opening);

/// By the start of the file alone; openNetCdf() looks for itself.
[[nodiscard]] bool isUgridFile(const QString& path);
/// Empty if the file has no UGRID mesh with faces. Without a name, LAYERS chooses among several.
[[nodiscard]] Inputs openUgrid(const SourceName& source, Opening& opening);
/// A UGRID mesh, a grid, or any other mesh that MDAL knows.
[[nodiscard]] Inputs openNetCdf(const QString& path, Opening& opening);

/// By our own readers; empty for the formats that are left to MDAL.
[[nodiscard]] std::optional<Input> openMeshFile(const SourceName& source, Opening& opening);
/// Empty if MDAL finds no mesh there.
[[nodiscard]] Inputs openWithMdal(const QString& path, Opening& opening);
/// With its unsaved edits.
[[nodiscard]] Input openMeshLayer(QgsMeshLayer& layer, Opening& opening);

[[nodiscard]] bool isLandXmlFile(const QString& path);
[[nodiscard]] Inputs openLandXml(const QString& path, Opening& opening);
/// One with faces. `choice` is its name or its number from 1, and may be empty if it is alone.
[[nodiscard]] Input openLandXmlChoice(const QString& path, const QString& choice,
                                      const QgsCoordinateReferenceSystem& fallback,
                                      const Reporter& reporter);

[[nodiscard]] Inputs openDrawing(const QString& path, Opening& opening);
/// Only what the layer shows: its type of geometry, and its filter.
[[nodiscard]] Inputs openDrawingLayer(const QgsVectorLayer& layer, Opening& opening);

} // namespace tinsmith::plugin
