#include "input/file_access.h"

#include <QFileInfo>
#include <cpl_error.h>
#include <cpl_vsi.h>
#include <filesystem>
#include <fstream>
#include <qgsprocessingutils.h>
#include <vector>

#include "input/gdal_handles.h"

namespace tinsmith::plugin {
namespace {

bool isVirtual(const QString& path) { return path.startsWith(QLatin1String("/vsi")); }

/// Never reads past the size that the archive states, which is what its limits were checked on.
class VirtualBuffer : public std::streambuf {
  public:
    explicit VirtualBuffer(const QString& path)
        : mName(fileNameOf(path)), mFile(VSIFOpenL(path.toUtf8().constData(), "rb"))
    {
        VSIStatBufL status{};
        if (VSIStatL(path.toUtf8().constData(), &status) == 0)
            mSize = status.st_size;
    }

    [[nodiscard]] bool isOpen() const { return mFile != nullptr; }

  protected:
    int_type underflow() override
    {
        const auto wanted = static_cast<std::size_t>(
            std::clamp<off_type>(mSize - mNext, 0, static_cast<off_type>(mBytes.size())));
        if (wanted == 0)
            return traits_type::eof();
        const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
        if (VSIFSeekL(mFile.get(), mNext, SEEK_SET) != 0 ||
            VSIFReadL(mBytes.data(), 1, wanted, mFile.get()) != wanted)
            failToRead(mName);
        mNext += static_cast<off_type>(wanted);
        setg(mBytes.data(), mBytes.data(), mBytes.data() + wanted);
        return traits_type::to_int_type(mBytes.front());
    }

    pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode mode) override
    {
        if (from == std::ios::cur)
            offset += mNext - (egptr() - gptr());
        return seekpos(from == std::ios::end ? offset + mSize : offset, mode);
    }

    pos_type seekpos(pos_type position, std::ios::openmode /*mode*/) override
    {
        const off_type target = position;
        if (target < 0)
            return {off_type{-1}};
        // Going back in a packed file means unpacking some of it again.
        if (target <= mNext && mNext - target <= egptr() - eback()) {
            setg(eback(), egptr() - (mNext - target), egptr());
        } else {
            mNext = target;
            setg(nullptr, nullptr, nullptr);
        }
        return position;
    }

  private:
    struct Close {
        void operator()(VSILFILE* file) const { std::ignore = VSIFCloseL(file); }
    };

    QString mName;
    std::unique_ptr<VSILFILE, Close> mFile;
    off_type mSize = 0;
    /// The place in the file of the end of the buffer.
    off_type mNext = 0;
    std::vector<char> mBytes = std::vector<char>(std::size_t{1} << 17);
};

class VirtualStream : public std::istream {
  public:
    explicit VirtualStream(const QString& path) : std::istream(nullptr), mBuffer(path)
    {
        rdbuf(&mBuffer);
        // A damaged archive must not pass for a shorter file.
        exceptions(badbit);
        if (!mBuffer.isOpen())
            setstate(failbit);
    }

  private:
    VirtualBuffer mBuffer;
};

} // namespace

bool isFile(const QString& path)
{
    if (!isVirtual(path))
        return QFileInfo(path).isFile();
    VSIStatBufL status{};
    return VSIStatExL(path.toUtf8().constData(), &status, VSI_STAT_NATURE_FLAG) == 0 &&
           !VSI_ISDIR(status.st_mode);
}

QString fileNameOf(const QString& path) { return QFileInfo(path).fileName(); }

QString suffixOf(const QString& path) { return QFileInfo(path).suffix().toLower(); }

std::unique_ptr<std::istream> openStream(const QString& path)
{
    const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
    std::unique_ptr<std::istream> in;
    if (isVirtual(path))
        in = std::make_unique<VirtualStream>(path);
    else
        in = std::make_unique<std::ifstream>(std::filesystem::path(path.toStdU16String()),
                                             std::ios::binary);
    if (!*in) {
        fail(isVirtual(path)
                 ? QObject::tr("%1 cannot be unpacked. The archive may be damaged or "
                               "need a password: unpack it yourself.")
                       .arg(fileNameOf(path))
                 : QObject::tr("%1 cannot be opened. Check that you may read it.").arg(path));
    }
    return in;
}

QByteArray headOf(std::istream& in)
{
    QByteArray head(1 << 16, '\0');
    head.resize(static_cast<int>(in.read(head.data(), head.size()).gcount()));
    return head;
}

QByteArray headOf(const QString& path) { return headOf(*openStream(path)); }

QString temporaryFile(const QString& fileName, const std::function<QByteArray()>& nextBytes)
{
    QFile file(QgsProcessingUtils::generateTempFilename(fileName));
    bool written = file.open(QIODevice::WriteOnly);
    for (QByteArray bytes = nextBytes(); written && !bytes.isEmpty(); bytes = nextBytes())
        written = file.write(bytes) == bytes.size();
    if (!written || !file.flush()) {
        fail(QObject::tr("%1 cannot be copied to %2: %3")
                 .arg(fileName, file.fileName(), file.errorString()));
    }
    return file.fileName();
}

QString onDisk(const QString& path, const QString& fileName)
{
    if (!isVirtual(path))
        return path;
    const std::unique_ptr<std::istream> in = openStream(path);
    return temporaryFile(fileName.isEmpty() ? fileNameOf(path) : fileName,
                         [&] { return headOf(*in); });
}

} // namespace tinsmith::plugin
