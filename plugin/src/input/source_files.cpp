#include "input/source_files.h"

#include <QDirIterator>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>
#include <qgsproject.h>
#include <qgsproviderregistry.h>
#include <qgsrasterdataprovider.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerjoininfo.h>
#include <qgsvirtuallayerdefinition.h>

#include "input/gdal_handles.h"

namespace tinsmith::plugin {
namespace {

/// The file or folder on disk that holds a source, such as the archive of "/vsizip/a.zip/b.tif".
QString holderOf(const QString& source)
{
    if (QFileInfo::exists(source))
        return source;
    static const QRegularExpression archive(QStringLiteral("^(/vsi(zip|gzip|tar|7z|rar)/\\{?)+"));
    QString path = sourceNameOf(source).path;
    if (path.contains(archive)) {
        path = QDir::fromNativeSeparators(path.remove(archive));
        while (!QFileInfo(path).isFile() && !path.isEmpty())
            path.truncate(std::max(path.lastIndexOf('/'), path.lastIndexOf('}')));
    } else if (!QFileInfo::exists(path)) {
        // A subdataset without quotes, such as "GPKG:file.gpkg:table".
        QStringList parts = path.split(':');
        // The colon after a drive's letter separates nothing.
        for (int i = 0; i + 1 < parts.size(); ++i) {
            if (parts[i].size() == 1)
                parts[i] += ':' + parts[i + 1];
        }
        const auto file = std::ranges::find_if(
            parts, [](const QString& part) { return QFileInfo(part).isFile(); });
        path = file == parts.end() ? QString() : *file;
    }
    return path;
}

class FileCollector {
  public:
    [[nodiscard]] QStringList files() const
    {
        QStringList files = mFiles.values();
        files.sort();
        return files;
    }

    void addSource(const QString& source)
    {
        if (source.isEmpty() || mSeen.contains(source))
            return;
        mSeen.insert(source);
        const QFileInfo holder(holderOf(source));
        if (holder.isDir()) {
            addFolder(holder.filePath());
        } else if (holder.isFile()) {
            addFile(holder.absoluteFilePath());
            addSidecars(holder);
            if (holder.fileName() == QLatin1String("ept.json"))
                addFolder(holder.absolutePath() + "/ept-hierarchy");
            if (refersToOthers(holder))
                addListedByGdal(holder.absoluteFilePath());
        }
    }

    void addLayer(const QgsMapLayer& layer)
    {
        if (mSeen.contains(layer.id()))
            return;
        mSeen.insert(layer.id());
        addSource(sourceNameOf(layer).path);
        if (layer.providerType() == QLatin1String("virtualraster")) {
            const auto recipe =
                QgsRasterDataProvider::decodeVirtualRasterProviderUri(layer.source());
            for (const auto& member : recipe.rInputLayers)
                addSource(member.uri);
        } else if (layer.providerType() == QLatin1String("virtual")) {
            const auto query =
                QgsVirtualLayerDefinition::fromUrl(QUrl::fromEncoded(layer.source().toUtf8()));
            for (const auto& member : query.sourceLayers())
                addSource(member.source());
        }
        for (const QgsMapLayerDependency& other : layer.dependencies()) {
            if (const auto* found =
                    layer.project() ? layer.project()->mapLayer(other.layerId()) : nullptr)
                addLayer(*found);
        }
        if (const auto* vector = qobject_cast<const QgsVectorLayer*>(&layer)) {
            for (const QgsVectorLayerJoinInfo& join : vector->vectorJoins()) {
                if (join.joinLayer())
                    addLayer(*join.joinLayer());
            }
        }
    }

  private:
    static bool refersToOthers(const QFileInfo& file)
    {
        // These are read alone, and GDAL would scan the whole of a text file to say so.
        static const QStringList alone{"csv", "tsv", "txt",  "xyz",  "pts",     "dat", "asc", "las",
                                       "laz", "2dm", "dxf",  "xml",  "ply",     "zip", "gz",  "tif",
                                       "nc",  "ods", "xlsx", "json", "geojson", "gpkg"};
        return !alone.contains(file.suffix(), Qt::CaseInsensitive);
    }

    void addFile(const QString& path)
    {
        if (QFileInfo(path).isFile())
            mFiles.insert(QDir::cleanPath(path));
    }

    void addFolder(const QString& path)
    {
        for (QDirIterator files(QFileInfo(path).absoluteFilePath(), QDir::Files); files.hasNext();)
            addFile(files.next());
    }

    void addSidecars(const QFileInfo& file)
    {
        const QString stem = file.absolutePath() + '/' + file.completeBaseName();
        for (const char* suffix : {".prj", ".PRJ", ".tfw", ".tifw", ".wld", ".csvt", ".cpg"})
            addFile(stem + suffix);
        for (const char* suffix : {".aux.xml", ".ovr", ".msk", "-wal"})
            addFile(file.absoluteFilePath() + suffix);
    }

    void addListedByGdal(const QString& path)
    {
        for (const unsigned kind : {GDAL_OF_RASTER, GDAL_OF_VECTOR}) {
            if (const Dataset dataset = openDataset(path, kind)) {
                const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
                const bool nests = driverOf(dataset).endsWith(QLatin1String("VRT"));
                for (const QString& listed : takeList(GDALGetFileList(dataset.get()))) {
                    if (nests)
                        addSource(QFileInfo::exists(listed) ? QDir::cleanPath(listed) : listed);
                    else
                        addFile(listed);
                }
                return;
            }
        }
    }

    QSet<QString> mFiles;
    QSet<QString> mSeen;
};

} // namespace

SourceName sourceNameOf(const QString& source)
{
    if (QFileInfo::exists(source))
        return {source, {}};
    static const QRegularExpression quoted(QStringLiteral(R"re(^(?:[\w ]+:)?"(.+)"(?::(.*))?$)re"));
    if (const QRegularExpressionMatch parts = quoted.match(source); parts.hasMatch())
        return {parts.captured(1), parts.captured(2)};
    static const QRegularExpression table(QStringLiteral(R"(\|layername=([^|]*))"));
    return {source.section('|', 0, 0), table.match(source).captured(1)};
}

SourceName sourceNameOf(const QgsMapLayer& layer)
{
    const QVariantMap parts =
        QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    SourceName name = sourceNameOf(parts.value(QStringLiteral("path"), layer.source()).toString());
    name.path = parts.value(QStringLiteral("vsiPrefix")).toString() + name.path +
                parts.value(QStringLiteral("vsiSuffix")).toString();
    if (name.table.isEmpty())
        name.table = parts.value(QStringLiteral("layerName")).toString();
    return name;
}

QStringList filesBehind(const QString& source)
{
    FileCollector collector;
    collector.addSource(source);
    return collector.files();
}

QStringList filesBehind(const QgsMapLayer& layer)
{
    FileCollector collector;
    collector.addLayer(layer);
    return collector.files();
}

} // namespace tinsmith::plugin
