#pragma once

#include "input/readers.h"

namespace tinsmith::plugin {

struct Listing {
    /// The path that the members are relative to, without a slash at its end.
    QString root;
    /// Sorted, so that no result depends on the order of a directory.
    QStringList members = {};
    double bytes = 0;
};

/// The files in and under a folder, on disk or in an archive, but for hidden ones. Fails if there
/// are too many.
[[nodiscard]] Listing listingOf(const QString& root, const QString& name);

/// Opens the members that LAYERS names, or else all of the best kind that there is.
[[nodiscard]] Inputs openMembers(const Listing& listing, const QString& name, Opening& opening);

} // namespace tinsmith::plugin
