// LAS, LAZ and COPC, which the core reads, alone or listed in a virtual point cloud.
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>

#include "input/file_access.h"
#include "input/points/cloud_set.h"
#include "input/points/point_readers.h"
#include "tinsmith/box.h"
#include "tinsmith/las.h"

namespace tinsmith::plugin {
namespace {

class LasFile : public PointSource {
  public:
    LasFile(const QString& path, const LasHeader& header, Opening& opening)
        : mPath(path), mCount(static_cast<double>(header.pointCount))
    {
        // Some programs leave the box empty.
        if (area(header.bounds) > 0)
            mBounds = header.bounds;
        mOptions.classes = opening.options.classes;
        mOptions.returns = opening.options.returns;
        mOptions.threads = opening.options.threads;
        mSet =
            CloudSet::join(opening, [path, threads = mOptions.threads](const Reporter& reporter) {
                return withFile(path, [&](std::istream& in) {
                    return hasGround(in, reporter.hooks(), threads);
                });
            });
    }

    [[nodiscard]] double count() const override { return mCount; }
    [[nodiscard]] std::optional<Box> bounds() const override { return mBounds; }

    [[nodiscard]] Scatter read(const std::optional<Box>& window, const Reporter& reporter) override
    {
        return readRest(window, std::numeric_limits<std::size_t>::max(), {}, reporter);
    }

    void readInBatches(const std::optional<Box>& window, const std::function<void(Scatter)>& sink,
                       const Reporter& reporter) override
    {
        constexpr std::size_t batchSize = 8'000'000;
        sink(readRest(window, batchSize, sink, reporter));
    }

  private:
    /// What is left after the full batches.
    [[nodiscard]] Scatter readRest(const std::optional<Box>& window, std::size_t batchSize,
                                   const std::function<void(Scatter)>& sink,
                                   const Reporter& reporter)
    {
        if (window && mBounds && !overlap(*window, *mBounds))
            return {};
        LasOptions options = mOptions;
        options.extent = window;
        options.anyGround =
            options.classes.empty() && options.returns == Returns::All && mSet->anyGround(reporter);
        const auto pass = [&](std::vector<Point3> points) {
            sink({std::move(points), std::nullopt});
        };
        PointFile file = withFile(mPath, [&](std::istream& in) {
            return readLasInBatches(in, options, batchSize, pass, reporter.hooks());
        });
        reporter.relay(file.notes, file.warnings, fileNameOf(mPath));
        return {std::move(file.points), std::nullopt, file.skipped};
    }

    QString mPath;
    double mCount;
    std::optional<Box> mBounds;
    LasOptions mOptions;
    std::shared_ptr<CloudSet> mSet;
};

/// For a build without LASzip.
Inputs openLazThroughQgis(const QString& path, Opening& opening)
{
    for (const char* provider : {"copc", "pdal"}) {
        if (Inputs inputs = openCloudIndex(path, provider, {}, opening); !inputs.empty())
            return inputs;
    }
    fail(QObject::tr("%1 is compressed (LAZ), and this Tinsmith was built without LASzip. "
                     "Decompress it to LAS, for example with \"laszip -i in.laz -o out.las\", and "
                     "use the LAS file.")
             .arg(fileNameOf(path)));
}

/// The path of a tile; a relative one starts from the folder of the virtual point cloud.
QString tileOf(const QJsonObject& item, const QString& cloudPath)
{
    const QJsonObject assets = item["assets"].toObject();
    const QJsonValue asset =
        assets.contains("data") || assets.isEmpty() ? assets["data"] : *assets.begin();
    const QString link = asset["href"].toString();
    const QString path = QDir::cleanPath(QFileInfo(cloudPath).dir().absoluteFilePath(
        link.startsWith(QLatin1String("file:")) ? QUrl(link).toLocalFile() : link));
    if (link.startsWith(QLatin1String("/vsi")) || !isFile(path)) {
        fail(QObject::tr("%1 lists the tile \"%2\", which is not a file here. Put it there, or "
                         "build the virtual point cloud again from local files.")
                 .arg(fileNameOf(cloudPath), link));
    }
    return path;
}

} // namespace

Inputs openLas(const QString& path, Opening& opening)
{
    const LasHeader header = withFile(path, readLasHeader);
    if (header.compressed && !canReadLaz())
        return openLazThroughQgis(path, opening);
    Input input = inputAt(path);
    const QString wkt = header.geoTiff.empty() ? QString() : wktOfGeoTiff(header.geoTiff);
    input.heights = completed({header.metresPerHeightUnit},
                              heightsOfDefinition(QString::fromStdString(header.verticalCrs)));
    declareCrs(input, wkt.isEmpty() ? QString::fromStdString(header.crs) : wkt);
    input.points = std::make_shared<LasFile>(path, header, opening);
    return {input};
}

Inputs openVirtualCloud(const QString& path, Opening& opening)
{
    const std::unique_ptr<std::istream> in = openStream(path);
    const std::string text(std::istreambuf_iterator<char>(*in), {});
    const QJsonArray items =
        QJsonDocument::fromJson(QByteArray::fromStdString(text))["features"].toArray();
    if (items.isEmpty())
        fail(QObject::tr("%1 lists no tiles, or is not a virtual point cloud.")
                 .arg(fileNameOf(path)));

    QStringList tiles;
    QStringList names;
    for (const auto& item : items) {
        tiles.append(tileOf(item.toObject(), path));
        names.append(fileNameOf(tiles.last()));
    }
    const std::vector<int> named = opening.layers.named(names);
    const QStringList ownFiles = inputAt(path).files;
    Inputs inputs;
    for (int i = 0; i < tiles.size(); ++i) {
        if (!named.empty() && !std::ranges::binary_search(named, i))
            continue;
        const QJsonValue properties = items[i]["properties"];
        const int code = properties["proj:epsg"].toInt();
        for (Input& input :
             isEptFile(tiles[i]) ? openEpt(tiles[i], opening) : openLas(tiles[i], opening)) {
            if (!input.crs.isValid())
                declareCrs(input, properties["proj:wkt2"].toString(
                                      code > 0 ? "EPSG:" + QString::number(code) : QString()));
            input.files += ownFiles;
            inputs.push_back(std::move(input));
        }
    }
    return inputs;
}

} // namespace tinsmith::plugin
