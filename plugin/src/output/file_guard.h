// No run may write over what it reads, or write one file twice.
#pragma once

#include <QStringList>
#include <array>
#include <vector>

namespace tinsmith::plugin {

/// What an algorithm writes into a folder. It leaves everything else there alone.
struct FolderContents {
    /// Files directly in it; null where there are fewer.
    std::array<const char*, 2> files;
    /// A regular expression for the paths of the others, relative to the folder.
    const char* pattern;
};

/// Learns of every input and output as its parameter is read, and compares them all before the
/// work begins. Two names are one file if symbolic or hard links make them so.
class FileGuard {
  public:
    /// `table` is the one table that is read, if the input is known to be a table of a database.
    void reads(const QString& input, const QStringList& files, const QString& table = {});

    /// The file and those that its format puts beside it. With a `table`, only that table.
    void writes(const QString& parameter, const QString& path, const QString& table = {});
    void writesFolder(const QString& parameter, const QString& path,
                      const FolderContents& contents);

    /// Fails, naming the file and both its uses, if a write would destroy anything.
    void check() const;

  private:
    struct Use {
        /// The name of the input, or the parameter of the output.
        QString owner;
        QString path;
        /// A table, or the pattern of the files in a folder.
        QString part;
    };

    std::vector<Use> mReads;
    std::vector<Use> mWrites;
    std::vector<Use> mFolders;
};

/// Whether or not it exists yet.
[[nodiscard]] bool isSameFile(const QString& a, const QString& b);

} // namespace tinsmith::plugin
