// Folders and archives, whose members go to the table of readers.
#pragma once

#include "input/readers.h"

namespace tinsmith::plugin {

[[nodiscard]] Inputs openFolder(const QString& path, Opening& opening);
[[nodiscard]] Inputs openArchive(const QString& path, Opening& opening);

/// Fails if a file that is a ZIP inside, such as a workbook, is past the limits of an archive.
void requireUnpackable(const QString& path, Opening& opening);

} // namespace tinsmith::plugin
