// Every format that an output's name can choose. File dialogs and refusals come from this table.
#pragma once

#include <QString>
#include <iosfwd>

#include "output/mesh_metadata.h"
#include "support/reporter.h"
#include "tinsmith/tin.h"

namespace tinsmith::plugin {

enum class Content : std::uint8_t {
    /// A mesh that QGIS opens, with every digit.
    Mesh,
    /// A mesh for other programs. An output of this content takes the formats of Mesh too.
    Exchange,
    /// A mesh for flow solvers. An output of this content takes the formats of Mesh too, and one of
    /// Exchange takes these.
    Solver,
    Errors,
    Report,
};

struct Writer {
    Content content;
    /// For messages.
    const char* name;
    /// For a file dialog, with the extension. Mark it with QT_TR_NOOP.
    const char* filter;
    const char* suffix;
    const char* otherSuffix = nullptr;

    // The rest is for meshes.

    void (*write)(const Tin&, const MeshMetadata&, std::ostream&, const Feedback&) = nullptr;
    /// For 3D software: it may be shifted and closed.
    bool isModel = false;
    bool holdsFloats = false;
    bool namesItsUnit = false;
    /// It is read as millimetres.
    bool isForPrinting = false;
    bool holdsLabels = false;
    /// It has the qualityMeasures of a mesh with materials.
    bool holdsQuality = false;
    bool opensInQgis = true;
    /// A format of two files has the extension of the second, and this instead of `write`.
    const char* sidecarSuffix = nullptr;
    void (*writeBoth)(const Tin&, const MeshMetadata&, std::ostream&, std::ostream&,
                      const Reporter&) = nullptr;

    /// Empty if the format has none.
    [[nodiscard]] QString sidecarOf(const QString& path) const;
};

/// The format that a name without an extension gets.
[[nodiscard]] const Writer& defaultWriter(Content content);
/// Null if the extension is none of that content's.
[[nodiscard]] const Writer* writerFor(const QString& path, Content content);

/// The default comes first.
[[nodiscard]] QString fileFilter(Content content);
/// Such as ".nc (UGRID), .2dm or .ply".
[[nodiscard]] QString listOfSuffixes(Content content);

} // namespace tinsmith::plugin
