#pragma once

#include <QString>
#include <functional>
#include <iosfwd>
#include <string_view>

namespace tinsmith::plugin {

/// The extension, in lower case.
[[nodiscard]] QString formatOf(const QString& path);

/// Fails, naming the cause, unless the file can be written. Leaves nothing behind, so call it
/// before the work and spare the user the wait.
void requireWritable(const QString& path);
/// The same for writeAtomically(), which on Windows cannot replace a file that is open.
void requireReplaceable(const QString& path);

/// Writes under a temporary name and renames, so that a failure, a full disk or a cancel leaves
/// an existing file as it was.
void writeAtomically(const QString& path, const std::function<void(std::ostream&)>& write);
void writeAtomically(const QString& path, std::string_view bytes);
/// For files that belong together: neither is replaced until both are written out.
void writeAtomically(const QString& first, const QString& second,
                     const std::function<void(std::ostream&, std::ostream&)>& write);

/// Makes the folder and those above it, or fails.
void makeFolder(const QString& path);
/// Fails unless the folder can be made or written to. Leaves nothing behind.
void requireWritableFolder(const QString& path);

} // namespace tinsmith::plugin
