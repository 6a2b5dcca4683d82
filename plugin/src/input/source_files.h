// The files behind an input, which no output may replace.
#pragma once

#include <QStringList>

class QgsMapLayer;

namespace tinsmith::plugin {

/// The parts of a layer's source, or of a path given with a provider's extras.
struct SourceName {
    QString path;
    /// The table of a database or the mesh of a mesh file; empty if none is named.
    QString table;
};

[[nodiscard]] SourceName sourceNameOf(const QgsMapLayer& layer);

/// Understands `file.gpkg|layername=table` and `Driver:"file":mesh`.
[[nodiscard]] SourceName sourceNameOf(const QString& source);

// Both give absolute paths of files that exist, with links unresolved: the file, its sidecars, the
// sources of a VRT at any depth, and the archive in place of its members.

[[nodiscard]] QStringList filesBehind(const QString& source);

/// With those of the layers that it is computed from or joined to. Call it on the layer's thread.
[[nodiscard]] QStringList filesBehind(const QgsMapLayer& layer);

} // namespace tinsmith::plugin
