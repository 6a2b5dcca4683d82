// The kinds of parameter that name something to write. Reading one enters it in the guard.
#pragma once

#include "output/error_file.h"
#include "output/feature_output.h"
#include "output/output_file.h"
#include "parameters/arguments.h"

namespace tinsmith::plugin::kind {

/// A file that must be named, in one of the formats of the writers for that content.
struct File {
    static constexpr bool isDestination = true;
    Content content;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] OutputFile read(const QString& name, const Arguments& arguments) const;
};

struct Report {
    static constexpr bool isDestination = true;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] std::optional<OutputFile> read(const QString& name,
                                                 const Arguments& arguments) const;
};

struct Errors {
    static constexpr bool isDestination = true;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] std::optional<ErrorFile> read(const QString& name, const Arguments& arguments,
                                                bool samplesAreGrid) const;
};

/// A vector layer, wherever QGIS can put one.
struct Sink {
    static constexpr bool isDestination = true;
    /// compat::pointLayer or the like.
    int type;
    bool isOptional = false;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    /// Empty only if it is optional.
    [[nodiscard]] std::optional<FeatureOutput> read(const QString& name,
                                                    const Arguments& arguments) const;
};

struct Folder {
    static constexpr bool isDestination = true;
    FolderContents contents;

    [[nodiscard]] Definition* define(const QString& name, const QString& label) const;
    [[nodiscard]] QString read(const QString& name, const Arguments& arguments) const;
};

} // namespace tinsmith::plugin::kind
