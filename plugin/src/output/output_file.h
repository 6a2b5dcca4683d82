#pragma once

#include "output/file_guard.h"
#include "output/writers.h"

namespace tinsmith::plugin {

/// A file to be written, in the format that its extension names. None can be had without telling
/// the guard.
class OutputFile {
  public:
    /// Fails at once if the format is unknown or the file cannot be written. With a `table`, the
    /// rest of the file is left as it is.
    OutputFile(const QString& parameter, QString path, Content content, FileGuard& guard,
               const QString& table = {});

    [[nodiscard]] const QString& parameter() const { return mParameter; }
    [[nodiscard]] const QString& path() const { return mPath; }
    [[nodiscard]] const Writer& writer() const { return *mWriter; }

  private:
    QString mParameter;
    QString mPath;
    const Writer* mWriter;
};

} // namespace tinsmith::plugin
