#include <utility>

#include "input/file_access.h"
#include "input/rasters/cells.h"
#include "input/rasters/raster_readers.h"

namespace tinsmith::plugin {
namespace {

class AsciiGridCells : public Cells {
  public:
    AsciiGridCells(QString path, bool useFileNodata)
        : mPath(std::move(path)), mUseFileNodata(useFileNodata)
    {
    }

    void read(const Window& window, const Sink& sink) override
    {
        withFile(mPath, [&](std::istream& in) {
            if (!mIndex) {
                mIndex = indexAsciiGrid(in);
                if (!mUseFileNodata)
                    mIndex->nodata.reset();
            }
            readAsciiGrid(in, *mIndex, window, sink);
        });
    }

    [[nodiscard]] QStringList takeWarnings() override
    {
        QStringList warnings;
        for (const Message& warning :
             mIndex ? std::exchange(mIndex->warnings, {}) : std::vector<Message>())
            warnings.append(QObject::tr("%1: %2").arg(fileNameOf(mPath), translated(warning)));
        return warnings;
    }

  private:
    QString mPath;
    bool mUseFileNodata;
    std::optional<AsciiGridIndex> mIndex;
};

} // namespace

bool isAsciiGridFile(const QString& path)
{
    // Spares the files of a large mosaic a look.
    static const QStringList binary{"tif", "tiff", "img", "hgt", "jp2", "vrt"};
    return !binary.contains(suffixOf(path)) && isFile(path) && withFile(path, isAsciiGrid);
}

std::unique_ptr<Cells> asciiCells(const QString& path, bool useFileNodata)
{
    return std::make_unique<AsciiGridCells>(path, useFileNodata);
}

} // namespace tinsmith::plugin
