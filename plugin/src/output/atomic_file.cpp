#include "output/atomic_file.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <ostream>

#include "output/held_open.h"
#include "support/errors.h"

namespace tinsmith::plugin {
namespace {

[[noreturn]] void failToWrite(const QSaveFile& file)
{
    fail(QObject::tr("Cannot write %1: %2. Choose another place, or make room or get permission "
                     "there.")
             .arg(QDir::toNativeSeparators(file.fileName()), file.errorString()));
}

[[noreturn]] void failToMake(const QString& folder)
{
    fail(QObject::tr("Cannot write to the folder %1. Choose another place, where you have "
                     "permission and no file has that name.")
             .arg(QDir::toNativeSeparators(folder)));
}

void requireClosed(const QString& path)
{
    if (isHeldOpen(path.toStdU16String())) {
        fail(QObject::tr("Cannot replace %1 while it is open. Remove its layer from the project, "
                         "close it in other programs, or choose another name.")
                 .arg(QDir::toNativeSeparators(path)));
    }
}

void open(QSaveFile& file)
{
    const QDir folder = QFileInfo(file.fileName()).absoluteDir();
    if (!folder.exists()) {
        fail(QObject::tr("Cannot write %1: the folder %2 does not exist. Create it first.")
                 .arg(QDir::toNativeSeparators(file.fileName()),
                      QDir::toNativeSeparators(folder.path())));
    }
    if (!file.open(QIODevice::WriteOnly))
        failToWrite(file);
}

/// Has no buffer, as the file has its own.
class FileStream : public std::streambuf {
  public:
    explicit FileStream(QSaveFile& file) : mFile(file) {}

  protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override
    {
        return std::max<std::streamsize>(0, mFile.write(bytes, count));
    }

    int_type overflow(int_type byte) override
    {
        const bool ok =
            byte == traits_type::eof() || mFile.putChar(traits_type::to_char_type(byte));
        return ok ? traits_type::not_eof(byte) : traits_type::eof();
    }

  private:
    QSaveFile& mFile;
};

/// A file under its temporary name.
class PendingFile {
  public:
    explicit PendingFile(const QString& path) : mFile(path) { open(mFile); }

    [[nodiscard]] std::ostream& out() { return mOut; }

    /// Some versions of commit() overlook a failure of their own last flush.
    void flush()
    {
        if (!mOut || !mFile.flush())
            failToWrite(mFile);
    }

    void commit()
    {
        if (mFile.commit())
            return;
        requireClosed(mFile.fileName());
        failToWrite(mFile);
    }

  private:
    QSaveFile mFile;
    FileStream mStream{mFile};
    std::ostream mOut{&mStream};
};

template <class Write, class... Files> void writeAndCommit(const Write& write, Files&... files)
{
    try {
        write(files.out()...);
    } catch (const Error&) {
        // The file knows better than the writer why the stream failed.
        if ((files.out().good() && ...))
            throw;
    }
    (files.flush(), ...);
    (files.commit(), ...);
}

} // namespace

QString formatOf(const QString& path) { return QFileInfo(path).suffix().toLower(); }

void requireWritable(const QString& path)
{
    QSaveFile trial(path);
    open(trial);
}

void requireReplaceable(const QString& path)
{
    requireWritable(path);
    requireClosed(path);
}

void writeAtomically(const QString& path, const std::function<void(std::ostream&)>& write)
{
    PendingFile file(path);
    writeAndCommit(write, file);
}

void writeAtomically(const QString& first, const QString& second,
                     const std::function<void(std::ostream&, std::ostream&)>& write)
{
    PendingFile one(first);
    PendingFile other(second);
    writeAndCommit(write, one, other);
}

void writeAtomically(const QString& path, std::string_view bytes)
{
    writeAtomically(path, [&](std::ostream& out) { out << bytes; });
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        failToMake(path);
}

void requireWritableFolder(const QString& path)
{
    QFileInfo nearest(QDir::cleanPath(QFileInfo(path).absoluteFilePath()));
    while (!nearest.exists() && nearest.path() != nearest.filePath())
        nearest = QFileInfo(nearest.path());
    if (!nearest.isDir() || !nearest.isWritable())
        failToMake(path);
}

} // namespace tinsmith::plugin
