// Files on disk and members of archives alike. The latter have GDAL's paths, "/vsizip/a.zip/b".
#pragma once

#include <QByteArray>
#include <QString>
#include <functional>
#include <istream>
#include <memory>

#include "support/errors.h"

namespace tinsmith::plugin {

[[nodiscard]] bool isFile(const QString& path);
[[nodiscard]] QString fileNameOf(const QString& path);
/// In lower case, without the dot.
[[nodiscard]] QString suffixOf(const QString& path);

/// Seekable and binary. Fails if the file cannot be opened.
[[nodiscard]] std::unique_ptr<std::istream> openStream(const QString& path);

/// Enough of the start of a file to tell its format.
[[nodiscard]] QByteArray headOf(const QString& path);
[[nodiscard]] QByteArray headOf(std::istream& in);

/// Writes the bytes, until there are none, to a file that lasts until QGIS ends. Returns its path.
[[nodiscard]] QString temporaryFile(const QString& fileName,
                                    const std::function<QByteArray()>& nextBytes);

/// For libraries that read only from disk: the file itself, or a temporary copy.
[[nodiscard]] QString onDisk(const QString& path, const QString& fileName = {});

/// Calls a function of the core on the file, and names the file in its errors.
template <class Function> auto withFile(const QString& path, const Function& function)
{
    const std::unique_ptr<std::istream> in = openStream(path);
    return concerning(fileNameOf(path), [&] { return function(*in); });
}

} // namespace tinsmith::plugin
