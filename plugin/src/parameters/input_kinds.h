// The kinds of parameter that name something to read.
#pragma once

#include "input/features.h"
#include "input/surface.h"
#include "parameters/arguments.h"

namespace tinsmith::plugin::kind {

/// A layer or a file with heights. It is opened with the others of its request, by makeRequest().
struct Heights {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QVariant read(const QString& name, const Arguments& arguments) const;
};

/// Any number of those.
struct MoreHeights {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QVariantList read(const QString& name, const Arguments& arguments) const;
};

// Reading one of the rest enters its files in the guard.

struct Mesh {
    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    /// `fallback` is the CRS of a mesh that has none.
    [[nodiscard]] Surface read(const QString& name, const Arguments& arguments,
                               const SourceOptions& options,
                               const QgsCoordinateReferenceSystem& fallback) const;
};

/// A vector layer that may be left out.
struct OptionalFeatures {
    /// Each is compat::pointLayer or the like.
    int type;
    std::optional<int> otherType = {};

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] std::optional<Features> read(const QString& name,
                                               const Arguments& arguments) const;
};

struct Path {
    /// For a file dialog, and marked with QT_TR_NOOP. Null for a folder.
    const char* filter = nullptr;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QString read(const QString& name, const Arguments& arguments) const;
};

} // namespace tinsmith::plugin::kind
